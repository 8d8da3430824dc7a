using Lotwise.Model;

namespace Lotwise.Planning;

/// <summary>Tells which limits bind and what each costs, by solving without it.</summary>
internal static class LimitCosts
{
    /// <summary>The rounding in a total cost, as a share of it. The total may be far larger than the cost.</summary>
    private const double TotalCostRounding = 1e-14;

    /// <summary>The result with its binding limits, and with what its limits cost together.</summary>
    /// <param name="scenario">The scenario, with its limits.</param>
    /// <param name="result">Its result.</param>
    /// <param name="unlimited">The result without any limit.</param>
    /// <param name="solve">Solves a scenario with fewer limits.</param>
    public static Result Add(Scenario scenario, Result result, Result unlimited, Func<Scenario, Result> solve)
    {
        if (!result.HasPlan)
        {
            return result;
        }

        var limits = Limit.Of(scenario);
        double? costOfAll = Saving(result, unlimited);

        // One limit costs at most what all cost together. So if they cost nothing, there is no need to solve again.
        bool needsOwnSearches = costOfAll != 0 && limits.Length != 1;
        List<LimitCost> costs = [];
        foreach (var limit in limits)
        {
            double? cost = needsOwnSearches ? Saving(result, solve(limit.Field.Without(scenario))) : costOfAll;
            costs.Add(new(limit, cost));
        }

        var binding = costs.FindAll(each => each.Cost != 0 || each.Limit.Tightest(scenario, result.Figures).IsReached);
        if (binding.Count == 0 && costOfAll > 0)
        {
            // Several limits each keep the cheaper plans out, so that dropping one alone saves nothing.
            binding = costs.FindAll(each => each.Limit.Tightest(scenario, unlimited.Figures).IsBroken);
        }

        return result with
        {
            LimitsCost = costOfAll,
            BindingLimits = binding.ConvertAll(each => Report(scenario, result, each)),
        };
    }

    /// <summary>
    /// What a result with fewer limits saves: 0 if that is within rounding, and null if it has no plan.
    /// </summary>
    private static double? Saving(Result result, Result withFewerLimits)
    {
        if (!withFewerLimits.HasPlan)
        {
            return null;
        }

        double saving = withFewerLimits.SavingOver(result);
        double rounding = (Proof.Precision * result.Cost) + (TotalCostRounding * result.TotalCost);
        return saving > rounding ? saving : 0;
    }

    private static BindingLimit Report(Scenario scenario, Result result, LimitCost binding)
    {
        var standing = binding.Limit.Tightest(scenario, result.Figures);
        return new()
        {
            Field = binding.Limit.Field.Name,
            Value = standing.Value,
            Reached = standing.Reached,
            Buyer = standing.Buyer,
            Cost = binding.Cost,
        };
    }

    /// <param name="Limit">A limit.</param>
    /// <param name="Cost">What dropping it alone saves, or null if no plan would then be the cheapest.</param>
    private sealed record LimitCost(Limit Limit, double? Cost);
}
