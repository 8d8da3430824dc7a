using Lotwise.Model;

namespace Lotwise.Tests.Planning;

/// <summary>The codes, fields and values with which a program can act on a result, without reading its words.</summary>
public class PlanningDiagnosticTests
{
    private static readonly Scenario Forward = Examples.Forward;
    private static readonly Scenario Loop = Examples.ClosedLoop;

    [Fact]
    public void A_zero_without_an_optimum_is_the_field_at_fault_and_the_remedy_names_others()
    {
        var diagnostic = OnlyDiagnostic(Planner.Solve(Forward with { ShipmentCost = 0 }));

        ExpectKind(diagnostic, "free-deliveries", Fields.ShipmentCost);
        Assert.Equal<ITerm>([Fields.FixNewBatches, Fields.MinShipment], Assert.Single(diagnostic.Remedies).Terms);
    }

    [Fact]
    public void Contradicting_decisions_name_both_fields_and_both_counts()
    {
        var diagnostic = OnlyDiagnostic(Planner.Solve(Loop with { FixSequence = "RRM", FixNewBatches = 2 }));

        ExpectKind(diagnostic, "decisions-conflict", Fields.FixSequence, Fields.FixNewBatches);
        Assert.Equal(1.0, diagnostic.Values["least_wanted"]);
        Assert.Equal(2.0, diagnostic.Values["least_allowed"]);
    }

    [Fact]
    public void Material_before_a_remanufactured_batch_names_the_sequence()
    {
        var diagnostic = OnlyDiagnostic(Planner.Solve(Loop with { FixSequence = "RRMM", FixMaterialBefore = [2] }));

        ExpectKind(diagnostic, "arrivals-conflict-with-sequence", Fields.FixMaterialBefore, Fields.FixSequence);
        Assert.Equal("RRMM", diagnostic.Values["sequence"]);
    }

    [Fact]
    public void Limits_in_conflict_come_with_values_that_leave_a_plan()
    {
        var scenario = Loop with { MinShipment = 450, MaxCycleTime = 0.5, MinMaterialOrder = 100 };

        var diagnostic = OnlyDiagnostic(Planner.Solve(scenario));

        ExpectKind(diagnostic, "limits-conflict", Fields.MinShipment, Fields.MaxCycleTime);
        Assert.Equal(450.0, diagnostic.Values["min_shipment"]);
        double shipment = (double)diagnostic.Values["feasible_min_shipment"];
        double cycleTime = (double)diagnostic.Values["feasible_max_cycle_time"];
        Assert.True(Planner.Solve(scenario with { MinShipment = shipment }).HasPlan);
        Assert.True(Planner.Solve(scenario with { MaxCycleTime = cycleTime }).HasPlan);
    }

    [Fact]
    public void A_cap_that_cannot_be_met_comes_with_the_least_emissions()
    {
        var diagnostic = OnlyDiagnostic(Planner.Solve(Forward with { EmissionsPerNewUnit = 2, EmissionsCap = 3000 }));

        ExpectKind(diagnostic, "limits-conflict", Fields.EmissionsCap);
        Assert.Equal(4000.0, diagnostic.Values["least_emissions"]);
    }

    [Fact]
    public void A_search_that_is_cut_short_says_so()
    {
        var result = Planner.Solve(Loop, new() { WorkLimit = 1 });

        ExpectKind(OnlyDiagnostic(result), "unproven-work-limit");
    }

    [Fact]
    public void A_given_plan_names_the_limit_or_the_decision_that_it_breaks()
    {
        var plan = Planner.Solve(Loop).Plan!;

        var pastLimit = Planner.Price(Loop with { MaxBuyerStock = 500 }, plan);
        var againstDecision = Planner.Price(Loop with { FixNewBatches = 1 }, plan);

        ExpectKind(OnlyDiagnostic(pastLimit), "plan-breaks-limit", Fields.MaxBuyerStock);
        ExpectKind(OnlyDiagnostic(againstDecision), "plan-breaks-decision", Fields.FixNewBatches);
    }

    [Fact]
    public void A_dearer_plan_comes_with_what_solving_afresh_saves()
    {
        var oneBatch = Planner.Solve(Forward with { FixNewBatches = 1 });

        var diagnostic = OnlyDiagnostic(Planner.Price(Forward, oneBatch.Plan!));

        ExpectKind(diagnostic, "cheaper-plan-exists");
        Expect.Close(oneBatch.Cost - Planner.Solve(Forward).Cost, (double)diagnostic.Values["saving"]);
    }

    [Fact]
    public void A_plan_without_a_best_one_to_compare_keeps_the_reason_as_data()
    {
        var priced = Planner.Price(Forward with { ShipmentCost = 0 }, Planner.Solve(Forward).Plan!);

        Assert.Equal(["no-best-plan-to-compare", "free-deliveries"], priced.Diagnostics.Select(each => each.Code));
    }

    [Fact]
    public void Each_warning_is_a_diagnostic_of_its_own()
    {
        var result = Planner.Solve(Forward with { CarbonPrice = 1, FillRate = 0.95, TransitTime = 3 });

        Assert.Collection(
            result.Warnings,
            warning => ExpectKind(warning, "no-emissions-given", Fields.CarbonPrice),
            warning => ExpectKind(warning, "fill-rate-without-spread", Fields.FillRate),
            warning => ExpectKind(warning, "suspect-time", Fields.TransitTime)
        );
        Assert.Equal(3.0, result.Warnings[^1].Values["value"]);
    }

    private static Diagnostic OnlyDiagnostic(Result result) => Assert.Single(result.Diagnostics);

    private static void ExpectKind(Diagnostic diagnostic, string code, params Field[] fields)
    {
        Assert.Equal(code, diagnostic.Code);
        Assert.Equal(fields, diagnostic.Fields);
    }
}
