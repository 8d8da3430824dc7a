using Lotwise.Numerics;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches;

/// <summary>A scenario's limits and setup times as the solvers see them: each bounds the cycle time T, or the interval between batches or orders.</summary>
internal sealed record ChainLimits
{
    public ChainLimits(Scenario scenario, Chain chain)
    {
        BuyerStock = scenario.MaxBuyerStock ?? double.PositiveInfinity;
        Cycle = chain
            .Cycle.UpTo(scenario.MaxCycleTime ?? double.PositiveInfinity)
            .From(chain.HasSetupTimes ? (chain.New.SetupTime + chain.Remanufacturing.SetupTime) / chain.Idle : 0);
        Emissions = EmissionsLimit.Of(scenario);
        Cycle = Emissions.CannotBeMet
            ? new(double.PositiveInfinity, 0)
            : Cycle.From(
                Emissions.ShortestCycle(chain.Kinds.Length, chain.Kinds.Length * (scenario.Buyers?.Count ?? 1), 0)
            );
        (New, Remanufactured) = (Of(chain.New), Of(chain.Remanufacturing));
        OrderInterval =
            chain.New.Output > 0
                ? (scenario.MinMaterialOrder ?? 0) / ((scenario.MaterialPerUnit ?? 1) * chain.New.Output)
                : 0;

        TimeWindow Of(BatchProcess kind) =>
            ChainBuyer
                .Interval(scenario.MinShipment, scenario.MaxShipment, BuyerStock, chain.Demand, kind.Output, kind.Time)
                .From(Emissions.PerShipment);
    }

    /// <summary>T.</summary>
    public TimeWindow Cycle { get; private init; }

    /// <summary>T/n1.</summary>
    public TimeWindow New { get; }

    /// <summary>T/n2.</summary>
    public TimeWindow Remanufactured { get; }

    /// <summary>The time in which new production, at its average pace, uses up the smallest order allowed.</summary>
    public double OrderInterval { get; }

    /// <summary>The most stock at the buyer. A plan that peaks at p when T = 1 may have a T of up to this over p.</summary>
    public double BuyerStock { get; }

    public EmissionsLimit Emissions { get; }

    public bool LimitsStock => BuyerStock < double.PositiveInfinity;

    public TimeWindow Interval(BatchKind kind) => kind == BatchKind.New ? New : Remanufactured;

    public ChainLimits From(double shortestCycle) => this with { Cycle = Cycle.From(shortestCycle) };

    /// <summary>The cycle times at which some counts of a box, in at least some runs, keep to the limits.</summary>
    public TimeWindow CycleFor(in CountBox box, int runs) =>
        Cycle
            .Within(Spanned(New, box.New))
            .Within(Spanned(Remanufactured, box.Remanufactured))
            .From(
                Emissions.ShortestCycle(runs, box.New.Low + box.Remanufactured.Low, box.Orders.Low / box.Cycles.High)
            );

    /// <summary>The cycle times that hold a number of intervals.</summary>
    public static TimeWindow Spanned(TimeWindow interval, CountRange counts) =>
        counts.High == 0 ? TimeWindow.Any
        : interval.IsEmpty ? new(double.PositiveInfinity, 0)
        : new(counts.Low * interval.Shortest, counts.High * interval.Longest);
}
