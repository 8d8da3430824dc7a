using Lotwise.Plans;
using Lotwise.Results;
using Lotwise.Scenarios;
using Lotwise.Solving;

namespace Lotwise;

/// <summary>Finds and prices plans. All methods are safe to call from several threads at once.</summary>
public static class Planner
{
    private const int Alternatives = 5;

    private static readonly SolveOptions Defaults = new();

    /// <summary>Finds the cycle with the least cost for the whole chain, and proves it where the work limit allows.</summary>
    /// <param name="scenario">The chain, and any decisions that are fixed.</param>
    /// <param name="options">The work limit, and whether to explain; null for the defaults.</param>
    /// <param name="cancellationToken">Stops the search.</param>
    /// <returns>The plan, or a status and a message that say why there is none.</returns>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Result Solve(Scenario scenario, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        options ??= Defaults;
        if (Requirements.Check(scenario) is { } refusal)
        {
            return refusal;
        }

        var chain = new Chain(scenario);
        var choices = FixedDecisions.Resolve(scenario, chain, out string? conflict);
        if (conflict is not null)
        {
            return Result.Refused(scenario.Item, Status.Invalid, conflict);
        }

        var search = new Search(chain, choices, options.WorkLimit, 1, cancellationToken) { Families = options.Explain ? [] : null }.Run();
        var result = Verdict.Of(scenario, search);
        if (search.Families is not { } families || !result.HasPlan)
        {
            return result;
        }

        var wider = new Search(chain, choices, options.WorkLimit, 1 + Alternatives, cancellationToken).Run();
        var others = wider.Shortlist.Plans.Where(plan => !plan.IsSameAs(search.Shortlist.Plans[0]) && !NoOptimum.IsEndless(wider, plan));
        return result with
        {
            Explanation = new()
            {
                Steps = search.Steps,
                Families = [.. families.Select(family => family with { LowerBound = family.LowerBound + result.Costs.Units })],
                Alternatives = [.. others.Take(Alternatives).Select(plan => Against(result, Verdict.Confirm(scenario, wider, plan)))],
                AlternativesProven = wider.OpenBound >= wider.Shortlist.Plans[^1].Cost,
            },
        };
    }

    /// <summary>
    /// Prices a plan under any scenario. Its cycle time, sequence, pauses and material orders are kept, and quantities
    /// follow the scenario's demand. The gap tells how far it is from that scenario's best plan.
    /// </summary>
    /// <param name="scenario">The chain.</param>
    /// <param name="plan">The plan of an earlier result.</param>
    /// <param name="options">The options of the search for the lower bound; null for the defaults.</param>
    /// <param name="cancellationToken">Stops that search.</param>
    /// <returns>The plan's figures, or a status and a message that say why it does not fit.</returns>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Result Price(Scenario scenario, Plan plan, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        ArgumentNullException.ThrowIfNull(plan);
        return Price(scenario, plan.Outline, options, cancellationToken);
    }

    internal static Result Price(Scenario scenario, Outline outline, SolveOptions? options, CancellationToken cancellationToken) =>
        Repricing.Price(scenario, outline, () => Solve(scenario, options, cancellationToken));

    private static Result Against(Result best, Result other) =>
        other with { Gap = Math.Max(0, (other.TotalCost - best.LowerBound) / other.Cost) };
}
