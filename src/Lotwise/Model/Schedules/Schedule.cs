using System.Diagnostics.CodeAnalysis;
using Lotwise.Model;

namespace Lotwise;

/// <summary>One item's schedule: what to make, ship and buy on which day, in whole packs.</summary>
public sealed record Schedule
{
    internal Schedule() { }

    /// <summary>Whether there is a schedule. If not, the message of the <see cref="Cycle"/> says why.</summary>
    [MemberNotNullWhen(true, nameof(Costs), nameof(History))]
    public bool IsScheduled => Costs is not null;

    /// <summary>
    /// The ideal cycle, or why there is no schedule. An item whose demand is more than its line can make, or whose
    /// emissions cap cannot be met, has no cycle and is still scheduled.
    /// </summary>
    public Result Cycle { get; internal init; } = new();

    /// <summary>The first day.</summary>
    public DateOnly Start { get; internal init; }

    /// <summary>The last day.</summary>
    public DateOnly Until { get; internal init; }

    /// <summary>
    /// Every setup, run, shipment, material order and shortage that starts within the horizon, in order of time. Firm
    /// events that are under way at its start stand first.
    /// </summary>
    public IReadOnlyList<ScheduledEvent> Events { get; internal init; } = [];

    /// <summary>
    /// What the replay of these events costs, per time over the horizon. Null if there is no schedule.
    /// </summary>
    public CostBreakdown? Costs { get; internal init; }

    /// <summary>Setups, orders and holding, per time, to set beside the cycle's <see cref="Result.Cost"/>.</summary>
    public double Cost => Costs?.Subtotal ?? double.NaN;

    /// <summary>The emissions per time over the horizon, or null if the scenario has no figures for them.</summary>
    public Emissions? Emissions => Costs?.Emissions;

    /// <summary>The demand that waits, as units times the days for which they do.</summary>
    public double WaitingUnitDays { get; internal init; }

    /// <summary>The stocks from the first day to the last. Null if there is no schedule.</summary>
    public StockHistory? History { get; internal init; }

    /// <summary>The dates within the horizon whose working hours a holiday takes away entirely.</summary>
    public IReadOnlyList<DateOnly> ClosedDays { get; internal init; } = [];

    /// <summary>What needs attention for this item, and for its line as a whole.</summary>
    public IReadOnlyList<ScheduleProblem> Problems { get; internal init; } = [];

    /// <summary>How it differs from the previous schedule, by date. Null if there is no previous schedule.</summary>
    public IReadOnlyList<ScheduleChange>? Changes { get; internal init; }

    /// <summary>
    /// The units at the buyer, or at all buyers, at the start: as given, or else as the schedule needs them.
    /// </summary>
    public double BuyerStockOnHand => AllBuyers.Sum(buyer => buyer.StockOnHand);

    /// <summary>The same for material.</summary>
    public double MaterialOnHand { get; internal init; }

    /// <summary>The same for returns.</summary>
    public double ReturnsOnHand { get; internal init; }

    /// <summary>The highest stock at the buyer just after a delivery. Those of several buyers are added up.</summary>
    public double BuyerMaximumStock => AllBuyers.Sum(buyer => buyer.MaximumStock);

    /// <summary>Each buyer's stocks, if there are several.</summary>
    public IReadOnlyList<ScheduledBuyer> Buyers => AllBuyers.Count > 1 ? AllBuyers : [];

    /// <summary>What was assumed, and what else a reader should know.</summary>
    public IReadOnlyList<string> Notes => [.. Diagnostics.Select(note => note.Message)];

    /// <summary>What the <see cref="Notes"/> say, as data.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; internal init; } = [];

    /// <summary>The times at which the buyer runs out.</summary>
    public IEnumerable<ScheduledEvent> Shortages => Events.Where(entry => entry.Kind == EventKind.Shortage);

    /// <summary>Each buyer's stocks, or those of the one.</summary>
    public IReadOnlyList<ScheduledBuyer> AllBuyers { get; internal init; } = [];
}
