namespace Lotwise.Searches.LineSchedule;

/// <summary>
/// A clock that runs only in some periods, such as a line's shifts. It converts between <i>calendar time</i> and
/// <i>worked time</i>, which is what the clock shows. Both are in minutes from the start of the schedule.
/// </summary>
internal sealed class WorkClock
{
    private readonly long[] starts;
    private readonly long[] ends;
    private readonly long[] workedBefore;
    private readonly RisingIndex byTime;
    private readonly RisingIndex byWork;

    /// <param name="periods">When it runs, in order. They do not overlap.</param>
    /// <param name="knownUntil">From here on, where no period is known, the clock runs without a break.</param>
    public WorkClock(IReadOnlyList<MinuteRange> periods, long knownUntil)
    {
        Periods = periods;
        starts = [.. periods.Select(period => period.Start), knownUntil];
        ends = [.. periods.Select(period => period.End), 4 * Minutes.Never];
        workedBefore = new long[starts.Length];
        for (int period = 1; period < starts.Length; period++)
        {
            workedBefore[period] = workedBefore[period - 1] + ends[period - 1] - starts[period - 1];
        }

        byTime = new(starts);
        byWork = new(workedBefore);
    }

    public IReadOnlyList<MinuteRange> Periods { get; }

    /// <summary>The minutes worked by a calendar time.</summary>
    public long WorkedBy(long time)
    {
        int period = byTime.LastAtMost(time);
        return period < 0 ? 0 : workedBefore[period] + Math.Min(time, ends[period]) - starts[period];
    }

    /// <summary>When the work goes on after some minutes. At a shift's end, that is the next one's start.</summary>
    public long StartAfter(long worked)
    {
        int period = PeriodAfter(worked);
        return starts[period] + worked - workedBefore[period];
    }

    /// <summary>When some minutes of work are done. For none, it is at once.</summary>
    public long EndOf(long worked) => worked == 0 ? 0 : StartAfter(worked - 1) + 1;

    /// <summary>The first time from a given one that is within a period or at its end.</summary>
    public long NextOpen(long time)
    {
        int period = byTime.LastAtMost(time);
        return period >= 0 && time <= ends[period] ? time : starts[period + 1];
    }

    /// <summary>The last time up to a given one that is within a period or at its end, or else −1.</summary>
    public long LastOpen(long time)
    {
        int period = byTime.LastAtMost(time);
        return period < 0 ? -1 : Math.Min(time, ends[period]);
    }

    /// <summary>The place of the period in which the work goes on after some minutes.</summary>
    public int PeriodAfter(long worked) => byWork.LastAtMost(worked);

    /// <summary>The calendar time at which a period starts.</summary>
    public long StartOf(int period) => starts[period];

    /// <summary>The minutes worked before a period.</summary>
    public long WorkedBefore(int period) => workedBefore[period];
}
