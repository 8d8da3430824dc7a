using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Replay;

namespace Lotwise.Planning;

/// <summary>Turns the result of the chain above its <see cref="MinimumStock"/> into that of the chain itself.</summary>
internal static class MinimumStockResult
{
    /// <param name="scenario">The chain, with its minimums.</param>
    /// <param name="above">The result of <see cref="MinimumStock.Above(Scenario)"/>.</param>
    /// <param name="budget">Stops the work.</param>
    public static Result Of(Scenario scenario, Result above, WorkBudget budget)
    {
        if (!above.HasPlan)
        {
            // A refusal must name the store as it was given, and not the room above the minimum.
            return new LimitConflict(scenario, budget).Restate(above);
        }

        var result = WithMinimums(scenario, above);
        if (above.Explanation is not { } explanation)
        {
            return result;
        }

        double extra = above.SavingOver(result);
        return result with
        {
            Explanation = new()
            {
                Steps = explanation.Steps,
                BestTotalCost = result.TotalCost,
                Families = [.. explanation.Families.Select(each => each with { LowerBound = each.LowerBound + extra })],
                Alternatives = [.. explanation.Alternatives.Select(each => WithMinimums(scenario, each))],
                AlternativesProven = explanation.AlternativesProven,
            },
        };
    }

    /// <summary>The cost and the bound rise alike, so the gap is the same amount, and a smaller share.</summary>
    /// <exception cref="InvalidOperationException">
    /// The plan does not work with the minimums, which is a bug.
    /// </exception>
    private static Result WithMinimums(Scenario scenario, Result above)
    {
        var replayed = Replayer.Walk(scenario, above.Plan!);
        if (replayed.Fault is { } fault)
        {
            throw new InvalidOperationException($"The plan fails the replay with its minimum stock: {fault}.");
        }

        return above with
        {
            Costs = replayed.Costs,
            Stocks = replayed.Stocks,
            Gap = above.Gap == 0 ? 0 : above.Gap * above.Cost / replayed.Costs.Subtotal,
        };
    }
}
