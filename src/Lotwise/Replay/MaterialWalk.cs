using Lotwise.Numerics;

namespace Lotwise.Replay;

/// <summary>The replay of the material stock, whose events are orders and the ends of runs.</summary>
internal static class MaterialWalk
{
    /// <summary>The curve of the material that one cycle uses, and the average of all material in stock.</summary>
    public static StockCurve Walk(Plan plan, double perUnit, List<StockPoint>? trace, out double average)
    {
        StockCurve stock = new(trace);
        var orders = plan.OrderSpan;
        if (orders.IsEmpty)
        {
            average = 0;
            return stock;
        }

        int cycles = plan.CyclesPerMaterialOrder,
            next = 0;
        double waiting = 0;
        foreach (var run in plan.RunSpan)
        {
            double rate = run.Kind == BatchKind.New ? perUnit * run.BatchSize / run.BatchDuration : 0;
            for (; next < orders.Length && orders[next].Time <= run.Start; next++)
            {
                stock.MoveTo(orders[next].Time, stock.Level);
                stock.JumpTo(stock.Level + (orders[next].Quantity / cycles));
            }

            stock.MoveTo(run.Start, stock.Level);

            RunningTotal supply = default;
            supply.Add(stock.Level);
            double tick = rate * run.End * 1e-15;
            for (; rate > 0 && next < orders.Length && orders[next].Time < run.End; next++)
            {
                stock.MoveTo(orders[next].Time, Left(rate * (orders[next].Time - run.Start)));
                supply.Add(orders[next].Quantity / cycles);
                stock.JumpTo(stock.Level + (orders[next].Quantity / cycles));
            }

            stock.MoveTo(run.End, Left(rate > 0 ? perUnit * run.Batches * run.BatchSize : 0));

            // Times are rounded, so less than the line uses in one tick of the clock is nothing.
            double Left(double used) => supply.Value - used is var left && Math.Abs(left) > tick ? left : 0;
        }

        stock.MoveTo(plan.CycleTime, stock.Level);

        // An order for several cycles holds a portion for each. Every portion follows the curve above in its own cycle,
        // after waiting whole cycles for its turn.
        for (int wait = 1; wait < cycles; wait++)
        {
            waiting += wait;
        }

        average = stock.Average() + (orders[0].Quantity / cycles * waiting / cycles);
        return stock;
    }
}
