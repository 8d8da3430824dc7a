namespace Lotwise.Searches.TimedRuns;

/// <summary>The least holding cost of a <i>group</i>: runs of one kind with only pauses between them.</summary>
/// <remarks>
/// <para>
/// Take a cycle of length 1. A kind makes d units in the time τ, and they last for the time a = d/D. The runs of a
/// group make the shares y of their kind, which add up to Y. The triangles of <see cref="Pattern"/> cost Δ·Σy².
/// </para>
/// <para><b>Claim.</b> Wherever the line stands still, a group holds at least</para>
/// <code>α·Σy² + β·Y² + γ·K·Y, with α = Δ − β − γ</code>
/// <para>
/// Here K is the largest y − (the shares after that run in the group)·(1 − a)/(a − τ). With h the lower of the holding
/// costs of returns and at the buyer, or 0 for new runs, the weights are
/// </para>
/// <code>
/// faster than demand   β = h·d·(1 − a)/2                       γ = h·d·(a − τ)
/// slower than demand   β = h·d·(1 − τ)/2 + hb·d·(τ − a)/2      γ = 0
/// </code>
/// <para>
/// <b>Argument.</b> This is the <see cref="TimingBound"/> of the group alone. Runs that are faster than demand come
/// just in time. They use returns faster than these come in, so each but the last must leave some for the others. The
/// run that leaves the fewest may leave none, which gives K. Runs that are slower than demand cannot all come just in
/// time, since each would still be going when the next is due. At best they come back to back, and hold what one does.
/// </para>
/// <para>
/// <b>In the literature.</b> Counting a unit from its return to its use, wherever it waits, is the echelon stock of
/// Clark and Scarf (1960). The least over the shares is found by water-filling.
/// </para>
/// </remarks>
/// <param name="PerRun">α.</param>
/// <param name="PerGroup">β.</param>
/// <param name="PerLastRun">γ. K is at least the share of the last run.</param>
/// <param name="Growth">(1 − τ)/(a − τ): by this factor a run may be longer than the next without raising K.</param>
internal readonly record struct GroupCost(double PerRun, double PerGroup, double PerLastRun, double Growth)
{
    /// <summary>Past this growth its powers could overflow. The term with K is then all but 0, and left out.</summary>
    private const double MostGrowth = 1e6;

    /// <summary>Whether a group holds more than the triangles of its runs.</summary>
    public bool ExceedsTriangles => PerGroup + PerLastRun > 0;

    public static GroupCost Of(Chain chain, BatchKind kind)
    {
        var process = chain[kind];
        double returnsHolding = kind == BatchKind.New ? 0 : Math.Min(chain.ReturnsHolding, chain.BuyerHolding);
        double lasts = process.Output / chain.Demand;
        double timeAhead = Math.Max(0, process.Surplus) / chain.Demand;
        double timeBehind = Math.Max(0, -process.Surplus) / chain.Demand;

        double forReturns = returnsHolding * (1 - Math.Max(lasts, process.Time));
        double perGroup = process.Output * (forReturns + (chain.BuyerHolding * timeBehind)) / 2;
        double perLastRun = returnsHolding * process.Output * timeAhead;
        double perRun = Math.Max(0, Pattern.Triangle(chain, kind) - perGroup - perLastRun);
        double growth = 1 + ((1 - lasts) / timeAhead);
        return new(perRun, perGroup, growth <= MostGrowth ? perLastRun : 0, growth);
    }

    /// <summary>A share of this cost.</summary>
    public GroupCost Times(double share) => new(share * PerRun, share * PerGroup, share * PerLastRun, Growth);

    /// <summary>What a part of this cost leaves. Rounding makes no weight negative.</summary>
    public GroupCost Without(GroupCost part) =>
        new(PerRun - part.PerRun, Math.Max(0, PerGroup - part.PerGroup), PerLastRun - part.PerLastRun, Growth);

    /// <summary>The least that a group of some runs holds if Y = 1. With another Y, it is Y² times this.</summary>
    /// <remarks>
    /// For a given K, the last run has at most the share K, the one before it at most K·Growth, and so on. The squares
    /// are least if the last few runs are at these caps, and the others are equal. Each number of runs at their caps
    /// is right for a range of K, on which the cost is a parabola.
    /// </remarks>
    public double Least(int runs)
    {
        double withEqualRuns = PerGroup + ((PerRun + PerLastRun) / runs);
        if (PerLastRun == 0)
        {
            return withEqualRuns;
        }

        double least = withEqualRuns;
        double cap = 1;
        double caps = 0;
        double squaredCaps = 0;
        for (int equalRuns = runs - 1; equalRuns >= 1; equalRuns--)
        {
            caps += cap;
            squaredCaps += cap * cap;
            double highestK = 1 / (caps + (equalRuns * cap));
            cap *= Growth;
            double lowestK = 1 / (caps + (equalRuns * cap));

            double curvature = 2 * PerRun * (squaredCaps + (caps * caps / equalRuns));
            double vertex = ((2 * PerRun * caps / equalRuns) - PerLastRun) / curvature;
            double bestK = Math.Max(lowestK, Math.Min(vertex, highestK));
            double shareOfEqualRuns = 1 - (bestK * caps);
            double squares = (bestK * bestK * squaredCaps) + (shareOfEqualRuns * shareOfEqualRuns / equalRuns);
            least = Math.Min(least, PerGroup + (PerRun * squares) + (PerLastRun * bestK));
        }

        return least;
    }
}
