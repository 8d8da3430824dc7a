namespace Lotwise;

/// <summary>Working hours on each working day. A shift that ends at or before its start ends on the next day.</summary>
/// <param name="Start">When it starts.</param>
/// <param name="End">When it ends.</param>
public readonly record struct Shift(TimeOnly Start, TimeOnly End)
{
    internal const int MinutesPerDay = 1440;

    /// <summary>Its start, in minutes after midnight.</summary>
    internal int From => MinutesOf(Start);

    /// <summary>Its end, in minutes after the midnight before its start.</summary>
    internal int Until => MinutesOf(End) > From ? MinutesOf(End) : MinutesOf(End) + MinutesPerDay;

    private static int MinutesOf(TimeOnly time) => (60 * time.Hour) + time.Minute;
}
