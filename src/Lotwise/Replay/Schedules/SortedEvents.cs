namespace Lotwise.Replay.Schedules;

/// <summary>An item's events by their kind, each kind in the order of its starts.</summary>
internal sealed record SortedEvents
{
    public required IReadOnlyList<ScheduledEvent> Setups { get; init; }

    public required IReadOnlyList<ScheduledEvent> Runs { get; init; }

    public required IReadOnlyList<ScheduledEvent> Orders { get; init; }

    public required IReadOnlyList<ScheduledEvent> Shipments { get; init; }

    /// <summary>The shipments to each buyer.</summary>
    public required IReadOnlyList<IReadOnlyList<ScheduledEvent>> ShipmentsTo { get; init; }

    public static SortedEvents Of(ItemEvents item)
    {
        var byKind = item.Events.OrderBy(entry => entry.Start).ToLookup(entry => entry.Kind);
        List<ScheduledEvent> shipments = [.. byKind[EventKind.Shipment]];
        return new()
        {
            Setups = [.. byKind[EventKind.Setup]],
            Runs = [.. byKind[EventKind.Run]],
            Orders = [.. byKind[EventKind.MaterialOrder]],
            Shipments = shipments,
            ShipmentsTo = ByBuyer(shipments, item.Scenario.AllBuyers),
        };
    }

    private static List<IReadOnlyList<ScheduledEvent>> ByBuyer(
        List<ScheduledEvent> shipments,
        IReadOnlyList<Buyer> buyers
    )
    {
        // A shipment to the only buyer does not name it.
        if (buyers.Count == 1)
        {
            return [shipments];
        }

        var byName = shipments.ToLookup(shipment => shipment.Buyer);
        return [.. buyers.Select(buyer => byName[buyer.Name].ToList())];
    }
}
