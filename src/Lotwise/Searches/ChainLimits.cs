using Lotwise.Numerics;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches;

/// <summary>
/// A scenario's limits and setup times as the searches see them. Each bounds the cycle time T, or the interval between
/// two batches or orders.
/// </summary>
/// <remarks>
/// A cycle has n1 new batches, n2 remanufactured batches and m material orders, each of which lasts u cycles.
/// </remarks>
internal sealed record ChainLimits
{
    public ChainLimits(Scenario scenario, Chain chain)
    {
        BuyerStock = scenario.MaxBuyerStock ?? double.PositiveInfinity;
        Emissions = EmissionsLimit.Of(scenario);
        Cycle = AllowedCycle(scenario, chain);
        New = AllowedInterval(scenario, chain.New);
        Remanufactured = AllowedInterval(scenario, chain.Remanufacturing);
        if (chain.New.Output > 0)
        {
            double materialUse = (scenario.MaterialPerUnit ?? 1) * chain.New.Output;
            OrderInterval = (scenario.MinMaterialOrder ?? 0) / materialUse;
        }
    }

    /// <summary>The window for T, whatever the counts.</summary>
    public TimeWindow Cycle { get; private init; }

    /// <summary>The window for T/n1, the average interval between new batches.</summary>
    public TimeWindow New { get; }

    /// <summary>The window for T/n2, the average interval between remanufactured batches.</summary>
    public TimeWindow Remanufactured { get; }

    /// <summary>The time in which new production, at its average pace, uses up the smallest order allowed.</summary>
    public double OrderInterval { get; }

    /// <summary>
    /// The most stock that the buyer can hold. A plan whose stock there peaks at p when T = 1 may have a T of up to
    /// this over p.
    /// </summary>
    public double BuyerStock { get; }

    public bool LimitsStock => BuyerStock < double.PositiveInfinity;

    public EmissionsLimit Emissions { get; }

    /// <summary>The cycle times that are made up of an allowed number of allowed intervals.</summary>
    public static TimeWindow Spanned(TimeWindow interval, CountRange counts)
    {
        if (counts.High == 0)
        {
            return TimeWindow.Any;
        }

        if (interval.IsEmpty)
        {
            return TimeWindow.Empty;
        }

        return new(counts.Low * interval.Shortest, counts.High * interval.Longest);
    }

    public TimeWindow Interval(BatchKind kind) => kind == BatchKind.New ? New : Remanufactured;

    /// <summary>These limits with a further one on the shortest cycle.</summary>
    public ChainLimits From(double shortestCycle) => this with { Cycle = Cycle.From(shortestCycle) };

    /// <summary>The cycle times at which some counts of a box, in this many runs or more, keep to the limits.</summary>
    public TimeWindow CycleFor(in CountBox box, int runs)
    {
        double fewestBatches = box.New.Low + box.Remanufactured.Low;
        double fewestOrdersPerCycle = box.Orders.Low / box.Cycles.High;
        return Cycle
            .Within(Spanned(New, box.New))
            .Within(Spanned(Remanufactured, box.Remanufactured))
            .From(Emissions.ShortestCycle(runs, fewestBatches, fewestOrdersPerCycle));
    }

    private TimeWindow AllowedCycle(Scenario scenario, Chain chain)
    {
        if (Emissions.CannotBeMet)
        {
            return TimeWindow.Empty;
        }

        // Every plan has a run of each kind, and the idle time must hold their setups.
        double setupTime = chain.New.SetupTime + chain.Remanufacturing.SetupTime;
        double shortestForSetups = chain.HasSetupTimes ? setupTime / chain.Idle : 0;

        // Every plan also sends each buyer a batch of each kind.
        int fewestRuns = chain.Kinds.Length;
        int fewestBatches = fewestRuns * (scenario.Buyers?.Count ?? 1);
        double shortestForEmissions = Emissions.ShortestCycle(fewestRuns, fewestBatches, orders: 0);

        double longest = scenario.MaxCycleTime ?? double.PositiveInfinity;
        return chain.Cycle.UpTo(longest).From(shortestForSetups).From(shortestForEmissions);
    }

    private TimeWindow AllowedInterval(Scenario scenario, BatchProcess kind)
    {
        var allowedByBuyer = ChainBuyer.Interval(
            scenario.MinShipment,
            scenario.MaxShipment,
            BuyerStock,
            scenario.Demand,
            kind.Output,
            kind.Time
        );
        return allowedByBuyer.From(Emissions.PerShipment);
    }
}
