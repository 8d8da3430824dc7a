using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>
/// Reads a table that has a field on each row, as a single case is typed. Each column of values is an item. One other
/// column may hold the units.
/// </summary>
internal sealed class FormTable
{
    /// <summary>A frame, a number or a section may stand to the left of the names.</summary>
    private const int SearchedColumns = 4;

    private readonly string file;
    private readonly Headers headers;
    private readonly int nameColumn;

    /// <summary>The rows from the first field on that have a name and something beside it.</summary>
    private readonly List<Row> fieldRows;

    /// <summary>The rows above the first field.</summary>
    private readonly List<Row> titles;

    /// <summary>For each of the <see cref="fieldRows"/>, its field if that holds a number.</summary>
    private readonly List<NumberField?> numberFields;

    private FormTable(string file, Headers headers, int nameColumn, List<Row> titles, List<Row> fieldRows)
    {
        this.file = file;
        this.headers = headers;
        this.nameColumn = nameColumn;
        this.titles = titles;
        this.fieldRows = fieldRows;
        numberFields = fieldRows.ConvertAll(row => headers.Match(row.Cells[nameColumn])?.Field as NumberField);
    }

    /// <summary>The row that says what the columns hold, such as "Parameter, Value, Unit". It may be missing.</summary>
    private Row? Heading => titles.LastOrDefault() is { } last && last.FilledWidth() > nameColumn + 1 ? last : null;

    /// <summary>The place of the column that names fields, or null if the first rows show none.</summary>
    /// <param name="start">The first rows.</param>
    /// <param name="headers">Tells which names are fields.</param>
    /// <param name="fieldsAcross">The most fields that any one row names.</param>
    public static int? FindNames(IEnumerable<Row> start, Headers headers, int fieldsAcross)
    {
        if (fieldsAcross >= HeaderRow.FieldsOfItems)
        {
            return null;
        }

        // Under a short header, "D" and "P" are more likely the names of items than symbols.
        List<Row> rows = [.. start.Take(Table.MostTitleRows)];
        int best = Enumerable.Range(0, SearchedColumns).MaxBy(CountFields);
        return CountFields(best) >= HeaderRow.FieldsOfItems ? best : null;

        int CountFields(int column)
        {
            var names = rows.Where(row => row.FilledWidth() > column + 1).Select(row => row.Cells[column]);
            var sure = names.Where(name => fieldsAcross <= 1 || name.Length > FieldNames.LongestSymbol);
            return sure.Select(name => headers.Match(name)?.Field).OfType<Field>().Distinct().Count();
        }
    }

    /// <summary>The same table with its fields across, and an item on each row.</summary>
    /// <exception cref="UnreadableException">It is too large, or a separator has split one of its values.</exception>
    public static Table Read(string file, IEnumerable<Row> records, int nameColumn, char? delimiter, Headers headers)
    {
        var rows = TurnedRows.Hold(records, file).FindAll(row => row.Cells.Length > nameColumn);
        int first = Math.Max(0, rows.FindIndex(row => headers.Match(row.Cells[nameColumn]) is not null));

        // A name that is no field may come first. It is told from a heading by its number.
        while (first > 0 && rows[first - 1].Cells[nameColumn] != "" && HasValues(rows, first - 1, nameColumn))
        {
            first--;
        }

        var filled = rows[first..].FindAll(row => row.FilledWidth() > nameColumn + 1);
        var form = new FormTable(file, headers, nameColumn, rows[..first], filled);
        if (delimiter == ',')
        {
            form.RequireWholeNumbers();
        }

        return form.ToTable(delimiter);
    }

    /// <summary>Whether a row above the first field is a name with values, and not the heading or a title.</summary>
    private static bool HasValues(List<Row> rows, int index, int nameColumn)
    {
        bool followsHeading = index > 0 && rows[index - 1].Cells.Skip(nameColumn + 1).Any(IsHeadingOfValues);
        return followsHeading || IsNumber(rows[index].Cells.ElementAtOrDefault(nameColumn + 1) ?? "");
    }

    private static bool IsHeadingOfValues(string cell) => FieldNames.Key(cell) is "value" or "values";

    private static bool IsNumber(string cell) =>
        NumberText.Read(cell, '.').IsReadable || NumberText.Read(cell, ',').IsReadable;

    /// <summary>In "demand,5,000" the comma makes two cells, and the first would be read as the demand.</summary>
    private void RequireWholeNumbers()
    {
        int usualWidth = Heading?.Cells.Length ?? fieldRows.Select(row => row.Cells.Length).DefaultIfEmpty().Min();
        foreach (var row in fieldRows.Where(row => row.FilledWidth() > usualWidth))
        {
            if (row.Cells.ElementAtOrDefault(nameColumn + 2) is [>= '0' and <= '9', ..])
            {
                Phrase problem = $"the row has {row.FilledWidth()} cells, and others have {usualWidth}.";
                throw new UnreadableException(
                    new Diagnostic("too-many-cells", problem)
                        .PrefixedWithRow(file, row.Number)
                        .WithRemedy($"Put quotes around any value that contains the separator ','.")
                );
            }
        }
    }

    private Table ToTable(char? delimiter)
    {
        var turned = new TurnedRows(fieldRows);
        var others = Enumerable.Range(0, turned.Width).Where(index => index != nameColumn).Select(turned.Column);
        List<Row> columns = [.. others.Where(column => column.FilledWidth() > 0)];
        var units = columns.Find(HoldsUnits);
        var items = columns.FindAll(column => column != units && HoldsValues(column));
        var unused = columns.Except(items).Where(column => column != units).ToList();

        var header = new Row(fieldRows.FirstOrDefault()?.Number ?? 1, turned.Column(nameColumn).Cells);
        bool namesItems = Array.Exists(header.Cells, name => headers.Match(name)?.Field == Fields.Item);
        if (!namesItems && items.Count > 1 && Heading is not null)
        {
            header = WithFirstCell(header, Fields.Item.Name);
            items = items.ConvertAll(column => WithFirstCell(column, HeadingOf(column)));
            units = units is null ? null : WithFirstCell(units, "");
        }

        return new Table(file, header, items, delimiter, items.Count)
        {
            Titles = Heading is null ? titles : titles[..^1],
            Units = units,
            RowWord = "column",
            Warnings = unused.Count == 0 ? [] : [Unused(unused)],
        };
    }

    private static Row WithFirstCell(Row row, string cell) =>
        new(row.Number, [cell, .. row.Cells]) { Stored = row.Stored is null ? null : [null, .. row.Stored] };

    private string HeadingOf(Row column) => Heading?.Cells.ElementAtOrDefault(column.Number - 1) ?? "";

    private bool HoldsUnits(Row column)
    {
        if (FieldNames.Key(HeadingOf(column)) is "unit" or "units" or "uom" or "unitofmeasure")
        {
            return true;
        }

        var filled = NumberPlaces(column).ToList();
        int units = filled.Count(index => Unit.Parse(column.Cells[index], numberFields[index]!) is not null);
        return units > 0 && 2 * units >= filled.Count && !HoldsValues(column);
    }

    private bool HoldsValues(Row column)
    {
        string heading = FieldNames.Key(HeadingOf(column));
        bool isForPeople = heading is "note" or "notes" or "comment" or "comments" or "remarks" or "source";
        bool isBesideNames = column.Number > nameColumn + 1 && !isForPeople;
        return isBesideNames && NumberPlaces(column).Any(index => IsNumber(column.Cells[index]));
    }

    /// <summary>The places at which a column has something for a field that holds a number.</summary>
    private IEnumerable<int> NumberPlaces(Row column) =>
        Enumerable.Range(0, fieldRows.Count).Where(index => numberFields[index] is not null && column.HasValue(index));

    private Diagnostic Unused(List<Row> columns)
    {
        var names = columns.ConvertAll(column =>
            HeadingOf(column) is { Length: > 0 } name ? name : $"number {column.Number}"
        );
        return ColumnDiagnostics.Unused(names).PrefixedWithFile(file);
    }
}
