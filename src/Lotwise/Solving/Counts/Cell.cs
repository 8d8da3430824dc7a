namespace Lotwise.Solving.Counts;

/// <summary>One choice of n1, n2 and m within a family. A is then known but for u, and only B is left to minimise.</summary>
internal readonly struct Cell(Chain chain, double setups, in CountBox box, int orders)
{
    /// <summary>Stands in for an endless u, which would turn 0·u into NaN.</summary>
    private const double Endless = 1e40;

    private readonly double beforeOrders = setups + (chain.ShipmentCost * (box.New.Low + box.Remanufactured.Low));
    private readonly double orderCost = chain.OrderCost * orders;
    private readonly CountRange cycles = box.Cycles & CountRange.UpTo(Endless);

    public int NewBatches { get; } = (int)box.New.Low;

    public int RemanufacturedBatches { get; } = (int)box.Remanufactured.Low;

    public int Orders { get; } = orders;

    public int Batches => NewBatches + RemanufacturedBatches;

    /// <summary>The cost at the best u and T, given B for u = 1.</summary>
    /// <remarks>(A + Ov/u)·(B + b·(u − 1)) is convex in u or rises with it, so the best u is next to its stationary point.</remarks>
    public Priced Price(double holding)
    {
        if (cycles.IsSingle)
        {
            return Price(holding, cycles.Low);
        }

        double perCycle = chain.MaterialPerCycle;
        double best = chain.FixedCycleTime is { } time
            ? Math.Sqrt(orderCost / perCycle) / time
            : Math.Sqrt(orderCost * (holding - perCycle) / (beforeOrders * perCycle));
        var below = Price(holding, cycles.Nearest(Math.Floor(best)));
        var above = Price(holding, cycles.Nearest(Math.Ceiling(best)));
        return above.Cost < below.Cost * (1 - Shortlist.Tie) ? above : below;
    }

    /// <summary>The B, for u = 1, from which on no u brings the cost below a cutoff.</summary>
    /// <remarks>The B allowed by a given u is concave in u, so it too peaks next to its stationary point.</remarks>
    public double Allowance(double cutoff)
    {
        if (cycles.IsSingle || double.IsInfinity(cutoff))
        {
            return Allowance(cutoff, cycles.Low);
        }

        double duration = Math.Sqrt(orderCost / chain.MaterialPerCycle);
        double best = chain.FixedCycleTime is { } time ? duration / time : ((cutoff * duration / 2) - orderCost) / beforeOrders;
        return Math.Max(Allowance(cutoff, cycles.Nearest(Math.Floor(best))), Allowance(cutoff, cycles.Nearest(Math.Ceiling(best))));
    }

    private Priced Price(double holding, double count)
    {
        double fixedCost = beforeOrders + (orderCost / count);
        holding += chain.MaterialPerCycle * (count - 1);
        return new(chain.Cost(fixedCost, holding), chain.CycleTime(fixedCost, holding), count);
    }

    private double Allowance(double cutoff, double count) =>
        chain.HoldingAt(beforeOrders + (orderCost / count), cutoff) - (chain.MaterialPerCycle * (count - 1));
}

/// <summary>A plan's cost with the T and u that give it.</summary>
internal readonly record struct Priced(double Cost, double CycleTime, double Cycles);
