using Lotwise.Model;

namespace Lotwise.Planning;

/// <summary>Tells which limits bind and what each costs, by solving without it.</summary>
internal static class LimitCosts
{
    /// <param name="scenario">The scenario, with its limits.</param>
    /// <param name="result">Its plan.</param>
    /// <param name="free">The result without any limit.</param>
    /// <param name="solve">Solves a scenario with fewer limits.</param>
    public static Result Add(Scenario scenario, Result result, Result free, Func<Scenario, Result> solve)
    {
        if (!result.HasPlan)
        {
            return result;
        }

        var limits = Limit.Of(scenario);
        double? together = Saving(free);
        double?[] costs = Array.ConvertAll(limits, limit =>
            together == 0 || limits.Length == 1 ? together : Saving(solve(limit.Field.Without(scenario)))
        );
        var binding = Array.FindAll(limits, limit =>
            Cost(limit) != 0 || limit.Tightest(scenario, result.Figures).IsReached
        );
        if (binding.Length == 0 && together > 0 && free.HasPlan)
        {
            // Several limits each keep the cheaper plans out, so that dropping one alone saves nothing.
            binding = Array.FindAll(limits, limit => limit.Tightest(scenario, free.Figures).IsBroken);
        }

        return result with
        {
            LimitsCost = together,
            BindingLimits = Array.ConvertAll(binding, limit =>
            {
                var (value, reached, _, buyer) = limit.Tightest(scenario, result.Figures);
                return new BindingLimit
                {
                    Field = limit.Field.Name,
                    Value = value,
                    Reached = reached,
                    Buyer = buyer,
                    Cost = Cost(limit),
                };
            }),
        };

        double? Cost(Limit limit) => costs[Array.IndexOf(limits, limit)];

        double? Saving(Result other) =>
            !other.HasPlan ? null
            : other.SavingOver(result) > (1e-9 * result.Cost) + (1e-14 * result.TotalCost) ? other.SavingOver(result)
            : 0;
    }
}
