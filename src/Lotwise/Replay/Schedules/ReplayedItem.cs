namespace Lotwise.Replay.Schedules;

/// <summary>What an item's events lead to, from the first day to the last.</summary>
internal sealed record ReplayedItem
{
    /// <summary>The costs and the emissions, per unit of time.</summary>
    public required CostBreakdown Costs { get; init; }

    /// <summary>The demand that waits, as units times days.</summary>
    public required double WaitingUnitDays { get; init; }

    /// <summary>The times in which a buyer's stock is below 0, buyer by buyer.</summary>
    public required IReadOnlyList<StockDip> Shortages { get; init; }

    /// <summary>The times in which a buyer has less than its required stock. None is deeper than that stock.</summary>
    public required IReadOnlyList<StockDip> BelowMinimum { get; init; }

    /// <summary>Each buyer's highest stock just after a delivery, or 0 if it gets none.</summary>
    public required IReadOnlyList<double> HighestStocks { get; init; }

    public required StockHistory History { get; init; }

    /// <summary>The rules that the events break. In a schedule that Lotwise made, each is an internal error.</summary>
    public required IReadOnlyList<string> Faults { get; init; }
}
