namespace Lotwise;

/// <summary>A stretch of local time. Its end does not count.</summary>
/// <param name="Start">When it starts.</param>
/// <param name="End">When it is over.</param>
public readonly record struct TimePeriod(DateTime Start, DateTime End)
{
    /// <summary>The same without the seconds of its start and its end, as a schedule counts it.</summary>
    public TimePeriod InWholeMinutes() => new(ToMinute(Start), ToMinute(End));

    private static DateTime ToMinute(DateTime time) => new(time.Ticks - (time.Ticks % TimeSpan.TicksPerMinute));
}
