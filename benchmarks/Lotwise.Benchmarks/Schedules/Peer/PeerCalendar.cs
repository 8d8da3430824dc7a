namespace Lotwise.Benchmarks.Schedules;

/// <summary>The peer's two clocks, both in minutes from the start: the calendar's, and the time worked.</summary>
internal sealed class PeerCalendar(ScheduleOptions options)
{
    public const int MinutesPerDay = 1440;

    private readonly DateTime origin = options.Start.ToDateTime(TimeOnly.MinValue);
    private readonly IReadOnlyList<TimePeriod> shifts = options.Calendar.OpenPeriods(options.Start, options.LastDay);

    /// <summary>The end of the last day.</summary>
    public int Horizon => (options.LastDay.DayNumber - options.Start.DayNumber + 1) * MinutesPerDay;

    public double WorkingShare => options.Calendar.WorkingShare;

    /// <summary>The horizon cut into periods of some shifts each.</summary>
    public List<PeerPeriod> Periods(int shiftsEach) =>
        [.. shifts.Chunk(shiftsEach).Select(some => Period(Minute(some[0].Start), Minute(some[^1].End)))];

    public DateTime Date(int minute) => origin.AddMinutes(minute);

    public int WorkedBy(int minute) => shifts.Sum(shift => Math.Clamp(minute - Minute(shift.Start), 0, Length(shift)));

    /// <summary>When the line goes on, having worked some minutes.</summary>
    public int StartAfter(int worked)
    {
        foreach (var shift in shifts)
        {
            if (worked < Length(shift))
            {
                return Minute(shift.Start) + worked;
            }

            worked -= Length(shift);
        }

        return Horizon;
    }

    /// <summary>When the line has worked some minutes, 1 or more.</summary>
    public int EndOf(int worked) => StartAfter(worked - 1) + 1;

    /// <summary>The time itself if it is within a shift or at its end, and otherwise the start of the next.</summary>
    public int NextOpen(int minute) => IsOpen(minute) ? minute : StartAfter(WorkedBy(minute));

    /// <summary>The time itself if it is within a shift or at its end, and otherwise the end of the last.</summary>
    public int LastOpen(int minute) => IsOpen(minute) ? minute : EndOf(WorkedBy(minute));

    private static int Length(TimePeriod shift) => (int)(shift.End - shift.Start).TotalMinutes;

    private PeerPeriod Period(int start, int end) => new(start, end, WorkedBy(end) - WorkedBy(start));

    private bool IsOpen(int minute) => WorkedBy(minute + 1) > WorkedBy(minute - 1);

    private int Minute(DateTime time) => (int)(time - origin).TotalMinutes;
}
