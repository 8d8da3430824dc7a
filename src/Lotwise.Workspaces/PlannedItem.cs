using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Lines;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Workspaces;

/// <summary>An item with its line and its schedule.</summary>
/// <param name="Input">Its rows.</param>
/// <param name="Line">Its line.</param>
/// <param name="Plan">Its part of the line's newest schedule, or null if it is in none yet.</param>
public sealed record PlannedItem(ItemInput Input, PlantLine Line, ItemPlan? Plan)
{
    public IReadOnlyList<PlannedEvent> Events => Plan?.Events ?? [];

    /// <summary>What its rows mean.</summary>
    public ItemReading Reading => Line.Input.Reading.Items.First(reading => reading.Input.Name == Input.Name);

    /// <exception cref="WorkspaceException">There is no such item.</exception>
    public static PlannedItem Of(Snapshot snapshot, string name)
    {
        var item = snapshot.Item(name);
        var line = snapshot.LineOf(item);
        return new(item, line, line.Plan?.FindItem(item.Name));
    }

    public OrderStatus StatusOf(PlannedEvent entry)
    {
        if (Input.FirmRow(entry.Id) is { } row)
        {
            return row[Columns.Done] == "" ? OrderStatus.Confirmed : OrderStatus.Done;
        }

        return entry.WasFixed ? OrderStatus.Frozen : OrderStatus.Planned;
    }

    /// <summary>
    /// Who gets a shipment, or runs short. It is null for other events, and for a buyer without a name.
    /// </summary>
    public string? BuyerOf(PlannedEvent entry) =>
        entry.Kind is EventKind.Shipment or EventKind.Shortage ? entry.Buyer ?? Input.Shared(Columns.Buyer) : null;

    public bool IsFirm(PlannedEvent entry) => StatusOf(entry) != OrderStatus.Planned;
}
