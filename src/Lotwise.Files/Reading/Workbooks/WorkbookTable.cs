using System.Globalization;
using Lotwise.Files.Reading.Plants;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>Opens the sheet of a workbook that holds the items. Covers and sheets of notes are passed over.</summary>
internal static class WorkbookTable
{
    /// <param name="workbook">The workbook.</param>
    /// <param name="wanted">The name or number of the sheet, if the user has chosen one.</param>
    /// <param name="headers">Tells which headers are fields.</param>
    /// <param name="warn">Takes a warning.</param>
    /// <exception cref="UnreadableException">No sheet holds items, or several do.</exception>
    public static Table Open(Workbook workbook, string? wanted, Headers headers, Action<Diagnostic> warn)
    {
        string file = workbook.Name;
        var entries = wanted is null ? workbook.Sheets : [FindSheet(workbook, wanted, file)];
        var sheets = WithoutOtherParts(entries.ConvertAll(entry => LookAt(workbook, entry, headers)), workbook);
        var chosen = Choose(sheets, file);

        string name = workbook.NameOf(chosen.Entry);
        if (chosen.FormColumn is { } column)
        {
            var form = FormTable.Read(name, chosen.Reader.Rows(), column, delimiter: null, headers);
            return form with { Parts = PlantSheets.Of(workbook, chosen.Entry) };
        }

        var header = RequireHeader(chosen, name);
        if (sheets.Find(sheet => sheet.HasItems && sheet != chosen) is { } hidden)
        {
            warn(HiddenSheet(hidden.Entry.Name).PrefixedWithFile(file));
        }

        int codeColumn = Array.FindIndex(header.Cells, cell => headers.Match(cell)?.Field == Fields.Item);
        var records = chosen.Reader.RowsBelow(header, isUsed: cell => headers.Match(cell) is not null, codeColumn);
        var table = new Table(name, header, records, Delimiter: null, chosen.Reader.LastRow)
        {
            Titles = chosen.FirstRows.FindAll(row => row.Number < header.Number),
            Parts = PlantSheets.Of(workbook, chosen.Entry),
        };
        return ItemHeader.Complete(table, headers);
    }

    /// <summary>Says that a sheet is passed over because it is hidden.</summary>
    public static Diagnostic HiddenSheet(string name)
    {
        Phrase problem = $"the hidden sheet {Words.Quote(name)} is not read.";
        return new Diagnostic("hidden-sheet", problem).WithValue("sheet", name);
    }

    /// <summary>A plant's forecast names fields too. It is only taken for the items if no other sheet can be.</summary>
    private static List<SheetStart> WithoutOtherParts(List<SheetStart> sheets, Workbook workbook)
    {
        var others = sheets.FindAll(sheet => !PlantSheets.IsPart(sheet.Entry));
        var named = workbook.Named(PlantParts.Items);
        bool hasItems = others.Exists(sheet => sheet.Entry.IsVisible && (sheet.HasItems || sheet.Entry == named));
        return hasItems ? others : sheets;
    }

    /// <summary>The sheet with a name or, failing that, with a number from 1.</summary>
    public static SheetEntry FindSheet(Workbook workbook, string wanted, string file)
    {
        var sheets = workbook.Sheets;
        if (workbook.Named(wanted) is { } named)
        {
            return named;
        }

        bool isNumber = int.TryParse(wanted, CultureInfo.InvariantCulture, out int number);
        if (isNumber && number >= 1 && number <= sheets.Count)
        {
            return sheets[number - 1];
        }

        throw new UnreadableException(UnknownSheet(file, wanted, sheets.ConvertAll(sheet => sheet.Name)));
    }

    private static SheetStart LookAt(Workbook workbook, SheetEntry entry, Headers headers)
    {
        var reader = new SheetReader(workbook, entry);
        var firstRows = reader.Start();
        var header = HeaderRow.Find(firstRows, headers);
        return new SheetStart(entry, reader, firstRows, header)
        {
            FormColumn = FormTable.FindNames(firstRows, headers, header?.FieldCount ?? 0),
        };
    }

    /// <summary>The one visible sheet with items. Without any, it is the sheet that names the most fields.</summary>
    private static SheetStart Choose(List<SheetStart> sheets, string file)
    {
        var withItems = sheets.FindAll(sheet => sheet.HasItems && sheet.Entry.IsVisible);
        if (withItems.Count == 0)
        {
            withItems = sheets.FindAll(sheet => sheet.FormColumn is not null && sheet.Entry.IsVisible);
        }

        if (withItems.Count > 1)
        {
            throw new UnreadableException(SeveralSheets(file, withItems.ConvertAll(sheet => sheet.Entry.Name)));
        }

        if (withItems.Count == 1)
        {
            return withItems[0];
        }

        return sheets.MaxBy(sheet => sheet.FieldCount) ?? throw new UnreadableException(NoSheets(file));
    }

    private static Row RequireHeader(SheetStart sheet, string name)
    {
        var header = sheet.Header?.Row ?? throw new UnreadableException(HeaderRow.NotFound(name));

        // A column without a header is carried through too, so the header is made as wide as the rows under it.
        int width = sheet.FirstRows.Where(row => row.Number >= header.Number).Max(row => row.Cells.Length);
        return header.Resized(width);
    }

    private static Diagnostic NoSheets(string file) =>
        new Diagnostic("no-sheets", $"{file} has no sheet with cells.").InFile(file);

    private static Diagnostic UnknownSheet(string file, string wanted, List<string> names) =>
        new Diagnostic("unknown-sheet", $"{file} has no sheet {Words.Quote(wanted)}.")
            .InFile(file)
            .WithValue("value", wanted)
            .WithValue("sheets", names)
            .WithRemedy($"It has {Headers.Quoted(names)}.");

    private static Diagnostic SeveralSheets(string file, List<string> names)
    {
        var advice = new CommandAdvice($" Choose one, as in {OptionName.Sheet} \"{names[0]}\".");
        Phrase problem = $"{file} has items on several sheets: {Headers.Quoted(names)}.{advice}";
        return new Diagnostic("several-sheets", problem).InFile(file).WithValue("sheets", names);
    }

    /// <summary>What a look at the first rows of a sheet has shown.</summary>
    private sealed record SheetStart(SheetEntry Entry, SheetReader Reader, List<Row> FirstRows, HeaderRow? Header)
    {
        /// <summary>The place of the column that names fields, if the sheet has a field on each row.</summary>
        public int? FormColumn { get; init; }

        public int FieldCount => Header?.FieldCount ?? 0;

        public bool HasItems => FieldCount >= HeaderRow.FieldsOfItems;
    }
}
