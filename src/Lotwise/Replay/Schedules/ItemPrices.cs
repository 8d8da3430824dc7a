using Lotwise.Model;

namespace Lotwise.Replay.Schedules;

/// <summary>Prices an item's events and stocks, per unit of time from the start to the horizon.</summary>
internal sealed class ItemPrices(ItemEvents item, SortedEvents events, ItemStocks stocks, LineTime time)
{
    private readonly Scenario scenario = item.Scenario;

    /// <summary>The horizon in the scenario's unit of time.</summary>
    private readonly double length = time.Horizon / LineTime.MinutesPer(item.Scenario.TimeUnit);

    public CostBreakdown Costs()
    {
        double shipments = 0;
        double buyerHolding = 0;
        var buyers = scenario.AllBuyers;
        for (int index = 0; index < buyers.Count; index++)
        {
            shipments += Frequency(events.ShipmentsTo[index]) * (buyers[index].ShipmentCost ?? 0);
            buyerHolding += MeanOf(stocks.Buyers[index]) * (buyers[index].BuyerHoldingCost ?? 0);
        }

        CostBreakdown costs = new()
        {
            Setups = SetupsOf(BatchKind.New) + SetupsOf(BatchKind.Remanufactured),
            Shipments = shipments,
            MaterialOrders = Frequency(events.Orders) * (scenario.MaterialOrderCost ?? 0),
            VendorHolding = MeanOf(stocks.Vendor) * scenario.VendorHoldingCost,
            BuyerHolding = buyerHolding,
            MaterialHolding = MeanOf(stocks.Material) * (scenario.MaterialHoldingCost ?? 0),
            ReturnsHolding = MeanOf(stocks.Returns) * (scenario.ReturnsHoldingCost ?? 0),
            CapitalShare = scenario.CapitalShare,
        };
        return WithCharges(costs);
    }

    private CostBreakdown WithCharges(CostBreakdown costs)
    {
        Activity activity = new(
            stocks.NewUnits / length,
            stocks.RemanufacturedUnits / length,
            Frequency(events.Shipments),
            Frequency(events.Orders),
            Frequency(events.Runs)
        );
        double collected = stocks.CollectedReturns / length;
        return Charges.Add(costs, scenario, activity, new(collected, collected * (1 - item.KeptShareOfReturns)));
    }

    private double SetupsOf(BatchKind kind) =>
        Frequency(events.Runs.Where(run => run.BatchKind == kind)) * scenario.SetupCostOf(kind);

    /// <summary>How many of some events there are per time. Those from before the start are already paid.</summary>
    private double Frequency(IEnumerable<ScheduledEvent> some) =>
        some.Count(entry => time.Minute(entry.Start) >= 0) / length;

    private double MeanOf(WalkedStock? stock) => (stock?.UnitMinutes ?? 0) / time.Horizon;
}
