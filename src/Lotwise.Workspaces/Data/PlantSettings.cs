using Lotwise.Files;
using Lotwise.Files.Reading.Calendars;
using Lotwise.Files.Reading.Plants;

namespace Lotwise.Workspaces.Data;

/// <summary>
/// What holds for a whole plant: its name, its horizon, and the working time of lines without their own.
/// </summary>
/// <param name="row">The row of the settings.</param>
public sealed class PlantSettings(TableRow row)
{
    public string Name => row[Columns.Name];

    /// <summary>The day that the plan starts on. The stocks on hand are those at its start.</summary>
    public DateOnly Start => ToOptions().Start;

    /// <summary>The horizon and the working week, without holidays.</summary>
    /// <exception cref="UnreadableException">
    /// A setting is not understood. A workspace never saves such a one.
    /// </exception>
    public ScheduleOptions ToOptions()
    {
        string until = Given(Columns.Until) ?? SettingsSheet.UsualHorizon;
        var text = new CalendarText(row[Columns.Start], until, Given(Columns.WorkingDays), Given(Columns.WorkingHours))
        {
            Freeze = Given(Columns.Freeze),
        };
        return text.Read();
    }

    private string? Given(string column) => row.Cells.GetValueOrDefault(column);
}
