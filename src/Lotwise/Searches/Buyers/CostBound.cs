using Lotwise.Numerics;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.Buyers;

/// <summary>A lower bound on the cost of a family of plans for several buyers, as a sum of terms.</summary>
/// <remarks>
/// <para>
/// <see cref="BuyerBounds"/> and <see cref="LagrangianBound"/> supply the terms for runs and deliveries. The term for
/// material is the same in all bounds, and is added here.
/// </para>
/// <para>
/// <b>Claim.</b> At a given cycle time T, no plan costs less than the sum of the least values of the terms.
/// </para>
/// <para>
/// <b>Argument.</b> Each term bounds its own part of a plan's cost, at that plan's count. The terms have only T in
/// common, so each can choose its own best count, which can only lower it.
/// </para>
/// <para><b>In the literature.</b> This is a decomposition by a complicating variable, which here is T.</para>
/// </remarks>
/// <param name="Chain">The chain.</param>
/// <param name="Counts">The allowed counts.</param>
/// <param name="Runs">A term for the runs of each of the chain's kinds.</param>
/// <param name="Deliveries">A term for each buyer's batches of the first kind, then for those of the second.</param>
internal sealed record CostBound(Chain Chain, CountBox Counts, CountTerm[] Runs, CountTerm[] Deliveries)
{
    /// <summary>The term for one or more equal orders in every cycle.</summary>
    private CountTerm Orders { get; init; } =
        new(Chain.OrderCost, Chain.MaterialInUse, Counts.Orders, TimeWindow.Any.From(Chain.Limits?.OrderInterval ?? 0));

    /// <summary>Closer terms, if any, that take the place of those for the deliveries on a short window.</summary>
    public CoveredBuyers? Covered { get; init; }

    /// <summary>
    /// What material that waits adds to the holding cost of the runs, with one order in a cycle, with two, and so on.
    /// </summary>
    public PoolHolding[] Waiting { get; init; } = [];

    /// <summary>Terms for both kinds of each buyer's batches, if they take the place of those for one kind.</summary>
    public TwoKindTerm[] Buyers { get; init; } = [];

    /// <summary>
    /// What the terms pay for the line's time at T = 1, under Lagrangian prices. It is taken off again.
    /// </summary>
    public double Refund { get; init; }

    /// <summary>About the work of one evaluation, in steps.</summary>
    public int Steps => 2 + (Covered?.Steps ?? Deliveries.Sum(term => term.Steps)) + Buyers.Sum(term => term.Steps);

    /// <summary>The bound at an end of a short window.</summary>
    public double At(WindowEnd end)
    {
        if (Covered is not null)
        {
            var least = Covered.Least(end);
            return WithWaitingMaterial(least.Excess).WithoutDeliveries(end) + least.Cost;
        }

        double deliveries = LeastSum(Deliveries, end);
        foreach (var term in Buyers)
        {
            deliveries += term.Least(end);
        }

        return WithoutDeliveries(end) + deliveries;
    }

    /// <summary>The bound on a short window: the lower of its values at the two ends.</summary>
    public double LeastIn(TimeWindow window) => Math.Min(At(WindowEnd.ShortOf(window)), At(WindowEnd.LongOf(window)));

    /// <summary>Puts <see cref="Waiting"/> into the term for the orders, at some excess of the pool.</summary>
    public CostBound WithWaitingMaterial(double excess)
    {
        double[] holding = new double[Waiting.Length];
        for (int orders = 1; orders <= holding.Length; orders++)
        {
            holding[orders - 1] = Math.Max(0, Waiting[orders - 1].At(excess)) + (Chain.MaterialInUse / orders);
        }

        return this with
        {
            Orders = Orders with { HoldingTable = holding },
        };
    }

    /// <summary>The same without the terms for the deliveries.</summary>
    public double WithoutDeliveries(WindowEnd end) => LeastSum(Runs, end) + Material(end) - (Refund * end.Time);

    /// <summary>A weaker bound for a window of any width, in which each term takes its own best T.</summary>
    public double RelaxedIn(TimeWindow window)
    {
        if (Refund != 0 || Buyers.Length > 0)
        {
            // Terms under Lagrangian prices may have negative parts, which the relaxation does not allow.
            return 0;
        }

        double runsAndDeliveries = Runs.Concat(Deliveries).Sum(term => term.RelaxedIn(window));
        if (Counts.Orders.High == 0)
        {
            return runsAndDeliveries;
        }

        // Material costs at least what equal orders at their best interval do.
        return runsAndDeliveries + Orders.Interval.Widened().Cost(Orders.FixedCost, Orders.SharedHolding);
    }

    private static double LeastSum(CountTerm[] terms, WindowEnd end)
    {
        double sum = 0;
        foreach (var term in terms)
        {
            sum += term.Cheapest(end).Cost;
        }

        return sum;
    }

    /// <summary>The least cost of material. No placing of orders holds less than equal ones that never wait.</summary>
    private double Material(WindowEnd end)
    {
        if (Counts.Orders.High == 0)
        {
            return 0;
        }

        double orderingEveryCycle = Counts.Cycles.Contains(1) ? Orders.Cheapest(end).Cost : double.PositiveInfinity;
        return Math.Min(orderingEveryCycle, OneOrderForSomeCycles(end));
    }

    /// <summary>The least cost of material if one order lasts a whole number of cycles.</summary>
    private double OneOrderForSomeCycles(WindowEnd end)
    {
        double fewestCycles = Math.Ceiling(Orders.Interval.Widened().Shortest / end.Window.Longest);
        var allowed = Counts.Cycles & CountRange.From(fewestCycles);
        if (!Counts.Orders.Contains(1) || allowed.IsEmpty)
        {
            return double.PositiveInfinity;
        }

        double ordering = Chain.OrderCost * end.Frequency;
        double cycles = CountTerm.BestCount(Chain.MaterialPerCycle * end.Time, ordering, allowed);
        double holding = Orders.Holding(1) + (Chain.MaterialPerCycle * (cycles - 1));
        return (ordering / cycles) + (end.Time * holding);
    }
}
