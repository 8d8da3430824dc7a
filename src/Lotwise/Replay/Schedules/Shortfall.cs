namespace Lotwise.Replay.Schedules;

/// <summary>A stretch of time in which a stock is below some level.</summary>
/// <param name="When">The stretch.</param>
/// <param name="Depth">The most units that the stock lacks.</param>
/// <param name="UnitMinutes">The units that it lacks, times the minutes that it lacks them.</param>
internal sealed record Shortfall(Stretch When, double Depth, double UnitMinutes)
{
    /// <summary>This shortfall, and one that starts as it ends.</summary>
    public Shortfall Then(Shortfall next) =>
        new(new(When.Start, next.When.End), Math.Max(Depth, next.Depth), UnitMinutes + next.UnitMinutes);
}
