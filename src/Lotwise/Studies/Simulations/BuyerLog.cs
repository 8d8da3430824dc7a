using Lotwise.Numerics;

namespace Lotwise.Studies;

/// <summary>Records one buyer's stock through a simulation.</summary>
/// <remarks>
/// The stock is a sawtooth. Its corners are the start of the cycle, the moments just before and just after each
/// delivery, and the end of the cycle. Each fall leads from one corner to the next.
/// </remarks>
internal sealed class BuyerLog
{
    private const int CornersPerFall = 2;

    /// <summary>A shortage of less than this share of a cycle's demand is rounding.</summary>
    private const double Rounding = 1e-9;

    /// <summary>The shares of the cycles that stay below the levels of a <see cref="StockBand"/>.</summary>
    private static readonly double[] Quantiles = [0.05, 0.25, 0.5, 0.75, 0.95];

    private readonly double[] cornerTimes;
    private readonly int sampledCycles;
    private readonly double smallestShortage;

    /// <summary>The stock at each corner of the sampled cycles, one cycle after the other.</summary>
    private readonly List<double> samples = [];

    private int nextCorner;
    private double peakOfCycle;

    /// <param name="plan">The plan.</param>
    /// <param name="buyer">The buyer's place in the list.</param>
    /// <param name="demand">Its mean demand per time.</param>
    /// <param name="sampledCycles">How many of the first cycles are kept for the bands; 0 for no bands.</param>
    public BuyerLog(Plan plan, int buyer, double demand, int sampledCycles)
    {
        this.sampledCycles = sampledCycles;
        cornerTimes = CornerTimes(plan, buyer);
        smallestShortage = Rounding * demand * plan.CycleTime;
        Stretches = [.. Enumerable.Range(0, Statistics.Stretches).Select(_ => new BuyerTotals())];
    }

    /// <summary>The totals of each stretch of the simulation.</summary>
    public BuyerTotals[] Stretches { get; }

    /// <summary>The highest stock in all cycles.</summary>
    public double HighestStock { get; private set; }

    /// <summary>Records that the stock fell, over some time, from one corner to the next.</summary>
    public void Add(int stretch, double time, double from, double to)
    {
        if (to < 0 && to > -smallestShortage)
        {
            to = 0;
        }

        Stretches[stretch].AddFall(time, from, to);
        peakOfCycle = Math.Max(peakOfCycle, from);
        HighestStock = Math.Max(HighestStock, from);
        if (samples.Count < sampledCycles * cornerTimes.Length)
        {
            samples.AddRange(from, to);
        }

        nextCorner += CornersPerFall;
        if (nextCorner == cornerTimes.Length)
        {
            Stretches[stretch].AddPeak(peakOfCycle);
            peakOfCycle = 0;
            nextCorner = 0;
        }
    }

    /// <summary>The spread of the stock at each corner.</summary>
    public StockBand[] Bands() => sampledCycles == 0 ? [] : [.. Enumerable.Range(0, cornerTimes.Length).Select(BandAt)];

    private static double[] CornerTimes(Plan plan, int buyer)
    {
        List<double> times = [0];
        foreach (var run in plan.Runs.Where(run => run.BuyerIndex == buyer))
        {
            for (int finished = 1; finished <= run.Batches; finished++)
            {
                // A batch is delivered when the next could start.
                double delivery = run.StartOf(finished);
                times.AddRange(delivery, delivery);
            }
        }

        return [.. times, plan.CycleTime];
    }

    private StockBand BandAt(int corner)
    {
        int cycles = samples.Count / cornerTimes.Length;
        var levels = Enumerable.Range(0, cycles).Select(cycle => samples[(cycle * cornerTimes.Length) + corner]);
        double[] sorted = [.. levels.Order()];
        return new(cornerTimes[corner], Array.ConvertAll(Quantiles, quantile => sorted[(int)(quantile * cycles)]));
    }
}
