using Lotwise.Numerics;

namespace Lotwise.Replay;

/// <summary>The replay of the material stock, whose events are the arrivals of orders and the ends of runs.</summary>
/// <remarks>
/// An order for several cycles holds a portion for each of them. The walk follows one portion through its own cycle.
/// </remarks>
internal struct MaterialWalk
{
    /// <summary>The share of a time that is lost when it is rounded to a <see cref="double"/>.</summary>
    private const double TimeResolution = 1e-15;

    private readonly Plan plan;
    private readonly double materialPerUnit;
    private StockCurve stock;
    private int nextOrder;

    private MaterialWalk(Plan plan, double materialPerUnit, List<StockPoint>? trace)
    {
        this.plan = plan;
        this.materialPerUnit = materialPerUnit;
        stock = new(trace);
    }

    /// <summary>The material that one cycle uses.</summary>
    public readonly StockCurve Stock => stock;

    /// <summary>The average of all material in stock, the portions for later cycles included.</summary>
    public double AverageStock { get; private set; }

    private readonly double NextArrival =>
        nextOrder < plan.OrderSpan.Length ? plan.OrderSpan[nextOrder].Time : double.PositiveInfinity;

    public static MaterialWalk Through(Scenario scenario, Plan plan, List<StockPoint>? trace)
    {
        var walk = new MaterialWalk(plan, scenario.MaterialPerUnit ?? 1, trace);
        if (plan.OrderSpan.IsEmpty)
        {
            return walk;
        }

        foreach (ref readonly var run in plan.RunSpan)
        {
            walk.ReceiveUntil(run.Start);
            walk.Supply(run);
        }

        walk.stock.MoveTo(plan.CycleTime, walk.stock.Level);
        walk.AverageStock = walk.stock.Average() + walk.AverageForLaterCycles();
        return walk;
    }

    /// <summary>Takes in the orders that arrive while no material is used.</summary>
    private void ReceiveUntil(double time)
    {
        while (NextArrival <= time)
        {
            stock.MoveTo(NextArrival, stock.Level);
            Receive();
        }

        stock.MoveTo(time, stock.Level);
    }

    /// <summary>Uses the material of a run, and takes in the orders that arrive meanwhile.</summary>
    private void Supply(in Run run)
    {
        if (run.Kind != BatchKind.New)
        {
            stock.MoveTo(run.End, stock.Level);
            return;
        }

        double rate = materialPerUnit * run.BatchSize / run.BatchDuration;

        // Times are rounded, so less than the line uses in one tick of the clock is nothing.
        double negligible = rate * run.End * TimeResolution;
        RunningTotal supplied = default;
        supplied.Add(stock.Level);
        while (rate > 0 && NextArrival < run.End)
        {
            double usedSoFar = rate * (NextArrival - run.Start);
            stock.MoveTo(NextArrival, ZeroIfNegligible(supplied.Value - usedSoFar, negligible));
            supplied.Add(Receive());
        }

        double used = materialPerUnit * run.Batches * run.BatchSize;
        stock.MoveTo(run.End, ZeroIfNegligible(supplied.Value - used, negligible));
    }

    /// <summary>Adds this cycle's portion of the next order to the stock, and returns that portion.</summary>
    private double Receive()
    {
        double portion = plan.OrderSpan[nextOrder].Quantity / plan.CyclesPerMaterialOrder;
        stock.JumpTo(stock.Level + portion);
        nextOrder++;
        return portion;
    }

    /// <summary>
    /// The average stock in portions that wait for their turn. The k-th of them waits k whole cycles.
    /// </summary>
    private readonly double AverageForLaterCycles()
    {
        int cycles = plan.CyclesPerMaterialOrder;
        double cyclesWaited = 0;
        for (int wait = 1; wait < cycles; wait++)
        {
            cyclesWaited += wait;
        }

        double portion = plan.OrderSpan[0].Quantity / cycles;
        return portion * cyclesWaited / cycles;
    }

    private static double ZeroIfNegligible(double level, double negligible) => Math.Abs(level) > negligible ? level : 0;
}
