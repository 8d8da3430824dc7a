namespace Lotwise.Model;

/// <summary>Sets of times, each held as periods that are in order and do not overlap.</summary>
internal static class Periods
{
    public static IEnumerable<DateOnly> Days(DateOnly first, DateOnly last)
    {
        for (var day = first; day <= last; day = day.AddDays(1))
        {
            yield return day;
        }
    }

    /// <summary>From the start of one day to the end of another.</summary>
    public static TimePeriod Spanning(DateOnly first, DateOnly last) =>
        new(first.ToDateTime(TimeOnly.MinValue), last.ToDateTime(TimeOnly.MinValue).AddDays(1));

    /// <summary>The whole of some days.</summary>
    public static List<TimePeriod> Of(IEnumerable<DateOnly> days) => Merge(days.Select(day => Spanning(day, day)));

    /// <summary>The times that any of some periods holds. They may come in any order.</summary>
    public static List<TimePeriod> Merge(IEnumerable<TimePeriod> periods)
    {
        List<TimePeriod> merged = [];
        foreach (var period in periods.Where(period => period.End > period.Start).OrderBy(period => period.Start))
        {
            if (merged.Count == 0 || period.Start > merged[^1].End)
            {
                merged.Add(period);
            }
            else if (period.End > merged[^1].End)
            {
                merged[^1] = merged[^1] with { End = period.End };
            }
        }

        return merged;
    }

    /// <summary>The times of one set that another lacks.</summary>
    public static List<TimePeriod> Except(IReadOnlyList<TimePeriod> periods, IReadOnlyList<TimePeriod> removed)
    {
        List<TimePeriod> left = [];
        int firstGap = 0;
        foreach (var period in periods)
        {
            while (firstGap < removed.Count && removed[firstGap].End <= period.Start)
            {
                firstGap++;
            }

            var start = period.Start;
            for (int gap = firstGap; gap < removed.Count && removed[gap].Start < period.End; gap++)
            {
                if (removed[gap].Start > start)
                {
                    left.Add(new(start, removed[gap].Start));
                }

                start = removed[gap].End;
            }

            if (start < period.End)
            {
                left.Add(new(start, period.End));
            }
        }

        return left;
    }

    /// <summary>The times of a set that lie within one period.</summary>
    public static List<TimePeriod> Within(IReadOnlyList<TimePeriod> periods, TimePeriod window) =>
        Except(periods, [new(DateTime.MinValue, window.Start), new(window.End, DateTime.MaxValue)]);
}
