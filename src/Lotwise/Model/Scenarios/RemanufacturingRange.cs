namespace Lotwise.Model;

/// <summary>The rates at which a chain may remanufacture. Returns beyond the rate are disposed of as they arrive.</summary>
/// <param name="Usable">The returns that could be remanufactured, up to demand.</param>
/// <param name="Lowest">The lowest rate that the line has time for. If it has time for none, both ends are the usable returns.</param>
/// <param name="Highest">The highest such rate.</param>
internal readonly record struct RemanufacturingRange(double Usable, double Lowest, double Highest)
{
    public static RemanufacturingRange Of(Scenario scenario)
    {
        double usable = Math.Min(scenario.Demand, (scenario.Returns ?? 0) * (scenario.UsableReturnsShare ?? 1));
        if (usable == 0 || scenario is not { ProductionRate: { } making, RemanufacturingRate: > 0 and var remaking })
        {
            return new(usable, usable, usable);
        }

        // The line's load is linear in the rate.
        double none = scenario.Demand / making,
            all = ((scenario.Demand - usable) / making) + (usable / remaking),
            full = Math.Clamp(usable * (1 - none) / (all - none), 0, usable);
        return (none <= 1 + Requirements.CapacitySlack, all <= 1 + Requirements.CapacitySlack) switch
        {
            (true, true) => new(usable, 0, usable),
            (true, false) => new(usable, 0, full),
            (false, true) => new(usable, full, usable),
            _ => new(usable, usable, usable),
        };
    }

    /// <summary>The emissions per time that do not depend on the cycle.</summary>
    public static double UnitEmissions(Scenario scenario, double rate) => Emissions.Of(scenario, rate, 0, 0, 0).Total;

    /// <summary>What remanufacturing one more unit per time adds to the unit, disposal and carbon costs.</summary>
    public static double Slope(Scenario scenario) =>
        (scenario.RemanufacturedUnitCost ?? 0)
        - (scenario.NewUnitCost ?? 0)
        - (scenario.DisposalCost ?? 0)
        + ((scenario.CarbonPrice ?? 0) * EmissionSlope(scenario));

    public static double EmissionSlope(Scenario scenario) =>
        (scenario.EmissionsPerRemanufacturedUnit ?? 0)
        - (scenario.EmissionsPerNewUnit ?? 0)
        - (scenario.EmissionsPerDisposedReturn ?? 0);

    /// <summary>A scenario with its rate fixed, as near to a value as a field can hold it.</summary>
    public static Scenario At(Scenario scenario, double rate) =>
        scenario with
        {
            FixRemanufacturedRate = rate < SizeLimits.SmallestAmount ? 0 : rate,
        };
}
