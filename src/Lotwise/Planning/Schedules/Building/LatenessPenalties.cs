namespace Lotwise.Planning.Schedules;

/// <summary>
/// Turns lateness into money, per unit and minute. Demand that waits counts far more than stock below the minimum, and
/// that far more than holding. Between buyers, both are weighted by the shortage cost or else the holding cost.
/// </summary>
internal sealed class LatenessPenalties(IReadOnlyList<LineItem> items)
{
    private const double WaitingOverHolding = 3000;
    private const double BelowMinimumOverHolding = 150;

    /// <summary>A buyer whose shortage costs nothing still counts with this share of its holding cost.</summary>
    private const double LeastWeight = 1e-3;

    /// <summary>What all weights are multiplied by, so that none is below its holding cost.</summary>
    private readonly double scale = items.Max(item =>
        item.Buyers.Max(buyer => HoldingOf(item, buyer) / WeightOf(item, buyer))
    );

    public double OnWaiting(LineItem item, Buyer buyer) => WaitingOverHolding * scale * WeightOf(item, buyer);

    public double OnStockBelowMinimum(LineItem item, Buyer buyer) =>
        BelowMinimumOverHolding * scale * WeightOf(item, buyer);

    private static double WeightOf(LineItem item, Buyer buyer)
    {
        double perTime = buyer.ShortageCost ?? buyer.BuyerHoldingCost ?? 0;
        double perMinute = perTime / Timeline.MinutesPer(item.Scenario.TimeUnit);
        return Math.Max(perMinute, LeastWeight * HoldingOf(item, buyer));
    }

    /// <summary>The dearer holding cost of a finished unit. Where holding is free, a run's cost sets it.</summary>
    private static double HoldingOf(LineItem item, Buyer buyer)
    {
        var scenario = item.Scenario;
        double holding = Math.Max(buyer.BuyerHoldingCost ?? 0, scenario.VendorHoldingCost);
        if (holding == 0)
        {
            double cycleTime = item.Cycle.Days / scenario.TimeUnit.Days();
            holding = item.Cycle.TypicalRunCost / (scenario.Demand * cycleTime * cycleTime);
        }

        return holding / Timeline.MinutesPer(scenario.TimeUnit);
    }
}
