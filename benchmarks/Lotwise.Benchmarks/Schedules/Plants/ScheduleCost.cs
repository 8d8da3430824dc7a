namespace Lotwise.Benchmarks.Schedules;

/// <summary>What the schedule of a plant costs, per time.</summary>
/// <param name="Total">All its costs.</param>
/// <param name="Subtotal">Its setups, shipments, orders and holding, without the unit costs.</param>
internal sealed record ScheduleCost(double Total, double Subtotal)
{
    public static ScheduleCost Of(IReadOnlyList<CostBreakdown> items) =>
        new(items.Sum(item => item.Total), items.Sum(item => item.Subtotal));

    /// <summary>
    /// How much more it costs in total than another, as a share of the other's subtotal. Unit costs are far larger,
    /// and no schedule can avoid most of them, so a share of the total would hide the difference.
    /// </summary>
    public double ExcessOver(ScheduleCost other) => (Total - other.Total) / other.Subtotal;
}
