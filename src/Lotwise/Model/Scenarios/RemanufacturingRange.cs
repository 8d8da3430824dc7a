namespace Lotwise.Model;

/// <summary>
/// The rates at which a chain may remanufacture. Returns beyond the rate are disposed of as they arrive.
/// </summary>
/// <param name="Usable">The returns per time that could be remanufactured, up to demand.</param>
/// <param name="Lowest">
/// The lowest rate that the line has time for. If it has time for none, both ends are the usable returns.
/// </param>
/// <param name="Highest">The highest rate that the line has time for.</param>
internal readonly record struct RemanufacturingRange(double Usable, double Lowest, double Highest)
{
    public static RemanufacturingRange Of(Scenario scenario)
    {
        double demand = scenario.Demand;
        double usable = Math.Min(demand, (scenario.Returns ?? 0) * (scenario.UsableReturnsShare ?? 1));
        double newSpeed = scenario.SpeedOf(BatchKind.New);
        double remanufacturingSpeed = scenario.SpeedOf(BatchKind.Remanufactured);
        if (usable == 0 || newSpeed == 0 || remanufacturingSpeed == 0)
        {
            return new(usable, usable, usable);
        }

        // The line's load is linear in the rate, so the loads at its two ends tell at which rate the line is full.
        double loadWithNone = demand / newSpeed;
        double loadWithAll = ((demand - usable) / newSpeed) + (usable / remanufacturingSpeed);
        double rateWhenFull = Math.Clamp(usable * (1 - loadWithNone) / (loadWithAll - loadWithNone), 0, usable);

        bool noneFits = loadWithNone <= 1 + Requirements.CapacitySlack;
        bool allFits = loadWithAll <= 1 + Requirements.CapacitySlack;
        if (!noneFits && !allFits)
        {
            return new(usable, usable, usable);
        }

        double lowest = noneFits ? 0 : rateWhenFull;
        double highest = allFits ? usable : rateWhenFull;
        return new(usable, lowest, highest);
    }

    /// <summary>The emissions per time that do not depend on the cycle, at a remanufactured rate.</summary>
    public static double UnitEmissions(Scenario scenario, double rate) =>
        Emissions.Of(scenario, new Activity(NewUnits: scenario.Demand - rate, RemanufacturedUnits: rate)).Total;

    /// <summary>What remanufacturing one more unit per time adds to the unit, disposal and carbon costs.</summary>
    public static double Slope(Scenario scenario)
    {
        double unitCosts = (scenario.RemanufacturedUnitCost ?? 0) - (scenario.NewUnitCost ?? 0);
        double carbon = (scenario.CarbonPrice ?? 0) * EmissionSlope(scenario);
        return unitCosts - (scenario.DisposalCost ?? 0) + carbon;
    }

    /// <summary>What remanufacturing one more unit per time adds to the emissions.</summary>
    public static double EmissionSlope(Scenario scenario) =>
        (scenario.EmissionsPerRemanufacturedUnit ?? 0)
        - (scenario.EmissionsPerNewUnit ?? 0)
        - (scenario.EmissionsPerDisposedReturn ?? 0);

    /// <summary>A scenario with its rate fixed, as near to a value as a field can hold it.</summary>
    public static Scenario At(Scenario scenario, double rate)
    {
        double storable = rate < SizeLimits.SmallestAmount ? 0 : rate;
        return scenario with { FixRemanufacturedRate = storable };
    }
}
