using Lotwise.Numerics;
using Lotwise.Replay;

namespace Lotwise.Planning;

/// <summary>The safety stock of a plan: the least stock, for each buyer, that holds its fill rate.</summary>
internal static class SafetyStock
{
    /// <summary>Spare time up to this share of the cycle is only rounding.</summary>
    private const double TimeRounding = 1e-9;

    /// <summary>A surplus matters once it is more than this share of the buyers' planned stock.</summary>
    private const double NotableSurplus = 0.25;

    /// <summary>A bisection ends once the stock is known to this share of the range that it started with.</summary>
    private const double Precision = 1e-7;

    /// <summary>Each buyer's safety stock, from a simulation. This is the one that results report.</summary>
    public static double[] Simulated(Scenario scenario, Plan plan, StockLevels levels, WorkBudget budget = default)
    {
        using var simulation = new SafetyStockSimulation(scenario, plan, levels, budget);
        return simulation.Run();
    }

    /// <summary>Each buyer's safety stock, from a short simulation that only serves to correct an estimate.</summary>
    public static double[] BrieflySimulated(Scenario scenario, Plan plan, StockLevels levels, WorkBudget budget)
    {
        using var simulation = new SafetyStockSimulation(scenario, plan, levels, budget);
        return simulation.RunBriefly();
    }

    /// <summary>Each buyer's safety stock, from a quick formula that only serves to compare plans.</summary>
    public static double[] Estimated(Scenario scenario, Plan plan, StockLevels levels) =>
        [
            .. scenario.AllBuyers.Select(
                (buyer, index) => new SafetyStockEstimate(scenario, plan, buyer, index).Stock(levels)
            ),
        ];

    /// <summary>
    /// Whether the line could never catch up after high demand, so that no safety stock is enough. It then has no time
    /// to spare, or nothing to make more from.
    /// </summary>
    public static bool CannotCatchUp(Scenario scenario, Plan plan)
    {
        if (SpareTime(scenario, plan) <= TimeRounding * plan.CycleTime)
        {
            return true;
        }

        bool makesNothingNew = plan.Outline.RemanufacturedRate == scenario.Demand;
        return makesNothingNew && !RandomWalk.KeepsAsNeeded(scenario, scenario.Demand);
    }

    /// <summary>
    /// Whether chance surpluses pile up at the buyer. Only a cut in new production works them off, and a plan may have
    /// too little of it to cut.
    /// </summary>
    public static bool SurplusPilesUp(Scenario scenario, Result result)
    {
        double newPerCycle = (scenario.Demand - result.RemanufacturedRate) * result.CycleTime;
        bool makesBothKinds = result.RemanufacturedRate > 0 && newPerCycle > 0;
        if (!makesBothKinds)
        {
            return false;
        }

        double spreadOfKeptReturns = (scenario.ReturnsSd * result.RemanufacturedRate / scenario.Returns) ?? 0;
        double demandVariance = scenario.AllBuyers.Sum(buyer => Math.Pow(buyer.DemandSd ?? 0, 2));
        double variancePerCycle = ((spreadOfKeptReturns * spreadOfKeptReturns) + demandVariance) * result.CycleTime;
        return MeanQueue(variancePerCycle, newPerCycle) > NotableSurplus * result.Stocks?.BuyerAverage;
    }

    /// <summary>The time in a cycle in which the line neither works nor is set up.</summary>
    public static double SpareTime(Scenario scenario, Plan plan)
    {
        double usedTime = 0;
        foreach (ref readonly var run in plan.RunSpan)
        {
            double setupTime = run.HasSetup ? scenario.SetupTimeOf(run.Kind) : 0;
            usedTime += (run.Batches * run.BatchDuration) + setupTime;
        }

        return plan.CycleTime - usedTime;
    }

    /// <summary>
    /// The mean of a random excess that is carried from cycle to cycle, and worked off as a queue is.
    /// </summary>
    /// <remarks>
    /// This is Kingman's heavy-traffic formula, σ²/2μ, with a factor that lets it vanish where μ is large against σ. It
    /// is an approximation, and no bound.
    /// </remarks>
    /// <param name="variance">σ²: the variance of what a cycle adds.</param>
    /// <param name="capacity">μ: how much more than the mean a cycle can work off.</param>
    public static double MeanQueue(double variance, double capacity) =>
        variance / (2 * capacity) * Math.Exp(-capacity / Math.Sqrt(variance));

    /// <summary>The least stock with which little enough demand has to wait, by bisection.</summary>
    /// <param name="waitingWith">The demand that waits with a stock. It falls as the stock grows.</param>
    /// <param name="allowedWaiting">The most demand that may wait.</param>
    /// <param name="enough">A stock that is taken to be enough.</param>
    /// <param name="onTooLittle">Is told of each stock that turns out to be too small.</param>
    public static double LeastEnough(
        Func<double, double> waitingWith,
        double allowedWaiting,
        double enough,
        Action<double>? onTooLittle = null
    )
    {
        if (waitingWith(0) <= allowedWaiting)
        {
            return 0;
        }

        double low = 0;
        double high = enough;
        while (high - low > Precision * enough)
        {
            double middle = (low + high) / 2;
            if (waitingWith(middle) <= allowedWaiting)
            {
                high = middle;
            }
            else
            {
                low = middle;
                onTooLittle?.Invoke(low);
            }
        }

        return high;
    }
}
