using System.Globalization;
using Lotwise.Model;
using Lotwise.Numerics;

namespace Lotwise.Planning;

/// <summary>How far one limit has to give, with all else as it is, for there to be a plan.</summary>
/// <param name="Limit">The limit.</param>
/// <param name="Value">The nearest value, to three digits, that leaves a plan. Null if the limit has to go.</param>
internal sealed record LoosenedLimit(Limit Limit, double? Value)
{
    /// <summary>Searches for that value. Gives null if this limit alone cannot help.</summary>
    /// <remarks>
    /// Loosening a limit never rules a plan out. So the limit is loosened by ever larger factors until there is a plan,
    /// and the last step is then bisected on a logarithmic scale.
    /// </remarks>
    public static LoosenedLimit? Find(Scenario scenario, Limit limit, WorkBudget budget)
    {
        if (!HasPlan(limit.Field.Without(scenario), budget))
        {
            return null;
        }

        bool Works(double value) => HasPlan(limit.Field.With(scenario, value), budget);

        double failing = limit.Field.Get(scenario) ?? 0;
        double loosened = failing;
        for (double factor = 2; loosened == failing || !Works(loosened); factor *= factor)
        {
            failing = loosened;
            loosened = ThreeDigits(limit.IsMaximum ? failing * factor : failing / factor);
            if (!limit.Field.Allows(loosened))
            {
                return new(limit, Value: null);
            }
        }

        return new(limit, Bisect(failing, loosened, Works));
    }

    private static double Bisect(double failing, double working, Func<double, bool> works)
    {
        while (true)
        {
            double middle = ThreeDigits(Math.Sqrt(failing * working));
            bool liesBetween = middle > Math.Min(failing, working) && middle < Math.Max(failing, working);
            if (!liesBetween)
            {
                return working;
            }

            if (works(middle))
            {
                working = middle;
            }
            else
            {
                failing = middle;
            }
        }
    }

    private static bool HasPlan(Scenario scenario, WorkBudget budget) =>
        FeasibilityCheck.Of(scenario, budget) == Feasibility.Feasible;

    private static double ThreeDigits(double value) =>
        double.Parse(value.ToString("G3", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
