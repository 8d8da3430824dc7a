using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.Layouts;

/// <summary>
/// Prices a layout: it finds the best cycle time T, the best number u of cycles that a material order lasts, and the
/// best pauses. A caller fills <see cref="Layout"/>, and then asks for its price.
/// </summary>
/// <remarks>
/// <see cref="CuttingPlanes"/> finds the best T for given orders. The cost is convex in T and in the time between two
/// orders, and falls into one part for each. So the best whole number of cycles per order, or of orders per cycle, is
/// next to the ratio of the two best times. Only a cap on emissions that counts orders ties the two parts together.
/// The cost then still falls and rises with the number, and its least is found by bisection.
/// </remarks>
internal sealed class LayoutPricer
{
    /// <summary>Keeps <see cref="Violation"/> finite, so that a caller can multiply by it.</summary>
    private const double MostViolation = 1e6;

    /// <summary>A gap that exceeds the setup time by less than this share of T is rounding, and no pause.</summary>
    private const double ShortestPause = 1e-10;

    private readonly SearchState search;
    private readonly Chain chain;
    private readonly RunTimes runTimes;
    private readonly CuttingPlanes cuttingPlanes;

    public LayoutPricer(SearchState search)
    {
        this.search = search;
        chain = search.Chain;
        Layout = new Layout(chain);
        runTimes = new RunTimes(chain, Layout);
        cuttingPlanes = new CuttingPlanes(search, Layout, runTimes);
    }

    public Layout Layout { get; }

    /// <summary>
    /// For a layout that had no price: the factor by which the shortest cycle that it needs exceeds the longest that
    /// it may have. It is at least 1.
    /// </summary>
    public double Violation
    {
        get
        {
            var allowed = cuttingPlanes.CycleTimes;
            double shortestForOrders = Layout.LeastOrderDuration / search.Choices.Counts.Cycles.High;
            double shortest = Math.Max(allowed.Shortest, Math.Max(ShortestForEmissions(0), shortestForOrders));
            double factor = shortest / allowed.Longest;
            return factor > 1 ? Math.Min(factor, MostViolation) : 1;
        }
    }

    /// <summary>A lower bound on the last layout's holding cost at u = 1. It touches near the best T.</summary>
    public LinearFunction Tangent => cuttingPlanes.LastCut;

    private bool OrdersEmit => chain.Limits is { Emissions.PerOrder: > 0 };

    private double ShortestOrderInterval => chain.Limits?.OrderInterval ?? 0;

    /// <summary>
    /// Prices the layout with the orders that it has. The cost is infinite if no T and u are allowed.
    /// </summary>
    public PricedCycle Price(int orders, bool withPauses)
    {
        cuttingPlanes.StartLayout(withPauses);
        search.Spend(Layout.Steps);
        if (orders != 1)
        {
            // Only a single order can last for several cycles.
            return PriceWith(orders, cycles: 1);
        }

        var allowed = search.Choices.Counts.Cycles & CountRange.UpTo(SizeLimits.Count);
        if (allowed.IsSingle)
        {
            return PriceWith(orders, allowed.Low);
        }

        if (OrdersEmit)
        {
            double bestCycles = allowed.Least(cycles => PriceWith(orders: 1, cycles).Cost, mayStartInfinite: true);
            return PriceWith(orders, bestCycles);
        }

        return PriceWithBestCycles(allowed);
    }

    /// <summary>Prices a layout of a single run, with the best number of equal orders.</summary>
    public PricedOrders PriceWithBestEqualOrders()
    {
        var allowed = search.Choices.Counts.Orders & CountRange.UpTo(SizeLimits.Count);
        int fewest = (int)allowed.Low;
        Layout.SpreadOrders(fewest);
        var best = new PricedOrders(Price(fewest, withPauses: false), fewest);
        if (allowed.IsSingle || !cuttingPlanes.HasCuts)
        {
            return best;
        }

        double fraction = BestFractionalOrders(allowed);
        double below = allowed.Nearest(Math.Floor(fraction));
        double above = allowed.Nearest(Math.Ceiling(fraction));
        for (double orders = Math.Max(below, fewest + 1); orders <= above; orders++)
        {
            var priced = PriceWithEqualOrders(orders);
            if (IsCheaper(priced, best.Priced))
            {
                best = new PricedOrders(priced, (int)orders);
            }
        }

        return best;
    }

    /// <summary>Gives the stretches of a layout that was priced with pauses the lengths of these pauses.</summary>
    /// <returns>
    /// False if the plan is not to be offered. That is so if two runs of a kind touch: one run would do for both, and
    /// that plan is searched too.
    /// </returns>
    public bool TrySetPauses(RunOutline[] stretches, double cycleTime)
    {
        bool isRealCycle = cycleTime is > 0 and < double.PositiveInfinity;
        if (!isRealCycle || !runTimes.LeastHolding(cycleTime, mayPause: true).IsFeasible)
        {
            return false;
        }

        int run = 0;
        for (int index = 1; index < stretches.Length; index++)
        {
            var stretch = stretches[index];
            bool changesKind = stretch.Kind != stretches[index - 1].Kind;
            bool startsRun = changesKind || stretch.Pause > 0;
            if (!startsRun)
            {
                continue;
            }

            run++;
            double pause = PauseBefore(run, changesKind, cycleTime);
            if (pause == 0 && !changesKind)
            {
                return false;
            }

            stretches[index] = stretch with { Pause = pause };
        }

        return true;
    }

    private static bool IsCheaper(PricedCycle priced, PricedCycle other) =>
        priced.Cost < other.Cost * (1 - Shortlist.Tie);

    /// <summary>The pause that a plan's outline shows before a run. It includes the setup time.</summary>
    private double PauseBefore(int run, bool changesKind, double cycleTime)
    {
        double gap = runTimes.GapBefore(run, cycleTime);
        double setupTime = chain[Layout.Runs[run].Kind].SetupTime;
        if (gap > setupTime + (ShortestPause * cycleTime))
        {
            return gap;
        }

        // A change of kind implies its setup. Between runs of one kind, only a pause shows that there is one.
        return changesKind ? 0 : setupTime;
    }

    private PricedCycle PriceWithBestCycles(CountRange allowed)
    {
        double bestDuration = Math.Max(Layout.LeastOrderDuration, EconomicInterval(chain.MaterialPerCycle));
        double fraction = bestDuration / BestCycleTimeWithout(chain.MaterialPerCycle);
        double below = allowed.Nearest(Math.Floor(fraction));
        double above = allowed.Nearest(Math.Ceiling(fraction));
        var pricedBelow = PriceWith(orders: 1, below);
        if (above <= below)
        {
            return pricedBelow;
        }

        var pricedAbove = PriceWith(orders: 1, above);
        return IsCheaper(pricedAbove, pricedBelow) ? pricedAbove : pricedBelow;
    }

    private double BestFractionalOrders(CountRange allowed)
    {
        if (OrdersEmit)
        {
            var several = allowed & CountRange.From(2);
            return several.Least(orders => PriceWithEqualOrders(orders).Cost, mayStartInfinite: false);
        }

        double bestInterval = Math.Max(ShortestOrderInterval, EconomicInterval(chain.MaterialInUse));
        return BestCycleTimeWithout(Layout.MaterialHolding) / bestInterval;
    }

    /// <summary>The best time between orders whose holding cost is some factor times that time.</summary>
    private double EconomicInterval(double holding) => chain.OrderCost > 0 ? Math.Sqrt(chain.OrderCost / holding) : 0;

    /// <summary>The best T for the cost without the orders, and without the holding that goes with them.</summary>
    private double BestCycleTimeWithout(double materialHolding) =>
        cuttingPlanes.Minimise(Layout.FixedCost, -materialHolding, ShortestForEmissions(0)).CycleTime;

    private PricedCycle PriceWith(int orders, double cycles)
    {
        double fixedCost = Layout.FixedCost + (chain.OrderCost * orders / cycles);
        double holdingForLaterCycles = chain.MaterialPerCycle * (cycles - 1);
        double shortestCycle = Math.Max(ShortestForEmissions(orders / cycles), Layout.LeastOrderDuration / cycles);
        var best = cuttingPlanes.Minimise(fixedCost, holdingForLaterCycles, shortestCycle);
        return best with { Cycles = cycles };
    }

    /// <summary>The price with some equal orders in place of the layout's own. The cuts so far stay valid.</summary>
    private PricedCycle PriceWithEqualOrders(double orders)
    {
        double fixedCost = Layout.FixedCost + (chain.OrderCost * orders);
        double changeOfHolding = (chain.MaterialInUse / orders) - Layout.MaterialHolding;
        double shortestCycle = Math.Max(ShortestForEmissions(orders), ShortestOrderInterval * orders);
        return cuttingPlanes.Minimise(fixedCost, changeOfHolding, shortestCycle);
    }

    /// <summary>The shortest cycle that keeps to a cap on emissions.</summary>
    private double ShortestForEmissions(double ordersPerCycle) =>
        chain.Limits?.Emissions.ShortestCycle(Layout.RunCount, Layout.Batches, ordersPerCycle) ?? 0;
}
