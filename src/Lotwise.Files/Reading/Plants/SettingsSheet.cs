using Lotwise.Files.Reading.Calendars;
using Lotwise.Files.Reading.Workbooks;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Plants;

/// <summary>Reads the horizon and the working week from the sheet that a workspace exports them on.</summary>
public static class SettingsSheet
{
    /// <summary>How far a workspace plans unless it is told otherwise.</summary>
    public const string UsualHorizon = "26 weeks";

    internal const string Name = "Settings";

    private const string Start = "start";
    private const string Until = "until";
    private const string Freeze = "freeze";
    private const string Days = "working_days";
    private const string Hours = "working_hours";

    private static readonly string[] Columns = ["name", Start, Until, Freeze, Days, Hours];

    /// <summary>
    /// The settings, or null if the sheet has none. One with other columns has its name by chance. Settings that are
    /// not understood are left out with a warning.
    /// </summary>
    internal static CalendarText? Read(Workbook workbook, SheetEntry sheet, Action<Diagnostic> warn)
    {
        if (new SheetReader(workbook, sheet).Rows().Take(2).ToList() is not [var header, var values])
        {
            return null;
        }

        if (!header.Cells.All(column => column == "" || Columns.Contains(column)))
        {
            return null;
        }

        var settings = new CalendarText(TextOf(Start), TextOf(Until) ?? UsualHorizon, TextOf(Days), TextOf(Hours))
        {
            Freeze = TextOf(Freeze),
        };
        try
        {
            settings.Read();
            return settings;
        }
        catch (UnreadableException unreadable)
        {
            var reason = unreadable.Diagnostics[0];
            warn(reason.WithPrefix($"{workbook.NameOf(sheet)} is not used: ").InFile(workbook.Name));
            return null;
        }

        string? TextOf(string column) => CellText(values, Array.IndexOf(header.Cells, column));
    }

    private static string? CellText(Row row, int index)
    {
        if (index < 0 || index >= row.Cells.Length || row.Cells[index] == "")
        {
            return null;
        }

        return row.Stored?[index] is { Value: DateTime day } ? Words.Day(day) : row.Cells[index];
    }
}
