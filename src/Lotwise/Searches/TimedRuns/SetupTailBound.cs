using Lotwise.Numerics;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.TimedRuns;

/// <summary>The tail bound for a closed loop with setup times and no pauses. It ends the search over runs.</summary>
/// <remarks>
/// <para><b>Claim.</b> No plan with some number of runs or more costs less than <see cref="From"/>.</para>
/// <para>
/// <b>Argument.</b> The kinds alternate, so a plan has p pairs of runs, and perhaps one run more. With the cycle time
/// T, call v = T/p the pair time. Every part of the cost is bounded by a function of v:
/// </para>
/// <list type="bullet">
/// <item>Each pair pays a setup of each kind, and the idle share of v must hold the times of both.</item>
/// <item>Each run has a batch, so a kind's batches come at intervals of v at most.</item>
/// <item>Material costs at least what equal orders at their best interval do.</item>
/// <item>
/// The stock has two bounds, of which the higher counts. By runs: each kind's triangle (see <see cref="Pattern"/>) is
/// shared by at most p + 1 runs. By idle time: the line stands from the last run to the first for all the idle time
/// that the other setups leave, which makes a triangle in the finished stock and one in the returns.
/// </item>
/// </list>
/// <para>
/// None of these falls as p rises, so the least p stands for all. Each moves one way with v, so on each cell of a grid
/// over v it is bounded by its value at one of the cell's ends.
/// </para>
/// <para>
/// <b>In the literature.</b> Bounding monotone terms by their values at the ends of a cell is a monotonicity bound, as
/// in interval analysis.
/// </para>
/// </remarks>
internal sealed class SetupTailBound(Chain chain, CountBox counts)
{
    /// <summary>The ratio of the two ends of a cell of the grid. The bound loses about as much by it.</summary>
    private const double CellRatio = 1.004;

    /// <summary>Stands in for an endless cycle, so that the grid has an end.</summary>
    private const double EndlessCycle = 1e30;

    /// <summary>Keeps rounding from cutting off the longest pair time that is allowed.</summary>
    private const double RoundingMargin = 1 + 1e-9;

    /// <summary>The bound on all plans with at least some runs. It is infinite if there is no such plan.</summary>
    public double From(int runs)
    {
        int pairs = runs / 2;
        if (pairs > Math.Min(counts.New.High, counts.Remanufactured.High))
        {
            return double.PositiveInfinity;
        }

        double triangles = TrianglesPerPairTime(pairs);
        double mostSaved = MostSavedByBatches(BatchKind.New) + MostSavedByBatches(BatchKind.Remanufactured);
        double leastHolding = Math.Min(triangles, triangles - mostSaved);
        double longestCycle = Math.Min(chain.Limits?.Cycle.Longest ?? double.PositiveInfinity, EndlessCycle);
        double longestPairTime = longestCycle / pairs * RoundingMargin;

        double least = double.PositiveInfinity;
        for (double from = SetupTimeOfPair() / chain.Idle; from <= longestPairTime; from *= CellRatio)
        {
            var cell = new TimeWindow(from, from * CellRatio);
            least = Math.Min(least, BoundOn(cell, pairs, triangles));

            // The stock alone costs this much from here on, however large the batches, so no later cell is lower.
            if (from * leastHolding >= least)
            {
                break;
            }
        }

        return Math.Max(0, least);
    }

    private double SetupTimeOfPair() => chain.New.SetupTime + chain.Remanufacturing.SetupTime;

    /// <summary>The bound on the plans whose pair time lies in a cell.</summary>
    private double BoundOn(TimeWindow cell, int pairs, double triangles)
    {
        double setups = (chain.New.SetupCost + chain.Remanufacturing.SetupCost) / cell.Longest;
        double material = 2 * Math.Sqrt(chain.OrderCost * chain.MaterialInUse);
        return setups + Math.Max(StockByRuns(cell, triangles), StockByIdleTime(cell, pairs)) + material;
    }

    /// <summary>The least holding cost of both kinds' triangles, as a multiple of the pair time.</summary>
    private double TrianglesPerPairTime(int pairs)
    {
        double inOneRun = Pattern.Triangle(chain, BatchKind.New) + Pattern.Triangle(chain, BatchKind.Remanufactured);
        return inOneRun * pairs / (pairs + 1);
    }

    /// <summary>The cost of stock and shipments, from the triangles of the runs.</summary>
    private double StockByRuns(TimeWindow cell, double triangles) =>
        (triangles * cell.Shortest)
        + CostOfBatches(BatchKind.New, Pattern.Batching(chain, BatchKind.New), cell)
        + CostOfBatches(BatchKind.Remanufactured, Pattern.Batching(chain, BatchKind.Remanufactured), cell);

    /// <summary>The cost of stock and shipments, from the triangles of the time that the line stands.</summary>
    private double StockByIdleTime(TimeWindow cell, int pairs)
    {
        var production = chain.New;
        var remanufacturing = chain.Remanufacturing;

        // Finished stock is built up before the line stands, at best at the faster rate. Returns are used up after it.
        double fastestRate = Math.Max(
            production.Output / production.Time,
            remanufacturing.Output / remanufacturing.Time
        );
        double finishedTriangle = chain.BuyerHolding * chain.Demand / (1 - (chain.Demand / fastestRate)) / 2;
        double returnsTriangle = chain.ReturnsHolding * remanufacturing.Output / (1 - remanufacturing.Time) / 2;
        double standingShare = Math.Max(0, chain.Idle - (SetupTimeOfPair() / cell.Shortest));
        double triangles = (finishedTriangle + returnsTriangle) * standingShare * standingShare * pairs * cell.Shortest;
        return triangles
            + CostOfBatches(BatchKind.New, CorrectionForVendor(production), cell)
            + CostOfBatches(BatchKind.Remanufactured, CorrectionForVendor(remanufacturing), cell);
    }

    /// <summary>What it changes that a batch is at the vendor while it is made, and not at the buyer.</summary>
    private double CorrectionForVendor(BatchProcess process) =>
        (chain.VendorHolding - chain.BuyerHolding) * process.Output * process.Time / 2;

    /// <summary>The least of shipment cost/interval + holding·interval, over the intervals between batches.</summary>
    private double CostOfBatches(BatchKind kind, double holding, TimeWindow cell)
    {
        var withinLimits = chain.Limits?.Interval(kind) ?? TimeWindow.Any;
        var intervals = withinLimits.Widened().UpTo(cell.Longest);
        if (intervals.IsEmpty)
        {
            return double.PositiveInfinity;
        }

        double best = holding < 0 ? intervals.Longest : intervals.Best(chain.ShipmentCost, holding);
        return TimeWindow.At(best, chain.ShipmentCost, holding);
    }

    /// <summary>The most that large batches can take off the stock, as a multiple of a cell's shortest time.</summary>
    private double MostSavedByBatches(BatchKind kind) => Math.Max(0, -Pattern.Batching(chain, kind)) * CellRatio;
}
