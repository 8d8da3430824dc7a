namespace Lotwise.Replay.Schedules;

/// <summary>A stretch of time, in minutes from the start of a schedule.</summary>
internal readonly record struct Stretch(double Start, double End)
{
    public double Length => End - Start;
}
