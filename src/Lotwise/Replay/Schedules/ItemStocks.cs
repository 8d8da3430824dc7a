namespace Lotwise.Replay.Schedules;

/// <summary>All stocks of an item from the start to the horizon, and the units that passed through them.</summary>
internal sealed record ItemStocks
{
    public required IReadOnlyList<WalkedStock> Buyers { get; init; }

    public required WalkedStock Vendor { get; init; }

    /// <summary>The material, or null if the item orders none.</summary>
    public required WalkedStock? Material { get; init; }

    /// <summary>The returns that are kept, or null if the item neither has nor uses any.</summary>
    public required WalkedStock? Returns { get; init; }

    public required double NewUnits { get; init; }

    public required double RemanufacturedUnits { get; init; }

    /// <summary>All returns that come back, whether they are kept or not.</summary>
    public required double CollectedReturns { get; init; }

    public static ItemStocks Walk(ItemEvents item, SortedEvents events, LineTime time)
    {
        var scenario = item.Scenario;
        ItemFlows flows = new(item, time);
        var made = flows.Made(BatchKind.New);
        var remade = flows.Made(BatchKind.Remanufactured);
        var returns = flows.Returns();
        double collected = Total(returns);

        List<Flow> finished = [.. made, .. remade, .. flows.Departures(events.Shipments)];
        List<Flow> material = [.. flows.Arrivals(events.Orders), .. Times(made, -(scenario.MaterialPerUnit ?? 1))];
        List<Flow> kept = [.. Times(returns, item.KeptShareOfReturns), .. Times(remade, -1)];
        bool hasReturns = item.ReturnsOnHand > 0 || collected * item.KeptShareOfReturns > 0 || remade.Count > 0;
        return new()
        {
            Buyers = [.. scenario.AllBuyers.Select(WalkBuyer)],
            Vendor = WalkedStock.Of(scenario.VendorStockOnHand ?? 0, finished, time.Horizon),
            Material = item.UsesMaterial ? WalkedStock.Of(item.MaterialOnHand, material, time.Horizon) : null,
            Returns = hasReturns ? WalkedStock.Of(item.ReturnsOnHand, kept, time.Horizon) : null,
            NewUnits = Total(made),
            RemanufacturedUnits = Total(remade),
            CollectedReturns = collected,
        };

        double Total(List<Flow> some) => some.Sum(flow => flow.By(time.Horizon));

        WalkedStock WalkBuyer(Buyer buyer, int index)
        {
            List<Flow> atBuyer = [.. flows.Arrivals(events.ShipmentsTo[index]), .. Times(flows.Demand(buyer), -1)];
            return WalkedStock.Of(item.BuyerStocks[index], atBuyer, time.Horizon);
        }
    }

    public StockHistory History(LineTime time) =>
        new()
        {
            Buyers = [.. Buyers.Select(stock => stock.Dated(time))],
            Vendor = Vendor.Dated(time),
            Material = Material?.Dated(time) ?? [],
            Returns = Returns?.Dated(time) ?? [],
        };

    private static IEnumerable<Flow> Times(List<Flow> flows, double factor) => flows.Select(flow => flow.Times(factor));
}
