using Lotwise.Numerics;

namespace Lotwise.Searches;

/// <summary>A buyer as the solvers see it.</summary>
internal sealed class ChainBuyer(Buyer buyer, double totalDemand, double carbon)
{
    public double Demand { get; } = buyer.Demand;

    /// <summary>Its part of all demand, and so of each kind.</summary>
    public double Share { get; } = buyer.Demand / totalDemand;

    public double ShipmentCost { get; } = (buyer.ShipmentCost ?? 0) + carbon;

    public double Holding { get; } = buyer.BuyerHoldingCost ?? 0;

    /// <summary>The most stock that it can hold.</summary>
    public double MaxStock { get; } = buyer.MaxBuyerStock ?? double.PositiveInfinity;

    public bool HasLimits { get; } = (buyer.MaxBuyerStock ?? buyer.MaxShipment) is not null || buyer.MinShipment > 0;

    /// <summary>The times T/n that its limits allow between two batches of a kind.</summary>
    public TimeWindow Interval(BatchProcess kind) =>
        Interval(buyer.MinShipment, buyer.MaxShipment, MaxStock, Demand, kind.Output * Share, kind.Time * Share);

    /// <summary>The store must also hold a batch, and what is used while one is made.</summary>
    public static TimeWindow Interval(
        double? least,
        double? most,
        double store,
        double demand,
        double output,
        double time
    ) =>
        output == 0
            ? TimeWindow.Any
            : TimeWindow
                .Any.From((least ?? 0) / output)
                .UpTo((most ?? double.PositiveInfinity) / output)
                .UpTo(store / Math.Max(output, demand * time));
}
