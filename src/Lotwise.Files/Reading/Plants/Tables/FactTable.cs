using Lotwise.Model;

namespace Lotwise.Files.Reading.Plants;

/// <summary>A table about a plant, held in memory, whose columns have been told by their headers.</summary>
internal sealed class FactTable
{
    /// <summary>The most rows of a table.</summary>
    public const int MostRows = 1_000_000;

    /// <summary>The most cells of a table, blank ones included.</summary>
    public const int MostCells = 12_000_000;

    /// <summary>Columns that are only for people to read, and so are passed over without a word.</summary>
    private static readonly FactColumn ForPeople = new("note", "notes", "comment", "description", "batches", "done");

    private readonly Table source;
    private readonly FactLayout layout;
    private readonly Dictionary<FactColumn, int> indexes = [];

    private FactTable(Table source, FactLayout layout)
    {
        this.source = source;
        this.layout = layout;
    }

    /// <summary>What to call it in messages.</summary>
    public string Name => source.Name;

    public Row Header => source.Header;

    /// <summary>The rows that hold values, each with as many cells as the header.</summary>
    public List<Row> Rows { get; } = [];

    /// <summary>What separates its cells, or null for a sheet.</summary>
    public char? Delimiter => source.Delimiter;

    /// <summary>The places of the columns that the layout does not know.</summary>
    public IEnumerable<int> OtherColumns => Enumerable.Range(0, Header.Cells.Length).Except(indexes.Values);

    /// <summary>What was left out or doubtful as its rows were read.</summary>
    public List<Diagnostic> Warnings { get; } = [];

    /// <summary>The places of the columns that the layout knows.</summary>
    public IEnumerable<int> KnownColumns => indexes.Values;

    private string RowWord => source.RowWord;

    /// <summary>Reads all rows of a table.</summary>
    /// <param name="source">The table.</param>
    /// <param name="layout">The columns that it may have.</param>
    /// <param name="headers">Knows what the user's own headers mean.</param>
    /// <exception cref="UnreadableException">A column stands twice, or the table is too large.</exception>
    public static FactTable Read(Table source, FactLayout layout, Headers headers) =>
        ReadAsItIs(new FactHeader(layout, headers).Complete(source), layout, headers);

    /// <summary>Reads all rows of a table whose header is known to be one row across.</summary>
    /// <inheritdoc cref="Read"/>
    public static FactTable ReadAsItIs(Table source, FactLayout layout, Headers headers)
    {
        var table = new FactTable(source, layout);
        table.FindColumns(headers);
        table.ReadRows();
        return table;
    }

    /// <summary>The same table with a row for each value in some columns, whose headers name items.</summary>
    /// <exception cref="UnreadableException">That makes too many rows.</exception>
    public FactTable WithItemsDown(List<int> itemColumns, FactColumn values, Headers headers)
    {
        int[] kept = [.. KnownColumns];
        string[] names = [FactColumn.Item.Name, values.Name, .. kept.Select(index => Header.Cells[index])];
        var records = Rows.SelectMany(row => itemColumns.Select(column => RowOf(row, column)));
        return ReadAsItIs(source with { Header = new Row(Header.Number, names), Records = records }, layout, headers);

        Row RowOf(Row row, int column)
        {
            int[] places = [column, .. kept];
            return row with
            {
                Cells = [Header.Cells[column], .. places.Select(index => row.Cells[index])],
                Stored = [null, .. places.Select(index => row.Stored?[index])],
                Doubt = null,
            };
        }
    }

    public bool Has(FactColumn column) => indexes.ContainsKey(column);

    /// <summary>The place of a column, or -1 if the table lacks it.</summary>
    public int IndexOf(FactColumn column) => indexes.GetValueOrDefault(column, -1);

    /// <summary>Takes one of the <see cref="OtherColumns"/> for a column that no header names.</summary>
    public void Assign(FactColumn column, int index) => indexes[column] = index;

    /// <summary>A row's cell. It is empty if the table lacks the column.</summary>
    public string Text(Row row, FactColumn column) =>
        indexes.TryGetValue(column, out int index) ? row.Cells[index] : "";

    /// <summary>The cells of some columns that are not blank.</summary>
    public IEnumerable<string> Texts(params FactColumn[] columns) =>
        columns.SelectMany(column => Rows.Select(row => Text(row, column))).Where(text => text != "");

    /// <summary>Where a row is, such as "firm.csv, row 4".</summary>
    public string Place(Row row) => $"{Name}, {RowName(row)}";

    /// <summary>A row's place within the table, such as "row 4".</summary>
    public string RowName(Row row) => $"{RowWord} {row.Number}";

    /// <summary>A diagnostic with the file and the row both among its values and before its words.</summary>
    public Diagnostic At(Row row, Diagnostic diagnostic) =>
        diagnostic.InRow(Name, row.Number).WithPrefix($"{new RowPrefix($"{Place(row)}: ")}");

    /// <summary>Refuses a cell, with its header and its value. The caller adds a remedy.</summary>
    public Diagnostic Refuse(string code, Row row, int index, Phrase why)
    {
        string header = Header.Cells[index];
        string cell = row.Cells[index];
        string value = cell == "" ? "blank" : Words.Quote(cell);
        return new Diagnostic(code, $"{header} is {value}, {why}.")
            .WithValue("column", header)
            .WithValue("value", cell);
    }

    /// <exception cref="UnreadableException">The table has none of some columns.</exception>
    public void RequireAny(params FactColumn[] columns)
    {
        if (!Array.Exists(columns, Has))
        {
            throw Lacks(Words.List(Array.ConvertAll(columns, column => column.Name), "or"));
        }
    }

    /// <summary>Refuses the table, since it has no column for something.</summary>
    public UnreadableException Lacks(string what)
    {
        string[] names = Array.FindAll(Header.Cells, cell => cell != "");
        return new(
            new Diagnostic("missing-column", $"{Name} has no column for {what}. It has {Headers.Quoted(names)}.")
                .InRow(Name, Header.Number)
                .WithValue("column", what)
                .WithRemedy(layout.Advice)
        );
    }

    /// <summary>Names those of some columns that hold values, since these take no part in the schedule.</summary>
    public void WarnOfUnused(IEnumerable<int> columns, Headers headers, Action<Diagnostic> warn)
    {
        List<string> names = [];
        foreach (int index in columns)
        {
            string header = Header.Cells[index];
            bool isExpected = headers.Ignores(header) || ForPeople.Matches(header, headers);
            if (!isExpected && Rows.Exists(row => row.HasValue(index)))
            {
                names.Add(header == "" ? $"number {index + 1}" : header);
            }
        }

        if (names.Count > 0)
        {
            string quoted = Headers.Quoted(names);
            string finding = names.Count == 1 ? $"the column {quoted} is" : $"the columns {quoted} are";
            var unused = new Diagnostic("columns-not-used", $"{finding} not used.");
            warn(unused.WithValue("columns", names).PrefixedWithFile(Name));
        }
    }

    private void FindColumns(Headers headers)
    {
        if (Header.Cells.Length > Table.MostColumns)
        {
            throw TooLarge(Name);
        }

        foreach (var column in layout.Columns)
        {
            var matching = OtherColumns.Where(index => column.Matches(Header.Cells[index], headers)).ToList();
            matching.RemoveAll(index => headers.Ignores(Header.Cells[index]));
            if (matching.Exists(index => column.IsCalled(Header.Cells[index])))
            {
                matching.RemoveAll(index => !column.IsCalled(Header.Cells[index]));
            }

            if (matching.Count > 1)
            {
                throw new UnreadableException(ColumnTwice(column, matching));
            }

            if (matching.Count == 1)
            {
                indexes[column] = matching[0];
            }
        }
    }

    private void ReadRows()
    {
        int columns = Header.Cells.Length;
        var otherLines = new OtherLines(source, Warnings.Add);
        foreach (var row in source.Records)
        {
            int width = row.FilledWidth();
            if (otherLines.Skips(row, width) || RepeatsHeader(row, width))
            {
                continue;
            }

            if (Rows.Count == 0 && HoldsOnlyUnits(row))
            {
                Warnings.Add(At(row, new Diagnostic("units-not-used", $"the row holds only units, and is not used.")));
                continue;
            }

            Rows.Add((row with { Problem = row.Problem ?? ProblemOf(row, width) }).Resized(columns));
            if (Rows.Count > MostRows || (long)Rows.Count * columns > MostCells)
            {
                throw TooLarge(Name);
            }
        }

        otherLines.Report();
    }

    /// <summary>Words such as "pcs" convert nothing. A time would, so a row with one is not passed over.</summary>
    private static bool HoldsOnlyUnits(Row row) =>
        row.Cells is ["", ..]
        && Array.TrueForAll(row.Cells, cell => Unit.Parse(cell, Fields.Demand) is { Days: 0, IsPercent: false });

    private bool RepeatsHeader(Row row, int width) =>
        row.Cells.AsSpan(0, width).SequenceEqual(Header.Cells.AsSpan(0, Header.FilledWidth()));

    /// <summary>In text, a separator too many has moved the values after it.</summary>
    private Diagnostic? ProblemOf(Row row, int width)
    {
        if (width <= Header.Cells.Length)
        {
            return null;
        }

        var problem = new Diagnostic(
            "too-many-cells",
            $"The row has {width} cells and the header {Header.Cells.Length}."
        );
        Phrase remedy = $"Give every column a header.";
        if (Delimiter is { } delimiter)
        {
            remedy = $"Put quotes around any value that contains the separator '{delimiter.ToString()}'.";
        }

        return problem.WithValue("value", row.Cells[width - 1]).WithRemedy(remedy);
    }

    private Diagnostic ColumnTwice(FactColumn column, List<int> matching)
    {
        var names = matching.ConvertAll(index => Header.Cells[index]);
        var problem = new Diagnostic("column-twice", $"{Headers.Quoted(names)} all stand for {column.Name}.");
        return At(Header, problem.WithValue("columns", names).WithRemedy($"Keep one of these columns."));
    }

    /// <summary>Refuses a table that is past the limits of size.</summary>
    public static UnreadableException TooLarge(string file)
    {
        string rows = Words.Count(MostRows);
        string limits = $"{rows} rows, {Words.Count(Table.MostColumns)} columns and {Words.Count(MostCells)} cells";
        return new(
            new Diagnostic("table-too-large", $"{file} is past the limits of {limits}.")
                .InFile(file)
                .WithRemedy($"Leave out what lies in the past, or schedule fewer lines at a time.")
        );
    }
}
