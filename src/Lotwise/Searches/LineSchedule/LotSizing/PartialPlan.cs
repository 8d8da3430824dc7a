namespace Lotwise.Searches.LineSchedule;

/// <summary>Lots that cover an item's demand up to some breakpoint. The literature calls this a label.</summary>
/// <param name="Price">What they cost, with their material.</param>
/// <param name="ReturnsUsed">The returns that they and all runs before them take.</param>
/// <param name="LastOrderHeld">
/// The minutes from their last material order to the horizon, or infinity if there is none to share.
/// </param>
internal readonly record struct PartialPlan(double Price, double ReturnsUsed, double LastOrderHeld)
{
    /// <summary>Where the plan without the last lot is kept, or −1 if there are no lots.</summary>
    public int Before { get; init; } = -1;

    /// <summary>What the last lot makes.</summary>
    public BatchKind Kind { get; init; }

    /// <summary>The material orders of the last lot.</summary>
    public int MaterialOrders { get; init; }
}
