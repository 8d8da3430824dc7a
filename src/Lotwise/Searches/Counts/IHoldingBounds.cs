namespace Lotwise.Searches.Counts;

/// <summary>
/// The lower bounds that a family of plans has on its holding cost and on its highest stock, both on a cycle of length
/// 1. Every one of them holds for all counts, but each is tight near different ones.
/// </summary>
internal interface IHoldingBounds
{
    /// <summary>The work of finding a bound, in steps. It is 0 if there is only one, and nothing to choose.</summary>
    int Steps { get; }

    /// <summary>
    /// The bound on the holding cost that is highest near these counts, which may be fractions or infinite.
    /// </summary>
    HoldingBound Near(double newBatches, double remanufacturedBatches);

    /// <summary>The same for the highest stock at the buyer. This bound never rises with a count.</summary>
    HoldingBound PeakNear(double newBatches, double remanufacturedBatches);
}
