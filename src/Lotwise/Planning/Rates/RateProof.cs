using Lotwise.Model;
using Lotwise.Numerics;

namespace Lotwise.Planning;

/// <summary>Turns a finished search over the remanufactured rate into a result.</summary>
internal static class RateProof
{
    /// <summary>
    /// A kind whose output is below this share of the usable returns is taken to be running off to 0.
    /// </summary>
    private const double VanishingShare = 1e-6;

    /// <summary>Above this load, the bounds may never rule out longer cycles.</summary>
    private const double AlmostFullLoad = 0.99;

    /// <param name="scenario">The chain.</param>
    /// <param name="search">The finished search.</param>
    /// <param name="solveAtOneRate">Solves a scenario with a fixed rate, to learn why it has no plan.</param>
    /// <param name="budget">Stops the work.</param>
    public static Result Of(
        Scenario scenario,
        RateSearch search,
        Func<Scenario, Result> solveAtOneRate,
        WorkBudget budget
    )
    {
        var trials = search.Trials;
        if (VanishingKind(scenario, trials) is { } kind)
        {
            return Result.Refused(scenario.Item, Status.Invalid, RateDiagnostics.VanishingBatches(scenario, kind));
        }

        // Plans that grow ever cheaper leave no optimum. But a line that is full at one rate leaves the others their
        // plan.
        if (trials.Endless is { } endless && (trials.Best is null || endless.Chain.Idle > 0))
        {
            var atEndlessRate = solveAtOneRate(endless.Chain.Scenario);
            if (!atEndlessRate.HasPlan)
            {
                return WithOpenRates(atEndlessRate, search);
            }
        }

        if (trials.Best is { } best)
        {
            return AmongAllRates(scenario, search, Proof.Of(best.Chain.Scenario, best, mayBeOpen: false));
        }

        if (!trials.AnyRateFits)
        {
            return solveAtOneRate(RemanufacturingRange.At(scenario, RemanufacturingRange.Of(scenario).Highest));
        }

        var conflict = new LimitConflict(scenario, budget);
        bool hasOpenRates = search.OpenBound < double.PositiveInfinity;
        return hasOpenRates ? conflict.NoneFound(mayBeTooLarge: false) : conflict.NoneExists();
    }

    /// <summary>
    /// The kind that the search has all but dropped, or null. A fixed count of a kind rules out the rate without that
    /// kind, but none of the rates next to it. So the search may come ever closer to that rate, unless a minimum
    /// shipment makes the cycle ever longer there.
    /// </summary>
    private static BatchKind? VanishingKind(Scenario scenario, RateTrials trials)
    {
        var chain = (trials.Endless ?? trials.Best)?.Chain;
        if (!scenario.HasFixedDecisions || scenario.MinShipment > 0 || chain is not { IsClosedLoop: true })
        {
            return null;
        }

        var rarerKind = chain.Kinds.MinBy(kind => chain[kind].Output);
        var range = RemanufacturingRange.Of(scenario);

        // Where the returns or the line's time end the range short of that rate, its end is an ordinary optimum.
        bool mayVanish = rarerKind == BatchKind.New ? range.Highest == scenario.Demand : range.Lowest == 0;
        bool vanishes = mayVanish && chain[rarerKind].Output < VanishingShare * range.Usable;
        return vanishes ? rarerKind : null;
    }

    /// <summary>Adds to the refusal at one rate that the work limit left other rates open, if it did.</summary>
    private static Result WithOpenRates(Result refusal, RateSearch search)
    {
        var note = NoOptimumDiagnostics.SmallPlanNotRuledOut();
        bool hasNote = refusal.Diagnostics.Any(diagnostic => diagnostic.Code == note.Code);
        if (hasNote || search.UnsearchedBound >= search.Trials.EndlessCost)
        {
            return refusal;
        }

        return refusal with
        {
            Diagnostics = [.. refusal.Diagnostics, note],
        };
    }

    /// <summary>Widens the result at the best rate to one that covers all rates.</summary>
    private static Result AmongAllRates(Scenario scenario, RateSearch search, Result atBestRate)
    {
        bool isProvenAtRate = atBestRate.Status == Status.Optimal;
        bool isProven = isProvenAtRate && double.IsPositiveInfinity(search.OpenBound);
        double gapToOtherRates = (search.Trials.BestCost - search.OpenBound) / atBestRate.Cost;

        List<Diagnostic> diagnostics = [];
        if (!isProven)
        {
            diagnostics.Add(WhyUnproven(scenario, search));
        }

        // Beside a proven plan, the diagnostics tell of the plan and not of its proof.
        if (isProvenAtRate)
        {
            diagnostics.AddRange(atBestRate.Diagnostics);
        }

        return Proof.WithVerdict(atBestRate, isProven, Math.Max(atBestRate.Gap, gapToOtherRates)) with
        {
            ProofScope = Proof.Scope(scenario),
            Diagnostics = diagnostics,
        };
    }

    private static Diagnostic WhyUnproven(Scenario scenario, RateSearch search)
    {
        if (search.HasOnlyRoughBound)
        {
            return RateDiagnostics.OnlyRoughBound();
        }

        var range = RemanufacturingRange.Of(scenario);
        double loadAtLowest = RemanufacturingRange.At(scenario, range.Lowest).LineLoad;
        double loadAtHighest = RemanufacturingRange.At(scenario, range.Highest).LineLoad;
        double highestLoad = Math.Max(loadAtLowest, loadAtHighest);
        if (highestLoad > AlmostFullLoad)
        {
            return RateDiagnostics.AlmostFullLine(highestLoad);
        }

        return RateDiagnostics.WorkLimitReached();
    }
}
