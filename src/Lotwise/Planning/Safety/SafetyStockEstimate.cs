using Lotwise.Numerics;

namespace Lotwise.Planning;

/// <summary>
/// A quick, smooth guess at one buyer's safety stock. It only serves to compare plans, and is never reported.
/// </summary>
/// <remarks>
/// <para>
/// The buyer's stock before and after each delivery is taken as normal around its planned level. It misses that level
/// by the demand since the cycle began, and by the part of the last cycle's miss that has not been made up yet. Returns
/// that come late add to the miss. The demand that waits then follows from the normal loss function, as in the usual
/// formula for a fill rate.
/// </para>
/// <para>
/// A line with little time to spare also works off its backlog as a queue does. That backlog is added to the stock.
/// </para>
/// </remarks>
/// <param name="scenario">The chain.</param>
/// <param name="plan">The plan.</param>
/// <param name="buyer">The buyer.</param>
/// <param name="buyerIndex">Its place in the scenario's list, from 0.</param>
internal sealed class SafetyStockEstimate(Scenario scenario, Plan plan, Buyer buyer, int buyerIndex)
{
    /// <summary>A stock of this many standard deviations is taken to be enough for any fill rate.</summary>
    private const double EnoughDeviations = 10;

    /// <summary>The variance of the buyer's demand per time.</summary>
    private readonly double demandVariance = Math.Pow(buyer.DemandSd ?? 0, 2);

    private double CycleTime => plan.CycleTime;

    private double RemanufacturedRate => plan.Outline.RemanufacturedRate ?? 0;

    private double ShareOfDemand => buyer.Demand / scenario.Demand;

    /// <summary>The estimate, or 0 if the buyer has no fill rate or nothing varies for it.</summary>
    /// <param name="levels">The plan's stocks without safety stock.</param>
    public double Stock(StockLevels levels)
    {
        double returnsVariance = VarianceFromLateReturns();
        double spreadPerCycle = Math.Sqrt((demandVariance * CycleTime) + returnsVariance);
        if (buyer.FillRate is not { } fillRate || spreadPerCycle == 0)
        {
            return 0;
        }

        double openingStock = scenario.Buyers is null ? levels.BuyerOpening : levels.Buyers[buyerIndex].OpeningStock;
        var deliveries = Deliveries(openingStock, returnsVariance, out double delivered);
        double backlog = MeanBacklog(returnsVariance);
        double againstMisses = SafetyStock.LeastEnough(
            waitingWith: stock => Waiting(deliveries, stock),
            allowedWaiting: (1 - fillRate) * delivered,
            enough: EnoughDeviations * (spreadPerCycle + backlog)
        );

        // A queue's length has an exponential tail, so a high fill rate needs several times its mean.
        double backlogsToCover = Math.Max(1, -Math.Log(1 - fillRate) - 1);
        return againstMisses + (backlog * backlogsToCover);
    }

    /// <summary>The demand that waits in a cycle: the shortages before the deliveries, less those after them.</summary>
    private static double Waiting(List<Delivery> deliveries, double safetyStock)
    {
        double waiting = 0;
        foreach (var delivery in deliveries)
        {
            waiting += delivery.Before.MeanShortage(safetyStock);
            waiting -= delivery.After.MeanShortage(safetyStock);
        }

        return waiting;
    }

    /// <summary>The variance that late returns add to the buyer's stock: that of its share over half a cycle.</summary>
    private double VarianceFromLateReturns()
    {
        if (RemanufacturedRate <= 0)
        {
            return 0;
        }

        double spread = (ShareOfDemand * (scenario.ReturnsSd ?? 0) * RemanufacturedRate / scenario.Returns) ?? 0;
        return Math.Pow(spread, 2) * CycleTime / 2;
    }

    /// <summary>The units by which the line is behind with this buyer, on average.</summary>
    private double MeanBacklog(double returnsVariance)
    {
        double variance = demandVariance * CycleTime;
        if (returnsVariance > 0)
        {
            // Extra returns take the time of more new units, the slower they are remanufactured.
            double displacedUnits = ((scenario.ProductionRate / scenario.RemanufacturingRate) - 1) ?? 0;
            variance += 2 * returnsVariance * Math.Pow(displacedUnits, 2);
        }

        return variance > 0 ? SafetyStock.MeanQueue(variance, SpareUnits()) : 0;
    }

    /// <summary>The buyer's share of the further units that the line could make in a cycle.</summary>
    private double SpareUnits()
    {
        double spareTime = ShareOfDemand * SafetyStock.SpareTime(scenario, plan);
        if (RemanufacturedRate < scenario.Demand)
        {
            return spareTime * (scenario.ProductionRate ?? 0);
        }

        // Without new production, the line also needs returns to spare.
        double? surplusReturns = (scenario.Returns * (scenario.UsableReturnsShare ?? 1)) - scenario.Demand;
        double spareReturns = (ShareOfDemand * CycleTime * surplusReturns) ?? 0;
        return Math.Min(spareTime * (scenario.RemanufacturingRate ?? 0), spareReturns);
    }

    /// <summary>The buyer's stock around each of its deliveries in a cycle, and the units that these bring.</summary>
    private List<Delivery> Deliveries(double openingStock, double returnsVariance, out double delivered)
    {
        List<Delivery> deliveries = [];
        delivered = 0;
        foreach (ref readonly var run in plan.RunSpan)
        {
            if (run.BuyerIndex != buyerIndex)
            {
                continue;
            }

            for (int batch = 1; batch <= run.Batches; batch++)
            {
                double time = run.StartOf(batch);
                var before = LevelAt(time, openingStock, delivered, returnsVariance);
                delivered += run.BatchSize;
                var after = LevelAt(time, openingStock, delivered, returnsVariance);
                deliveries.Add(new(before, after));
            }
        }

        return deliveries;
    }

    private NormalLevel LevelAt(double time, double openingStock, double delivered, double returnsVariance)
    {
        // Each delivery makes up its share of the last cycle's miss.
        double shareNotMadeUp = 1 - (delivered / (buyer.Demand * CycleTime));
        double timeAtRisk = time + (CycleTime * Math.Pow(shareNotMadeUp, 2));
        double planned = openingStock + delivered - (buyer.Demand * time);
        return new(planned, Math.Sqrt((demandVariance * timeAtRisk) + returnsVariance));
    }

    /// <summary>A level of stock with a normal distribution.</summary>
    private readonly record struct NormalLevel(double Mean, double Spread)
    {
        public double MeanShortage(double safetyStock) => Statistics.Loss(Mean + safetyStock, Spread);
    }

    private readonly record struct Delivery(NormalLevel Before, NormalLevel After);
}
