using Lotwise.Model;
using Lotwise.Numerics;

namespace Lotwise.Planning;

/// <summary>The lowest cap that leaves a plan, with all else as it is.</summary>
/// <param name="Value">Per time.</param>
/// <param name="IsFloor">Whether it is what the units alone emit. A plan with emissions of its own only comes ever closer to that.</param>
/// <param name="IsProven">Whether every lower cap was ruled out.</param>
internal readonly record struct LeastEmissions(double Value, bool IsFloor, bool IsProven = true)
{
    private const double Precision = 1e-7;

    /// <summary>Null if no cap leaves a plan.</summary>
    public static LeastEmissions? Of(Scenario scenario, WorkBudget budget)
    {
        var range = RemanufacturingRange.Of(scenario);
        double floor = (
            scenario.ChoosesRemanufacturedRate ? [range.Lowest, range.Highest] : new[] { scenario.RemanufacturedRate }
        ).Min(rate => RemanufacturingRange.UnitEmissions(scenario, rate));
        double low = floor,
            high = Math.Max(floor * (1 + Precision), 1e-9);
        bool isProven = true;
        if (Works(high))
        {
            return new(floor, IsFloor: true);
        }

        for (; !Works(high); (low, high) = (high, 16 * high))
        {
            if (high > SizeLimits.LargestAmount / 16)
            {
                return null;
            }
        }

        while (high - low > Precision * high)
        {
            (low, high) = Works((low + high) / 2) ? (low, (low + high) / 2) : ((low + high) / 2, high);
        }

        return new(high, IsFloor: false, isProven);

        bool Works(double cap)
        {
            bool? hasPlan =
                cap <= SizeLimits.LargestAmount
                    ? LimitConflict.HasPlan(scenario with { EmissionsCap = cap }, budget)
                    : false;
            isProven = hasPlan == true ? isProven : hasPlan == false;
            return hasPlan == true;
        }
    }

    public string Describe(Scenario scenario) =>
        !IsFloor
            ? $"The least emissions {(IsProven ? "" : "that were found ")}within the other limits are {Words.Rounded(Value * (1 + 5e-7), 7)} per {scenario.TimeUnit.Word()}."
            : $"The least emissions are {Words.Rounded(Value, 9)} per {scenario.TimeUnit.Word()}, from the units alone"
                + (
                    scenario.EmissionsPerShipment > 0
                    || scenario.EmissionsPerSetup > 0
                    || scenario.EmissionsPerMaterialOrder > 0
                        ? "; any cap above that can be met with a long enough cycle."
                        : "."
                );
}
