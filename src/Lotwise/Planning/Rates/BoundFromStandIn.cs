using Lotwise.Model;
using Lotwise.Searches;

namespace Lotwise.Planning;

/// <summary>Bounds an interval of remanufactured rates with setup times, by one search of its stand-in.</summary>
/// <remarks>
/// <para><see cref="StandInChain"/> has the claim and its argument.</para>
/// <para>
/// The search of a narrow interval lists the sequences that may beat the best plan. Its parts need only look at those.
/// </para>
/// <para>
/// A search that ends unfinished still gives a bound, but a weak one. It takes far less work to rule out all plans
/// below a lower cost. So where a search runs out of steps, the next one gets more, and aims at only a part of a wide
/// gap to the best plan. The interval is halved instead if its width is what holds the bound down.
/// </para>
/// </remarks>
internal sealed class BoundFromStandIn(Scenario scenario, RateTrials trials, long workLimit)
{
    /// <summary>With setup times, few searches near the best rate end in fewer steps than these.</summary>
    private const int FewestSteps = 5 * RateNode.FirstSteps;

    /// <summary>After a search that ran out of steps, the next gets this many times as many.</summary>
    private const int StepsFactor = 4;

    /// <summary>The same for the halves of a narrow interval, and for long searches.</summary>
    private const int LowStepsFactor = 2;

    /// <summary>A narrow interval must be searched to the end sooner or later, so it starts with more steps.</summary>
    private const int FewestStepsIfNarrow = StepsFactor * FewestSteps;

    /// <summary>A search with so many steps is long. If it fails, a proof is unlikely.</summary>
    private const int StepsOfLongSearch = StepsFactor * FewestStepsIfNarrow;

    /// <summary>
    /// The share of the gap to aim at is divided by this after a failure, and multiplied after a success.
    /// </summary>
    private const double AimFactor = 2;

    /// <summary>A search that aims at less of the gap than this is not worth its work.</summary>
    private const double LowestAim = 0.125;

    /// <summary>
    /// A gap above this share of the cost is closed in parts, once a search for all of it has failed.
    /// </summary>
    private const double WideGap = 0.015;

    /// <summary>An interval is narrow if its stand-in takes less than this share off the cost.</summary>
    private const double NarrowDiscount = 0.02;

    /// <summary>An interval is worth halving if its stand-in takes off more than this share of the gap.</summary>
    private const double DiscountWorthHalving = 0.3;

    /// <summary>The plans that are asked for in a list. If fewer come back, there are no others.</summary>
    private const int ListLength = 64;

    /// <summary>A sequence with more batches is not worth spelling out for a trial.</summary>
    private const int MostBatchesToTry = 1000;

    private readonly BoundOfSetupSequences ofSequences = new(scenario, trials);

    /// <summary>The node with a bound that may be higher. There must be a plan to beat.</summary>
    public RateNode Tighten(RateNode node)
    {
        node = node with { Steps = Math.Max(node.Steps, FewestSteps), IsSearchedAgain = false };
        if (node.Sequences is { } sequences)
        {
            return ofSequences.Tighten(node, sequences);
        }

        if (StandInChain.Of(scenario, node.Rates) is not { } standIn)
        {
            return node;
        }

        if (!HasWideGap(node) && node.Steps < StepsOfLongSearch)
        {
            node = node with { Aim = 1 };
        }

        // Where a search has already run out of steps, another is wasted until the interval is narrow enough.
        if (node.Aim < 1 && IsWorthHalving(node, standIn))
        {
            return node;
        }

        if (IsNarrow(standIn))
        {
            node = node with { Steps = Math.Max(node.Steps, FewestStepsIfNarrow) };
        }

        return BySearch(node, standIn);
    }

    private static bool IsCompleteList(SearchOutcome search) =>
        search.Plans.Count < ListLength && search.Plans.All(plan => plan.Batches <= MostBatchesToTry);

    private RateNode BySearch(RateNode node, StandInChain standIn)
    {
        double charges = trials.LeastCharges(node.Rates);
        double target = trials.Cutoff - ((1 - node.Aim) * (trials.Cutoff - node.Bound));
        double costToBeat = (target - charges) / standIn.CostShare;
        bool listsSequences = node.Aim == 1 && IsNarrow(standIn) && !scenario.MayPause;
        if (Search(standIn.Chain, node.Steps, listsSequences ? ListLength : 1, costToBeat) is not { } search)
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
            return AfterReachingTarget(node.WithBound(target));
        }

        double cheapest = search.HasPlan ? search.Plans[0].Cost : double.PositiveInfinity;
        node = node.WithBound((standIn.CostShare * Math.Min(search.OpenBound, cheapest)) + charges);
        if (listsSequences && !isUnfinished && IsCompleteList(search))
        {
            return node with { Sequences = [.. search.Plans.Select(plan => PlanOutline.Spell(plan.Runs)).Distinct()] };
        }

        bool ranOutOfSteps = isUnfinished && (search.IsExhausted || search.WasExhaustedBeforePauses);
        return ranOutOfSteps ? AfterRunningOut(node, standIn) : node;
    }

    private RateNode AfterReachingTarget(RateNode node)
    {
        double highestAim = HasWideGap(node) ? 1 / AimFactor : 1;
        return node with { Aim = Math.Min(highestAim, AimFactor * node.Aim), IsSearchedAgain = true };
    }

    private RateNode AfterRunningOut(RateNode node, StandInChain standIn)
    {
        bool wasLong = node.Steps >= StepsOfLongSearch;
        if (wasLong || (node.Aim == 1 && HasWideGap(node)))
        {
            node = node with { Aim = Math.Max(LowestAim, node.Aim / AimFactor) };
        }

        if (IsWorthHalving(node, standIn))
        {
            return IsNarrow(standIn) ? node with { Steps = LowStepsFactor * node.Steps } : node;
        }

        int factor = wasLong ? LowStepsFactor : StepsFactor;
        return node with { Steps = factor * node.Steps, IsSearchedAgain = true };
    }

    private bool IsNarrow(StandInChain standIn) => standIn.LikelyDiscount(scenario) < NarrowDiscount;

    private bool HasWideGap(RateNode node) => trials.Cutoff - node.Bound > WideGap * CycleCostToBeat(node);

    private bool IsWorthHalving(RateNode node, StandInChain standIn)
    {
        double discount = standIn.LikelyDiscount(scenario) * CycleCostToBeat(node);
        return discount > DiscountWorthHalving * (trials.Cutoff - node.Bound);
    }

    private double CycleCostToBeat(RateNode node) => trials.Cutoff - trials.LeastCharges(node.Rates);

    /// <summary>Searches the stand-in. Its best sequence may also be the best so far in the real chain.</summary>
    private SearchOutcome? Search(Chain chain, long steps, int plansWanted, double costToBeat)
    {
        long stepsLeft = workLimit - trials.Steps;
        var search = trials.Search(chain, Math.Min(steps, stepsLeft), plansWanted, costToBeat);

        // A search that the work limit cut short is not repeated under a higher limit, so its plan must not count.
        if (steps <= stepsLeft && search is { HasPlan: true } && search.Plans[0].Batches <= MostBatchesToTry)
        {
            trials.TryAt(chain.Remanufacturing.Output, RateNode.FirstSteps, PlanOutline.Spell(search.Plans[0].Runs));
        }

        return search;
    }
}
