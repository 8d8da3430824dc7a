namespace Lotwise;

/// <summary>What is wrong with a schedule, the gravest first. A later release may add kinds.</summary>
public enum ProblemKind
{
    /// <summary>A line lacks working hours. The quantity is the most hours that it lacks.</summary>
    Overload,

    /// <summary>A buyer is out of stock. The quantity is the most demand that waits.</summary>
    Shortage,

    /// <summary>A firm event comes after it is needed. The quantity is the event's.</summary>
    LateFirmEvent,

    /// <summary>A buyer's stock is below its minimum. The quantity is the most units by which it is.</summary>
    BelowMinimum,

    /// <summary>The emissions are above their cap. The quantity is the excess, per time.</summary>
    OverEmissionsCap,
}
