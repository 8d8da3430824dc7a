namespace Lotwise.Tests.Solving;

/// <summary>Zeros, full lines, ties and contradictions.</summary>
public class EdgeTests
{
    private static readonly Scenario Forward = Examples.Forward,
        Loop = Examples.ClosedLoop;

    private static readonly Dictionary<string, (Scenario Scenario, string Cause)> Endless = new()
    {
        ["free shipments"] = (Forward with { ShipmentCost = 0 }, "shipment_cost is 0"),
        ["free shipments in a loop"] = (Loop with { ShipmentCost = 0 }, "shipment_cost is 0"),
        ["free shipments with long orders"] = (Chain(3300, 6.6, 9.9, 0.78, 1500, 0.11), "shipment_cost is 0"),
        ["free material holding"] = (Forward with { MaterialHoldingCost = 0 }, "material_holding_cost is 0"),
        ["free material holding in a loop"] = (Loop with { MaterialHoldingCost = 0 }, "material_holding_cost is 0"),
        ["free material orders"] = (Forward with { MaterialOrderCost = 0 }, "material_order_cost is 0"),
        ["free stock at the buyer"] = (Forward with { BuyerHoldingCost = 0 }, "buyer_holding_cost is 0"),
        ["free stock in a loop"] = (
            Loop with
            {
                BuyerHoldingCost = 0,
                ReturnsHoldingCost = 0,
            },
            "buyer_holding_cost is 0"
        ),
        ["no holding cost at all"] = (
            Forward with
            {
                BuyerHoldingCost = 0,
                VendorHoldingCost = 0,
                MaterialHoldingCost = 0,
                MaterialOrderCost = 0,
            },
            "buyer_holding_cost is 0"
        ),
        ["no cost per cycle"] = (
            Forward with
            {
                ShipmentCost = 0,
                SetupCost = 0,
                MaterialOrderCost = null,
                MaterialHoldingCost = null,
                FixNewBatches = 2,
            },
            "shipment_cost is 0"
        ),
        ["no idle time"] = (Forward with { ProductionRate = 2000 }, "production_rate is 2,000"),
        ["no idle time in a loop"] = (Loop with { ProductionRate = 2000, ReturnsHoldingCost = 0 }, "no idle time"),
        ["past the limit of size"] = (
            Forward with
            {
                ShipmentCost = 1e-9,
                SetupCost = 1e12,
            },
            "1,000,000 or more batches"
        ),
    };

    private static readonly Dictionary<string, Scenario> Ordinary = new()
    {
        ["free setups"] = Loop with { SetupCost = 0, RemanufacturingSetupCost = 0 },
        ["free stock at the vendor"] = Loop with { VendorHoldingCost = 0 },
        ["free returns"] = Loop with { ReturnsHoldingCost = 0 },
        ["free stock at the buyer, but not free returns"] = Loop with { BuyerHoldingCost = 0 },
        ["free material orders in a loop"] = Loop with { MaterialOrderCost = 0 },
        ["free material"] = Loop with
        {
            MaterialOrderCost = 0,
            MaterialHoldingCost = 0,
            FixMaterialPolicy = MaterialPolicy.ManyToOne,
        },
        ["free shipments with fixed counts"] = Loop with
        {
            ShipmentCost = 0,
            FixNewBatches = 3,
            FixRemanufacturedBatches = 2,
        },
        ["free shipments where two batches are best"] = Chain(11161, 2.3, 0, 1.7, 1600, 18, 800, 3603, 2.3, 6.7),
        ["free cycles where only three runs have an optimum"] = Chain(
            1543,
            0,
            8.7,
            0.68,
            100,
            9,
            400,
            4942,
            0,
            7.4
        ) with
        {
            FixNewBatches = 2,
            FixRemanufacturedBatches = 2,
        },
        ["free shipments that change nothing"] = Chain(1000, 14, 0, 0, 750, 1.4) with
        {
            FixCycleTime = 0.067,
            FixMaterialOrdersPerCycle = 1,
        },
        ["free material holding with a fixed policy"] = Loop with
        {
            MaterialHoldingCost = 0,
            FixMaterialPolicy = MaterialPolicy.ManyToOne,
        },
        ["free material orders with a fixed policy"] = Forward with
        {
            MaterialOrderCost = 0,
            FixMaterialPolicy = MaterialPolicy.OneToMany,
        },
        ["free stock at the buyer with a fixed cycle"] = Forward with { BuyerHoldingCost = 0, FixCycleTime = 0.5 },
        ["free stock at the buyer with a fixed policy"] = Forward with
        {
            BuyerHoldingCost = 0,
            FixMaterialPolicy = MaterialPolicy.OneToOne,
        },
        ["no idle time with a fixed cycle"] = Loop with
        {
            ProductionRate = 2400,
            RemanufacturingRate = 1600,
            FixCycleTime = 0.5,
        },
        ["no idle time with fixed counts"] = Forward with { ProductionRate = 2000, FixNewBatches = 4 },
    };

    private static readonly Dictionary<string, (Scenario Scenario, string[] Words)> Wrong = new()
    {
        ["sequence and count"] = (
            Loop with
            {
                FixSequence = "RRM",
                FixNewBatches = 2,
            },
            ["fix_sequence 'RRM'", "fix_new_batches 2"]
        ),
        ["R without returns"] = (Forward with { FixSequence = "RM" }, ["fix_sequence", "no returns"]),
        ["no R with returns"] = (
            Loop with
            {
                FixRemanufacturedBatches = 0,
            },
            ["fix_remanufactured_batches 0", "returns of 800"]
        ),
        ["u and m"] = (
            Loop with
            {
                FixCyclesPerMaterialOrder = 2,
                FixMaterialOrdersPerCycle = 2,
            },
            ["fix_cycles_per_material_order 2", "fix_material_orders_per_cycle 2"]
        ),
        ["policy and m"] = (
            Loop with
            {
                FixMaterialPolicy = MaterialPolicy.OneToMany,
                FixMaterialOrdersPerCycle = 3,
            },
            ["one-to-many", "fix_material_orders_per_cycle 3"]
        ),
        ["more orders than batches"] = (
            Loop with
            {
                FixNewBatches = 2,
                FixMaterialOrdersPerCycle = 3,
            },
            ["whole batches", "fix_new_batches 2"]
        ),
        ["material before R"] = (
            Loop with
            {
                FixSequence = "RRMM",
                FixMaterialBefore = [2],
            },
            ["batch 2 is not a new batch"]
        ),
        ["material too late"] = (
            Loop with
            {
                FixSequence = "RRMM",
                FixMaterialBefore = [4],
            },
            ["batch 3 is new and would have no material"]
        ),
        ["material beyond the counts"] = (
            Loop with
            {
                FixRemanufacturedBatches = 2,
                FixMaterialBefore = [5],
            },
            ["fix_material_before '5'", "fix_remanufactured_batches"]
        ),
        ["uneven forward orders"] = (Forward with { FixMaterialBefore = [1, 2, 5] }, ["evenly spaced"]),
        ["another remanufactured rate"] = (
            Loop with
            {
                FixRemanufacturedRate = 900,
            },
            ["fix_remanufactured_rate is 900", "800"]
        ),
        ["half of the material costs"] = (
            Loop with
            {
                MaterialHoldingCost = null,
            },
            ["material_holding_cost is missing"]
        ),
        ["returns alone"] = (
            Forward with
            {
                Returns = 5,
            },
            ["remanufacturing_rate is missing", "returns_holding_cost is missing"]
        ),
    };

    public static TheoryData<string> EndlessNames => [.. Endless.Keys];

    public static TheoryData<string> OrdinaryNames => [.. Ordinary.Keys];

    public static TheoryData<string> WrongNames => [.. Wrong.Keys];

    [Theory]
    [MemberData(nameof(EndlessNames))]
    public void Without_an_optimum_the_cause_and_a_remedy_are_named(string name)
    {
        var result = Planner.Solve(Endless[name].Scenario);

        Assert.Equal(Status.Invalid, result.Status);
        Expect.Says(result.Message, Endless[name].Cause, "set fix_");
    }

    [Theory]
    [MemberData(nameof(OrdinaryNames))]
    public void A_zero_that_leaves_an_optimum_is_ordinary(string name)
    {
        var scenario = Ordinary[name];
        var result = Planner.Solve(scenario);

        Assert.Equal(Status.Optimal, result.Status);
        Expect.Close(
            scenario.Returns is null
                ? Formulas.Forward(
                    scenario,
                    result.NewBatches,
                    result.MaterialOrdersPerCycle,
                    result.CyclesPerMaterialOrder
                )
                : Formulas.ClosedLoop(scenario, result.Sequence, result.MaterialBefore, result.CyclesPerMaterialOrder),
            result.Cost
        );
    }

    [Theory]
    [MemberData(nameof(WrongNames))]
    public void Fields_that_do_not_go_together_are_named(string name)
    {
        var result = Planner.Solve(Wrong[name].Scenario);

        Assert.Equal((Status.Invalid, false), (result.Status, result.HasPlan));
        Expect.Says(result.Message, Wrong[name].Words);
    }

    [Fact]
    public void A_line_that_cannot_keep_up_says_by_how_much()
    {
        var result = Planner.Solve(Loop with { RemanufacturingRate = 1000, FixRemanufacturedRate = 800 });

        Assert.Equal(Status.Infeasible, result.Status);
        Expect.Says(
            result.Message,
            "10% over capacity",
            "production_rate above 6,000",
            "remanufacturing_rate above 1,142.857"
        );
    }

    [Fact]
    public void No_returns_is_the_forward_chain() =>
        Assert.Equal(Planner.Solve(Forward).Cost, Planner.Solve(Loop with { Returns = 0 }).Cost);

    [Fact]
    public void Returns_equal_to_demand_need_no_material_and_no_new_setup()
    {
        var result = Planner.Solve(
            Loop with
            {
                Returns = 2000,
                RemanufacturingRate = 5000,
                ProductionRate = null,
                SetupCost = null,
            }
        );

        // The forward formula at rate R, and a triangle of returns.
        double best = Enumerable
            .Range(1, 20)
            .Min(n => 2 * Math.Sqrt((250 + (100 * n)) * ((7 * 400.0 / n) + (4 * 600) + (1 * 600))));
        Expect.Close(best, result.Cost);
        Assert.Equal((0, 0, null), (result.NewBatches, result.MaterialOrdersPerCycle, result.MaterialPolicy));
    }

    [Fact]
    public void A_full_line_gets_a_plan_and_a_close_bound_but_no_proof()
    {
        var result = Planner.Solve(
            Loop with
            {
                ProductionRate = 2400,
                RemanufacturingRate = 1600,
            },
            new() { WorkLimit = 500_000 }
        );

        Assert.Equal(Status.Feasible, result.Status);
        Assert.InRange(result.Gap, 1e-9, 0.05);
        Expect.Says(result.Message, "no idle time");
    }

    [Fact]
    public void Evenly_spaced_arrivals_fix_a_forward_chain()
    {
        var result = Planner.Solve(Forward with { FixMaterialBefore = [1, 3, 5] });

        Assert.Equal((6, 3), (result.NewBatches, result.MaterialOrdersPerCycle));
        Assert.Equal([1, 3, 5], result.MaterialBefore);
    }

    [Fact]
    public void Ties_go_to_the_fewest_batches()
    {
        // (S1 + n·Ob)·(b/n + c) is the same at n and n + 1 where n·(n + 1) = S1·b/(Ob·c), and here b = c.
        var tied = Forward with { VendorHoldingCost = 0, MaterialOrderCost = null, MaterialHoldingCost = null };
        Assert.All(Enumerable.Range(1, 30), n =>
            Assert.Equal(n, Planner.Solve(tied with { SetupCost = 100.0 * n * (n + 1) }).NewBatches)
        );
    }

    [Fact]
    public void Ties_then_go_to_the_fewest_runs_and_the_alphabet()
    {
        // Both kinds are alike and setups are free, so all 20 sequences tie.
        var alike = Loop with
        {
            Returns = 1000,
            RemanufacturingRate = 4000,
            SetupCost = 0,
            RemanufacturingSetupCost = 0,
            ReturnsHoldingCost = 0,
            MaterialOrderCost = null,
            MaterialHoldingCost = null,
        };
        Assert.Equal("MMMRRR", Planner.Solve(alike with { FixNewBatches = 3, FixRemanufacturedBatches = 3 }).Sequence);
    }

    /// <summary>A demand of 1000 and free shipments, with P, S1, hv, hb, Ov, hrm and then r, R, S2, hr.</summary>
    private static Scenario Chain(params double?[] values) =>
        new()
        {
            Demand = 1000,
            ShipmentCost = 0,
            ProductionRate = values[0],
            SetupCost = values[1],
            VendorHoldingCost = values[2]!.Value,
            BuyerHoldingCost = values[3]!.Value,
            MaterialOrderCost = values[4],
            MaterialHoldingCost = values[5],
            Returns = values.ElementAtOrDefault(6),
            RemanufacturingRate = values.ElementAtOrDefault(7),
            RemanufacturingSetupCost = values.ElementAtOrDefault(8),
            ReturnsHoldingCost = values.ElementAtOrDefault(9),
        };
}
