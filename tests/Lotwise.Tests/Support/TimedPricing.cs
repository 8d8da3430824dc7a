namespace Lotwise.Tests.Support;

/// <summary>Finds the cost of a <see cref="TimedPlan"/> at its best cycle time T, by plain numerical search.</summary>
internal sealed class TimedPricing(TimedPlan plan)
{
    /// <summary>Keeps rounding from parting two limits that leave exactly one T.</summary>
    private const double RoundingMargin = 1 + 1e-13;

    // The best T lies within these factors of the best one without stores and setup times.
    private const double MostShortening = 1000;
    private const double MostLengthening = 30;

    /// <summary>The search for T ends at an interval of this relative width.</summary>
    private const double Precision = 1e-12;

    /// <summary>An overflow of the stores up to this share of the demand is the rounding of the search.</summary>
    private const double NegligibleOverflow = 1e-7;

    private static readonly double GoldenRatio = (Math.Sqrt(5) - 1) / 2;

    private readonly TimedStocks stocks = new(plan);
    private readonly double fixedCost = plan.FixedCost;

    /// <summary>The plan's cost per time. It is infinite if no T keeps to the limits.</summary>
    /// <param name="ceiling">To save time, a plan that cannot cost less than this may be priced as infinite.</param>
    public double Cost(double ceiling)
    {
        double shortest = plan.ShortestCycle;
        double longest = plan.LongestCycle;
        if (shortest > longest * RoundingMargin)
        {
            return double.PositiveInfinity;
        }

        // Without stores and setup times, the holding cost is in proportion to T, and the best T has a closed form.
        double plainHolding = BestStocks(leastWaits: new double[plan.Steps.Length], cycleTime: null).Holding;
        double plainTime = Math.Min(Math.Max(Math.Sqrt(fixedCost / plainHolding), shortest), longest);
        double plainCost = (fixedCost / plainTime) + (plainHolding * plainTime);
        bool hasSetupTimes = plan.Scenario.SetupTime > 0 || plan.Scenario.RemanufacturingSetupTime > 0;
        bool hasStores = plan.Buyers.Any(buyer => buyer.MaxBuyerStock is not null);
        if (!hasSetupTimes && !hasStores)
        {
            return plainCost;
        }

        // Stores only add rules. So do setup times, if the line could have paused for as long anyway.
        bool plainCostIsLowerBound = plan.MayPause || !hasSetupTimes;
        if (plainCostIsLowerBound && plainCost > ceiling)
        {
            return double.PositiveInfinity;
        }

        double low = Math.Min(longest, Math.Max(shortest, plainTime / MostShortening));
        double high = Math.Min(longest, plainTime * MostLengthening);
        var best = CheapestBetween(low, high);
        return best.Overflow > NegligibleOverflow * plan.Scenario.Demand ? double.PositiveInfinity : best.Cost;
    }

    /// <summary>Golden-section search, which finds the least of a convex function.</summary>
    private Trial CheapestBetween(double low, double high)
    {
        var left = Try(high - (GoldenRatio * (high - low)));
        var right = Try(low + (GoldenRatio * (high - low)));
        while (high - low > Precision * high)
        {
            if (left.Cost < right.Cost)
            {
                high = right.CycleTime;
                right = left;
                left = Try(high - (GoldenRatio * (high - low)));
            }
            else
            {
                low = left.CycleTime;
                left = right;
                right = Try(low + (GoldenRatio * (high - low)));
            }
        }

        return left.Cost < right.Cost ? left : right;
    }

    private Trial Try(double cycleTime)
    {
        double[] setupShares = [.. plan.Steps.Select(step => plan.SetupTime(step) / cycleTime)];
        var best = BestStocks(setupShares, cycleTime);
        return new Trial(cycleTime, (fixedCost / cycleTime) + (cycleTime * best.Holding), best.Overflow);
    }

    /// <summary>The stocks with the best pauses, if the plan may have any.</summary>
    private TimedStocks.Totals BestStocks(double[] leastWaits, double? cycleTime)
    {
        double[] waits = plan.MayPause ? PauseProgram.BestWaits(plan, stocks, leastWaits, cycleTime) : leastWaits;
        return stocks.With(waits, cycleTime);
    }

    private readonly record struct Trial(double CycleTime, double Cost, double Overflow);
}
