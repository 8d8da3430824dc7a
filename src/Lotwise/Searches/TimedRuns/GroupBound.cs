namespace Lotwise.Searches.TimedRuns;

/// <summary>
/// The group bound: the least that all runs of one kind in a pattern hold, with the shares of the first few known.
/// </summary>
/// <remarks>
/// <para>
/// A <i>group</i> is a stretch of runs of one kind. If it makes the share Y of its kind, it holds at least f·Y², where
/// f comes from <see cref="GroupCost.Least"/>.
/// </para>
/// <para><b>Claim.</b> Groups that make the share L between them hold at least L²/Σ(1/f).</para>
/// <para>
/// <b>Argument.</b> The sum of f·Y² is least when each Y is in proportion to 1/f. A group that has been begun counts
/// with its runs so far, and the rest of it as a group of its own, plus what the two parts add to its Y². A group that
/// wraps round the end of the cycle counts as two, which only lowers the bound.
/// </para>
/// <para><b>In the literature.</b> This is a completion bound, by the Cauchy–Schwarz inequality.</para>
/// </remarks>
internal sealed class GroupBound
{
    private readonly GroupCost cost;

    /// <summary>For each run of the kind, what comes after it. The others have no entry.</summary>
    private readonly Sequel[] sequels;

    /// <summary>For each number of first runs, what they have settled. The caller chooses them one by one.</summary>
    private readonly Progress[] progress;
    private readonly BatchKind[] kinds;
    private readonly BatchKind kind;

    private GroupBound(GroupCost cost, BatchKind[] kinds, BatchKind kind)
    {
        this.cost = cost;
        this.kinds = kinds;
        this.kind = kind;
        sequels = new Sequel[kinds.Length];
        progress = new Progress[kinds.Length + 1];
    }

    /// <summary>The bound with no share known.</summary>
    public double Least => progress[0].Bound;

    /// <summary>The bound for a kind of a pattern, or null if it would be no higher than the triangles.</summary>
    public static GroupBound? Of(Chain chain, BatchKind[] kinds, BatchKind kind)
    {
        if (!RunKinds.Repeats(kinds, kind))
        {
            return null;
        }

        var cost = GroupCost.Of(chain, kind);
        if (!cost.ExceedsTriangles)
        {
            return null;
        }

        var bound = new GroupBound(cost, kinds, kind);
        bound.ListSequels();
        return bound;
    }

    /// <summary>The bound with no share known, under any cost of a group.</summary>
    public static double LeastOf(GroupCost cost, BatchKind[] kinds, BatchKind kind)
    {
        var bound = new GroupBound(cost, kinds, kind);
        bound.ListSequels();
        return bound.Least;
    }

    /// <summary>The bound once a run has its share. The runs before it keep those of their last calls.</summary>
    /// <param name="run">The run, which may be of either kind.</param>
    /// <param name="share">Its share of its own kind.</param>
    public double With(int run, double share)
    {
        var before = progress[run];
        progress[run + 1] = kinds[run] == kind ? After(before, share, sequels[run]) : before;
        return progress[run + 1].Bound;
    }

    /// <summary>The f of two sets of groups together. A set without groups has an infinite f.</summary>
    public static double Together(double first, double second) => 1 / ((1 / first) + (1 / second));

    private void ListSequels()
    {
        double laterGroups = double.PositiveInfinity;
        double restOfGroup = double.PositiveInfinity;
        int runsOfGroup = 0;
        for (int run = kinds.Length - 1; run >= 0; run--)
        {
            if (kinds[run] == kind)
            {
                sequels[run] = new Sequel(restOfGroup, laterGroups);
                runsOfGroup++;
                restOfGroup = cost.Least(runsOfGroup);
                continue;
            }

            laterGroups = Together(laterGroups, restOfGroup);
            restOfGroup = double.PositiveInfinity;
            runsOfGroup = 0;
        }

        progress[0] = new Progress(Holding: 0, GroupShare: 0, ShareLeft: 1, Together(laterGroups, restOfGroup));
    }

    private Progress After(in Progress before, double share, Sequel sequel)
    {
        double groupShare = before.GroupShare + share;
        double shareLeft = Math.Max(0, before.ShareLeft - share);
        double growthOfSquare = share * (before.GroupShare + groupShare);
        double holding = before.Holding + (cost.PerRun * share * share) + (cost.PerGroup * growthOfSquare);
        if (double.IsFinite(sequel.RestOfGroup))
        {
            return new(holding, groupShare, shareLeft, holding + LeastForRest(groupShare, shareLeft, sequel));
        }

        holding += cost.PerLastRun * share * groupShare;
        double later = double.IsFinite(sequel.LaterGroups) ? sequel.LaterGroups * shareLeft * shareLeft : 0;
        return new(holding, GroupShare: 0, shareLeft, holding + later);
    }

    /// <summary>The least for the rest of a group and all later ones, over the ways to split what is left.</summary>
    private double LeastForRest(double groupShare, double shareLeft, Sequel sequel)
    {
        double slope = 2 * cost.PerGroup * groupShare;
        if (double.IsInfinity(sequel.LaterGroups))
        {
            return shareLeft * (slope + (sequel.RestOfGroup * shareLeft));
        }

        double vertex = ((sequel.LaterGroups * shareLeft) - (slope / 2)) / (sequel.RestOfGroup + sequel.LaterGroups);
        double inGroup = Math.Max(0, vertex);
        double later = shareLeft - inGroup;
        return (inGroup * (slope + (sequel.RestOfGroup * inGroup))) + (sequel.LaterGroups * later * later);
    }

    /// <summary>The f of the runs after a run in its group, and that of all later groups together.</summary>
    private readonly record struct Sequel(double RestOfGroup, double LaterGroups);

    /// <summary>What some first runs have settled.</summary>
    /// <param name="Holding">What they hold.</param>
    /// <param name="GroupShare">The share that they give to a group that is not complete yet.</param>
    /// <param name="ShareLeft">The share that they leave to later runs.</param>
    /// <param name="Bound">The least that all runs of the kind hold.</param>
    private readonly record struct Progress(double Holding, double GroupShare, double ShareLeft, double Bound);
}
