using Lotwise.Model;

namespace Lotwise.Replay;

/// <summary>What a chain pays for its units, its disposal and its emissions, whichever replay counted them.</summary>
internal static class Charges
{
    /// <summary>The costs with the charges for an activity filled in.</summary>
    public static CostBreakdown Add(CostBreakdown costs, Scenario scenario, Activity activity) =>
        Add(costs, scenario, activity, ReturnRates.Steady(scenario, activity));

    /// <summary>The same, where the returns do not follow from the steady rate.</summary>
    public static CostBreakdown Add(CostBreakdown costs, Scenario scenario, Activity activity, ReturnRates returns)
    {
        double newUnits = activity.NewUnits * (scenario.NewUnitCost ?? 0);
        double remanufacturedUnits = activity.RemanufacturedUnits * (scenario.RemanufacturedUnitCost ?? 0);
        double units = newUnits + remanufacturedUnits;
        if (units == 0 && scenario.DisposalCost is null && !scenario.HasEmissions)
        {
            return costs;
        }

        var emissions = scenario.HasEmissions ? Emissions.Of(scenario, activity, returns) : null;
        return costs with
        {
            Units = units,
            Disposal = returns.Disposed * (scenario.DisposalCost ?? 0),
            Carbon = (emissions?.Total ?? 0) * (scenario.CarbonPrice ?? 0),
            Emissions = emissions,
        };
    }
}
