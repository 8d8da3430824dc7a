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
    public const int PreviewRows = 1000;

    /// <summary>About how many rows there are, if that can be told in advance.</summary>
    public long? EstimatedRows { get; init; }

    public bool IsList => RowWord is not null;

    /// <summary>One scenario with nothing but the settings.</summary>
    public static Input Of(ReadOptions options) =>
        new Input("", [], [new(1, [])], [new(1, [])], null).With(options.Settings, options.DecimalMark);

    /// <summary>The file's content decides its format, not its name. The stream must stay open while rows are read.</summary>
    public static Input Read(Stream stream, string name, ReadOptions options, Action<Diagnostic> warn)
    {
        var headers = new Headers(options);
        var table = Open(stream, name, options, headers, warn, out var json);
        return table is null
            ? JsonInput.Read(json!, headers, warn).With(options.Settings, options.DecimalMark)
            : BuyerRows.Join(
                TableInput.Read(table, headers, options.DecimalMark, warn).With(options.Settings, options.DecimalMark),
                warn
            );
    }

    /// <summary>A table whose header is found or, if the file is JSON, null and its text.</summary>
    public static Table? Open(
        Stream stream,
        string name,
        ReadOptions options,
        Headers headers,
        Action<Diagnostic> warn,
        out TextSource? json
    )
    {
        byte[] start = Start(stream);
        json = null;
        if (!options.IsJson && WorkbookArchive.IsWorkbook(start))
        {
            return WorkbookTable.Open(
                new(start, stream, name) { MayCalculate = options.MayCalculate },
                options.Sheet,
                headers,
                warn
            );
        }

        var text = options.Sheet is null
            ? TextSource.Open(start, stream, name, options.Encoding, warn)
            : throw new UnreadableException($"{name} is no workbook, so it has no sheets. Leave out --sheet.");
        json =
            text.IsWhole && text.Head.AsSpan().IsWhiteSpace()
                ? throw new UnreadableException(
                    $"{name} is empty. Give a JSON scenario, or a table with a header and an item per row."
                )
            : options.IsJson || JsonText.IsJson(text) ? text
            : null;
        return json is null ? TextTable.Open(text, headers) : null;
    }

    /// <summary>Takes the bytes that tell a workbook from text.</summary>
    public static byte[] Start(Stream stream)
    {
        byte[] start = new byte[4];
        return start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
    }

    /// <summary>Only the items with some names. It reads all rows.</summary>
    public Input Only(IReadOnlyCollection<string> names)
    {
        var reader = new ScenarioReader(Columns);
        List<Row> rows = [.. Rows.Where(row => reader.Item(row) is { } item && names.Contains(item))];
        return names.FirstOrDefault(name => !rows.Exists(row => reader.Item(row) == name)) is { } missing
            ? throw new UnreadableException(
                $"{Name} has no item {Words.Quote(missing)}. Its first are {Headers.Quoted([.. Preview.Select(reader.Item).OfType<string>().Take(5).DefaultIfEmpty("")])}."
            )
            : this with
            {
                Preview = rows,
                Rows = rows,
                EstimatedRows = rows.Count,
            };
    }

    /// <summary>Where a row is, to put before a message.</summary>
    public string Place(Row row) =>
        RowWord is not null ? $"{Name}, {RowWord} {row.Number}: "
        : Name == "" ? ""
        : $"{Name}: ";
}
