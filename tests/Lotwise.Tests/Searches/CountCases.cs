using Lotwise.Searches;
using Lotwise.Searches.Counts;

namespace Lotwise.Tests.Searches;

/// <summary>Random inputs for the count bound, and the whole choices that it is checked against.</summary>
internal static class CountCases
{
    /// <summary>A closed loop with material, whose order cost may be high enough to want several cycles.</summary>
    public static Scenario ClosedLoopWithMaterial(Draw draw, double highestOrderCost) =>
        draw.ClosedLoop() with
        {
            MaterialOrderCost = draw.Log(1, highestOrderCost),
            MaterialHoldingCost = draw.Log(0.2, 12),
        };

    /// <summary>A bound on the holding cost, whose terms per batch may be slightly negative.</summary>
    public static HoldingBound Holding(Draw draw, Chain chain) =>
        new(
            Base: chain.Demand * draw.Even(0.3, 2),
            PerNew: chain.Demand * draw.Even(-0.1, 3),
            PerRemanufactured: chain.Demand * draw.Even(-0.1, 3)
        );

    /// <summary>A box of counts, which may be empty.</summary>
    public static CountBox Box(Draw draw)
    {
        var newBatches = draw.Counts();
        var remanufacturedBatches = draw.Counts();
        var orders = draw.Counts();
        var cycles = draw.Chance(0.7) ? CountRange.Any : CountRange.Exactly(draw.Whole(1, 3));
        return new CountBox(newBatches, remanufacturedBatches, orders, cycles).Tightened();
    }

    /// <summary>The small whole choices in the box of a closed loop.</summary>
    public static IEnumerable<Choice> Choices(CountBox box) =>
        from newBatches in Enumeration.Values(box.New)
        from remanufacturedBatches in Enumeration.Values(box.Remanufactured)
        from orders in Enumeration.Values(box.Orders)
        where orders <= newBatches
        from cycles in orders == 1 ? Enumeration.Values(box.Cycles) : [1]
        select new Choice(newBatches, remanufacturedBatches, orders, cycles);

    /// <summary>The batches of each kind, the orders per cycle, and the cycles per order.</summary>
    internal readonly record struct Choice(int New, int Remanufactured, int Orders, int Cycles);
}
