namespace Lotwise;

/// <summary>
/// A fact that a schedule is built around: a material order, a shipment or a run. It needs a start or an end, and the
/// other follows from the item's lead time, transit time or rate.
/// </summary>
/// <remarks>
/// An order or a shipment without a start is already on its way. An event that ended before the schedule starts is
/// taken to be in the stocks on hand. Setups and shortages follow from the other events, so they cannot be firm.
/// </remarks>
public sealed record FirmEvent
{
    /// <summary>
    /// The <see cref="ScheduledEvent.Id"/> that it is to have, if any. If a previous event of its kind has this id,
    /// then this is that event, moved or resized.
    /// </summary>
    public string? Id { get; init; }

    /// <summary>What happens.</summary>
    public required EventKind Kind { get; init; }

    /// <summary>Units of product or, for an order, of material. For a run under way, those of the whole run.</summary>
    public required double Quantity { get; init; }

    /// <summary>When the order is placed, the shipment leaves, or the line starts to make the run.</summary>
    public DateTime? Start { get; init; }

    /// <summary>When the order or the shipment arrives, or the run is finished.</summary>
    public DateTime? End { get; init; }

    /// <summary>What a run makes. It may be left out for an item that has only one kind.</summary>
    public BatchKind? BatchKind { get; init; }

    /// <summary>Who gets a shipment. It may be left out for an item that has only one buyer.</summary>
    public string? Buyer { get; init; }

    /// <summary>Where it was read, such as "firm.csv, row 4". Messages about it say so.</summary>
    public string? Source { get; init; }

    /// <summary>An event of a schedule as a fact for the next one.</summary>
    public static FirmEvent Of(ScheduledEvent scheduled) =>
        new()
        {
            Id = scheduled.Id,
            Kind = scheduled.Kind,
            Quantity = scheduled.Quantity,
            Start = scheduled.Start,
            End = scheduled.End,
            BatchKind = scheduled.BatchKind,
            Buyer = scheduled.Buyer,
        };
}
