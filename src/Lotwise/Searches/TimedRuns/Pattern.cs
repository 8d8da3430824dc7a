using Lotwise.Searches.Counts;

namespace Lotwise.Searches.TimedRuns;

/// <summary>The kinds of a plan's runs in order, and floors that hold for all its plans, wherever the line stands.</summary>
/// <remarks>
/// Follow each unit from the line to its use, first in, first out. A run of a share x of its kind holds least if it comes just in time:
/// <code>finished stock ≥ x²·d·|σ|/(2D) + x·d·min(t, q/D)        returns ≥ x²·r·(1 − τ2)/2</code>
/// The squares add up to least when the runs are equal. Material that waits for a later run costs as much as making that run early would,
/// up to the lower of hrm and hb. So that part of hb is paid as if there were only as many new runs as orders.
/// </remarks>
internal sealed class Pattern(Chain chain, BatchKind[] kinds)
{
    public BatchKind[] Kinds => kinds;

    public int NewRuns { get; } = kinds.Count(kind => kind == BatchKind.New);

    public double Setups { get; } = kinds.Sum(kind => chain[kind].SetupCost);

    /// <summary>The limits, with the shortest cycle whose idle time holds these runs' setups.</summary>
    public ChainLimits? Limits { get; } =
        chain.HasSetupTimes ? chain.Limits?.From(kinds.Sum(kind => chain[kind].SetupTime) / chain.Idle) : chain.Limits;

    /// <summary>Every pattern of up to some runs that has each of the chain's kinds. With pauses a cycle may start anywhere, so one rotation can stand for all.</summary>
    public static IEnumerable<Pattern> UpTo(Chain chain, int mostRuns, bool everyRotation) =>
        from runs in Enumerable.Range(2, Math.Max(0, mostRuns - 1))
        from bits in Enumerable.Range(0, 1 << runs)
        where (chain.New.Output > 0 == (bits != (1 << runs) - 1)) && (chain.Remanufacturing.Output > 0 == (bits != 0))
        where
            everyRotation
            || Enumerable
                .Range(1, runs - 1)
                .All(turn => bits <= (((bits << turn) | (bits >> (runs - turn))) & ((1 << runs) - 1)))
        select new Pattern(
            chain,
            [.. Enumerable.Range(0, runs).Select(run => (BatchKind)((bits >> (runs - 1 - run)) & 1))]
        );

    public static double Triangle(Chain chain, BatchKind kind) => chain.Triangle(kind, chain.BuyerHolding);

    /// <summary>What a kind adds to B in a single batch.</summary>
    public static double Batching(Chain chain, BatchKind kind) =>
        chain[kind].Output
        * (
            (chain.BuyerHolding * Math.Min(chain[kind].Time, chain[kind].Output / chain.Demand))
            + ((chain.VendorHolding - chain.BuyerHolding) * chain[kind].Time / 2)
        );

    /// <summary>The part of the new runs' triangle that depends on the orders instead.</summary>
    public static double Waiting(Chain chain) =>
        Math.Min(chain.MaterialHolding, chain.BuyerHolding)
        * chain.New.Output
        * Math.Max(0, chain.New.Surplus)
        / (2 * chain.Demand);

    public int RunsOf(BatchKind kind) => kind == BatchKind.New ? NewRuns : kinds.Length - NewRuns;

    public CountBox Restrict(in CountBox box) =>
        box.Within(CountKind.New, CountRange.From(NewRuns))
            .Within(CountKind.Remanufactured, CountRange.From(kinds.Length - NewRuns));

    /// <summary>The floors for plans with at most some orders. In one of a kind's runs, the buyer's stock swings by σ over their number, and a batch.</summary>
    public ConstantHoldingBounds Floors(double mostOrders)
    {
        HoldingBound holding =
                new(mostOrders > 0 && mostOrders < NewRuns ? Waiting(chain) * ((1 / mostOrders) - (1.0 / NewRuns)) : 0),
            peak = default;
        foreach (var kind in kinds.Distinct())
        {
            holding +=
                new HoldingBound(Triangle(chain, kind) / RunsOf(kind)) + HoldingBound.Per(kind, Batching(chain, kind));
            double swing = Math.Abs(chain[kind].Surplus) / RunsOf(kind);
            peak =
                swing >= peak.Base
                    ? new HoldingBound(swing)
                        + HoldingBound.Per(kind, Math.Min(chain[kind].Output, chain.Demand * chain[kind].Time))
                    : peak;
        }

        return new(holding, peak);
    }

    public override string ToString() => $"runs {string.Join('-', kinds.Select(kind => kind.Letter()))}";
}
