namespace Lotwise.Tests.Support;

/// <summary>
/// The stocks of a <see cref="TimedPlan"/> in a cycle of length 1, by the formulas of docs/theory/model.md. A batch is
/// named by its place in the plan, from 0. Its wait is the time for which the line stands before it.
/// </summary>
internal sealed class TimedStocks(TimedPlan plan)
{
    /// <summary>The penalty on each unit too many in a store. Unlike a ban, it keeps the cost convex in T.</summary>
    public const double OverflowPenalty = 1e6;

    /// <summary>Keeps rounding from overfilling a store that is exactly full.</summary>
    private const double RoundingMargin = 1 - 1e-12;

    private readonly Scenario scenario = plan.Scenario;
    private readonly Step[] steps = plan.Steps;

    public double ReturnsHoldingCost => scenario.ReturnsHoldingCost ?? 0;

    /// <summary>A buyer's store, scaled to a cycle of length 1. It is endless without a limit or a T.</summary>
    public static double Store(Buyer buyer, double? cycleTime) =>
        (buyer.MaxBuyerStock / cycleTime) ?? double.PositiveInfinity;

    /// <summary>The stocks with some waits, if each opens with the least that avoids a shortage.</summary>
    /// <param name="waits">The wait of each batch.</param>
    /// <param name="cycleTime">The T at which the stores count, or null to leave them out.</param>
    public Totals With(double[] waits, double? cycleTime)
    {
        double[] ends = Ends(waits);
        double holding = HoldingWithoutOpeningStocks(ends) + (ReturnsHoldingCost * OpeningReturns(ends));
        double overflow = 0;
        foreach (var (index, buyer) in plan.Buyers.Index())
        {
            // These levels are counted from the opening stock, which must make up for the lowest.
            double lowest = double.PositiveInfinity;
            double highest = double.NegativeInfinity;
            foreach (int place in PlacesOfBuyer(index))
            {
                double beforeDelivery = DeliveredBefore(place) - (buyer.Demand * ends[place]);
                lowest = Math.Min(lowest, beforeDelivery);
                highest = Math.Max(highest, beforeDelivery + plan.Size(steps[place]));
            }

            holding -= buyer.BuyerHoldingCost!.Value * lowest;
            overflow += Math.Max(0, ((highest - lowest) * RoundingMargin) - Store(buyer, cycleTime));
        }

        return new Totals(holding + (OverflowPenalty * overflow), overflow);
    }

    /// <summary>The time at which each batch ends.</summary>
    public double[] Ends(double[] waits)
    {
        double[] ends = new double[steps.Length];
        double time = 0;
        for (int place = 0; place < steps.Length; place++)
        {
            time += waits[place] + plan.Duration(steps[place]);
            ends[place] = time;
        }

        return ends;
    }

    /// <summary>The part of the holding cost that is linear in the ends of the batches.</summary>
    public double HoldingWithoutOpeningStocks(double[] ends)
    {
        double ofArrivingReturns = ReturnsHoldingCost * plan.Returns / 2;
        double savedByDemand = plan.Buyers.Sum(buyer => buyer.BuyerHoldingCost!.Value * buyer.Demand / 2);
        double holding = ofArrivingReturns - savedByDemand;
        for (int place = 0; place < steps.Length; place++)
        {
            holding += HoldingOfBatch(steps[place], ends[place]);
        }

        double materialHoldingCost = (scenario.MaterialHoldingCost ?? 0) * (scenario.MaterialPerUnit ?? 1);
        return holding + (materialHoldingCost * AverageMaterial(ends));
    }

    public IEnumerable<int> PlacesOfBuyer(int buyer) => PlacesOf(step => step.Buyer == buyer);

    public IEnumerable<int> RemanufacturedPlaces() => PlacesOf(step => !step.IsNew);

    /// <summary>The units that a batch's buyer got from earlier batches.</summary>
    public double DeliveredBefore(int place) =>
        steps[..place].Where(step => step.Buyer == steps[place].Buyer).Sum(plan.Size);

    /// <summary>The units that are remanufactured by the end of a batch.</summary>
    public double RemanufacturedBy(int place) => steps[..(place + 1)].Where(step => !step.IsNew).Sum(plan.Size);

    private IEnumerable<int> PlacesOf(Func<Step, bool> isWanted) =>
        Enumerable.Range(0, steps.Length).Where(place => isWanted(steps[place]));

    private double OpeningReturns(double[] ends)
    {
        double opening = 0;
        foreach (int place in RemanufacturedPlaces())
        {
            opening = Math.Max(opening, RemanufacturedBy(place) - (plan.Returns * ends[place]));
        }

        return opening;
    }

    /// <summary>What a batch adds at the vendor and its buyer, less what it takes from the returns.</summary>
    private double HoldingOfBatch(Step step, double end)
    {
        double size = plan.Size(step);
        double duration = plan.Duration(step);
        double atVendor = scenario.VendorHoldingCost * size * duration / 2;
        double atBuyer = plan.Buyers[step.Buyer].BuyerHoldingCost!.Value * size * (1 - end);
        double savedOnReturns = step.IsNew ? 0 : ReturnsHoldingCost * size * (1 - end + (duration / 2));
        return atVendor + atBuyer - savedOnReturns;
    }

    private double AverageMaterial(double[] ends)
    {
        double forLaterCycles = plan.NewUnits * (plan.Cycles - 1) / 2;
        if (plan.Before is null)
        {
            return forLaterCycles + MaterialOfEqualOrders();
        }

        double material = forLaterCycles;
        double arrival = 0;
        foreach (int place in PlacesOf(step => step.IsNew))
        {
            double duration = plan.Duration(steps[place]);
            if (plan.Before.Contains(place + 1))
            {
                arrival = ends[place] - duration;
            }

            material += plan.Size(steps[place]) * (ends[place] - (duration / 2) - arrival);
        }

        return material;
    }

    private double MaterialOfEqualOrders()
    {
        if (plan.Orders == 0)
        {
            return 0;
        }

        return plan.NewUnits * plan.NewUnits / scenario.ProductionRate!.Value / (2 * plan.Orders);
    }

    /// <summary>What the stocks come to.</summary>
    /// <param name="Holding">Their holding cost B, with the penalty on any overflow.</param>
    /// <param name="Overflow">The units by which they overfill the buyers' stores.</param>
    internal readonly record struct Totals(double Holding, double Overflow);
}
