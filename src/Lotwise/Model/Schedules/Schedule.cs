using Lotwise.Model;

namespace Lotwise;

/// <summary>What to do on which day: a cycle laid on a calendar, in whole packs, from the stocks on hand.</summary>
public sealed record Schedule
{
    internal Schedule() { }

    /// <summary>The ideal cycle. If it has no plan, its message says why there is no schedule.</summary>
    public Result Cycle { get; internal init; } = new();

    /// <summary>The first day.</summary>
    public DateOnly Start { get; internal init; }

    /// <summary>The last day.</summary>
    public DateOnly Until { get; internal init; }

    /// <summary>Every run, shipment, material order and shortage that starts within the horizon, in order of time.</summary>
    public IReadOnlyList<ScheduledEvent> Events { get; internal init; } = [];

    /// <summary>What the replay of these events costs, per time over the horizon. Null if there is no schedule.</summary>
    public CostBreakdown? Costs { get; internal init; }

    /// <summary>Setups, orders and holding, per time, to set beside the cycle's <see cref="Result.Cost"/>.</summary>
    public double Cost => Costs?.Subtotal ?? double.NaN;

    /// <summary>The units at the buyer, or at all buyers, at the start: as given, or else as the schedule needs them.</summary>
    public double BuyerStockOnHand => Stocks.Sum(buyer => buyer.StockOnHand);

    /// <summary>The same for material.</summary>
    public double MaterialOnHand { get; internal init; }

    /// <summary>The same for returns.</summary>
    public double ReturnsOnHand { get; internal init; }

    /// <summary>The highest stock at the buyer just after a delivery. Those of several buyers are added up.</summary>
    public double BuyerMaximumStock => Stocks.Sum(buyer => buyer.MaximumStock);

    /// <summary>Each buyer's stocks, if there are several.</summary>
    public IReadOnlyList<ScheduledBuyer> Buyers => Stocks.Count > 1 ? Stocks : [];

    /// <summary>What was assumed, and what else a reader should know.</summary>
    public IReadOnlyList<string> Notes => [.. Diagnostics.Select(note => note.Message)];

    /// <summary>What the <see cref="Notes"/> say, as data.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; internal init; } = [];

    /// <summary>The times at which the buyer runs out.</summary>
    public IEnumerable<ScheduledEvent> Shortages => Events.Where(entry => entry.Kind == EventKind.Shortage);

    /// <summary>Each buyer's stocks, or those of the one.</summary>
    public IReadOnlyList<ScheduledBuyer> Stocks { get; internal init; } = [];
}
