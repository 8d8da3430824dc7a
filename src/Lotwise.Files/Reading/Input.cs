using Lotwise.Files.Reading.Plants;
using Lotwise.Files.Reading.Workbooks;
using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>The items of a file, whatever its format, as columns and a stream of rows.</summary>
/// <param name="Name">What to call the file in messages; empty if there is none.</param>
/// <param name="Columns">The columns.</param>
/// <param name="Preview">The first rows: all of them, or two at least.</param>
/// <param name="Rows">All rows. They can be read once.</param>
/// <param name="RowWord">What a row's number counts, or null if the input is one scenario and not a list.</param>
public sealed record Input(
    string Name,
    Column[] Columns,
    IReadOnlyList<Row> Preview,
    IEnumerable<Row> Rows,
    string? RowWord
)
{
    /// <summary>The most rows that are read ahead for the <see cref="Preview"/>.</summary>
    public const int PreviewRows = 1000;

    private const int ItemsNamedAsExamples = 5;

    /// <summary>About how many rows there are, if that can be told in advance.</summary>
    public long? EstimatedRows { get; init; }

    /// <inheritdoc cref="ReadOptions.Calendar"/>
    public WorkingCalendar? Calendar { get; init; }

    /// <inheritdoc cref="ReadOptions.LineCalendars"/>
    public IReadOnlyDictionary<string, WorkingCalendar>? LineCalendars { get; init; }

    /// <inheritdoc cref="ScenarioReader.Forecasts"/>
    public ForecastSource? Forecasts { get; init; }

    /// <summary>Whether it is a list of items, however short, rather than one scenario.</summary>
    public bool IsList => RowWord is not null;

    /// <summary>The other tables of a plant that the same file holds, or null if it has only items.</summary>
    internal PlantParts? Parts { get; init; }

    /// <summary>One scenario with nothing but the settings.</summary>
    public static Input Of(ReadOptions options)
    {
        Row[] rows = [new Row(1, [])];
        var blank = new Input(Name: "", Columns: [], Preview: rows, Rows: rows, RowWord: null);
        return blank.With(options);
    }

    /// <summary>
    /// Reads JSON, delimited text or a workbook. The file's content decides its format, not its name. The stream must
    /// stay open while rows are read. The items of a whole plant come with its forecast and its lines.
    /// </summary>
    public static Input Read(Stream stream, string name, ReadOptions options, Action<Diagnostic> warn) =>
        PlantFacts.ReadItems(new(name, stream), new(), options, warn);

    /// <summary>Reads only the items, and leaves any other <see cref="Parts"/> of the file unread.</summary>
    internal static Input ReadAlone(Stream stream, string name, ReadOptions options, Action<Diagnostic> warn)
    {
        var headers = new Headers(options);
        var table = Open(stream, name, options, headers, warn, out var json);
        if (table is null)
        {
            return JsonInput.Read(json!, headers, warn).With(options);
        }

        // The settings come before the buyers are joined, since one of them may name the item.
        var rows = TableInput.Read(table, headers, options.DecimalMark, warn);
        var withSettings = rows.With(options) with { Parts = table.Parts };
        return RepeatedItems.Watch(BuyerRows.Join(withSettings, warn), warn);
    }

    /// <summary>Opens a file as a table, and finds its header.</summary>
    /// <returns>The table, or null if the file is JSON. Its text is then in <paramref name="json"/>.</returns>
    public static Table? Open(
        Stream stream,
        string name,
        ReadOptions options,
        Headers headers,
        Action<Diagnostic> warn,
        out TextSource? json
    )
    {
        json = null;
        byte[] start = Start(stream);
        if (!options.IsJson && WorkbookFile.IsWorkbook(start))
        {
            var workbook = WorkbookFile.Open(start, stream, name, options, warn);
            return WorkbookTable.Open(workbook, options.Sheet, headers, warn);
        }

        if (options.Sheet is not null)
        {
            throw new UnreadableException(HasNoSheets(name, options.Sheet));
        }

        var text = TextSource.Open(start, stream, name, options.Encoding, warn);
        if (text.IsWhole && text.Head.AsSpan().IsWhiteSpace())
        {
            throw new UnreadableException(EmptyFile(name));
        }

        if (options.IsJson || JsonText.IsJson(text))
        {
            json = text;
            return null;
        }

        return TextTable.Open(text, headers);
    }

    /// <summary>Takes the bytes that tell a workbook from text.</summary>
    public static byte[] Start(Stream stream)
    {
        byte[] start = new byte[WorkbookFile.SignatureLength];
        int length = stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        return start[..length];
    }

    /// <summary>A reader of its rows, which knows its calendars and forecasts.</summary>
    public ScenarioReader CreateReader() =>
        new(Columns)
        {
            Calendar = Calendar,
            LineCalendars = LineCalendars,
            Forecasts = Forecasts,
        };

    /// <summary>Only the items with some names or descriptions. It reads all rows.</summary>
    public Input Only(IReadOnlyCollection<string> names)
    {
        var reader = new ScenarioReader(Columns);
        List<Row> rows = [.. Rows.Where(row => names.Any(name => IsCalled(row, name)))];
        foreach (string name in names)
        {
            if (!rows.Exists(row => IsCalled(row, name)))
            {
                throw new UnreadableException(UnknownItem(name, reader));
            }
        }

        return this with
        {
            Preview = rows,
            Rows = rows,
            EstimatedRows = rows.Count,
        };

        bool IsCalled(Row row, string name) =>
            SameName.WithCase.Equals(reader.Item(row), name)
            || SameLabel.Comparer.Equals(reader.Description(row), name);
    }

    /// <summary>Where a row is, to put before a message.</summary>
    public string Place(Row row)
    {
        if (IsList)
        {
            return $"{Name}, {RowWord} {row.Number}: ";
        }

        return Name == "" ? "" : $"{Name}: ";
    }

    private Input With(ReadOptions options) =>
        this.With(options.Settings, options.DecimalMark) with
        {
            Calendar = options.Calendar,
            LineCalendars = options.LineCalendars,
        };

    private static Diagnostic HasNoSheets(string file, string sheet) =>
        new Diagnostic("sheet-without-workbook", $"{file} is no workbook, so it has no sheets.")
            .InFile(file)
            .WithValue("value", sheet)
            .WithRemedy($"Leave out {OptionName.Sheet}.");

    private static Diagnostic EmptyFile(string file) =>
        new Diagnostic("empty-file", $"{file} is empty.")
            .InFile(file)
            .WithRemedy($"Give a JSON scenario, or a table with a header and an item per row.");

    private Diagnostic UnknownItem(string item, ScenarioReader reader)
    {
        var items = Preview.Select(reader.Item).OfType<string>();
        string[] examples = [.. items.Take(ItemsNamedAsExamples).DefaultIfEmpty("")];
        return new Diagnostic("unknown-item", $"{Name} has no item {Words.Quote(item)}.")
            .InFile(Name)
            .WithValue("value", item)
            .WithRemedy($"Its first are {Headers.Quoted(examples)}.");
    }
}
