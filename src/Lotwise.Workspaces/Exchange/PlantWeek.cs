using Lotwise.Files;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Exchange;

/// <summary>When a plant works, as a planner types it. A part that is null stays as it is.</summary>
/// <param name="Days">Such as mon-fri.</param>
/// <param name="Hours">Such as 08:00-16:00.</param>
public sealed record PlantWeek(string? Days, string? Hours)
{
    /// <exception cref="UnreadableException">The days or the hours are not understood.</exception>
    internal void SaveWith(PlantEditor editor)
    {
        if (Days is not null)
        {
            editor.SetSetting(Columns.WorkingDays, Days.Trim());
        }

        if (Hours is not null)
        {
            editor.SetSetting(Columns.WorkingHours, Hours.Trim());
        }

        editor.ToData().Settings.ToOptions();
    }
}
