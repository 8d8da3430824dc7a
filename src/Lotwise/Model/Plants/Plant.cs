using System.Collections.ObjectModel;
using Lotwise.Model;

namespace Lotwise;

/// <summary>
/// All that is to be scheduled together: the items, with today's facts, and the calendars of their lines.
/// </summary>
/// <remarks>
/// Items with the same <see cref="Scenario.Line"/> share that line, whatever the case or the Unicode form of its
/// letters. An item without one has a line to itself.
/// </remarks>
public sealed record Plant
{
    /// <summary>The items. Results keep their order.</summary>
    public required IReadOnlyList<PlantItem> Items
    {
        get;
        init => field = [.. value];
    }

    /// <summary>
    /// The calendars of lines by their names. Other lines work by <see cref="ScheduleOptions.Calendar"/>.
    /// </summary>
    public IReadOnlyDictionary<string, WorkingCalendar> Calendars
    {
        get;
        init => field = value.ToDictionary(SameName.IgnoringCase);
    } = ReadOnlyDictionary<string, WorkingCalendar>.Empty;
}
