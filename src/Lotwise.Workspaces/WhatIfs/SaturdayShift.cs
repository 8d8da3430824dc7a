using Lotwise.Model;
using Lotwise.Workspaces.Actions;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Lines;

namespace Lotwise.Workspaces.WhatIfs;

/// <summary>Work on each Saturday that is no holiday.</summary>
/// <remarks>It is overtime. Rates are per regular week, so a further regular day would add no capacity.</remarks>
/// <param name="Opens">When the shift starts.</param>
/// <param name="Closes">When it ends. A time before its start is on Sunday.</param>
/// <param name="From">The first day that it may be on.</param>
/// <param name="Until">The last day that it may be on.</param>
public sealed record SaturdayShift(TimeOnly Opens, TimeOnly Closes, DateOnly From, DateOnly Until) : IReadyChange
{
    /// <summary>Five years of Saturdays leave room in a cell for other overtime.</summary>
    private const int MostDays = 5 * 366;

    /// <summary>The name of the line, or null for all lines.</summary>
    public string? Line { get; init; }

    public string Title => Line is null ? "Saturday shift" : $"Saturday shift on {Line}";

    public void Make(PlantLines plant, PlantEditor editor)
    {
        if (Opens == Closes)
        {
            Phrase problem = $"The Saturday shift ends when it starts.";
            throw WorkspaceException.Refused("shift-without-hours", problem, $"Enter a later end.");
        }

        var saturdays = Saturdays(plant.Calendar.Options.Start);
        foreach (var line in ItemScope.Lines(plant, Line))
        {
            var calendar = line.Reading.Calendar;
            var periods = saturdays.Except(calendar.Holidays).Select(PeriodOn);
            Overtime.Add(editor, line, [.. periods.Except(calendar.Overtime)]);
        }
    }

    private List<DateOnly> Saturdays(DateOnly start)
    {
        var first = From < start ? start : From;
        if (Until.DayNumber - start.DayNumber > MostDays)
        {
            Phrase problem = $"The Saturday shift ends more than five years ahead, which is the limit.";
            throw WorkspaceException.Refused("shift-too-long", problem, $"Enter an earlier last day.");
        }

        int count = Math.Max(0, Until.DayNumber - first.DayNumber + 1);
        var days = Enumerable.Range(0, count).Select(first.AddDays);
        List<DateOnly> saturdays = [.. days.Where(day => day.DayOfWeek == DayOfWeek.Saturday)];
        if (saturdays.Count == 0)
        {
            Phrase problem = $"No Saturday is left between the shift's first and last day.";
            throw WorkspaceException.Refused("no-saturday", problem, $"Enter a later last day.");
        }

        return saturdays;
    }

    private TimePeriod PeriodOn(DateOnly day)
    {
        var start = day.ToDateTime(Opens);
        return new(start, start + (Closes - Opens));
    }
}
