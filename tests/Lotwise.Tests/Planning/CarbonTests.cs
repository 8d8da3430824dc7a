namespace Lotwise.Tests.Planning;

/// <summary>Emissions, their price and their cap.</summary>
public class CarbonTests
{
    /// <summary>What the units of <see cref="Emitting"/> emit in a year, whatever the plan.</summary>
    private const double UnitEmissions = 8300;

    private static readonly Scenario Emitting = Examples.ClosedLoop with
    {
        Returns = 1000,
        UsableReturnsShare = 0.8,
        EmissionsPerNewUnit = 5,
        EmissionsPerRemanufacturedUnit = 2,
        EmissionsPerCollectedReturn = 0.5,
        EmissionsPerDisposedReturn = 1,
        EmissionsPerShipment = 60,
        EmissionsPerMaterialOrder = 90,
        EmissionsPerSetup = 40,
    };

    [Fact]
    public void Emissions_are_reported_by_source_and_change_nothing_without_a_price_or_a_cap()
    {
        var plain = Planner.Solve(Examples.ClosedLoop);

        var result = Planner.Solve(Emitting);

        var emissions = result.Emissions!;
        Assert.Equal(plain.Cost, result.TotalCost);
        Assert.Equal(6000, emissions.NewUnits);
        Assert.Equal(1600, emissions.RemanufacturedUnits);
        Assert.Equal(500, emissions.CollectedReturns);
        Assert.Equal(200, emissions.DisposedReturns);

        // Seven shipments, one material order and two setups.
        const double PerCycle = (7 * 60) + 90 + (2 * 40);
        Expect.Close(UnitEmissions + (PerCycle / result.CycleTime), emissions.Total);
        Assert.Null(plain.Emissions);
    }

    [Fact]
    public void A_price_acts_as_higher_fixed_costs()
    {
        const double Price = 2;
        var withHigherCosts = Examples.ClosedLoop with
        {
            ShipmentCost = 100 + (Price * 60),
            MaterialOrderCost = 200 + (Price * 90),
            SetupCost = 200 + (Price * 40),
            RemanufacturingSetupCost = 250 + (Price * 40),
        };

        var priced = Planner.Solve(Emitting with { CarbonPrice = Price });
        var dearer = Planner.Solve(withHigherCosts);

        Assert.Equal(Status.Optimal, priced.Status);
        Assert.Equal(dearer.Sequence, priced.Sequence);
        Assert.Equal(priced.TotalCost, priced.LowerBound);
        Expect.Close(dearer.Cost + (Price * UnitEmissions), priced.TotalCost);
        Expect.Close(Price * priced.Emissions!.Total, priced.Costs!.Carbon);
    }

    [Fact]
    public void A_cap_binds_and_says_what_it_costs()
    {
        const double CostWithoutCap = 3302.726147;

        var result = Planner.Solve(Emitting with { EmissionsCap = 8700 });

        Assert.Equal(Status.Optimal, result.Status);
        Assert.Equal("emissions_cap", Assert.Single(result.BindingLimits).Field);
        Expect.AtMost(8700, result.Emissions!.Total);
        Expect.Close(result.Cost - CostWithoutCap, result.LimitsCost ?? 0, 1e-6);
    }

    [Theory]
    [InlineData(0, null, null, "least emissions are 8,300 per year")]
    [InlineData(8300, null, null, "any cap above that")]
    [InlineData(8400, 1.0, null, "within the other limits are 8,500.0")]
    [InlineData(8000, null, Remanufacture.Best, "least emissions are 8,300 per year")]
    public void A_cap_that_cannot_be_met_names_the_least_emissions(
        double cap,
        double? longestCycle,
        Remanufacture? choice,
        string message
    )
    {
        // One batch and one run of each kind emit 200 in a cycle of 1. Material that lasts ever longer adds next to
        // nothing.
        var scenario = Emitting with { EmissionsCap = cap, MaxCycleTime = longestCycle, Remanufacture = choice };

        var result = Planner.Solve(scenario);

        Assert.Equal(Status.Infeasible, result.Status);
        Expect.Says(result.Message, message);
    }

    [Fact]
    public void A_cap_limits_deliveries_that_are_otherwise_free()
    {
        var paying = new Buyer
        {
            Name = "a",
            Demand = 265,
            ShipmentCost = 12,
            BuyerHoldingCost = 4.6,
        };
        var free = new Buyer
        {
            Name = "b",
            Demand = 735,
            ShipmentCost = 0,
            BuyerHoldingCost = 0,
        };
        var scenario = new Scenario
        {
            ProductionRate = 3000,
            SetupCost = 200,
            VendorHoldingCost = 2,
            MaxCycleTime = 0.54,
            EmissionsPerShipment = 45,
            EmissionsPerSetup = 21,
            EmissionsCap = 206,
            Buyers = [paying, free],
        };

        var result = Planner.Solve(scenario, new() { WorkLimit = 500_000 });

        Assert.Equal("MM", result.Sequence);
    }

    [Fact]
    public void A_cap_holds_beside_huge_unit_emissions()
    {
        const double LeftForSetups = 200;
        var scenario = Examples.ClosedLoop with
        {
            EmissionsPerNewUnit = 1e9,
            EmissionsPerSetup = 180,
            EmissionsCap = 1.2e12 + LeftForSetups,
        };

        var result = Planner.Solve(scenario);

        Expect.AtMost(LeftForSetups, result.Emissions!.Setups, 1e-4);
    }

    [Fact]
    public void Each_step_down_in_emissions_costs_more()
    {
        var comparison = Assert.Single(Study.Compare(Emitting, [Topic.Emissions]));

        var steps = comparison.Options.Select(option => option.Result!).ToList();
        Assert.True(steps.Count >= 8);
        foreach (var (before, after) in steps.Zip(steps.Skip(1)))
        {
            Assert.True(after.Emissions!.Total < before.Emissions!.Total);
            Assert.True(after.TotalCost > before.TotalCost);
        }
    }
}
