namespace Lotwise.Searches.TimedRuns;

/// <summary>
/// The carry-over bound: what the remanufacturing runs hold if there are fewer material orders than groups of them,
/// together with the material that waits through them.
/// </summary>
/// <remarks>
/// <para>
/// Take a cycle of length 1, and cut it before each new run in which an order arrives. That leaves at most m
/// <i>sections</i>. The remanufacturing runs of a section would be one group, as in <see cref="GroupCost"/>, but for
/// the new runs between them. Let Q be the sum of x·y over all pairs of a remanufacturing run with the share y, and a
/// later new run of its section with the share x.
/// </para>
/// <para>
/// <b>Claim.</b> Material that waits costs at least w·Q, and the new runs save at most v·Q against one group. So the
/// part w/v of a group's cost, and at most all of it, is paid as if each section were one group. That is for
/// remanufacturing that is faster than demand.
/// </para>
/// <code>
/// v = min(hr, hb)·d2·a1         a1 and a2 are the times for which the outputs d1 and d2 last
/// w = d1·(h·a2 + (hrm − h)·τ2)  h = min(hrm, hb), or 0 if new production is slower than demand
/// </code>
/// <para>
/// <b>Argument.</b> A new run with the share x puts off the need for the later remanufacturing runs by x·a1. More
/// returns come in meanwhile, so each earlier run need leave that much less behind for them. That gives v. But the new
/// run's material came before those earlier runs. It waits for y·τ2 while each is made. The new run is not needed until
/// y·a2 has passed, and if it comes sooner, its units wait at the buyer instead. That gives w.
/// </para>
/// <para>
/// A group of slow runs with the share Y has two costs, which w pays for in turn. Its echelon stock, from a unit's
/// return to its use, costs v·Y²/2. Its runs also push each other forward, which costs κ·v′·Y²/2 at the rest of hb.
/// Here v′ = (hb − min(hr, hb))·d2·(a1 − τ1) and κ = (τ2 − a2)/(a1 − τ1). A new run leaves the earlier runs x·(a1 − τ1)
/// more time, and so saves at most v′·Q of that.
/// </para>
/// <para>
/// <b>In the literature.</b> This is a bound by cost splitting, on the echelon stock of Clark and Scarf (1960).
/// </para>
/// </remarks>
internal static class CarryOverBound
{
    /// <summary>
    /// The least that the remanufacturing runs of a pattern hold beyond what their batches add, with the material that
    /// waits through them. It is 0 if there are no orders, or enough for every group.
    /// </summary>
    public static double Least(Chain chain, BatchKind[] kinds, double mostOrders)
    {
        if (mostOrders < 1 || mostOrders >= RunKinds.BeforeOtherKind(kinds, BatchKind.Remanufactured))
        {
            return 0;
        }

        var whole = GroupCost.Of(chain, BatchKind.Remanufactured);
        var bySections = PartBySections(chain, whole);
        int runs = RunKinds.Count(kinds, BatchKind.Remanufactured);
        double inSections = LeastOfAnySplit(bySections, runs, sections: (int)mostOrders);
        double inGroups = GroupBound.LeastOf(whole.Without(bySections), kinds, BatchKind.Remanufactured);
        return inSections + inGroups;
    }

    /// <summary>The part of a group's cost that is paid as if each section were one group.</summary>
    private static GroupCost PartBySections(Chain chain, GroupCost whole)
    {
        double saving = SavingOfNewRuns(chain);
        double waiting = WaitingOfMaterial(chain);
        if (chain.Remanufacturing.Surplus <= 0)
        {
            double echelonStock = Math.Min(saving, waiting) / 2;
            double pushing = PushingBySections(chain, waitingLeft: Math.Max(0, waiting - saving));
            return new(PerRun: 0, PerGroup: echelonStock + pushing, PerLastRun: 0, whole.Growth);
        }

        return waiting >= saving ? whole : whole.Times(waiting / saving);
    }

    /// <summary>The part of what slow runs cost by pushing each other that the rest of w pays for.</summary>
    private static double PushingBySections(Chain chain, double waitingLeft)
    {
        double beyondEchelon = Math.Max(0, chain.BuyerHolding - chain.ReturnsHolding);
        double saving = beyondEchelon * chain.Remanufacturing.Output * chain.New.Surplus / chain.Demand;
        double behindOverAhead = -chain.Remanufacturing.Surplus / chain.New.Surplus;
        return behindOverAhead * Math.Min(saving, waitingLeft) / 2;
    }

    /// <summary>v.</summary>
    private static double SavingOfNewRuns(Chain chain)
    {
        double newOutputLasts = chain.New.Output / chain.Demand;
        return Math.Min(chain.ReturnsHolding, chain.BuyerHolding) * chain.Remanufacturing.Output * newOutputLasts;
    }

    /// <summary>w.</summary>
    private static double WaitingOfMaterial(Chain chain)
    {
        double echelonHolding = chain.New.Surplus < 0 ? 0 : Math.Min(chain.MaterialHolding, chain.BuyerHolding);
        double untilNeeded = echelonHolding * chain.Remanufacturing.Output / chain.Demand;
        double whileLineIsBusy = (chain.MaterialHolding - echelonHolding) * chain.Remanufacturing.Time;
        return chain.New.Output * (untilNeeded + whileLineIsBusy);
    }

    /// <summary>
    /// The least over all ways to share some runs among some sections. Cutting a section in two never raises its bound,
    /// so this holds for fewer sections too.
    /// </summary>
    private static double LeastOfAnySplit(GroupCost cost, int runs, int sections)
    {
        if (sections == 1)
        {
            return cost.Least(runs);
        }

        double least = double.PositiveInfinity;
        for (int fewestRuns = 1; fewestRuns * sections <= runs; fewestRuns++)
        {
            double otherSections = LeastOfAnySplit(cost, runs - fewestRuns, sections - 1);
            least = Math.Min(least, GroupBound.Together(cost.Least(fewestRuns), otherSections));
        }

        return least;
    }
}
