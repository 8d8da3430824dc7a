namespace Lotwise.Tests.Solving;

public class CarbonTests
{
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
        var result = Planner.Solve(Emitting);
        var emissions = result.Emissions!;

        Assert.Equal(
            (Planner.Solve(Examples.ClosedLoop).Cost, 6000, 1600, 500, 200),
            (
                result.TotalCost,
                emissions.NewUnits,
                emissions.RemanufacturedUnits,
                emissions.CollectedReturns,
                emissions.DisposedReturns
            )
        );
        Expect.Close(8300 + (((7 * 60) + 90 + (2 * 40)) / result.CycleTime), emissions.Total);
        Assert.Null(Planner.Solve(Examples.ClosedLoop).Emissions);
    }

    [Fact]
    public void A_price_acts_as_higher_fixed_costs()
    {
        var priced = Planner.Solve(Emitting with { CarbonPrice = 2 });
        var dearer = Planner.Solve(
            Examples.ClosedLoop with
            {
                ShipmentCost = 220,
                MaterialOrderCost = 380,
                SetupCost = 280,
                RemanufacturingSetupCost = 330,
            }
        );

        Assert.Equal(
            (Status.Optimal, dearer.Sequence, priced.TotalCost),
            (priced.Status, priced.Sequence, priced.LowerBound)
        );
        Expect.Close(dearer.Cost + (2 * 8300), priced.TotalCost);
        Expect.Close(2 * priced.Emissions!.Total, priced.Costs!.Carbon);
    }

    [Fact]
    public void A_cap_binds_and_says_what_it_costs()
    {
        var result = Planner.Solve(Emitting with { EmissionsCap = 8700 });

        Assert.Equal((Status.Optimal, "emissions_cap"), (result.Status, result.BindingLimits.Single().Field));
        Expect.AtMost(8700, result.Emissions!.Total);
        Expect.Close(result.Cost - 3302.726147, result.LimitsCost ?? 0, 1e-6);
    }

    [Theory]
    [InlineData(0, null, null, "least emissions are 8,300 per year")]
    [InlineData(8300, null, null, "any cap above that")]
    [InlineData(8400, 1.0, null, "within the other limits are 8,500.0")]
    [InlineData(8000, null, Remanufacture.Best, "least emissions are 8,300 per year")]
    public void A_cap_that_cannot_be_met_names_the_least_emissions(
        double cap,
        double? longest,
        Remanufacture? choice,
        string message
    )
    {
        // One batch and one run of each kind emit 200 in a cycle of 1, and material that lasts ever longer next to nothing.
        var result = Planner.Solve(
            Emitting with
            {
                EmissionsCap = cap,
                MaxCycleTime = longest,
                Remanufacture = choice,
            }
        );

        Assert.Equal(Status.Infeasible, result.Status);
        Expect.Says(result.Message, message);
    }

    [Fact]
    public void A_cap_holds_beside_huge_unit_emissions_and_free_deliveries()
    {
        var buyers = new Scenario
        {
            ProductionRate = 3000,
            SetupCost = 200,
            VendorHoldingCost = 2,
            MaxCycleTime = 0.54,
            EmissionsPerShipment = 45,
            EmissionsPerSetup = 21,
            EmissionsCap = 206,
            Buyers =
            [
                new()
                {
                    Name = "a",
                    Demand = 265,
                    ShipmentCost = 12,
                    BuyerHoldingCost = 4.6,
                },
                new()
                {
                    Name = "b",
                    Demand = 735,
                    ShipmentCost = 0,
                    BuyerHoldingCost = 0,
                },
            ],
        };

        Assert.Equal("MM", Planner.Solve(buyers, new() { WorkLimit = 500_000 }).Sequence);
        Expect.AtMost(
            200,
            Planner
                .Solve(
                    Examples.ClosedLoop with
                    {
                        EmissionsPerNewUnit = 1e9,
                        EmissionsPerSetup = 180,
                        EmissionsCap = 1.2e12 + 200,
                    }
                )
                .Emissions!.Setups,
            1e-4
        );
    }

    [Fact]
    public void Each_step_down_in_emissions_costs_more()
    {
        var steps = Study
            .Compare(Emitting, [Topic.Emissions])
            .Single()
            .Options.Select(option => option.Result!)
            .ToList();

        Assert.True(steps.Count >= 8);
        Assert.All(steps.Zip(steps.Skip(1)), pair =>
            Assert.True(
                pair.Second.Emissions!.Total < pair.First.Emissions!.Total
                    && pair.Second.TotalCost > pair.First.TotalCost
            )
        );
    }
}
