namespace Lotwise.Planning.Schedules;

/// <summary>Tells the events that are decided from those that follow from them.</summary>
internal static class EventKinds
{
    /// <summary>Whether it is a run, a shipment or an order. Only those can be firm, or count as a change.</summary>
    public static bool IsDecision(this EventKind kind) =>
        kind is EventKind.Run or EventKind.Shipment or EventKind.MaterialOrder;
}
