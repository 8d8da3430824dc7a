namespace Lotwise.Searches.LineSchedule;

/// <summary>A transit time or a lead time.</summary>
/// <param name="minutes">Its length.</param>
/// <param name="clock">The clock on which those minutes pass, or null for the calendar.</param>
internal sealed class Delay(long minutes, WorkClock? clock)
{
    /// <summary>When it ends if it starts at some time.</summary>
    public long End(long start)
    {
        if (clock is null || minutes == 0)
        {
            return start + minutes;
        }

        return clock.EndOf(clock.WorkedBy(start) + minutes);
    }

    /// <summary>The last start with which it ends by some time. It is negative if there is none.</summary>
    public long LatestStart(long end)
    {
        if (clock is null || minutes == 0)
        {
            return end - minutes;
        }

        long worked = clock.WorkedBy(end) - minutes;
        return worked < 0 ? -1 : clock.StartAfter(worked);
    }

    /// <summary>The first start with which it does not end before some time.</summary>
    public long EarliestStart(long end) => LatestStart(end - 1) + 1;
}
