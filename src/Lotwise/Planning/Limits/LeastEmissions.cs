using Lotwise.Numerics;

namespace Lotwise.Planning;

/// <summary>The lowest emissions cap that leaves a plan, with all else as it is.</summary>
/// <param name="Value">The emissions per time.</param>
/// <param name="IsFromUnitsAlone">
/// Whether it is what the units alone emit. A plan with emissions of its own only comes ever closer to that.
/// </param>
/// <param name="IsProven">Whether every lower cap was ruled out.</param>
internal sealed record LeastEmissions(double Value, bool IsFromUnitsAlone, bool IsProven)
{
    /// <summary>The least emissions of a scenario, or null if no cap leaves a plan.</summary>
    public static LeastEmissions? Of(Scenario scenario, WorkBudget budget) =>
        new LeastEmissionsSearch(scenario, budget).Run();
}
