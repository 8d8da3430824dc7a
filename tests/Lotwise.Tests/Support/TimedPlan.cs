namespace Lotwise.Tests.Support;

/// <summary>
/// A plan with any buyers, setup times and pauses, priced batch by batch from docs/theory/model.md. It shares no code
/// with the searches that it checks. Sizes and times are for a cycle of length 1, unless they say otherwise.
/// </summary>
/// <param name="Scenario">The scenario.</param>
/// <param name="Steps">The batches.</param>
/// <param name="Before">
/// The positions, from 1, of the batches before which orders of whole batches arrive. If null, the orders are equal.
/// </param>
/// <param name="Orders">The material orders per cycle, m.</param>
/// <param name="Cycles">The cycles that an order lasts, u.</param>
/// <param name="MayPause">Whether a run may wait for longer than its setup.</param>
internal sealed record TimedPlan(Scenario Scenario, Step[] Steps, int[]? Before, int Orders, int Cycles, bool MayPause)
{
    /// <summary>Stands in for an endless cycle.</summary>
    private const double EndlessCycle = 1e300;

    /// <summary>The buyers, with the scenario's costs and limits wherever they have none of their own.</summary>
    public Buyer[] Buyers { get; } = BuyersOf(Scenario);

    public double Returns => Scenario.Returns ?? 0;

    public double NewUnits => Scenario.Demand - Returns;

    /// <summary>The cost per cycle of shipments, setups, orders and their emissions, A.</summary>
    public double FixedCost
    {
        get
        {
            double shipmentsAndSetups = Steps.Sum(step => Buyers[step.Buyer].ShipmentCost!.Value + SetupCost(step));
            double orders = (Scenario.MaterialOrderCost ?? 0) * Orders / Cycles;
            double carbon = (Scenario.CarbonPrice ?? 0) * EmissionsPerCycle;
            return shipmentsAndSetups + orders + carbon;
        }
    }

    /// <summary>The shortest cycle time that the limits and the setup times allow.</summary>
    public double ShortestCycle
    {
        get
        {
            double idleShare = 1 - Steps.Sum(Duration);
            double? unitsOfLeastOrder = Scenario.MinMaterialOrder / (Scenario.MaterialPerUnit ?? 1);

            // A limit that is not given makes a null, which Max and Min skip.
            double?[] limits =
            [
                Scenario.FixCycleTime,
                EmissionsPerCycle / Scenario.EmissionsCap,
                Steps.Sum(SetupTime) / idleShare,
                unitsOfLeastOrder / (UnitsOfSmallestOrder() * Cycles),
                Steps.Max(step => Buyers[step.Buyer].MinShipment / Size(step)),
            ];
            return limits.Max() ?? 0;
        }
    }

    /// <summary>The longest cycle time that the limits allow, apart from the buyers' stores.</summary>
    public double LongestCycle
    {
        get
        {
            double? forShipments = Steps.Min(step => Buyers[step.Buyer].MaxShipment / Size(step));
            double?[] limits = [Scenario.FixCycleTime, Scenario.MaxCycleTime, forShipments];
            return limits.Min() ?? EndlessCycle;
        }
    }

    private double EmissionsPerCycle
    {
        get
        {
            double shipments = Steps.Length * (Scenario.EmissionsPerShipment ?? 0);
            double setups = Steps.Count(step => step.StartsRun) * (Scenario.EmissionsPerSetup ?? 0);
            double orders = (Scenario.EmissionsPerMaterialOrder ?? 0) * Orders / Cycles;
            return shipments + setups + orders;
        }
    }

    /// <inheritdoc cref="TimedEnumeration.Plans"/>
    public static IEnumerable<TimedPlan> All(Scenario scenario, int made, int remade) =>
        new TimedEnumeration(scenario).Plans(made, remade);

    /// <inheritdoc cref="TimedPricing.Cost"/>
    public double Cost(double ceiling = double.MaxValue) => new TimedPricing(this).Cost(ceiling);

    /// <summary>The units in a batch. A buyer's batches of one kind are equal.</summary>
    public double Size(Step step)
    {
        double unitsOfKind = step.IsNew ? NewUnits : Returns;
        int equalBatches = Steps.Count(other => other.IsNew == step.IsNew && other.Buyer == step.Buyer);
        return unitsOfKind * Buyers[step.Buyer].Demand / Scenario.Demand / equalBatches;
    }

    /// <summary>The time that a batch takes to make.</summary>
    public double Duration(Step step)
    {
        double? rate = step.IsNew ? Scenario.ProductionRate : Scenario.RemanufacturingRate;
        return Size(step) / rate!.Value;
    }

    /// <summary>The time for which a batch waits for a setup. It does not stretch with the cycle.</summary>
    public double SetupTime(Step step)
    {
        if (!step.StartsRun)
        {
            return 0;
        }

        double? time = step.IsNew ? Scenario.SetupTime : Scenario.RemanufacturingSetupTime;
        return time ?? 0;
    }

    private static Buyer[] BuyersOf(Scenario scenario)
    {
        IReadOnlyList<Buyer> buyers = scenario.Buyers ?? [new() { Name = "", Demand = scenario.Demand }];
        return [.. buyers.Select(buyer => WithDefaults(buyer, scenario))];
    }

    private static Buyer WithDefaults(Buyer buyer, Scenario scenario) =>
        buyer with
        {
            ShipmentCost = buyer.ShipmentCost ?? scenario.ShipmentCost,
            BuyerHoldingCost = buyer.BuyerHoldingCost ?? scenario.BuyerHoldingCost,
            MaxBuyerStock = buyer.MaxBuyerStock ?? scenario.MaxBuyerStock,
            MinShipment = buyer.MinShipment ?? scenario.MinShipment,
            MaxShipment = buyer.MaxShipment ?? scenario.MaxShipment,
        };

    private double SetupCost(Step step)
    {
        if (!step.StartsRun)
        {
            return 0;
        }

        double? cost = step.IsNew ? Scenario.SetupCost : Scenario.RemanufacturingSetupCost;
        return cost!.Value;
    }

    /// <summary>The fewest units that are made from one order within a cycle.</summary>
    private double UnitsOfSmallestOrder()
    {
        if (Before is null)
        {
            return NewUnits / Orders;
        }

        // An order supplies the new batches up to the next order, and the last one those up to the end of the cycle.
        int[] boundaries = [.. Before.Select(position => position - 1), Steps.Length];
        double smallest = double.PositiveInfinity;
        for (int order = 0; order < Before.Length; order++)
        {
            var batches = Steps[boundaries[order]..boundaries[order + 1]];
            smallest = Math.Min(smallest, batches.Where(step => step.IsNew).Sum(Size));
        }

        return smallest;
    }
}
