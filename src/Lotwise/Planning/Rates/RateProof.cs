using Lotwise.Model;
using Lotwise.Numerics;

namespace Lotwise.Planning;

/// <summary>The result of a search over the remanufactured rate.</summary>
internal static class RateProof
{
    /// <param name="scenario">The chain.</param>
    /// <param name="rates">The finished search.</param>
    /// <param name="atRate">Solves at one rate, for the messages of a search that found no plan.</param>
    /// <param name="budget">Stops the work.</param>
    public static Result Of(Scenario scenario, RateSearch rates, Func<Scenario, Result> atRate, WorkBudget budget)
    {
        var (trials, range) = (rates.Trials, RemanufacturingRange.Of(scenario));

        // A fixed count of a kind rules out the rate without that kind, but none of the rates next to it.
        if (
            scenario.HasFixedDecisions
            && (trials.Endless ?? trials.Best)?.Chain is { IsClosedLoop: true } chain
            && chain.Kinds.MinBy(each => chain[each].Output) is var kind
            && chain[kind].Output < 1e-6 * range.Usable
        )
        {
            return Result.Refused(
                scenario.Item,
                Status.Invalid,
                $"The fixed decisions ask for {kind.Word()} batches, but the smaller these are the cheaper, so no plan is the cheapest. Clear them, or set fix_remanufactured_rate or min_shipment."
            );
        }

        // A line that is full at one rate leaves the others their plan.
        if (
            trials.Endless is { } endless
            && (trials.Best is null || endless.Chain.Idle > 0)
            && atRate(endless.Chain.Scenario) is { HasPlan: false } refusal
        )
        {
            return refusal;
        }

        if (trials.Best is not { } best)
        {
            return !trials.AnyFits
                ? atRate(RemanufacturingRange.At(scenario, range.Highest))
                : new LimitConflict(scenario, budget).Explain(
                    isOpen: rates.OpenBound < double.PositiveInfinity,
                    mayBeTooLarge: false,
                    inTwoRuns: false
                );
        }

        var result = Proof.Of(best.Chain.Scenario, best, mayBeOpen: false);
        bool proven = result.Status == Status.Optimal && double.IsPositiveInfinity(rates.OpenBound);
        return result with
        {
            Status = proven ? Status.Optimal : Status.Feasible,
            Gap = Math.Max(result.Gap, (trials.Cost - rates.OpenBound) / result.Cost),
            ProofScope = Proof.Scope(scenario),
            Message = Words.Join(
                proven ? null
                    : !rates.HasFineBound
                        ? "With several buyers or setup times, other remanufactured rates have only a rough bound."
                    : new[] { range.Lowest, range.Highest }.Any(rate =>
                        RemanufacturingRange.At(scenario, rate).LineLoad > 0.99
                    )
                        ? "At some remanufactured rates the line has almost no idle time. Ever longer cycles cannot be ruled out there."
                    : "The search reached its work limit before it had ruled out all other remanufactured rates. A higher work limit may close the gap.",
                result.Status == Status.Optimal ? result.Message : null
            ),
        };
    }
}
