namespace Lotwise.Workspaces.Plans;

/// <summary>A <see cref="ScheduledEvent"/> as a workspace keeps it.</summary>
public sealed record PlannedEvent
{
    /// <inheritdoc cref="ScheduledEvent.Id"/>
    public required string Id { get; init; }

    public required EventKind Kind { get; init; }

    /// <inheritdoc cref="ScheduledEvent.BatchKind"/>
    public BatchKind? BatchKind { get; init; }

    /// <inheritdoc cref="ScheduledEvent.Buyer"/>
    public string? Buyer { get; init; }

    public required DateTime Start { get; init; }

    public required DateTime End { get; init; }

    /// <inheritdoc cref="ScheduledEvent.Quantity"/>
    public required double Quantity { get; init; }

    /// <inheritdoc cref="ScheduledEvent.Batches"/>
    public int Batches { get; init; }

    /// <summary>Whether the search could not move it. The table of firm events tells whether it is confirmed.</summary>
    public bool WasFixed { get; init; }

    public Sentence? Note { get; init; }

    /// <summary>Whether it is something to make, ship or buy. Setups and shortages follow from those.</summary>
    public bool IsOrder => Kind is EventKind.Run or EventKind.Shipment or EventKind.MaterialOrder;

    public static PlannedEvent Of(ScheduledEvent entry) =>
        new()
        {
            Id = entry.Id ?? "",
            Kind = entry.Kind,
            BatchKind = entry.BatchKind,
            Buyer = entry.Buyer,
            Start = entry.Start,
            End = entry.End,
            Quantity = entry.Quantity,
            Batches = entry.Batches,
            WasFixed = entry.IsFirm,
            Note = entry.Diagnostic is { } note ? Sentence.Of(note) : null,
        };

    public ScheduledEvent ToScheduled() =>
        new()
        {
            Id = Id == "" ? null : Id,
            Kind = Kind,
            BatchKind = BatchKind,
            Buyer = Buyer,
            Start = Start,
            End = End,
            Quantity = Quantity,
            Batches = Batches,
            IsFirm = WasFixed,
        };
}
