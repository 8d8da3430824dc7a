using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Replay;

namespace Lotwise.Studies;

/// <summary>Runs a plan through many random cycles, and estimates its cost and its service.</summary>
/// <remarks>
/// Neighbouring cycles depend on each other. So the cycles are cut into <see cref="Statistics.Stretches"/> long
/// stretches, and each confidence interval comes from their means.
/// </remarks>
internal sealed class Simulator
{
    /// <summary>The first cycles do not count, since they start from the plan's own stocks.</summary>
    private const int WarmUpCycles = 100;

    /// <summary>The most batches in all cycles together, which bounds the running time.</summary>
    private const int MostBatches = 200_000_000;

    /// <summary>What simulating a batch takes from the work budget.</summary>
    private const int StepsPerBatch = 3;

    /// <summary>The most stock levels that are kept for the bands, which bounds the memory.</summary>
    private const int MostSamples = 2_000_000;

    private const int MostSampledCycles = 4000;

    /// <summary>With fewer sampled cycles than this, there are no bands.</summary>
    private const int FewestSampledCycles = 100;

    private readonly Scenario scenario;
    private readonly Result planned;
    private readonly Plan plan;
    private readonly CostBreakdown plannedCosts;
    private readonly SimulationOptions options;
    private readonly BuyerLog[] buyerLogs;
    private readonly CycleTotals[] stretchTotals = new CycleTotals[Statistics.Stretches];

    private Simulator(Scenario scenario, Result planned, SimulationOptions options)
    {
        this.scenario = scenario;
        this.planned = planned;
        this.options = options;
        plan = planned.Plan!;
        plannedCosts = planned.Costs!;
        int sampled = SampledCycles(scenario, planned);
        buyerLogs = [.. scenario.AllBuyers.Select((buyer, index) => new BuyerLog(plan, index, buyer.Demand, sampled))];
    }

    private int CyclesPerStretch => options.Cycles / Statistics.Stretches;

    private double StretchTime => CyclesPerStretch * plan.CycleTime;

    /// <summary>Simulates a result's plan. Without a plan, the simulation only hands on that result.</summary>
    public static Simulation Run(Scenario scenario, Result planned, SimulationOptions options, WorkBudget budget)
    {
        if (!planned.HasPlan)
        {
            return new(planned);
        }

        long batches = (long)options.Cycles * BatchesPerCycle(planned);
        if (batches > MostBatches)
        {
            return new(Result.Refused(scenario.Item, Status.Invalid, TooManyBatches(batches)));
        }

        var simulator = new Simulator(scenario, planned, options);
        var random = new RandomStream(RandomBlock.First(options.Seed));
        simulator.RunCycles(new RandomWalk(scenario, planned.Plan, planned.Stocks, random), budget);
        return simulator.Summarise();
    }

    private static int BatchesPerCycle(Result planned) => planned.NewBatches + planned.RemanufacturedBatches;

    private static Diagnostic TooManyBatches(long batches) =>
        new Diagnostic(
            "simulation-too-long",
            $"The simulation would have {Words.Count(batches)} batches; the limit is {Words.Count(MostBatches)}."
        )
            .WithValue("batches", batches)
            .WithValue("limit", MostBatches)
            .WithRemedy($"Choose fewer cycles.");

    private static int SampledCycles(Scenario scenario, Result planned)
    {
        // A cycle has two levels for each delivery, and two more for each buyer.
        int levelsPerCycle = 2 * (BatchesPerCycle(planned) + scenario.AllBuyers.Count);
        int cycles = Math.Min(MostSampledCycles, MostSamples / levelsPerCycle);
        return cycles < FewestSampledCycles ? 0 : cycles;
    }

    /// <summary>The mean of a figure over the stretches, with its confidence interval.</summary>
    /// <param name="figure">Gives the figure of a stretch. It is never negative.</param>
    /// <param name="most">The highest value that the figure can have.</param>
    private static Estimate EstimateOf(Func<int, double> figure, double most = double.PositiveInfinity)
    {
        double[] means = [.. Enumerable.Range(0, Statistics.Stretches).Select(figure)];
        double mean = means.Average();
        double halfWidth = Statistics.Confidence * Statistics.StandardError(means);
        return new()
        {
            Mean = mean,
            Low = Math.Max(0, mean - halfWidth),
            High = Math.Min(most, mean + halfWidth),
        };
    }

    /// <summary>The share of some buyers' demand that was met from stock at once.</summary>
    private static Estimate FillRateOf(BuyerLog[] logs) => EstimateOf(stretch => FillRateIn(stretch, logs), most: 1);

    private static double FillRateIn(int stretch, BuyerLog[] logs)
    {
        double backorders = logs.Sum(log => log.Stretches[stretch].Backorders);
        double demand = logs.Sum(log => log.Stretches[stretch].Demand);
        return demand > 0 ? 1 - (backorders / demand) : 1;
    }

    private void RunCycles(RandomWalk walk, WorkBudget budget)
    {
        int stepsPerCycle = StepsPerBatch * BatchesPerCycle(planned);
        for (int cycle = 0; cycle < WarmUpCycles; cycle++)
        {
            budget.Spend(stepsPerCycle);
            walk.Next(static (_, _, _, _) => { });
        }

        foreach (int stretch in Enumerable.Range(0, Statistics.Stretches))
        {
            RandomWalk.Observer record = (buyer, time, from, to) => buyerLogs[buyer].Add(stretch, time, from, to);
            for (int cycle = 0; cycle < CyclesPerStretch; cycle++)
            {
                budget.Spend(stepsPerCycle);
                stretchTotals[stretch] = stretchTotals[stretch].Plus(walk.Next(record));
            }
        }
    }

    private Simulation Summarise() =>
        new(planned)
        {
            Cycles = CyclesPerStretch * Statistics.Stretches,
            Seed = options.Seed,
            Cost = EstimateOf(CostIn),
            TotalCost = EstimateOf(stretch => CostIn(stretch) + ChargesIn(stretch)),
            FillRate = FillRateOf(buyerLogs),
            Buyers = [.. buyerLogs.Select(SummariseBuyer)],
        };

    private SimulatedBuyer SummariseBuyer(BuyerLog log, int index) =>
        new()
        {
            Name = scenario.Buyers?[index].Name,
            FillRate = FillRateOf([log]),
            StockOuts = EstimateOf(stretch => log.Stretches[stretch].StockOuts / StretchTime),
            PeakStock = EstimateOf(stretch => log.Stretches[stretch].SumOfPeaks / CyclesPerStretch),
            HighestStock = log.HighestStock,
            Bands = log.Bands(),
        };

    /// <summary>Setups, orders and holding, per time. Only the holding differs from the plan.</summary>
    private double CostIn(int stretch)
    {
        var totals = stretchTotals[stretch];
        double atVendor = totals.VendorStock * scenario.VendorHoldingCost;
        double ofReturns = totals.ReturnsStock * (scenario.ReturnsHoldingCost ?? 0);
        double ofMaterial =
            totals.MaterialStock * (scenario.MaterialHoldingCost ?? 0) * (scenario.MaterialPerUnit ?? 1);
        double atBuyers = 0;
        foreach (var (buyer, log) in scenario.AllBuyers.Zip(buyerLogs))
        {
            atBuyers += log.Stretches[stretch].Stock * (buyer.BuyerHoldingCost ?? 0);
        }

        double holding = (atVendor + ofReturns + ofMaterial + atBuyers) / StretchTime;
        return plannedCosts.Setups + plannedCosts.Shipments + plannedCosts.MaterialOrders + holding;
    }

    /// <summary>Unit, disposal and carbon costs, per time.</summary>
    private double ChargesIn(int stretch)
    {
        double made = stretchTotals[stretch].NewUnits / StretchTime;
        double remade = stretchTotals[stretch].RemanufacturedUnits / StretchTime;
        double shipments = plan.Runs.Sum(run => run.Batches) / plan.CycleTime;
        double orders = plan.OrderSpan.Length / (plan.CyclesPerMaterialOrder * plan.CycleTime);
        double setups = plan.Runs.Count(run => run.HasSetup) / plan.CycleTime;
        return Charges.Add(plannedCosts, scenario, new(made, remade, shipments, orders, setups)).Charges;
    }
}
