namespace Lotwise.Tests.Studies;

public class AgreementTests
{
    /// <summary>The plain loops try deliveries, orders and cycles up to this.</summary>
    private const int MostCount = 150;

    [Fact]
    public void Without_an_agreement_each_party_picks_what_plain_loops_find()
    {
        int compared = 0;
        foreach (var draw in Draw.Times(200))
        {
            var scenario = AnyForwardChain(draw);
            var comparison = Study.Compare(scenario, [Topic.Agreement]).SingleOrDefault();
            if (comparison?.Options[1].Costs is not { } without)
            {
                continue;
            }

            double quantity = BuyersQuantity(scenario);
            double ordering = scenario.ShipmentCost * scenario.Demand / quantity;
            double holding = scenario.BuyerHoldingCost * quantity / 2;
            Expect.Close(ordering + holding, without.Buyer, context: scenario);

            // If finished stock is free to hold, the best run may be longer than the loops go.
            double leastFound = VendorCosts(scenario, quantity).Min();
            Expect.AtMost(leastFound, without.Vendor, context: scenario);
            if (scenario.VendorHoldingCost > 0)
            {
                Expect.AtMost(without.Vendor, leastFound, context: scenario);
            }

            compared++;
        }

        Assert.True(compared > 140, $"Only {compared} chains were compared.");
    }

    [Fact]
    public void Any_payment_in_the_range_leaves_both_better_off()
    {
        var agreement = Compare(Examples.Forward with { VendorHoldingCost = 6, CapitalShare = 0.6 });
        var with = agreement.Options[0].Costs!;
        var without = agreement.Options[1].Costs!;

        Assert.True(agreement.LeastPayment < agreement.MostPayment);
        Expect.Close(without.Buyer, with.Buyer - agreement.LeastPayment!.Value);
        Expect.Close(without.Vendor, with.Vendor + agreement.MostPayment!.Value);
    }

    [Fact]
    public void An_agreement_that_costs_money_has_no_payment()
    {
        var agreement = Compare(Examples.Forward);

        Expect.Says(agreement.Finding, "costs the chain 82.35", "No payment");
        Assert.Null(agreement.LeastPayment);
    }

    private static Comparison Compare(Scenario scenario) => Study.Compare(scenario, [Topic.Agreement]).Single();

    private static Scenario AnyForwardChain(Draw draw)
    {
        bool isUnlimited = draw.Chance(0.5);
        var scenario = draw.Forward() with { FixCycleTime = null };
        return isUnlimited ? scenario : draw.Limited(scenario) with { FixMaterialPolicy = null };
    }

    /// <summary>The economic order quantity, moved into the limits.</summary>
    private static double BuyersQuantity(Scenario scenario)
    {
        double economic = Math.Sqrt(2 * scenario.Demand * scenario.ShipmentCost / scenario.BuyerHoldingCost);
        double?[] upperLimits = [scenario.MaxShipment, scenario.MaxBuyerStock, scenario.MaxCycleTime * scenario.Demand];
        double largest = upperLimits.Min() ?? double.PositiveInfinity;
        return Math.Max(scenario.MinShipment ?? 0, Math.Min(economic, largest));
    }

    /// <summary>The vendor's cost under every choice that the limits allow.</summary>
    private static IEnumerable<double> VendorCosts(Scenario scenario, double quantity)
    {
        for (int deliveries = 1; deliveries <= MostCount; deliveries++)
        {
            if (deliveries * quantity > scenario.MaxCycleTime * scenario.Demand * (1 + 1e-9))
            {
                yield break;
            }

            for (int count = 1; count <= MostCount; count++)
            {
                yield return VendorCost(scenario, quantity, deliveries, orders: count, cycles: 1);
                yield return VendorCost(scenario, quantity, deliveries, orders: 1, cycles: count);
            }
        }
    }

    /// <summary>The cost of one choice, which is infinite if its material orders are too small.</summary>
    private static double VendorCost(Scenario scenario, double quantity, int deliveries, int orders, int cycles)
    {
        double runSize = deliveries * quantity;
        double materialPerRun = runSize * (scenario.MaterialPerUnit ?? 1);
        if (materialPerRun * cycles / orders < scenario.MinMaterialOrder)
        {
            return double.PositiveInfinity;
        }

        double runsPerTime = scenario.Demand / runSize;
        double load = scenario.Demand / scenario.ProductionRate!.Value;
        double finishedStock = quantity / 2 * (((deliveries - 1) * (1 - load)) + load);
        double materialStock = materialPerRun / 2 * ((load / orders) + cycles - 1);
        return ((scenario.SetupCost ?? 0) * runsPerTime)
            + (scenario.VendorHoldingCost * finishedStock)
            + ((scenario.MaterialOrderCost ?? 0) * runsPerTime * orders / cycles)
            + ((scenario.MaterialHoldingCost ?? 0) * materialStock);
    }
}
