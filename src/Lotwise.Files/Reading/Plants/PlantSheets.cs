using Lotwise.Files.Reading.Calendars;
using Lotwise.Files.Reading.Workbooks;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Plants;

/// <summary>The sheets of a workbook that stand beside its items.</summary>
/// <param name="workbook">The workbook.</param>
/// <param name="items">The sheet of the items, which is no other part, whatever it is called.</param>
internal sealed class PlantSheets(Workbook workbook, SheetEntry items) : PlantParts
{
    /// <summary>Whether a sheet has the name of a part other than the items.</summary>
    public static bool IsPart(SheetEntry sheet) => Names.Contains(sheet.Name.Trim(), StringComparer.OrdinalIgnoreCase);

    /// <summary>The parts of a workbook, or null if it has nothing but items.</summary>
    public static PlantSheets? Of(Workbook workbook, SheetEntry items)
    {
        var parts = new PlantSheets(workbook, items);
        bool hasTables = workbook.Sheets.Exists(sheet => sheet != items && IsPart(sheet));
        return hasTables || parts.Find(SettingsSheet.Name) is not null ? parts : null;
    }

    public override string? Describe(string part) => Find(part) is { } sheet ? workbook.NameOf(sheet) : null;

    public override bool HasEntries(string part) =>
        Find(part) is { } sheet && new SheetReader(workbook, sheet).Start().Count(row => row.FilledWidth() > 0) > 1;

    public override FactTable? Read(FactLayout layout, Headers headers, Action<Diagnostic> warn) =>
        FindVisible(layout.Sheet, warn) is { } sheet ? new FactFile(layout, headers).ReadSheet(workbook, sheet) : null;

    public override ClosedTimes? ReadHolidays(Action<Diagnostic> warn)
    {
        if (FindVisible(Holidays, warn) is not { } sheet)
        {
            return null;
        }

        var rows = new SheetReader(workbook, sheet).Rows();
        return new HolidayTable(workbook.NameOf(sheet), warn).Read(rows, mayBeEmpty: true);
    }

    public override CalendarText? ReadSettings(Action<Diagnostic> warn) =>
        Find(SettingsSheet.Name) is { IsVisible: true } sheet ? SettingsSheet.Read(workbook, sheet, warn) : null;

    private SheetEntry? Find(string part) => workbook.Named(part) is { } sheet && sheet != items ? sheet : null;

    private SheetEntry? FindVisible(string part, Action<Diagnostic> warn)
    {
        var sheet = Find(part);
        if (sheet is { IsVisible: false })
        {
            warn(WorkbookTable.HiddenSheet(sheet.Name).PrefixedWithFile(workbook.Name));
            return null;
        }

        return sheet;
    }
}
