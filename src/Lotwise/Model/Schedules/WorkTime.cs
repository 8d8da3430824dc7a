namespace Lotwise.Model;

/// <summary>Converts between two clocks, both in minutes from the start of the first day: the calendar's, and the time that the line has worked.</summary>
internal sealed class WorkTime
{
    public const int Day = 1440;

    private readonly List<long> starts = [],
        ends = [],
        workedBefore = [];

    /// <param name="options">The calendar.</param>
    /// <param name="days">How far shifts are laid out. After that, the line is taken to work without a break.</param>
    public WorkTime(ScheduleOptions options, int days)
    {
        Share = options.WorkingDays.Count * options.Shifts.Sum(shift => shift.Until - shift.From) / (7.0 * Day);
        for (int day = -1; day < days; day++)
        {
            var date = options.Start.AddDays(day);
            foreach (
                var shift in options.WorkingDays.Contains(date.DayOfWeek) && !options.Holidays.Contains(date)
                    ? options.Shifts
                    : []
            )
            {
                Add(Math.Max(0, ((long)day * Day) + shift.From), ((long)day * Day) + shift.Until);
            }
        }

        Add(Math.Max(ends.LastOrDefault(), (long)days * Day), long.MaxValue / 4);
    }

    /// <summary>The share of a regular week that the line works.</summary>
    public double Share { get; }

    /// <summary>The longest stretch without work in a regular week.</summary>
    public static long LongestBreak(ScheduleOptions options)
    {
        var regular = new WorkTime(options with { Holidays = [] }, 16);
        return regular.starts.Skip(1).SkipLast(1).Zip(regular.ends, (start, end) => start - end).Append(0).Max();
    }

    /// <summary>The minutes worked by a time. Before the start it is negative.</summary>
    public double WorkedBy(double time) =>
        time < 0 ? time * Share
        : Last(starts, time) is var shift and >= 0 ? workedBefore[shift] + Math.Min(time, ends[shift]) - starts[shift]
        : 0;

    /// <summary>When the line goes on, having worked some minutes.</summary>
    public long StartAfter(long worked) =>
        Last(workedBefore, worked) is var shift ? starts[shift] + worked - workedBefore[shift] : 0;

    /// <summary>When the line has worked some minutes, 1 or more.</summary>
    public long EndOf(long worked) => StartAfter(worked - 1) + 1;

    /// <summary>The time itself if it is within a shift or at its end, and otherwise the start of the next.</summary>
    public long NextOpen(long time) =>
        Last(starts, time) is var shift && shift >= 0 && time <= ends[shift] ? time : starts[shift + 1];

    /// <summary>The time itself if it is within a shift, and otherwise the start of the one before, or of the very first.</summary>
    public long LastOpen(long time) =>
        Last(starts, time) is var shift && shift < 0 ? starts[0]
        : time < ends[shift] ? time
        : Math.Max(starts[shift], ends[shift] - Day);

    /// <summary>The parts of a stretch of time in which the line works.</summary>
    public IEnumerable<(double From, double Until)> Within(double from, double until)
    {
        for (int shift = Math.Max(0, Last(starts, from)); shift < starts.Count && starts[shift] < until; shift++)
        {
            if (ends[shift] > from)
            {
                yield return (Math.Max(from, starts[shift]), Math.Min(until, ends[shift]));
            }
        }
    }

    /// <summary>The last entry that is at most a value, or -1.</summary>
    private static int Last(List<long> rising, double atMost)
    {
        int index = rising.BinarySearch((long)Math.Floor(atMost));
        return index >= 0 ? index : ~index - 1;
    }

    private void Add(long start, long end)
    {
        if (ends.Count > 0 && ends[^1] == start)
        {
            ends[^1] = end;
        }
        else if (end > start)
        {
            workedBefore.Add(ends.Count == 0 ? 0 : workedBefore[^1] + ends[^1] - starts[^1]);
            starts.Add(start);
            ends.Add(end);
        }
    }
}
