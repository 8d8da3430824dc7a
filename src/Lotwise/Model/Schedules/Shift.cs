namespace Lotwise;

/// <summary>Working hours on each working day. A shift that ends at or before its start ends on the next day.</summary>
/// <param name="Start">When it starts.</param>
/// <param name="End">When it ends.</param>
public readonly record struct Shift(TimeOnly Start, TimeOnly End)
{
    internal int From => (60 * Start.Hour) + Start.Minute;

    internal int Until => (60 * End.Hour) + End.Minute is var end && end > From ? end : end + 1440;
}
