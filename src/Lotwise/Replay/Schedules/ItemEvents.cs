namespace Lotwise.Replay.Schedules;

/// <summary>An item's dated events, with the stocks that they start from.</summary>
/// <param name="Scenario">Its chain, in which each buyer has all its values.</param>
/// <param name="Events">The events that start before the end of the last day. Only firm ones precede the first.</param>
internal sealed record ItemEvents(Scenario Scenario, IReadOnlyList<ScheduledEvent> Events)
{
    /// <summary>Each buyer's stock at the start. It is negative if demand already waits.</summary>
    public IReadOnlyList<double> BuyerStocks { get; init; } = [];

    /// <summary>For each buyer, the larger of its agreed minimum and its safety stock.</summary>
    public IReadOnlyList<double> RequiredStocks { get; init; } = [];

    public double MaterialOnHand { get; init; }

    public double ReturnsOnHand { get; init; }

    /// <summary>The part of the returns that enters the stock. The rest is disposed of as it arrives.</summary>
    public double KeptShareOfReturns { get; init; }

    /// <summary>Whether new units are made from material that must be ordered.</summary>
    public bool UsesMaterial { get; init; }
}
