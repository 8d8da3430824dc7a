using Lotwise.Model;
using Lotwise.Searches;

namespace Lotwise.Planning;

/// <summary>Bounds an interval of remanufactured rates with one search at its middle.</summary>
/// <remarks>
/// <para>Claim: no plan at any rate of the interval has a cheaper cycle than the best plan of its relaxed chain.</para>
/// <para>Argument: <see cref="RelaxedChain"/> allows each of those plans, and charges no more for it.</para>
/// <para>Name: a Lipschitz bound. Its error falls in proportion to the interval's width.</para>
/// </remarks>
internal sealed class BoundFromMiddle(Scenario scenario, RateTrials trials)
{
    /// <summary>A search is wasted if the relaxed chain takes more than this share off the best plan's cost.</summary>
    private const double LargestDiscount = 0.1;

    /// <summary>Below this share, so few sequences may be left that it pays to list them.</summary>
    private const double ListingDiscount = 0.004;

    /// <summary>The plans that are asked for in a list. If fewer come back, there are no others.</summary>
    private const int ListLength = 6;

    /// <summary>The node with a bound that may be higher, and with its sequences if only a few are left.</summary>
    public RateNode Tighten(RateNode node)
    {
        var chain = RelaxedChain.Of(scenario, node.Rates);
        var best = trials.Best?.Plans[0];
        if (best is null)
        {
            // Without a plan to beat, the only question is whether there is any. That needs no discount.
            return Search(node, new Chain(chain.Scenario), listsSequences: false);
        }

        double discountShare = chain.HoldingDiscount * best.Priced.CycleTime / best.Cost;
        if (discountShare > LargestDiscount || DiscountOutweighsRuns(chain))
        {
            return node;
        }

        return Search(node, chain, listsSequences: discountShare < ListingDiscount && AllowsBoundFromEnds());
    }

    /// <summary>
    /// Whether the discount is large against the stock that the most runs with pauses are sure to hold.
    /// </summary>
    private static bool DiscountOutweighsRuns(Chain chain)
    {
        if (!chain.MayPause)
        {
            return false;
        }

        double finishedHolding = Math.Min(chain.BuyerHolding, chain.VendorHolding);
        double triangles = chain.Kinds.Sum(kind => chain.Triangle(kind, finishedHolding));
        return 2 * chain.MostRuns * chain.HoldingDiscount > triangles;
    }

    /// <summary>The work limit for the halves of an interval.</summary>
    private static long NextSteps(RateNode node, SearchOutcome search, bool isUnfinished)
    {
        if (isUnfinished)
        {
            return 3 * node.Steps / 2;
        }

        bool wasEasy = search.Steps <= RateNode.FirstSteps / 2;
        return wasEasy ? RateNode.FirstSteps : node.Steps;
    }

    /// <summary>The least that a search leaves possible for the cost of a cycle.</summary>
    private static double LeastCost(SearchOutcome search, bool isUnfinished)
    {
        double cheapest = search.HasPlan ? search.Plans[0].Cost : double.PositiveInfinity;
        return isUnfinished ? Math.Min(search.OpenBound, cheapest) : cheapest;
    }

    /// <summary>
    /// <see cref="BoundFromEnds"/> needs plans without pauses, and limits that the rate has no part in.
    /// </summary>
    private bool AllowsBoundFromEnds() => !scenario.MayPause && !(scenario with { MaxCycleTime = null }).HasLimits;

    private RateNode Search(RateNode node, Chain chain, bool listsSequences)
    {
        bool hasPlanToBeat = trials.Best is not null;
        double charges = trials.LeastCharges(node.Rates);
        double costToBeat = trials.Cutoff - charges;
        if (trials.Search(chain, node.Steps, listsSequences ? ListLength : 1, costToBeat) is not { } search)
        {
            return node with { Bound = double.PositiveInfinity };
        }

        bool isUnfinished = search.OpenBound < costToBeat * (1 - Shortlist.Tolerance);
        bool isEndless = search.HasPlan && EndlessPlans.IsEndless(search, search.Plans[0]);
        if (search.HasPlan && (!hasPlanToBeat || MayBeatBestPlan(search, node.Rates.Middle)))
        {
            trials.SolveAt(node.Rates.Middle, node.Steps);
        }

        // A search without the discount gives no bound on the cost, unless it shows that there is no plan at all.
        double leastCost = isEndless ? 0 : LeastCost(search, isUnfinished);
        if (hasPlanToBeat || !double.IsFinite(leastCost))
        {
            node = node.WithBound(leastCost + charges);
        }

        bool isListComplete = listsSequences && !isUnfinished && !isEndless && search.Plans.Count < ListLength;
        return node with
        {
            Steps = NextSteps(node, search, isUnfinished),
            Sequences = isListComplete
                ? [.. search.Plans.Select(plan => PlanOutline.Spell(plan.Runs)).Distinct()]
                : null,
        };
    }

    /// <summary>
    /// Whether the relaxed chain's best plan is still the best so far once its discount is taken back.
    /// </summary>
    private bool MayBeatBestPlan(SearchOutcome search, double rate)
    {
        var plan = search.Plans[0];
        double discount = search.Chain.HoldingDiscount * plan.Priced.CycleTime;
        return plan.Cost + discount + trials.Charges(rate) < trials.BestCost;
    }
}
