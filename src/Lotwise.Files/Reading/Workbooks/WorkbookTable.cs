using System.Globalization;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>Opens the sheet of a workbook that holds the items.</summary>
public static class WorkbookTable
{
    /// <summary>A sheet with fewer fields in a row is a cover or a list of notes, unless there is no other.</summary>
    private const int FieldsOfItems = 3;

    public static Table Open(WorkbookArchive archive, string? wanted, Headers headers, Action<Diagnostic> warn)
    {
        var workbook = Workbook.Read(archive);
        var entries = wanted is null ? workbook.Sheets : [Named(workbook.Sheets, wanted, archive.Name)];
        var sheets = entries.ConvertAll(entry => Look(workbook, entry, headers));
        var withItems = sheets.FindAll(sheet => sheet.Fields >= FieldsOfItems);
        var chosen = withItems.FindAll(sheet => sheet.Entry.IsVisible) switch
        {
            [] => sheets.MaxBy(sheet => sheet.Fields)
                ?? throw new UnreadableException($"{archive.Name} has no sheet with cells."),
            [var only] => only,
            var several => throw new UnreadableException(
                $"{archive.Name} has items on several sheets: {Headers.Quoted(several.ConvertAll(sheet => sheet.Entry.Name))}. Choose one, as in --sheet \"{several[0].Entry.Name}\"."
            ),
        };

        string name =
            workbook.Sheets.Count > 1 ? $"{archive.Name}, sheet {Words.Quote(chosen.Entry.Name)}" : archive.Name;
        if (chosen.Header is not { } header || chosen.IsTurned)
        {
            throw Table.NoHeader(name, chosen.IsTurned);
        }

        if (withItems.Find(other => other != chosen) is { } hidden)
        {
            warn.Say($"{archive.Name}: the hidden sheet {Words.Quote(hidden.Entry.Name)} is not read.");
        }

        return new(
            name,
            header,
            chosen.Reader.Rows().SkipWhile(row => row.Number <= header.Number),
            Delimiter: null,
            chosen.Reader.LastRow
        )
        {
            Titles = chosen.Titles,
        };
    }

    private static SheetStart Look(Workbook workbook, SheetEntry entry, Headers headers)
    {
        var reader = new SheetReader(workbook, entry);
        var start = reader.Start();
        var (header, fields) = Table.FindHeader(start, headers);

        // A column without a header is carried through too.
        header = header?.Resized(start.Where(row => row.Number >= header.Number).Max(row => row.Cells.Length));
        return new(
            entry,
            reader,
            header,
            fields,
            fields < FieldsOfItems && Table.IsTurned(start),
            start.FindAll(row => row.Number < header?.Number)
        );
    }

    private static SheetEntry Named(List<SheetEntry> sheets, string wanted, string file) =>
        sheets.Find(sheet => sheet.Name.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? (
            int.TryParse(wanted, CultureInfo.InvariantCulture, out int number)
                ? sheets.ElementAtOrDefault(number - 1)
                : null
        )
        ?? throw new UnreadableException(
            $"{file} has no sheet {Words.Quote(wanted)}. It has {Headers.Quoted(sheets.ConvertAll(sheet => sheet.Name))}."
        );

    private sealed record SheetStart(
        SheetEntry Entry,
        SheetReader Reader,
        Row? Header,
        int Fields,
        bool IsTurned,
        List<Row> Titles
    );
}
