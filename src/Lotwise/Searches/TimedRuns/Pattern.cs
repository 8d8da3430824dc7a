using Lotwise.Searches.Counts;

namespace Lotwise.Searches.TimedRuns;

/// <summary>
/// The kinds of a plan's runs in order, and the pattern bound that all plans with these runs keep to.
/// </summary>
/// <remarks>
/// <para>
/// Take a cycle of length 1 with the demand D. A kind makes d units in the time τ, and gets σ = d − D·τ ahead of demand
/// meanwhile. Each of its batches has the size q and takes the time t. Returns come at the rate r.
/// </para>
/// <para><b>Claim.</b> Wherever the line stands still, a run that makes a share x of its kind causes at least</para>
/// <code>
/// finished stock   x²·d·|σ|/(2D) + x·d·min(t, q/D)
/// returns          x²·r·(1 − τ)/2, if it remanufactures
/// </code>
/// <para>
/// <b>Argument.</b> Follow each unit from the line to its use, first in, first out. A run holds least if it comes just
/// in time, and its stock is then a triangle that grows with x², plus what the batches add. The shares of a kind add up
/// to 1, so their squares add up to least when the runs are equal. Where runs of one kind follow each other,
/// <see cref="GroupBound"/> takes the place of their triangles. Where the other kind is slower than demand,
/// <see cref="InterruptionBound"/> does.
/// </para>
/// <para>
/// Material that waits for a later run costs as much as making that run early would, up to the lower of the holding
/// costs of material and at the buyer. So that part of the buyer's holding cost is paid as if there were only as many
/// new runs as orders.
/// </para>
/// <para>
/// <b>In the literature.</b> The triangles are the cycle stock of the economic production quantity. Letting every run
/// come just in time relaxes the capacity of the line, as the independent solution of the economic lot scheduling
/// problem does. That equal runs hold least is Jensen's inequality.
/// </para>
/// </remarks>
internal sealed class Pattern(Chain chain, BatchKind[] kinds)
{
    public BatchKind[] Kinds => kinds;

    public int NewRuns { get; } = RunKinds.Count(kinds, BatchKind.New);

    /// <summary>The cost of the setups per cycle.</summary>
    public double SetupCost { get; } = RunKinds.SetupCost(chain, kinds);

    /// <summary>The chain's limits, with the shortest cycle whose idle time holds these runs' setups.</summary>
    public ChainLimits? Limits { get; } = LimitsWithSetups(chain, kinds);

    /// <summary>The group bound of the new runs, or null if it adds nothing to their triangles.</summary>
    public GroupBound? NewGroups { get; } = GroupBound.Of(chain, kinds, BatchKind.New);

    /// <summary>The same for the remanufacturing runs.</summary>
    public GroupBound? RemanufacturingGroups { get; } = GroupBound.Of(chain, kinds, BatchKind.Remanufactured);

    /// <summary>The pattern whose kinds alternate as those of a shape do.</summary>
    public static Pattern Of(Chain chain, Shape shape) =>
        new(chain, [.. Enumerable.Range(0, shape.Runs).Select(shape.KindOf)]);

    /// <summary>Every pattern of two runs or more that has just the chain's kinds, fewest runs first.</summary>
    /// <param name="chain">The chain.</param>
    /// <param name="mostRuns">The most runs in a pattern.</param>
    /// <param name="everyRotation">
    /// Whether it matters which run is the first. With pauses a cycle may start anywhere, so that one rotation can
    /// stand for all unless a fixed decision names a place in the cycle.
    /// </param>
    public static IEnumerable<Pattern> UpTo(Chain chain, int mostRuns, bool everyRotation)
    {
        for (int runs = 2; runs <= mostRuns; runs++)
        {
            // A pattern is a binary number with a 1 for each remanufacturing run. The first run is the highest bit.
            int allOnes = (1 << runs) - 1;
            for (int bits = 0; bits <= allOnes; bits++)
            {
                bool hasNew = bits != allOnes;
                bool hasRemanufacturing = bits != 0;
                bool hasChainsKinds =
                    hasNew == (chain.New.Output > 0) && hasRemanufacturing == (chain.Remanufacturing.Output > 0);
                if (hasChainsKinds && (everyRotation || IsLowestRotation(bits, runs)))
                {
                    yield return new Pattern(chain, KindsOf(bits, runs));
                }
            }
        }
    }

    /// <summary>
    /// The holding cost of a kind's triangles if it has one run. With k equal runs it is 1/k of this.
    /// </summary>
    public static double Triangle(Chain chain, BatchKind kind) => chain.Triangle(kind, chain.BuyerHolding);

    /// <summary>What a kind's batches add to the holding cost if it has one. With n it is 1/n of this.</summary>
    public static double Batching(Chain chain, BatchKind kind)
    {
        var process = chain[kind];
        double lasts = process.Output / chain.Demand;
        double asFinishedStock = chain.BuyerHolding * Math.Min(process.Time, lasts);

        // While a batch is made it is at the vendor, and not at the buyer.
        double correctionForVendor = (chain.VendorHolding - chain.BuyerHolding) * process.Time / 2;
        return process.Output * (asFinishedStock + correctionForVendor);
    }

    /// <summary>The part of the new runs' triangle that only more orders can reduce, and more runs cannot.</summary>
    public static double MaterialWaiting(Chain chain)
    {
        double holding = Math.Min(chain.MaterialHolding, chain.BuyerHolding);
        return holding * chain.New.Output * Math.Max(0, chain.New.Surplus) / (2 * chain.Demand);
    }

    public int RunsOf(BatchKind kind) => kind == BatchKind.New ? NewRuns : kinds.Length - NewRuns;

    /// <summary>The counts that leave a batch for every run, and for every order.</summary>
    public CountBox Restrict(in CountBox box) =>
        box.Within(CountKind.New, CountRange.From(NewRuns))
            .Within(CountKind.Remanufactured, CountRange.From(RunsOf(BatchKind.Remanufactured)))
            .WithWholeBatchesPerOrder();

    /// <summary>Whether there are orders, but so few that some new run must use material that has waited.</summary>
    public bool MakesMaterialWait(double orders) => orders > 0 && orders < NewRuns;

    /// <summary>The bounds on the holding cost and on the buyer's highest stock, with at most some orders.</summary>
    public ConstantHoldingBounds HoldingBounds(double mostOrders)
    {
        HoldingBound holding = default;
        if (MakesMaterialWait(mostOrders))
        {
            double squares = InterruptionBound.LeastSquares(chain, kinds, BatchKind.New);
            holding = new HoldingBound(MaterialWaiting(chain) * Math.Max(0, (1 / mostOrders) - squares));
        }

        HoldingBound peak = default;
        BatchKind[] bothKinds = [kinds[0], kinds[0].Other()];
        foreach (var kind in bothKinds)
        {
            if (RunsOf(kind) == 0)
            {
                continue;
            }

            var triangles = new HoldingBound(LeastOfRuns(kind));
            holding += triangles + HoldingBound.Per(kind, Batching(chain, kind));

            // One of a kind's k runs moves the buyer's stock by |σ|/k or more, from or to a level that holds a batch
            // or covers the making of one.
            var process = chain[kind];
            double swing = Math.Abs(process.Surplus) / RunsOf(kind);
            if (swing >= peak.Base)
            {
                double levelForOneBatch = Math.Min(process.Output, chain.Demand * process.Time);
                peak = new HoldingBound(swing) + HoldingBound.Per(kind, levelForOneBatch);
            }
        }

        return new ConstantHoldingBounds(holding, peak);
    }

    /// <summary>What <see cref="CarryOverBound"/> adds to that holding cost, with at most some orders.</summary>
    public double ExtraForCarryOver(double mostOrders)
    {
        double least = CarryOverBound.Least(chain, kinds, mostOrders);
        return least > 0 ? Math.Max(0, least - LeastOfRuns(BatchKind.Remanufactured)) : 0;
    }

    public override string ToString() => $"runs {string.Join('-', kinds.Select(kind => kind.Letter()))}";

    /// <summary>The least that a kind's runs hold beyond what their batches add, by the higher bound.</summary>
    private double LeastOfRuns(BatchKind kind)
    {
        double triangles = Triangle(chain, kind) / RunsOf(kind);
        double finishedTriangle = Triangle(chain, kind) - chain.Triangle(kind, finished: 0);
        double furtherSquares = InterruptionBound.LeastSquares(chain, kinds, kind) - (1.0 / RunsOf(kind));
        double withInterruptions = triangles + (finishedTriangle * furtherSquares);

        var groups = kind == BatchKind.New ? NewGroups : RemanufacturingGroups;
        return Math.Max(withInterruptions, groups?.Least ?? 0);
    }

    private static ChainLimits? LimitsWithSetups(Chain chain, BatchKind[] kinds)
    {
        if (!chain.HasSetupTimes)
        {
            return chain.Limits;
        }

        double setupTime = RunKinds.SetupTime(chain, kinds);
        return chain.Limits?.From(setupTime / chain.Idle);
    }

    private static bool IsLowestRotation(int bits, int runs)
    {
        int allOnes = (1 << runs) - 1;
        for (int shift = 1; shift < runs; shift++)
        {
            int rotated = ((bits << shift) | (bits >> (runs - shift))) & allOnes;
            if (rotated < bits)
            {
                return false;
            }
        }

        return true;
    }

    private static BatchKind[] KindsOf(int bits, int runs)
    {
        var kinds = new BatchKind[runs];
        for (int run = 0; run < runs; run++)
        {
            int bit = (bits >> (runs - 1 - run)) & 1;
            kinds[run] = bit == 0 ? BatchKind.New : BatchKind.Remanufactured;
        }

        return kinds;
    }
}
