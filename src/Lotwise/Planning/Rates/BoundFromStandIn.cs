using Lotwise.Model;
using Lotwise.Searches;

namespace Lotwise.Planning;

/// <summary>Bounds an interval of remanufactured rates with setup times, by one search of its stand-in.</summary>
/// <remarks>
/// <para><see cref="StandInChain"/> has the claim and its argument.</para>
/// <para>
/// A search that ends unfinished still gives a bound, but a weak one. It takes far less work to rule out all plans
/// below a lower cost. So where a search runs out of steps, the next one aims at only a part of the gap to the best
/// plan. The interval is halved instead if its width is what holds the bound down.
/// </para>
/// </remarks>
internal sealed class BoundFromStandIn(Scenario scenario, RateTrials trials, long workLimit)
{
    /// <summary>With setup times, few searches near the best rate end in fewer steps than these.</summary>
    private const int FewestSteps = 5 * RateNode.FirstSteps;

    /// <summary>After a search that ran out of steps, the next gets this many times as many.</summary>
    private const int StepsFactor = 4;

    /// <summary>
    /// The share of the gap to aim at is divided by this after a failure, and multiplied after a success.
    /// </summary>
    private const double AimFactor = 2;

    /// <summary>A search that aims at less of the gap than this is not worth its work.</summary>
    private const double LowestAim = 0.125;

    /// <summary>An interval is worth halving if its stand-in takes off more than this share of the gap.</summary>
    private const double DiscountWorthHalving = 0.3;

    /// <summary>A sequence with more batches is not worth spelling out for a trial.</summary>
    private const int MostBatchesToTry = 1000;

    /// <summary>The node with a bound that may be higher. There must be a plan to beat.</summary>
    public RateNode Tighten(RateNode node)
    {
        node = node with { Steps = Math.Max(node.Steps, FewestSteps), IsSearchedAgain = false };
        if (StandInChain.Of(scenario, node.Rates) is not { } standIn)
        {
            return node;
        }

        // Where a search has already run out of steps, another is wasted until the interval is narrow enough.
        if (node.Aim < 1 && IsWorthHalving(node, standIn))
        {
            return node;
        }

        double charges = trials.LeastCharges(node.Rates);
        double target = trials.Cutoff - ((1 - node.Aim) * (trials.Cutoff - node.Bound));
        double costToBeat = (target - charges) / standIn.CostShare;
        if (Search(standIn.Chain, node.Steps, costToBeat) is not { } search)
        {
            return node with { Bound = double.PositiveInfinity };
        }

        if (search.HasPlan && EndlessPlans.IsEndless(search, search.Plans[0]))
        {
            return node;
        }

        bool isUnfinished = search.OpenBound < costToBeat * (1 - Shortlist.Tolerance);
        if (!isUnfinished && !search.HasPlan)
        {
            return node.WithBound(target) with { Aim = Math.Min(1, AimFactor * node.Aim), IsSearchedAgain = true };
        }

        double cheapest = search.HasPlan ? search.Plans[0].Cost : double.PositiveInfinity;
        node = node.WithBound((standIn.CostShare * Math.Min(search.OpenBound, cheapest)) + charges);
        bool ranOutOfSteps = isUnfinished && (search.IsExhausted || search.WasExhaustedBeforePauses);
        if (!ranOutOfSteps)
        {
            return node;
        }

        if (IsWorthHalving(node, standIn))
        {
            return WithLowerAim(node);
        }

        return WithLowerAim(node) with
        {
            Steps = StepsFactor * node.Steps,
            IsSearchedAgain = true,
        };
    }

    private static RateNode WithLowerAim(RateNode node) =>
        node with
        {
            Aim = Math.Max(LowestAim, node.Aim / AimFactor),
        };

    private bool IsWorthHalving(RateNode node, StandInChain standIn)
    {
        double discount = standIn.LikelyDiscount(scenario) * (trials.Cutoff - trials.LeastCharges(node.Rates));
        return discount > DiscountWorthHalving * (trials.Cutoff - node.Bound);
    }

    /// <summary>Searches the stand-in. Its best sequence may also be the best so far in the real chain.</summary>
    private SearchOutcome? Search(Chain chain, long steps, double costToBeat)
    {
        long stepsLeft = workLimit - trials.Steps;
        var search = trials.Search(chain, Math.Min(steps, stepsLeft), plansWanted: 1, costToBeat);

        // A search that the work limit cut short is not repeated under a higher limit, so its plan must not count.
        if (steps <= stepsLeft && search is { HasPlan: true } && search.Plans[0].Batches <= MostBatchesToTry)
        {
            trials.TryAt(chain.Remanufacturing.Output, RateNode.FirstSteps, PlanOutline.Spell(search.Plans[0].Runs));
        }

        return search;
    }
}
