namespace Lotwise.Tests.Planning;

/// <summary>Zeros, full lines, ties and contradictions.</summary>
public class EdgeTests
{
    private static readonly Scenario Forward = Examples.Forward;
    private static readonly Scenario Loop = Examples.ClosedLoop;
    private static readonly Scenario FreeShipments = new() { Demand = 1000, ShipmentCost = 0 };

    private static readonly Dictionary<string, Refusal> Endless = new()
    {
        ["free shipments"] = new(Forward with { ShipmentCost = 0 }, "shipment_cost is 0"),
        ["free shipments in a loop"] = new(Loop with { ShipmentCost = 0 }, "shipment_cost is 0"),
        ["free shipments with long orders"] = new(
            FreeShipments with
            {
                ProductionRate = 3300,
                SetupCost = 6.6,
                VendorHoldingCost = 9.9,
                BuyerHoldingCost = 0.78,
                MaterialOrderCost = 1500,
                MaterialHoldingCost = 0.11,
            },
            "shipment_cost is 0"
        ),
        ["free material holding"] = new(Forward with { MaterialHoldingCost = 0 }, "material_holding_cost is 0"),
        ["free material holding in a loop"] = new(Loop with { MaterialHoldingCost = 0 }, "material_holding_cost is 0"),
        ["free material orders"] = new(Forward with { MaterialOrderCost = 0 }, "material_order_cost is 0"),
        ["free stock at the buyer"] = new(Forward with { BuyerHoldingCost = 0 }, "buyer_holding_cost is 0"),
        ["free stock in a loop"] = new(
            Loop with
            {
                BuyerHoldingCost = 0,
                ReturnsHoldingCost = 0,
            },
            "buyer_holding_cost is 0"
        ),
        ["no holding cost at all"] = new(
            Forward with
            {
                BuyerHoldingCost = 0,
                VendorHoldingCost = 0,
                MaterialHoldingCost = 0,
                MaterialOrderCost = 0,
            },
            "buyer_holding_cost is 0"
        ),
        ["no cost per cycle"] = new(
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
        ["no idle time"] = new(Forward with { ProductionRate = 2000 }, "production_rate is 2,000"),
        ["no idle time in a loop"] = new(Loop with { ProductionRate = 2000, ReturnsHoldingCost = 0 }, "no idle time"),
        ["past the limit of size"] = new(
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
        ["free shipments where two batches are best"] = FreeShipments with
        {
            ProductionRate = 11161,
            SetupCost = 2.3,
            VendorHoldingCost = 0,
            BuyerHoldingCost = 1.7,
            MaterialOrderCost = 1600,
            MaterialHoldingCost = 18,
            Returns = 800,
            RemanufacturingRate = 3603,
            RemanufacturingSetupCost = 2.3,
            ReturnsHoldingCost = 6.7,
        },
        ["free cycles where only three runs have an optimum"] = FreeShipments with
        {
            ProductionRate = 1543,
            SetupCost = 0,
            VendorHoldingCost = 8.7,
            BuyerHoldingCost = 0.68,
            MaterialOrderCost = 100,
            MaterialHoldingCost = 9,
            Returns = 400,
            RemanufacturingRate = 4942,
            RemanufacturingSetupCost = 0,
            ReturnsHoldingCost = 7.4,
            FixNewBatches = 2,
            FixRemanufacturedBatches = 2,
        },
        ["free shipments that change nothing"] = FreeShipments with
        {
            ProductionRate = 1000,
            SetupCost = 14,
            VendorHoldingCost = 0,
            BuyerHoldingCost = 0,
            MaterialOrderCost = 750,
            MaterialHoldingCost = 1.4,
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

    private static readonly Dictionary<string, Refusal> Contradictory = new()
    {
        ["sequence and count"] = new(
            Loop with
            {
                FixSequence = "RRM",
                FixNewBatches = 2,
            },
            ["fix_sequence 'RRM'", "fix_new_batches 2"]
        ),
        ["R without returns"] = new(Forward with { FixSequence = "RM" }, ["fix_sequence", "no returns"]),
        ["no R with returns"] = new(
            Loop with
            {
                FixRemanufacturedBatches = 0,
            },
            ["fix_remanufactured_batches 0", "returns of 800"]
        ),
        ["u and m"] = new(
            Loop with
            {
                FixCyclesPerMaterialOrder = 2,
                FixMaterialOrdersPerCycle = 2,
            },
            ["fix_cycles_per_material_order 2", "fix_material_orders_per_cycle 2"]
        ),
        ["policy and m"] = new(
            Loop with
            {
                FixMaterialPolicy = MaterialPolicy.OneToMany,
                FixMaterialOrdersPerCycle = 3,
            },
            ["one-to-many", "fix_material_orders_per_cycle 3"]
        ),
        ["more orders than batches"] = new(
            Loop with
            {
                FixNewBatches = 2,
                FixMaterialOrdersPerCycle = 3,
            },
            ["whole batches", "fix_new_batches 2"]
        ),
        ["material before R"] = new(
            Loop with
            {
                FixSequence = "RRMM",
                FixMaterialBefore = [2],
            },
            ["batch 2 is not a new batch"]
        ),
        ["material too late"] = new(
            Loop with
            {
                FixSequence = "RRMM",
                FixMaterialBefore = [4],
            },
            ["batch 3 is new and would have no material"]
        ),
        ["material beyond the counts"] = new(
            Loop with
            {
                FixRemanufacturedBatches = 2,
                FixMaterialBefore = [5],
            },
            ["fix_material_before '5'", "fix_remanufactured_batches"]
        ),
        ["uneven forward orders"] = new(Forward with { FixMaterialBefore = [1, 2, 5] }, ["evenly spaced"]),
        ["another remanufactured rate"] = new(
            Loop with
            {
                FixRemanufacturedRate = 900,
            },
            ["fix_remanufactured_rate is 900", "800"]
        ),
        ["half of the material costs"] = new(
            Loop with
            {
                MaterialHoldingCost = null,
            },
            ["material_holding_cost is missing"]
        ),
        ["returns alone"] = new(
            Forward with
            {
                Returns = 5,
            },
            ["remanufacturing_rate is missing", "returns_holding_cost is missing"]
        ),
    };

    public static TheoryData<string> EndlessNames => [.. Endless.Keys];

    public static TheoryData<string> OrdinaryNames => [.. Ordinary.Keys];

    public static TheoryData<string> ContradictoryNames => [.. Contradictory.Keys];

    [Theory]
    [MemberData(nameof(EndlessNames))]
    public void Without_an_optimum_the_cause_and_a_remedy_are_named(string name)
    {
        var result = Planner.Solve(Endless[name].Scenario);

        Assert.Equal(Status.Invalid, result.Status);
        Expect.Says(result.Message, Endless[name].Words);
        Expect.Says(result.Message, "set fix_");
    }

    [Theory]
    [MemberData(nameof(OrdinaryNames))]
    public void A_zero_that_leaves_an_optimum_is_ordinary(string name)
    {
        var scenario = Ordinary[name];

        var result = Planner.Solve(scenario);

        Assert.Equal(Status.Optimal, result.Status);
        Expect.Close(CostByFormula(scenario, result), result.Cost);
    }

    [Theory]
    [MemberData(nameof(ContradictoryNames))]
    public void Fields_that_do_not_go_together_are_named(string name)
    {
        var result = Planner.Solve(Contradictory[name].Scenario);

        Assert.Equal(Status.Invalid, result.Status);
        Assert.False(result.HasPlan);
        Expect.Says(result.Message, Contradictory[name].Words);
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
        var scenario = Loop with
        {
            Returns = 2000,
            RemanufacturingRate = 5000,
            ProductionRate = null,
            SetupCost = null,
        };

        // The forward formula at the remanufacturing rate, and a triangle of returns.
        static double Cost(int batches)
        {
            double fixedCosts = 250 + (100 * batches);
            double holding = (7 * 400.0 / batches) + (4 * 600) + (1 * 600);
            return 2 * Math.Sqrt(fixedCosts * holding);
        }

        var result = Planner.Solve(scenario);

        Expect.Close(Enumerable.Range(1, 20).Min(Cost), result.Cost);
        Assert.Equal(0, result.NewBatches);
        Assert.Equal(0, result.MaterialOrdersPerCycle);
        Assert.Null(result.MaterialPolicy);
    }

    [Fact]
    public void A_full_line_gets_a_plan_and_a_close_bound_but_no_proof()
    {
        var fullLine = Loop with { ProductionRate = 2400, RemanufacturingRate = 1600 };

        var result = Planner.Solve(fullLine, new() { WorkLimit = 500_000 });

        Assert.Equal(Status.Feasible, result.Status);
        Assert.InRange(result.Gap, 1e-9, 0.05);
        Expect.Says(result.Message, "no idle time");
    }

    [Fact]
    public void Evenly_spaced_arrivals_fix_a_forward_chain()
    {
        var result = Planner.Solve(Forward with { FixMaterialBefore = [1, 3, 5] });

        Assert.Equal(6, result.NewBatches);
        Assert.Equal(3, result.MaterialOrdersPerCycle);
        Assert.Equal([1, 3, 5], result.MaterialBefore);
    }

    [Fact]
    public void Ties_go_to_the_fewest_batches()
    {
        // With n batches the cost rises with (S1 + n·Ob)·(b/n + c), where S1 and Ob are the costs of a setup and a
        // shipment. That is the same at n and n + 1 where n·(n + 1) = S1·b/(Ob·c), and here b = c.
        var chain = Forward with { VendorHoldingCost = 0, MaterialOrderCost = null, MaterialHoldingCost = null };
        for (int batches = 1; batches <= 30; batches++)
        {
            var tied = chain with { SetupCost = chain.ShipmentCost * batches * (batches + 1) };

            Assert.Equal(batches, Planner.Solve(tied).NewBatches);
        }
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
            FixNewBatches = 3,
            FixRemanufacturedBatches = 3,
        };

        Assert.Equal("MMMRRR", Planner.Solve(alike).Sequence);
    }

    private static double CostByFormula(Scenario scenario, Result result)
    {
        int cycles = result.CyclesPerMaterialOrder;
        if (scenario.Returns is null)
        {
            return Formulas.Forward(scenario, result.NewBatches, result.MaterialOrdersPerCycle, cycles);
        }

        return Formulas.ClosedLoop(scenario, result.Sequence, result.MaterialBefore, cycles);
    }

    /// <summary>A scenario without a plan, and the words that its message must hold.</summary>
    private sealed record Refusal(Scenario Scenario, params string[] Words);
}
