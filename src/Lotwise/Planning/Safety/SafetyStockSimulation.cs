using Lotwise.Numerics;
using Lotwise.Replay;

namespace Lotwise.Planning;

/// <summary>
/// Sizes a plan's safety stocks from one simulation without any. The simulation goes on until every buyer's fill rate
/// is known well enough.
/// </summary>
internal sealed class SafetyStockSimulation : IDisposable
{
    private const int BriefCycles = 1_000;
    private const int FewestCycles = 5_000;
    private const int MostCycles = 200_000;

    /// <summary>A plan with many batches gets fewer cycles, so that all together have no more than this.</summary>
    private const int MostBatches = 3_000_000;

    /// <summary>The first cycles start from the planned stocks, and so are not counted.</summary>
    private const int WarmUpCycles = 20;

    private const int StepsPerBatch = 3;

    /// <summary>The standard error in a fill rate at which a simulation is long enough.</summary>
    private const double LargestError = 0.001;

    /// <summary>A fill rate near 1 needs more: the error may be at most this share of the demand that waits.</summary>
    private const double LargestRelativeError = 0.1;

    /// <summary>A simulation that is too short goes on for this many times the cycles that it seems to need.</summary>
    private const double LengthMargin = 1.3;

    /// <summary>No user's simulation has this seed, so none checks a stock against the numbers that sized it.</summary>
    private const int Seed = int.MaxValue;

    /// <summary>These take up to 24 MB, and are enough for nearly 500,000 samples.</summary>
    private const int SharedBlocks = 384;

    /// <summary>Every simulation reads the same numbers, so they are made only once.</summary>
    private static readonly RandomBlock SharedNumbers = RandomBlock.First(Seed, SharedBlocks);

    private readonly IReadOnlyList<Buyer> buyers;
    private readonly SimulatedShortages[] shortages;
    private readonly RandomWalk walk;
    private readonly WorkBudget budget;
    private readonly int batchesPerCycle;

    /// <summary>The cycle that is being simulated. It is negative during the warm-up.</summary>
    private int cycle;

    public SafetyStockSimulation(Scenario scenario, Plan plan, StockLevels levels, WorkBudget budget)
    {
        this.budget = budget;
        buyers = scenario.AllBuyers;
        shortages = [.. buyers.Select(_ => new SimulatedShortages())];
        walk = new(scenario, plan, levels, new RandomStream(SharedNumbers));
        batchesPerCycle = plan.BatchCount;
    }

    private int MostCyclesOfPlan => Math.Clamp(MostBatches / batchesPerCycle, 2, MostCycles);

    /// <summary>Each buyer's safety stock. It is 0 for a buyer without a fill rate.</summary>
    public double[] Run()
    {
        int mostCycles = MostCyclesOfPlan;
        int cycles = Math.Min(FewestCycles, mostCycles);
        cycle = -Math.Min(WarmUpCycles, mostCycles);
        while (true)
        {
            SimulateUpTo(cycles);
            double[] stocks = [.. buyers.Select(StockOf)];
            double errorRatio = stocks.Select(ErrorRatio).Max();
            bool isTooUncertain = errorRatio > 1;
            if (!isTooUncertain || cycles == mostCycles)
            {
                return stocks;
            }

            // A standard error falls with the root of the number of cycles.
            cycles = (int)Math.Min(mostCycles, LengthMargin * errorRatio * errorRatio * cycles);
        }
    }

    /// <summary>The same from a short simulation, however uncertain that is.</summary>
    public double[] RunBriefly()
    {
        int cycles = Math.Min(BriefCycles, MostCyclesOfPlan);
        cycle = -Math.Min(WarmUpCycles, cycles);
        SimulateUpTo(cycles);
        return [.. buyers.Select(StockOf)];
    }

    public void Dispose() => Array.ForEach(shortages, ofBuyer => ofBuyer.Dispose());

    private void SimulateUpTo(int cycles)
    {
        RandomWalk.Observer observer = NoteFall;
        while (cycle < cycles)
        {
            budget.Spend(StepsPerBatch * batchesPerCycle);
            walk.Next(observer);
            cycle++;
        }
    }

    private void NoteFall(int buyer, double time, double from, double to)
    {
        if (cycle >= 0)
        {
            shortages[buyer].Add(cycle, from, to);
        }
    }

    private double StockOf(Buyer buyer, int index) =>
        buyer.FillRate is { } fillRate ? shortages[index].StockFor(fillRate) : 0;

    /// <summary>The standard error of a buyer's fill rate so far, as a multiple of what it may be.</summary>
    private double ErrorRatio(double stock, int index)
    {
        if (stock == 0 || buyers[index].FillRate is not { } fillRate)
        {
            return 0;
        }

        double allowedError = Math.Min(LargestError, LargestRelativeError * (1 - fillRate));
        return shortages[index].StandardError(stock, cycles: cycle) / allowedError;
    }
}
