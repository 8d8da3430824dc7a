using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Searches;
using Lotwise.Searches.Layouts;
using Lotwise.Searches.TimedRuns;

namespace Lotwise.Planning;

/// <summary>Bounds one sequence of two runs, with setup times and no pauses, on an interval of rates.</summary>
/// <remarks>
/// <para>Claim: the sequence costs at least <see cref="Value"/> at every rate of the interval, with the charges.</para>
/// <para>
/// Argument: the buyer's opening stock must suffice for each run, and so for any weighted mean of the two needs. Charge
/// a price λ for the time S of the setups, and pay it back for the share ρ of idle time. For given orders, the cost at
/// the cycle time T is then at least
/// </para>
/// <code>(A + λ·S)/T + b·T + c − λ·ρ</code>
/// <para>
/// Here c, ρ and the charges are linear in the rate. b is quadratic, so it lies above its chord less what it sags in
/// the middle. With that line for b, the least over all T is concave in the rate, and so is lowest at an end. The
/// weight and the price are those that are best in the middle. Limits and fixed decisions can only add to the cost.
/// </para>
/// <para>Name: a Lagrangian relaxation, with a secant bound. Its error falls with the square of the width.</para>
/// </remarks>
internal sealed class TwoRunRateBound(Scenario scenario, RateInterval rates, RunOutline[] runs)
{
    /// <summary>Orders that last more cycles than these have one bound in common.</summary>
    private const int MostCycles = 200;

    /// <summary>What is taken off for rounding, as a share of the size of the terms.</summary>
    private const double RoundingShare = 1e-13;

    private readonly AtRate low = AtRate.Of(scenario, rates.Low, runs);
    private readonly AtRate middle = AtRate.Of(scenario, rates.Middle, runs);
    private readonly AtRate high = AtRate.Of(scenario, rates.High, runs);
    private readonly int newBatches = PlanOutline.Batches(runs, BatchKind.New);

    /// <summary>About the work that was done, in steps.</summary>
    public int Steps { get; private set; } = 30;

    private double SetupTime => middle.Chain.New.SetupTime + middle.Chain.Remanufacturing.SetupTime;

    /// <summary>Whether the bound is for these runs. Both ends must have two kinds, and idle time.</summary>
    public static bool Suits(Scenario scenario, RateInterval rates, RunOutline[] runs) =>
        runs.Length == 2 && RateMove.Across(scenario, rates) is not null;

    /// <summary>The bound, with charges that are 0 at the low end and change by some amount to the high one.</summary>
    public double Value(double changeOfCharges)
    {
        double orderCost = middle.Chain.OrderCost;
        double least = double.PositiveInfinity;
        for (int orders = 1; orders <= newBatches; orders++)
        {
            least = Math.Min(least, With(new Ordering(orders, Cycles: 1, orders * orderCost), changeOfCharges));
        }

        for (int cycles = 2; ; cycles++)
        {
            // Without the cost of the order, the bound also holds for one that lasts longer.
            double fromHereOn = With(new Ordering(Orders: 1, cycles, Cost: 0), changeOfCharges);
            if (fromHereOn >= least || orderCost == 0 || cycles > MostCycles)
            {
                return Math.Min(least, fromHereOn);
            }

            least = Math.Min(least, With(new Ordering(Orders: 1, cycles, orderCost / cycles), changeOfCharges));
        }
    }

    private double With(Ordering ordering, double changeOfCharges)
    {
        Steps += 2;
        double fixedCost = middle.FixedCost + ordering.Cost;
        double shortestCycle = SetupTime / middle.Chain.Idle;
        double weight = BestWeight(ordering, fixedCost, shortestCycle);
        var atLow = Holding(low, ordering, weight);
        var atMiddle = Holding(middle, ordering, weight);
        var atHigh = Holding(high, ordering, weight);

        double price = Math.Max(0, (atMiddle.Slope * shortestCycle * shortestCycle) - fixedCost) / SetupTime;
        double pricedFixedCost = fixedCost + (price * SetupTime);
        double sag = Math.Max(0, ((atLow.Slope + atHigh.Slope) / 2) - atMiddle.Slope);
        double ofLow = AtEnd(low, pricedFixedCost, atLow - new LinearFunction(sag), price);
        double ofHigh = AtEnd(high, pricedFixedCost, atHigh - new LinearFunction(sag), price);
        return Math.Min(ofLow, ofHigh + changeOfCharges);
    }

    private static double AtEnd(AtRate end, double fixedCost, LinearFunction holding, double price)
    {
        var chain = end.Chain;
        double ofAllDemand = (chain.BuyerHolding + chain.VendorHolding + chain.ReturnsHolding) * chain.Demand;
        double slope = holding.Slope - (RoundingShare * ofAllDemand);
        if (slope <= 0)
        {
            return double.NegativeInfinity;
        }

        double least = 2 * Math.Sqrt(fixedCost * slope);
        return (least * (1 - RoundingShare)) + holding.Intercept - (price * (chain.Idle + RoundingShare));
    }

    /// <summary>The weight of the second run's need at which the bound touches the least cost in the middle.</summary>
    private double BestWeight(Ordering ordering, double fixedCost, double shortestCycle)
    {
        // The second run's need includes its setup, so it is the higher one in short cycles.
        var first = Holding(middle, ordering, weight: 0);
        var second = Holding(middle, ordering, weight: 1);
        if (second.Slope >= first.Slope)
        {
            return 1;
        }

        double crossing = first.CrossingWith(second);
        if (crossing <= shortestCycle)
        {
            return 0;
        }

        double slopeAtCrossing = fixedCost / (crossing * crossing);
        return Math.Clamp((first.Slope - slopeAtCrossing) / (first.Slope - second.Slope), 0, 1);
    }

    /// <summary>b·T + c. The one new run holds least with orders that are as equal as can be.</summary>
    private LinearFunction Holding(AtRate at, Ordering ordering, double weight)
    {
        double inUse = EvenSplit.MaterialHolding(at.Chain, newBatches, ordering.Orders, newBatches);
        double material = inUse + (at.Chain.MaterialPerCycle * (ordering.Cycles - 1));
        return ((1 - weight) * at.ForFirstRun) + (weight * at.ForSecondRun) + new LinearFunction(material);
    }

    /// <summary>The material orders of a cycle, the cycles that each lasts, and their cost per cycle.</summary>
    private readonly record struct Ordering(int Orders, int Cycles, double Cost);

    /// <summary>The sequence at one rate, without material.</summary>
    /// <param name="Chain">The chain at that rate.</param>
    /// <param name="FixedCost">The setups and shipments of a cycle.</param>
    /// <param name="ForFirstRun">The holding cost with the opening stock that the first run needs.</param>
    /// <param name="ForSecondRun">The same for the second run.</param>
    private sealed record AtRate(Chain Chain, double FixedCost, LinearFunction ForFirstRun, LinearFunction ForSecondRun)
    {
        /// <summary><see cref="Layout"/> gives the formula for the holding cost.</summary>
        public static AtRate Of(Scenario scenario, double rate, RunOutline[] runs)
        {
            var chain = new Chain(RemanufacturingRange.At(scenario, rate));
            var layout = new Layout(chain);
            layout.SetBatches(runs);
            LinearFunction[] starts = [default, new(layout.Runs[0].Duration, chain[runs[1].Kind].SetupTime)];

            int remanufacturing = runs[0].Kind == BatchKind.Remanufactured ? 0 : 1;
            var returnsEmpty = starts[remanufacturing] - new LinearFunction(layout.Runs[remanufacturing].ReturnsLead);
            var common =
                new LinearFunction(layout.BaseHolding)
                + (layout.Runs[1].Weight * starts[1])
                - (chain.ReturnsHolding * chain.Remanufacturing.Output * returnsEmpty);
            return new(chain, layout.FixedCost, common + OpeningStock(0), common + OpeningStock(1));

            LinearFunction OpeningStock(int run) =>
                chain.BuyerHolding * chain.Demand * (starts[run] + new LinearFunction(layout.Service(run, 0).Need));
        }
    }
}
