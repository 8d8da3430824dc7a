namespace Lotwise.Tests.Support;

/// <summary>
/// The model's formulas, batch by batch as docs/theory/model.md states them. They share no code with the product.
/// </summary>
/// <remarks>
/// A plan costs A/T + B·T at a cycle time T, where A is its fixed cost per cycle and B its holding cost at T = 1.
/// Stocks and times here are those at T = 1. A sequence is spelt with M for a new batch and R for a remanufactured one,
/// and "before" lists the positions, from 1, of the batches before which material arrives.
/// </remarks>
internal static class Formulas
{
    /// <summary>Stands in for the longest cycle time where nothing limits it.</summary>
    private const double NoLimit = 1e300;

    /// <summary>Limits that miss each other by this share still meet: the difference is rounding.</summary>
    private const double LimitTolerance = 1e-13;

    /// <summary>A and B of a closed-loop sequence, without material.</summary>
    public static CycleCosts Sequence(Scenario scenario, string sequence)
    {
        var batches = Batches.Of(scenario, sequence);
        double vendorStock = 0;
        foreach (char kind in sequence)
        {
            vendorStock += batches[kind].Size * batches[kind].Duration / 2;
        }

        double holding =
            (scenario.VendorHoldingCost * vendorStock)
            + (scenario.BuyerHoldingCost * BuyerStock(scenario, sequence, batches))
            + (scenario.ReturnsHoldingCost!.Value * ReturnsStock(scenario, sequence, batches));
        return new CycleCosts(FixedCost(scenario, sequence), holding);
    }

    /// <summary>The average stock of material, if no order lasts beyond its cycle.</summary>
    public static double Material(Scenario scenario, string sequence, IReadOnlyList<int> before)
    {
        var batches = Batches.Of(scenario, sequence);
        double start = 0;
        double arrival = 0;
        double stock = 0;
        for (int position = 1; position <= sequence.Length; position++)
        {
            char kind = sequence[position - 1];
            var batch = batches[kind];
            if (before.Contains(position))
            {
                arrival = start;
            }

            if (kind == 'M')
            {
                stock += batch.Size * (start + (batch.Duration / 2) - arrival);
            }

            start += batch.Duration;
        }

        return stock;
    }

    /// <summary>The highest stock at the buyer.</summary>
    public static double Peak(Scenario scenario, string sequence)
    {
        var batches = Batches.Of(scenario, sequence);
        double level = 0;
        double lowest = 0;
        double highest = 0;
        foreach (char kind in sequence)
        {
            level -= scenario.Demand * batches[kind].Duration;
            lowest = Math.Min(lowest, level);
            level += batches[kind].Size;
            highest = Math.Max(highest, level);
        }

        return highest - lowest;
    }

    /// <summary>The cost per time of a closed-loop plan whose material order lasts for some cycles.</summary>
    public static double ClosedLoop(Scenario scenario, string sequence, IReadOnlyList<int> before, int cycles)
    {
        var costs = Sequence(scenario, sequence);
        double material = Material(scenario, sequence, before);
        var sizes = Sizes.Of(scenario, sequence, before);
        return WithMaterial(scenario, costs.A, costs.B, material, before.Count, cycles, sizes);
    }

    /// <summary>The cost per time of a closed-loop plan, from its A and B without material.</summary>
    public static double WithMaterial(
        Scenario scenario,
        double fixedCost,
        double holding,
        double material,
        int orders,
        int cycles,
        Sizes sizes
    )
    {
        double newUnits = scenario.Demand - scenario.Returns!.Value;
        double materialForLaterCycles = newUnits * (cycles - 1) / 2;
        var costs = new CycleCosts(
            fixedCost + OrderCostPerCycle(scenario, orders, cycles),
            holding + (MaterialHoldingPerUnit(scenario) * (material + materialForLaterCycles))
        );
        return Cost(scenario, costs, sizes with { SmallestOrder = sizes.SmallestOrder * cycles });
    }

    /// <summary>The cost per time of a forward chain's plan.</summary>
    public static double Forward(Scenario scenario, int batches, int orders, int cycles)
    {
        double demand = scenario.Demand;
        double rate = scenario.ProductionRate!.Value;
        double fixedCost =
            scenario.SetupCost!.Value + (batches * scenario.ShipmentCost) + OrderCostPerCycle(scenario, orders, cycles);

        double vendorStock = demand * demand / (2 * rate * batches);
        double buyerStock = vendorStock + (demand * (1 - (demand / rate)) / 2);
        double materialStock = demand / 2 * ((demand / (rate * orders)) + cycles - 1);
        double holding =
            (scenario.VendorHoldingCost * vendorStock)
            + (scenario.BuyerHoldingCost * buyerStock)
            + (MaterialHoldingPerUnit(scenario) * materialStock);

        var sizes = new Sizes(
            SmallestBatch: demand / batches,
            LargestBatch: demand / batches,
            Peak: demand - ((batches - 1) * demand * demand / (rate * batches)),
            SmallestOrder: demand * cycles / orders
        );
        return Cost(scenario, new CycleCosts(fixedCost, holding), sizes);
    }

    /// <summary>A shipment for each batch, and a setup for each run.</summary>
    private static double FixedCost(Scenario scenario, string sequence)
    {
        double cost = 0;
        for (int index = 0; index < sequence.Length; index++)
        {
            cost += scenario.ShipmentCost;
            bool startsRun = index == 0 || sequence[index] != sequence[index - 1];
            if (startsRun)
            {
                double? setupCost = sequence[index] == 'M' ? scenario.SetupCost : scenario.RemanufacturingSetupCost;
                cost += setupCost!.Value;
            }
        }

        return cost;
    }

    /// <summary>The average stock at the buyer, with the least opening stock that avoids a shortage.</summary>
    private static double BuyerStock(Scenario scenario, string sequence, Batches batches)
    {
        double end = 0;
        double delivered = 0;
        double opening = 0;
        double aboveOpening = -scenario.Demand / 2;
        foreach (char kind in sequence)
        {
            var batch = batches[kind];
            end += batch.Duration;
            opening = Math.Max(opening, (scenario.Demand * end) - delivered);
            delivered += batch.Size;
            aboveOpening += batch.Size * (1 - end);
        }

        return aboveOpening + opening;
    }

    /// <summary>The average stock of returns, with the least opening stock that avoids a shortage.</summary>
    private static double ReturnsStock(Scenario scenario, string sequence, Batches batches)
    {
        double returnRate = scenario.Returns!.Value;
        double end = 0;
        double used = 0;
        double opening = 0;
        double aboveOpening = returnRate / 2;
        foreach (char kind in sequence)
        {
            var batch = batches[kind];
            end += batch.Duration;
            if (kind == 'R')
            {
                used += batch.Size;
                opening = Math.Max(opening, used - (returnRate * end));
                aboveOpening -= batch.Size * (1 - end + (batch.Duration / 2));
            }
        }

        return aboveOpening + opening;
    }

    private static double OrderCostPerCycle(Scenario scenario, int orders, int cycles) =>
        (scenario.MaterialOrderCost ?? 0) * orders / cycles;

    /// <summary>The holding cost of the material for one unit of product.</summary>
    private static double MaterialHoldingPerUnit(Scenario scenario) =>
        (scenario.MaterialHoldingCost ?? 0) * (scenario.MaterialPerUnit ?? 1);

    /// <summary>The cost per time at the best cycle time that keeps to the limits, or infinity if none does.</summary>
    private static double Cost(Scenario scenario, CycleCosts costs, Sizes sizes)
    {
        double shortest = ShortestCycle(scenario, sizes);
        double longest = LongestCycle(scenario, sizes);
        if (shortest > longest * (1 + LimitTolerance))
        {
            return double.PositiveInfinity;
        }

        double unlimitedBest = Math.Sqrt(costs.A / costs.B);
        double cycleTime = Math.Min(Math.Max(unlimitedBest, shortest), longest);
        return (costs.A / cycleTime) + (costs.B * cycleTime);
    }

    private static double ShortestCycle(Scenario scenario, Sizes sizes)
    {
        double shortest = Math.Max(scenario.FixCycleTime ?? 0, (scenario.MinShipment ?? 0) / sizes.SmallestBatch);
        if (scenario.MinMaterialOrder is { } minOrder)
        {
            shortest = Math.Max(shortest, minOrder / (scenario.MaterialPerUnit ?? 1) / sizes.SmallestOrder);
        }

        return shortest;
    }

    private static double LongestCycle(Scenario scenario, Sizes sizes)
    {
        double longest = Math.Min(scenario.FixCycleTime ?? NoLimit, scenario.MaxCycleTime ?? NoLimit);
        if (scenario.MaxShipment is { } maxShipment)
        {
            longest = Math.Min(longest, maxShipment / sizes.LargestBatch);
        }

        if (scenario.MaxBuyerStock is { } maxStock)
        {
            longest = Math.Min(longest, maxStock / sizes.Peak);
        }

        return longest;
    }

    /// <param name="A">The fixed cost per cycle.</param>
    /// <param name="B">The holding cost of a cycle of length 1.</param>
    internal readonly record struct CycleCosts(double A, double B);

    /// <summary>What the limits bound, in units of product, if no order lasts beyond its cycle.</summary>
    internal readonly record struct Sizes(double SmallestBatch, double LargestBatch, double Peak, double SmallestOrder)
    {
        public static Sizes Of(Scenario scenario, string sequence, IReadOnlyList<int> before)
        {
            int fewestBatches = sequence.Length;
            for (int order = 0; order < before.Count; order++)
            {
                int start = before[order] - 1;
                int end = order + 1 < before.Count ? before[order + 1] - 1 : sequence.Length;
                fewestBatches = Math.Min(fewestBatches, sequence.AsSpan()[start..end].Count('M'));
            }

            var batches = Batches.Of(scenario, sequence);
            return new Sizes(
                SmallestBatch: Math.Min(batches.New.Size, batches.Remanufactured.Size),
                LargestBatch: Math.Max(batches.New.Size, batches.Remanufactured.Size),
                Peak: Formulas.Peak(scenario, sequence),
                SmallestOrder: fewestBatches * batches.New.Size
            );
        }
    }

    private readonly record struct Batch(double Size, double Duration);

    /// <summary>A sequence's batch of each kind.</summary>
    private readonly record struct Batches(Batch New, Batch Remanufactured)
    {
        public Batch this[char kind] => kind == 'M' ? New : Remanufactured;

        public static Batches Of(Scenario scenario, string sequence)
        {
            double returnRate = scenario.Returns!.Value;
            double newSize = (scenario.Demand - returnRate) / sequence.AsSpan().Count('M');
            double remanufacturedSize = returnRate / sequence.AsSpan().Count('R');
            return new Batches(
                new Batch(newSize, newSize / scenario.ProductionRate!.Value),
                new Batch(remanufacturedSize, remanufacturedSize / scenario.RemanufacturingRate!.Value)
            );
        }
    }
}
