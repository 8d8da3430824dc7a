using Lotwise.Model;

namespace Lotwise.Planning.Schedules;

/// <summary>A firm event that comes after it is needed.</summary>
/// <param name="Event">The event.</param>
/// <param name="Needed">When an order or a shipment would have to arrive, or a run would have to start.</param>
internal sealed record LateEvent(ScheduledEvent Event, DateTime Needed)
{
    /// <summary>When the order or the shipment does arrive, or the run does start.</summary>
    public DateTime Actual => Event.Kind == EventKind.Run ? Event.Start : Event.End;

    /// <summary>Such as "open order of 500 units".</summary>
    public Phrase Name => $"{Noun} of {Shown.Quantity(Event.Quantity)} units";

    public string Verb => Event.Kind == EventKind.Run ? "starts" : "arrives";

    public string Noun =>
        Event.Kind switch
        {
            EventKind.Run => "firm run",
            EventKind.Shipment => "firm shipment",
            _ => "open order",
        };
}
