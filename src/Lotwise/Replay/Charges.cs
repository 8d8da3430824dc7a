namespace Lotwise.Replay;

/// <summary>What a chain pays for its units, its disposal and its emissions, whichever replay counted them.</summary>
internal static class Charges
{
    /// <summary>All counts are per time.</summary>
    public static CostBreakdown Add(
        CostBreakdown costs,
        Scenario scenario,
        double made,
        double remade,
        double shipments,
        double orders,
        double setups
    )
    {
        double units = (made * (scenario.NewUnitCost ?? 0)) + (remade * (scenario.RemanufacturedUnitCost ?? 0));
        if (units == 0 && scenario is { DisposalCost: null, HasEmissions: false })
        {
            return costs;
        }

        var emissions = scenario.HasEmissions
            ? Emissions.Of(scenario, new(made, remade, shipments, orders, setups))
            : null;
        return costs with
        {
            Units = units,
            Disposal = Math.Max(0, (scenario.Returns ?? 0) - remade) * (scenario.DisposalCost ?? 0),
            Carbon = emissions?.Total * scenario.CarbonPrice ?? 0,
            Emissions = emissions,
        };
    }
}
