using Lotwise.Numerics;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.Layouts;

/// <summary>Finds the best cycle time T for a layout, by cutting planes.</summary>
/// <remarks>
/// <para>
/// The least holding cost of a layout is convex and piecewise linear in T, but each value of it takes a solve. A solve
/// gives a cut: a linear function that touches the holding cost at that T and lies below it elsewhere, or else a range
/// of cycle times that overfill a store. The next T to try is the best one if the highest cut were the holding cost.
/// </para>
/// <para><b>Claim.</b> When that T gives no higher cut, it is the true optimum.</para>
/// <para>
/// <b>Argument.</b> No T costs less than the least cost under the cuts, since they lie below the holding cost. A T that
/// gives no higher cut really has that cost.
/// </para>
/// <para><b>In the literature.</b> This is the cutting-plane method of Kelley (1960).</para>
/// </remarks>
internal sealed class CuttingPlanes(SearchState search, Layout layout, RunTimes runTimes)
{
    /// <summary>A few trials suffice. This limit only keeps rounding from making them go on for ever.</summary>
    private const int MostTrials = 60;

    /// <summary>A cut that raises the cost by less than this share differs from the others by rounding only.</summary>
    private const double Convergence = 1e-14;

    // A T of 0 or infinity cannot be solved. It is tried from so close by that the cut there is the last one.
    private const double NearlyZero = 1e-9;
    private const double NearlyInfinite = 1e9;

    private readonly Chain chain = search.Chain;

    /// <summary>Without setup times and stores, the holding cost is in proportion to T, and one cut is all.</summary>
    private readonly bool needsOneCutOnly =
        !search.Chain.HasSetupTimes && !Array.Exists(search.Chain.Buyers, buyer => double.IsFinite(buyer.MaxStock));

    private readonly StructList<LinearFunction> cuts = new();
    private bool mayPause;

    /// <summary>The layout's cycle times, less those that were found to overfill a store.</summary>
    public TimeWindow CycleTimes { get; private set; }

    /// <summary>Whether any T that was tried for this layout was feasible.</summary>
    public bool HasCuts => cuts.Count > 0;

    /// <summary>A lower bound on the holding cost at every T, which touches it near the best T.</summary>
    public LinearFunction LastCut => cuts[cuts.Count - 1];

    private static PricedCycle Infeasible => new(double.PositiveInfinity, CycleTime: double.NaN, Cycles: 1);

    /// <summary>Forgets all cuts. Until the next call, they are kept from one minimisation to the next.</summary>
    public void StartLayout(bool withPauses)
    {
        CycleTimes = layout.CycleTimes;
        mayPause = withPauses;
        cuts.Clear();
    }

    /// <summary>The least of fixedCost/T + holding(T) + extraHolding·T, from some shortest T on.</summary>
    /// <returns>That cost and its T, with one cycle per order. The cost is infinite if no T is feasible.</returns>
    public PricedCycle Minimise(double fixedCost, double extraHolding, double shortestCycle)
    {
        double? lastTried = null;
        for (int trial = 0; trial < MostTrials; trial++)
        {
            var window = CycleTimes.From(shortestCycle);
            if (window.IsEmpty)
            {
                break;
            }

            var best = HasCuts ? BestUnderCuts(fixedCost, extraHolding, window) : FirstGuess(fixedCost, window);
            if (HasCuts && (needsOneCutOnly || best.CycleTime == lastTried))
            {
                return best;
            }

            double time = SolvableTimeNear(best.CycleTime, window);
            var cut = runTimes.LeastHolding(time, mayPause);
            search.Spend(runTimes.Steps + 2);
            if (!cut.IsFeasible)
            {
                CycleTimes = WithoutOverflow(CycleTimes, cut.Function);
                lastTried = null;
                continue;
            }

            double trueCost = TimeWindow.At(time, fixedCost, extraHolding) + cut.Function.At(time);
            if (time == best.CycleTime && best.Cost >= trueCost - (Convergence * Math.Abs(best.Cost)))
            {
                return best;
            }

            cuts.Add(cut.Function);
            lastTried = best.CycleTime;
        }

        return Infeasible;
    }

    private static double SolvableTimeNear(double time, TimeWindow window) =>
        time switch
        {
            0 => window.Nearest(NearlyZero),
            double.PositiveInfinity => window.Nearest(NearlyInfinite),
            > 0 => time,

            // With no cost at all the best T is not a number, and any will do.
            _ => window.Nearest(1),
        };

    /// <summary>The cycle times of a window at which an overflow is not positive.</summary>
    private static TimeWindow WithoutOverflow(TimeWindow window, LinearFunction overflow) =>
        overflow.Slope switch
        {
            > 0 => window.UpTo(overflow.Root),
            < 0 => window.From(overflow.Root),
            _ => new TimeWindow(Shortest: double.PositiveInfinity, Longest: 0),
        };

    /// <summary>
    /// The best T if the buyers held a quarter of a cycle's demand. Its cost is not a number, so it never passes for
    /// the optimum.
    /// </summary>
    private PricedCycle FirstGuess(double fixedCost, TimeWindow window)
    {
        double roughHolding = chain.BuyerHolding * chain.Demand / 4;
        return new(Cost: double.NaN, window.Nearest(Math.Sqrt(fixedCost / roughHolding)), Cycles: 1);
    }

    /// <summary>The best T if the highest cut were the holding cost. It lies where two cross, or on one.</summary>
    private PricedCycle BestUnderCuts(double fixedCost, double extraHolding, TimeWindow window)
    {
        var best = Infeasible;
        for (int index = 0; index < cuts.Count; index++)
        {
            var cut = cuts[index];
            for (int earlier = 0; earlier < index; earlier++)
            {
                Consider(window.Nearest(cut.CrossingWith(cuts[earlier])));
            }

            double holding = cut.Slope + extraHolding;
            Consider(holding < 0 ? window.Longest : window.Best(fixedCost, holding));
        }

        return best;

        void Consider(double time)
        {
            double cost = double.NegativeInfinity;
            for (int index = 0; index < cuts.Count; index++)
            {
                var cut = cuts[index];
                cost = Math.Max(cost, TimeWindow.At(time, fixedCost, cut.Slope + extraHolding) + cut.Intercept);
            }

            if (cost < best.Cost)
            {
                best = new(cost, time, Cycles: 1);
            }
        }
    }
}
