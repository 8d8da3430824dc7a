namespace Lotwise.Workspaces.Plans;

/// <summary>One of an item's stocks over the horizon, as corners with straight lines between them.</summary>
/// <param name="Kind">Where it lies.</param>
/// <param name="Minutes">The time of each corner, in minutes from the start of the schedule.</param>
/// <param name="Levels">The units at each corner. A buyer's are negative while demand waits.</param>
public sealed record PlannedStock(StockKind Kind, IReadOnlyList<int> Minutes, IReadOnlyList<double> Levels)
{
    /// <summary>The buyer, if the item has several.</summary>
    public string? Buyer { get; init; }

    /// <summary>The level that a buyer's stock is to stay above: the agreed minimum, or the safety stock.</summary>
    public double? Minimum { get; init; }

    /// <summary>The most that the buyer can store, if there is such a limit.</summary>
    public double? Maximum { get; init; }

    /// <summary>The level at a time, before anything that arrives or leaves just then.</summary>
    public double LevelAt(int minute)
    {
        int next = Minutes.Count(corner => corner < minute);
        if (next == 0)
        {
            return Levels[0];
        }

        if (next == Minutes.Count)
        {
            return Levels[^1];
        }

        int last = next - 1;
        double share = (double)(minute - Minutes[last]) / (Minutes[next] - Minutes[last]);
        return Levels[last] + (share * (Levels[next] - Levels[last]));
    }
}
