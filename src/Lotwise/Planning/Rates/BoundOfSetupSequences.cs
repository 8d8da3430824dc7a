using Lotwise.Model;
using Lotwise.Searches;

namespace Lotwise.Planning;

/// <summary>Bounds an interval of rates with setup times in which only a few sequences are left.</summary>
/// <remarks>
/// A plan keeps its sequence when it is moved to the <see cref="StandInChain"/>. So a search of that one sequence there
/// gives a bound, in a few steps. Two runs also have the <see cref="TwoRunRateBound"/>, which closes the rates around
/// a smooth minimum.
/// </remarks>
internal sealed class BoundOfSetupSequences(Scenario scenario, RateTrials trials)
{
    /// <summary>The node with a bound that may be higher, and without the sequences that are now ruled out.</summary>
    public RateNode Tighten(RateNode node, string[] sequences)
    {
        var standIn = StandInChain.Of(scenario, node.Rates);
        double[] bounds = Array.ConvertAll(sequences, sequence => BoundOf(sequence, node.Rates, standIn));
        double lowest = bounds.Length == 0 ? double.PositiveInfinity : bounds.Min();
        string[] stillOpen = [.. sequences.Where((_, index) => bounds[index] < trials.Cutoff)];
        foreach (string sequence in stillOpen)
        {
            trials.TryAt(node.Rates.Middle, RateNode.FirstSteps, sequence);
        }

        return node.WithBound(lowest) with
        {
            Sequences = stillOpen,
        };
    }

    private double BoundOf(string sequence, RateInterval rates, StandInChain? standIn)
    {
        double bound = OfTwoRuns(PlanOutline.RunsOf(sequence), rates);
        if (bound >= trials.Cutoff || standIn is null)
        {
            return bound;
        }

        return Math.Max(bound, InStandIn(sequence, standIn) + trials.LeastCharges(rates));
    }

    private double OfTwoRuns(RunOutline[] runs, RateInterval rates)
    {
        if (!TwoRunRateBound.Suits(scenario, rates, runs))
        {
            return double.NegativeInfinity;
        }

        var bound = new TwoRunRateBound(scenario, rates, runs);
        double chargesAtLow = trials.Charges(rates.Low);
        double value = bound.Value(trials.Charges(rates.High) - chargesAtLow) + chargesAtLow;
        trials.Spend(bound.Steps);
        return value;
    }

    private double InStandIn(string sequence, StandInChain standIn)
    {
        var chain = new Chain(standIn.Chain.Scenario with { FixSequence = sequence });
        if (trials.Search(chain, RateNode.FirstSteps) is not { } search)
        {
            return 0;
        }

        if (!search.HasPlan)
        {
            return standIn.CostShare * search.OpenBound;
        }

        var plan = search.Plans[0];
        return EndlessPlans.IsEndless(search, plan) ? 0 : standIn.CostShare * Math.Min(plan.Cost, search.OpenBound);
    }
}
