using Lotwise.Numerics;

namespace Lotwise.Replay;

/// <summary>The replay of one buyer's stock, whose events are its deliveries.</summary>
internal static class BuyerWalk
{
    public static StockCurve Walk(Plan plan, int buyer, double demand, List<StockPoint>? trace)
    {
        StockCurve stock = new(trace);
        RunningTotal delivered = default;
        foreach (ref readonly var run in plan.RunSpan)
        {
            if (run.BuyerIndex == buyer)
            {
                // Levels come from totals so far, not from adding up changes, so that rounding does not build up.
                double before = delivered.Value;
                for (int batch = 1; batch <= run.Batches; batch++)
                {
                    double end = run.StartOf(batch),
                        output = batch * run.BatchSize;
                    stock.MoveTo(end, before + (output - run.BatchSize) - (demand * end));
                    stock.JumpTo(before + output - (demand * end));
                }

                delivered.Add(run.Batches * run.BatchSize);
            }
        }

        stock.MoveTo(plan.CycleTime, delivered.Value - (demand * plan.CycleTime));
        return stock;
    }

    /// <param name="scenario">A scenario with several buyers.</param>
    /// <param name="plan">Its plan.</param>
    /// <param name="index">Which buyer.</param>
    /// <param name="stock">That buyer's curve.</param>
    public static BuyerShare Share(Scenario scenario, Plan plan, int index, StockCurve stock)
    {
        var (buyer, runs) = (
            scenario.Buyers![index],
            plan.Runs.Where(run => run.BuyerIndex == index).ToLookup(run => run.Kind)
        );
        double shipments = runs.Sum(kind => kind.Sum(run => run.Batches)) * (buyer.ShipmentCost ?? 0) / plan.CycleTime,
            holding = stock.Average(stock.Opening) * (buyer.BuyerHoldingCost ?? 0);
        return new()
        {
            Name = buyer.Name,
            NewBatches = runs[BatchKind.New].Sum(run => run.Batches),
            RemanufacturedBatches = runs[BatchKind.Remanufactured].Sum(run => run.Batches),
            NewBatchSize = runs[BatchKind.New].FirstOrDefault().BatchSize,
            RemanufacturedBatchSize = runs[BatchKind.Remanufactured].FirstOrDefault().BatchSize,
            Shipments = shipments,
            Holding = holding,
            Cost = shipments + ((1 - scenario.CapitalShare) * holding),
            SafetyStock = stock.Reserve,
            OpeningStock = stock.Opening,
            MinimumStock = stock.Opening + stock.Lowest,
            MaximumStock = stock.Opening + stock.Highest,
            AverageStock = stock.Average(stock.Opening),
        };
    }
}
