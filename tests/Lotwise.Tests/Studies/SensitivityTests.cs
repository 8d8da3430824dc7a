using Lotwise.Files.Writing.Studies;
using Lotwise.Studies;

namespace Lotwise.Tests.Studies;

public class SensitivityTests
{
    /// <summary>The example with two more fields, which take no part in the cost of its cycle.</summary>
    private static readonly Scenario WithOtherFields = Examples.ClosedLoop with { NewUnitCost = 10, PackSize = 12 };

    private static readonly Scenario NearItsLimits = Examples.Forward with { ProductionRate = 2200, MaxShipment = 200 };

    [Fact]
    public void Inputs_are_ranked_by_their_swing()
    {
        var ranking = Study.Sensitivity(WithOtherFields);

        Assert.Equal(12, ranking.Count);
        Assert.Equal("demand", ranking[0].Field);
        Assert.Equal(ranking.OrderByDescending(influence => influence.Swing), ranking);
    }

    [Fact]
    public void An_input_has_the_swing_of_its_best_plans_and_the_loss_of_keeping_the_plan()
    {
        var shipments = Study.Sensitivity(WithOtherFields).Single(influence => influence.Field == "shipment_cost");
        var today = Planner.Solve(Examples.ClosedLoop);
        var dearer = Planner.Solve(Examples.ClosedLoop with { ShipmentCost = 120 });
        var cheaper = Planner.Solve(Examples.ClosedLoop with { ShipmentCost = 80 });

        // Today's seven deliveries a cycle each cost 20 more.
        double keptCost = today.Cost + (7 * 20 / today.CycleTime);

        Expect.Close(dearer.Cost - cheaper.Cost, shipments.Swing);
        Expect.Close(keptCost - shipments.Higher.Best.Cost, shipments.Higher.Loss!.Value);
    }

    [Fact]
    public void A_kept_plan_has_the_safety_stock_that_pricing_it_alone_gives()
    {
        var uncertain = Examples.Forward with { DemandSd = 150, FillRate = 0.99 };
        var quick = new SolveOptions { WorkLimit = 100_000 };
        var today = Planner.Solve(uncertain, quick);

        var ranking = new ScenarioStudy(uncertain, quick).Sensitivity(today);

        var shipments = ranking.Single(influence => influence.Field == "shipment_cost").Higher;
        var spread = ranking.Single(influence => influence.Field == "demand_sd").Higher;
        var dearer = Planner.Price(uncertain with { ShipmentCost = shipments.Value }, today.Plan!, quick);
        var lessCertain = Planner.Price(uncertain with { DemandSd = spread.Value }, today.Plan!, quick);
        Expect.Close(dearer.TotalCost, shipments.Kept.TotalCost);
        Expect.Close(lessCertain.TotalCost, spread.Kept.TotalCost);
    }

    [Fact]
    public void A_side_without_a_plan_and_a_plan_that_no_longer_fits_say_why()
    {
        var ranking = Study.Sensitivity(NearItsLimits);
        var higherDemand = ranking.Single(influence => influence.Field == "demand").Higher;
        var lowerLimit = ranking.Single(influence => influence.Field == "max_shipment").Lower;

        Expect.Says(higherDemand.Best.Message, "cannot keep up");
        Expect.Says(lowerLimit.Kept.Message, "largest delivery is 200, above max_shipment 160");
        Assert.Null(lowerLimit.Loss);
        Assert.Equal(["demand", "production_rate"], ranking.Take(2).Select(influence => influence.Field).Order());
    }

    [Fact]
    public void A_front_end_can_put_its_own_names_in_the_summary()
    {
        string summary = SensitivityFormat.Summary(Study.Sensitivity(NearItsLimits), term => $"<{term.Name}>");

        Expect.Says(summary, "<demand>", "<production_rate>", "> moves the cost most");
    }
}
