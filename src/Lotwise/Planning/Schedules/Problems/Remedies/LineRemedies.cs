using Lotwise.Model;

namespace Lotwise.Planning.Schedules;

/// <summary>The changes to a line's time that may help its items. Each is null where it does not apply.</summary>
internal sealed class LineRemedies(LineFrame frame)
{
    /// <summary>
    /// The doses of overtime, as multiples of the hours that are lacking. Those count only the fewest setups, and a
    /// schedule needs more.
    /// </summary>
    private static readonly double[] Doses = [1.25, 1.7, 2.5, 4];

    /// <summary>The doses of lasting overtime, as multiples of the time that the runs alone need.</summary>
    private static readonly double[] RoomForSetups = [1.1, 1.3];

    /// <summary>Closed days are worth opening if they lie at most this many days before a problem.</summary>
    private const int DaysBefore = 28;

    private readonly WorkingCalendar calendar = frame.Timeline.Calendar;

    /// <param name="behind">The work that is due by some times, in order.</param>
    public Remedy? Overtime(IReadOnlyList<WorkDue> behind) =>
        Remedy.InDoses(Doses.Select(factor => new OvertimeFinder(frame, behind, factor).Find()));

    /// <summary>
    /// Where steady demand is more than a line can make, overtime up to some day only puts the problem off.
    /// </summary>
    /// <param name="load">The share of the line's regular hours that its items need, without setups.</param>
    public Remedy? LongerDaysForGood(double load)
    {
        if (load <= 1 || !frame.Horizon.LooksAhead)
        {
            return null;
        }

        double minutesPerDay = (double)calendar.MinutesPerWeek / calendar.WorkingDaysPerWeek;
        var extraMinutes = RoomForSetups.Select(room => ((load * room) - 1) * minutesPerDay);
        return Remedy.InDoses(extraMinutes.Select(LongerDays));
    }

    public Remedy? OpenHolidays(TimePeriod problem)
    {
        var first = DateOnly.FromDateTime(problem.Start.AddDays(-DaysBefore));
        first = first < frame.Options.Start ? frame.Options.Start : first;
        var closed = calendar.ClosedDays(first, DateOnly.FromDateTime(problem.End.AddTicks(-1)));
        if (closed.Count == 0)
        {
            return null;
        }

        Phrase action = $"Work through the holidays {ProblemText.Days(closed)}";
        return new("holidays", Item: null, action) { Overtime = Periods.Merge(closed.SelectMany(calendar.HoursOf)) };
    }

    /// <summary>One day stays frozen, since that keeps what is under way.</summary>
    public Remedy? Unfreeze()
    {
        Phrase action = $"Freeze only the first day";
        return frame.Options.FrozenDays <= 1 ? null : new("unfreeze", Item: null, action) { FrozenDays = 1 };
    }

    /// <summary>Null if a night is too short for the extra minutes.</summary>
    private Remedy? LongerDays(double leastExtra)
    {
        long extra = (long)Math.Ceiling(leastExtra / OvertimeFinder.Step) * OvertimeFinder.Step;
        var nights = OvertimeFinder.NightsUntil(frame, frame.Horizon.PlannedEnd);
        if (nights.Count == 0 || nights.Exists(night => night.End - night.Start < extra))
        {
            return null;
        }

        var timeline = frame.Timeline;
        var periods = nights.Select(night => new TimePeriod(
            timeline.Date(night.Start),
            timeline.Date(night.Start + extra)
        ));
        Phrase action = $"Work {ProblemText.Hours(extra)} longer each working day from now on";
        return new("longer-days", Item: null, action) { Overtime = [.. periods] };
    }
}
