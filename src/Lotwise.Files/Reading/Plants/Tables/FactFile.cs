using System.Text.Json;
using Lotwise.Files.Reading.Workbooks;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Plants;

/// <summary>Opens a table about a plant: as delimited text, a sheet of a workbook, or JSON.</summary>
/// <remarks>Each method gives null for a table with nothing in it, such as an export on a day without orders.</remarks>
/// <param name="layout">The kind of table.</param>
/// <param name="headers">Knows what the user's own headers mean.</param>
internal sealed class FactFile(FactLayout layout, Headers headers)
{
    /// <summary>The sheet on which a schedule is written.</summary>
    private const string ScheduleSheet = "Schedule";

    /// <exception cref="UnreadableException">The file holds no such table.</exception>
    public FactTable? Read(PlantSource source, ReadOptions options, Action<Diagnostic> warn)
    {
        byte[] start = Input.Start(source.Stream);
        if (WorkbookFile.IsWorkbook(start))
        {
            var workbook = WorkbookFile.Open(start, source.Stream, source.Name, options, warn);
            return ChooseSheet(workbook) is { } sheet ? ReadSheet(workbook, sheet) : null;
        }

        var text = TextSource.Open(start, source.Stream, source.Name, options.Encoding, warn);
        if (text.IsWhole && text.Head.AsSpan().IsWhiteSpace())
        {
            return null;
        }

        if (!JsonText.IsJson(text))
        {
            return ReadText(text);
        }

        var json = new FactJson(source.Name, layout);
        JsonText.ForEach(text, json.Add);
        return json.ToTable(headers);
    }

    /// <exception cref="UnreadableException">The sheet holds no such table.</exception>
    public FactTable? ReadSheet(Workbook workbook, SheetEntry sheet)
    {
        var reader = new SheetReader(workbook, sheet);
        var firstRows = reader.FullStart();
        if (firstRows.TrueForAll(row => row.FilledWidth() == 0))
        {
            return null;
        }

        string name = workbook.NameOf(sheet);
        var header = layout.FindHeader(firstRows, headers)?.Row ?? throw NoHeader(name);

        // A column without a header may hold values too, so the header is made as wide as the rows under it.
        int width = firstRows.Where(row => row.Number >= header.Number).Max(row => row.Cells.Length);
        int codeColumn = Array.FindIndex(header.Cells, cell => FactColumn.Item.Matches(cell, headers));
        var records = reader.RowsBelow(header, IsUsed, codeColumn);
        var titles = firstRows.FindAll(row => row.Number < header.Number);
        var table = new Table(name, header.Resized(width), records, null, null) { Titles = titles };
        return FactTable.Read(table, layout, headers);
    }

    /// <exception cref="UnreadableException">The value holds no such table.</exception>
    public FactTable? ReadJson(JsonElement value, string name)
    {
        var json = new FactJson(name, layout);
        json.Add(value);
        return json.ToTable(headers);
    }

    /// <summary>Takes the separator with which a row names the most columns.</summary>
    private FactTable ReadText(TextSource text)
    {
        string start = TextTable.StartOf(text);
        HeaderRow? best = null;
        char bestDelimiter = ',';
        foreach (char delimiter in TextTable.Delimiters)
        {
            var header = layout.FindHeader(CsvRecords.Read(new StringReader(start), delimiter), headers);
            if (header?.FieldCount > (best?.FieldCount ?? 0))
            {
                best = header;
                bestDelimiter = delimiter;
            }
        }

        var row = best?.Row ?? throw NoHeader(text.Name);
        var records = TextTable.RowsBelow(row.Number, text, bestDelimiter);
        var titles = CsvRecords.Read(new StringReader(start), bestDelimiter).Take(row.Number - 1);
        var table = new Table(text.Name, row, records, bestDelimiter, null) { Titles = [.. titles] };
        return FactTable.Read(table, layout, headers);
    }

    /// <summary>The sheet with the table's name. Failing that, the one whose header names the most columns.</summary>
    private SheetEntry? ChooseSheet(Workbook workbook)
    {
        if ((workbook.Named(layout.Sheet) ?? workbook.Named(ScheduleSheet)) is { IsVisible: true } named)
        {
            return named;
        }

        var byColumns = workbook.Sheets.Where(sheet => sheet.IsVisible).GroupBy(sheet => CountColumns(workbook, sheet));
        var best = byColumns.MaxBy(sheets => sheets.Key);
        if (best is { Key: > 0 } && best.Count() > 1)
        {
            throw SeveralSheets(workbook.Name, [.. best.Select(sheet => sheet.Name)]);
        }

        return best?.First();
    }

    private bool IsUsed(string header)
    {
        bool mayBePeriod = layout.MayHavePeriodColumns && !headers.Ignores(header);
        return mayBePeriod || Array.Exists(layout.Columns, column => column.Matches(header, headers));
    }

    private int CountColumns(Workbook workbook, SheetEntry sheet) =>
        layout.FindHeader(new SheetReader(workbook, sheet).Start(), headers)?.FieldCount ?? 0;

    private UnreadableException NoHeader(string file)
    {
        Phrase problem = $"{file} has no header with known columns in its first {Table.MostTitleRows} rows.";
        return new(new Diagnostic("no-known-columns", problem).InFile(file).WithRemedy(layout.Advice));
    }

    private UnreadableException SeveralSheets(string file, List<string> names) =>
        new(
            new Diagnostic("several-sheets", $"{file} has such a table on several sheets: {Headers.Quoted(names)}.")
                .InFile(file)
                .WithValue("sheets", names)
                .WithRemedy($"Call the right one {layout.Sheet}.")
        );
}
