using Lotwise.Searches.LineSchedule;

namespace Lotwise.Planning.Schedules;

/// <summary>What one buyer needs from the line, and how it gets there. Times are calendar minutes.</summary>
/// <param name="Requirement">Its demand, less its stock and its firm shipments.</param>
/// <param name="Route">Its deliveries' way.</param>
/// <param name="Limits">Its batches' sizes.</param>
internal sealed record BuyerNeeds(NetRequirement Requirement, Route Route, PackLimits Limits)
{
    public double SmallestBatch => Limits.Fewest * Limits.Pack;

    public static BuyerNeeds Of(LineItem item, int index, LineFrame frame)
    {
        var buyer = item.Buyers[index];
        return new(
            ExpectedFlows.Net(item, index, item.Stocks.Buyers[index], frame),
            Routes.To(buyer, item.Scenario.TimeUnit, frame.Timeline),
            PackLimits.Of(buyer, item.Cycle.RequiredStocks[index])
        );
    }

    /// <summary>The units that planned batches must bring by some time, to keep the stock at a level.</summary>
    public double UnitsBy(long arrival, double level)
    {
        long packs = Minutes.Up((Requirement.PeakBy(arrival) + level) / Limits.Pack);
        return packs <= 0 ? 0 : Math.Max(packs, Limits.Fewest) * Limits.Pack;
    }
}
