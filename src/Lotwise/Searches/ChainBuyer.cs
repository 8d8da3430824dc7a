using Lotwise.Numerics;

namespace Lotwise.Searches;

/// <summary>A buyer as the searches see it: plain numbers, with any carbon price included.</summary>
/// <param name="buyer">The buyer in the scenario.</param>
/// <param name="totalDemand">The demand of all buyers together.</param>
/// <param name="carbonPerShipment">The price of one shipment's emissions.</param>
internal sealed class ChainBuyer(Buyer buyer, double totalDemand, double carbonPerShipment)
{
    public double Demand { get; } = buyer.Demand;

    /// <summary>Its part of all demand, and so of the output of each kind.</summary>
    public double Share { get; } = buyer.Demand / totalDemand;

    /// <summary>The cost of shipping one batch to it.</summary>
    public double ShipmentCost { get; } = (buyer.ShipmentCost ?? 0) + carbonPerShipment;

    /// <summary>The cost per time of holding a unit there.</summary>
    public double Holding { get; } = buyer.BuyerHoldingCost ?? 0;

    /// <summary>The most stock that it can hold.</summary>
    public double MaxStock { get; } = buyer.MaxBuyerStock ?? double.PositiveInfinity;

    public bool HasLimits { get; } =
        buyer.MaxBuyerStock is not null || buyer.MaxShipment is not null || buyer.MinShipment is > 0;

    /// <summary>The intervals T/n that a buyer's limits allow, where n batches share a cycle of length T.</summary>
    /// <param name="minShipment">The smallest batch allowed, if any.</param>
    /// <param name="maxShipment">The largest batch allowed, if any.</param>
    /// <param name="maxStock">The most stock that the buyer can hold.</param>
    /// <param name="demand">The buyer's demand.</param>
    /// <param name="output">The units of this kind that it gets per time. A batch holds output·T/n of them.</param>
    /// <param name="time">The share of the line's time that goes into making those units.</param>
    public static TimeWindow Interval(
        double? minShipment,
        double? maxShipment,
        double maxStock,
        double demand,
        double output,
        double time
    )
    {
        if (output == 0)
        {
            return TimeWindow.Any;
        }

        double shortestForShipment = (minShipment ?? 0) / output;
        double longestForShipment = (maxShipment ?? double.PositiveInfinity) / output;

        // The buyer must have room for a batch, and for what it uses while one is made.
        double longestForStock = maxStock / Math.Max(output, demand * time);
        return TimeWindow.Any.From(shortestForShipment).UpTo(longestForShipment).UpTo(longestForStock);
    }

    /// <summary>The times that this buyer's limits allow between two of its batches of a kind.</summary>
    public TimeWindow Interval(BatchProcess kind) =>
        Interval(buyer.MinShipment, buyer.MaxShipment, MaxStock, Demand, kind.Output * Share, kind.Time * Share);
}
