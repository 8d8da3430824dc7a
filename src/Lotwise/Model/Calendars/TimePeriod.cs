namespace Lotwise;

/// <summary>A stretch of local time, to the minute. Its end does not count.</summary>
/// <param name="Start">When it starts.</param>
/// <param name="End">When it is over.</param>
public readonly record struct TimePeriod(DateTime Start, DateTime End);
