using Lotwise.Model;
using Lotwise.Searches;

namespace Lotwise.Planning;

/// <summary>Bounds an interval of remanufactured rates with setup times, by one search of its stand-in.</summary>
/// <remarks>
/// <see cref="StandInChain"/> has the claim and its argument. A search that ends unfinished still gives a bound. The
/// interval is then searched again with more steps, unless a plan shows that only a narrower one can do better.
/// </remarks>
internal sealed class BoundFromStandIn(Scenario scenario, RateTrials trials, long workLimit)
{
    /// <summary>A search that is repeated gets this many times the steps.</summary>
    private const int StepsFactor = 3;

    /// <summary>A sequence with more batches is not worth spelling out for a trial.</summary>
    private const int MostBatchesToTry = 1000;

    /// <summary>The node with a bound that may be higher. There must be a plan to beat.</summary>
    public RateNode Tighten(RateNode node)
    {
        node = node with { NeedsLongerSearch = false };
        if (StandInChain.Of(scenario, node.Rates) is not { } standIn)
        {
            return node;
        }

        double charges = trials.LeastCharges(node.Rates);
        double costToBeat = (trials.Cutoff - charges) / standIn.CostShare;
        long steps = Math.Min(node.Steps, workLimit - trials.Steps);
        if (trials.Search(standIn.Chain, steps, plansWanted: 1, costToBeat) is not { } search)
        {
            return node with { Bound = double.PositiveInfinity };
        }

        if (search.HasPlan && EndlessPlans.IsEndless(search, search.Plans[0]))
        {
            return node;
        }

        // A search that the work limit cut short is not repeated under a higher limit, so its plan must not count.
        if (steps == node.Steps)
        {
            TryAtTrueCosts(search);
        }

        double cheapest = search.HasPlan ? search.Plans[0].Cost : double.PositiveInfinity;
        bool isUnfinished = search.OpenBound < costToBeat * (1 - Shortlist.Tolerance);
        double leastCost = isUnfinished ? Math.Min(search.OpenBound, cheapest) : cheapest;
        node = node.WithBound((standIn.CostShare * leastCost) + charges);

        // More steps can raise the bound up to the cheapest plan. From there on, only a narrower interval can.
        bool ranOutOfSteps = search.IsExhausted || search.WasExhaustedBeforePauses;
        bool stepsGainMore = cheapest - leastCost > costToBeat - cheapest;
        if (isUnfinished && ranOutOfSteps && stepsGainMore)
        {
            return node with { Steps = StepsFactor * node.Steps, NeedsLongerSearch = !search.HasPlan };
        }

        return node;
    }

    /// <summary>The stand-in's best sequence may also be the best so far in the real chain at that rate.</summary>
    private void TryAtTrueCosts(SearchOutcome search)
    {
        if (search.HasPlan && search.Plans[0].Batches <= MostBatchesToTry)
        {
            string sequence = PlanOutline.Spell(search.Plans[0].Runs);
            trials.TryAt(search.Chain.Remanufacturing.Output, RateNode.FirstSteps, sequence);
        }
    }
}
