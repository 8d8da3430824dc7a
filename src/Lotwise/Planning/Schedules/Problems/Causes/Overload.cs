using Lotwise.Model;
using Lotwise.Searches.LineSchedule;

namespace Lotwise.Planning.Schedules;

/// <summary>The working time that a line lacks, if no buyer is to run out.</summary>
/// <remarks>
/// This is the cumulative capacity check of rough-cut planning. At the start of each shift, the work that must be done
/// by then is set against the time that the line has worked. That work is the demand which a later batch would miss,
/// less the stocks, at the item's best speed and with the fewest setups. No schedule needs less, so the line lacks at
/// least the difference.
/// </remarks>
internal sealed class Overload
{
    private readonly IReadOnlyList<ItemNeeds> items;
    private readonly LineFrame frame;

    private Overload(IReadOnlyList<ItemNeeds> items, LineFrame frame, List<WorkDue> checks)
    {
        this.items = items;
        this.frame = frame;
        Behind = checks.FindAll(check => check.Lacking > 0);
        Peak = Behind.MaxBy(check => check.Lacking)!;
        End = checks.Find(check => check.Time > Behind[^1].Time)?.Time ?? frame.Horizon.ShownEnd;
    }

    /// <summary>The checks at which the line is behind, in order.</summary>
    public List<WorkDue> Behind { get; }

    /// <summary>The check at which it is furthest behind.</summary>
    public WorkDue Peak { get; }

    /// <summary>When it can have caught up, or the end of the horizon.</summary>
    public long End { get; }

    private double HoursLacking => Peak.Lacking / LineLoad.MinutesPerHour;

    /// <summary>The line's overload, or null if it has none.</summary>
    public static Overload? Of(IReadOnlyList<ItemNeeds> items, LineFrame frame)
    {
        long end = frame.Horizon.ShownEnd;
        var times = frame.Clock.Periods.SelectMany(DayStartsOf).TakeWhile(time => time < end).Append(end);
        List<WorkDue> checks = [.. times.Select(Check)];

        // What is overdue as the line first opens is late however long it works. Only falling further behind counts.
        double overdue = checks.Count > 1 ? checks[0].Lacking : 0;
        return checks.Exists(check => check.Lacking > overdue + 1) ? new(items, frame, checks) : null;

        WorkDue Check(long time) => new(time, items.Sum(item => WorkOf(item, time)), frame.Clock.WorkedBy(time));
    }

    public ScheduleProblem ToProblem()
    {
        var start = frame.Timeline.Date(Behind[0].Time);
        Phrase problem =
            $"The line lacks at least {ProblemText.Hours(Peak.Lacking)} by {DayOf(Peak.Time)}. "
            + $"The demand until then takes {ProblemText.Hours(Peak.Needed)} with the fewest setups, "
            + $"and the line is open for {ProblemText.Hours(Peak.Worked)}.{MainLoad()}{Closures()}{Course()}";
        var diagnostic = new Diagnostic("line-overloaded", problem)
            .WithValue("hours_lacking", HoursLacking)
            .WithValue("hours_needed", Peak.Needed / LineLoad.MinutesPerHour)
            .WithValue("hours_open", Peak.Worked / LineLoad.MinutesPerHour)
            .WithValue("by", DayOf(Peak.Time).Name);
        return new(ProblemKind.Overload, diagnostic)
        {
            Start = start,
            End = frame.Timeline.Date(End),
            Quantity = HoursLacking,
        };
    }

    /// <summary>The start of an open period, and each further day of one that goes on around the clock.</summary>
    private static IEnumerable<long> DayStartsOf(MinuteRange period)
    {
        for (long time = period.Start; time < period.End; time += Minutes.PerDay)
        {
            yield return time;
        }
    }

    private static double WorkOf(ItemNeeds needs, long time)
    {
        double units = needs.UnitsToMakeBy(time, keepsMinimum: false);
        double making = needs.MinutesFor(units, time);
        if (making <= 0)
        {
            return 0;
        }

        // A fixed run may have had its setup before the start, and may be of any size.
        bool hasFixedRun = needs.Item.Sources.Any(source => !source.Run.IsStockOnHand);
        long setups = hasFixedRun ? 0 : Math.Max(1, Minutes.Up(units / needs.Item.LargestRun));
        return making + (setups * needs.ShortestSetup);
    }

    private DateTerm DayOf(long time) => Shown.Day(frame.Timeline.Date(Math.Min(time, frame.Horizon.ShownEnd - 1)));

    private Phrase MainLoad()
    {
        var largest = items.MaxBy(item => WorkOf(item, Peak.Time))!;
        if (items.Count == 1 || largest.Item.Scenario.Item is not { } name)
        {
            return Phrase.Empty;
        }

        return $" {Words.Quote(name)} takes the most: {ProblemText.Hours(WorkOf(largest, Peak.Time))}.";
    }

    private Phrase Closures()
    {
        var lastDay = DateOnly.FromDateTime(frame.Timeline.Date(Peak.Time)).AddDays(-1);
        var closed = frame.Timeline.Calendar.ClosedDays(frame.Options.Start, lastDay);
        return ProblemText.Closure(closed);
    }

    private Phrase Course()
    {
        var from = DayOf(Behind[0].Time);
        if (End < frame.Horizon.ShownEnd)
        {
            return $" It is behind from {from}, and can catch up by {DayOf(End)}.";
        }

        return $" It is behind from {from}, and has not caught up by the last day.";
    }
}
