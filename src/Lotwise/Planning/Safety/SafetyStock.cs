using Lotwise.Numerics;
using Lotwise.Replay;

namespace Lotwise.Planning;

/// <summary>The least stock, for each buyer, that holds its fill rate under a plan.</summary>
internal static class SafetyStock
{
    private const int FewestCycles = 5_000,
        MostCycles = 200_000,
        MostBatches = 3_000_000,
        WarmUp = 20;

    /// <summary>The standard error in the fill rate at which a simulation is long enough.</summary>
    private const double Error = 0.001;

    /// <summary>No simulation of a user's has this seed, so none checks the stock against the draws that sized it.</summary>
    private const int Seed = int.MaxValue;

    /// <summary>Whether the line could never catch up: it has no time to spare, or nothing to make more from.</summary>
    public static bool CannotHold(Scenario scenario, Plan plan) =>
        Spare(scenario, plan) <= 1e-9 * plan.CycleTime
        || (plan.Outline.RemanufacturedRate == scenario.Demand && !RandomWalk.KeepsAsNeeded(scenario, scenario.Demand));

    /// <summary>Whether surplus piles up at the buyer, because there is too little new production to cut. It is worked off as a queue is.</summary>
    public static bool PilesUp(Scenario scenario, Result result)
    {
        double returns = scenario.ReturnsSd * result.RemanufacturedRate / scenario.Returns ?? 0,
            made = (scenario.Demand - result.RemanufacturedRate) * result.CycleTime;
        double variance =
            ((returns * returns) + scenario.AllBuyers.Sum(buyer => Math.Pow(buyer.DemandSd ?? 0, 2)))
            * result.CycleTime;
        return result.RemanufacturedRate > 0
            && made > 0
            && variance / (2 * made) * Math.Exp(-made / Math.Sqrt(variance)) > result.Stocks?.BuyerAverage / 4;
    }

    /// <summary>From one simulation, which goes on until the fill rates are known well enough.</summary>
    public static double[] Simulated(Scenario scenario, Plan plan, StockLevels levels, WorkBudget budget = default)
    {
        var (buyers, walk, batches) = (
            scenario.AllBuyers,
            new RandomWalk(scenario, plan, levels, Seed),
            plan.Runs.Sum(run => run.Batches)
        );
        Shortages[] shortages = [.. buyers.Select(_ => new Shortages())];
        int most = Math.Clamp(MostBatches / batches, 2, MostCycles),
            cycle = -Math.Min(WarmUp, most);
        RandomWalk.Observer note = (buyer, _, from, to) => shortages[buyer].Add(cycle, from, to);
        for (int cycles = Math.Min(FewestCycles, most); ; )
        {
            for (; cycle < cycles; cycle++)
            {
                budget.Spend(3 * batches);
                walk.Next(cycle < 0 ? static (_, _, _, _) => { } : note);
            }

            double[] stocks =
            [
                .. buyers.Select(
                    (buyer, index) => buyer.FillRate is { } target ? shortages[index].StockFor(target) : 0
                ),
            ];
            double excess = buyers
                .Select(
                    (buyer, index) =>
                        stocks[index] == 0
                            ? 0
                            : shortages[index].Error(stocks[index], cycles)
                                / Math.Min(Error, 0.1 * (1 - buyer.FillRate ?? 1))
                )
                .Max();
            if (!(excess > 1) || cycles == most)
            {
                return stocks;
            }

            cycles = (int)Math.Min(most, 1.3 * excess * excess * cycles);
        }
    }

    /// <summary>A quick, smooth guess that only serves to compare plans. It takes each level as normal.</summary>
    /// <remarks>
    /// A level misses its plan by the demand since the cycle began, and by that part of the last cycle's miss which has not been made up yet.
    /// Returns that come late add to the miss. A line with little time to spare also works off its arrears as a queue does, and
    /// extra returns take the time of more new units the slower they are remanufactured.
    /// </remarks>
    public static double[] Estimated(Scenario scenario, Plan plan, StockLevels levels) =>
        [
            .. scenario.AllBuyers.Select(
                (buyer, index) =>
                {
                    double cycle = plan.CycleTime,
                        variance = Math.Pow(buyer.DemandSd ?? 0, 2),
                        share = buyer.Demand / scenario.Demand;
                    double late =
                        plan.Outline.RemanufacturedRate > 0
                            ? Math.Pow(
                                share * (scenario.ReturnsSd ?? 0) * plan.Outline.RemanufacturedRate / scenario.Returns
                                    ?? 0,
                                2
                            )
                                * cycle
                                / 2
                            : 0;
                    double spare =
                        share
                        * Spare(scenario, plan)
                        * (
                            (
                                plan.Outline.RemanufacturedRate < scenario.Demand
                                    ? scenario.ProductionRate
                                    : scenario.RemanufacturingRate
                            ) ?? 0
                        );
                    spare =
                        plan.Outline.RemanufacturedRate < scenario.Demand
                            ? spare
                            : Math.Min(
                                spare,
                                share
                                    * cycle
                                    * ((scenario.Returns * (scenario.UsableReturnsShare ?? 1)) - scenario.Demand)
                                    ?? 0
                            );
                    double swing = Math.Sqrt((variance * cycle) + late),
                        load =
                            (variance * cycle)
                            + (
                                late > 0
                                    ? 2
                                        * late
                                        * Math.Pow((scenario.ProductionRate / scenario.RemanufacturingRate) - 1 ?? 0, 2)
                                    : 0
                            );
                    double arrears = load > 0 ? load / (2 * spare) * Math.Exp(-spare / Math.Sqrt(load)) : 0;
                    double opening = scenario.Buyers is null ? levels.BuyerOpening : levels.Buyers[index].OpeningStock,
                        delivered = 0;
                    List<(double Level, double Spread, int Sign)> corners = [];
                    foreach (var run in plan.Runs.Where(run => run.BuyerIndex == index))
                    {
                        for (int batch = 1; batch <= run.Batches; batch++)
                        {
                            Add(run.StartOf(batch), 1);
                            delivered += run.BatchSize;
                            Add(run.StartOf(batch), -1);
                        }
                    }

                    return buyer.FillRate is not { } target || swing == 0
                        ? 0
                        : Least(
                            stock =>
                                corners.Sum(corner =>
                                    corner.Sign * Statistics.Loss(corner.Level + stock, corner.Spread)
                                ),
                            (1 - target) * delivered,
                            10 * (swing + arrears),
                            null
                        ) + (arrears * Math.Max(1, -Math.Log(1 - target) - 1));

                    void Add(double time, int sign) =>
                        corners.Add(
                            (
                                opening + delivered - (buyer.Demand * time),
                                Math.Sqrt(
                                    (
                                        variance
                                        * (time + (cycle * Math.Pow(1 - (delivered / (buyer.Demand * cycle)), 2)))
                                    ) + late
                                ),
                                sign
                            )
                        );
                }
            ),
        ];

    private static double Spare(Scenario scenario, Plan plan) =>
        plan.CycleTime
        - plan.Runs.Sum(run => (run.Batches * run.BatchDuration) + (run.HasSetup ? scenario.SetupTimeOf(run.Kind) : 0));

    /// <summary>The least stock at which little enough demand waits, by bisection.</summary>
    public static double Least(Func<double, double> waiting, double allowed, double most, Action<double>? isTooLittle)
    {
        double low = 0,
            high = waiting(0) <= allowed ? 0 : most;
        while (high - low > 1e-7 * most)
        {
            double middle = (low + high) / 2;
            (low, high) = waiting(middle) <= allowed ? (low, middle) : (middle, high);
            isTooLittle?.Invoke(low);
        }

        return high;
    }
}
