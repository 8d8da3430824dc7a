using Lotwise.Model;

namespace Lotwise.Replay;

/// <summary>
/// Walks through a plan event by event, and charges for what it sees. It shares no formula with the searches, and is
/// the source of every reported figure.
/// </summary>
internal static class Replayer
{
    /// <summary>The share of a cycle's time or output that may go missing to rounding.</summary>
    public const double Tolerance = 1e-9;

    /// <summary>Replays one cycle.</summary>
    /// <param name="scenario">The chain.</param>
    /// <param name="plan">The plan.</param>
    /// <param name="safety">Each buyer's safety stock, or null for none.</param>
    /// <param name="traces">Where to note the corners of the stocks' curves, or null.</param>
    public static Replayed Walk(Scenario scenario, Plan plan, double[]? safety = null, StockTraces? traces = null)
    {
        var line = LineWalk.Through(scenario, plan, traces);
        var material = MaterialWalk.Through(scenario, plan, traces?.Material);
        var buyers = BuyersWalk.Through(scenario, plan, line.Shipments, safety, traces);

        var stocks = new StockLevels
        {
            BuyerOpening = buyers.OpeningStock,
            BuyerMinimum = buyers.MinimumStock,
            BuyerMaximum = buyers.MaximumStock,
            BuyerAverage = buyers.AverageStock,
            ReturnsOpening = line.Returns.Opening,
            ReturnsAverage = line.Returns.Average(line.Returns.Opening),
            VendorAverage = line.Vendor.Average(),
            MaterialAverage = material.AverageStock,
            Safety = safety?.Sum() ?? 0,
            HasSafetyAboveMinimum = buyers.HasSafetyAboveMinimum,
            Buyers = buyers.Shares,
        };
        var costs = Price(scenario, plan, line, buyers, stocks);

        var fault = line.Fault
            ?? Imbalance(scenario, plan, line, material, buyers)
            ?? Limit.Breach(scenario, new(plan, stocks, costs));
        return new(costs, stocks, line.BusyTime, fault);
    }

    /// <summary>
    /// Replays one cycle in which the buyers keep nothing in reserve. A safety stock is sized from that.
    /// </summary>
    public static Replayed WalkWithoutReserves(Scenario scenario, Plan plan) =>
        Walk(MinimumStock.Above(scenario), plan);

    private static CostBreakdown Price(
        Scenario scenario,
        Plan plan,
        in LineWalk line,
        in BuyersWalk buyers,
        StockLevels stocks
    )
    {
        int orders = plan.OrderSpan.Length;
        double orderCycle = plan.CyclesPerMaterialOrder * plan.CycleTime;
        var costs = new CostBreakdown
        {
            Setups = line.SetupCost / plan.CycleTime,
            Shipments = buyers.ShipmentCost,
            MaterialOrders = orders * (scenario.MaterialOrderCost ?? 0) / orderCycle,
            VendorHolding = stocks.VendorAverage * scenario.VendorHoldingCost,
            BuyerHolding = buyers.HoldingCost,
            MaterialHolding = stocks.MaterialAverage * (scenario.MaterialHoldingCost ?? 0),
            ReturnsHolding = stocks.ReturnsAverage * (scenario.ReturnsHoldingCost ?? 0),
            SafetyStock = buyers.SafetyHoldingCost,
            MinimumStock = buyers.MinimumHoldingCost,
            CapitalShare = scenario.CapitalShare,
        };

        double remanufacturedRate = plan.Outline.RemanufacturedRate ?? 0;
        var activity = new Activity(
            NewUnits: scenario.Demand - remanufacturedRate,
            RemanufacturedUnits: remanufacturedRate,
            Shipments: line.Shipments / plan.CycleTime,
            MaterialOrders: orders / orderCycle,
            Setups: line.Setups / plan.CycleTime
        );
        return Charges.Add(costs, scenario, activity);
    }

    /// <summary>Why the cycle does not end as it began, so that it cannot be repeated; or null if it does.</summary>
    private static Phrase? Imbalance(
        Scenario scenario,
        Plan plan,
        in LineWalk line,
        in MaterialWalk material,
        in BuyersWalk buyers
    )
    {
        if (line.FreeFrom > plan.CycleTime * (1 + Tolerance))
        {
            string end = Words.Rounded(line.FreeFrom);
            return $"its runs end at {end}, after its cycle of {Words.Rounded(plan.CycleTime)}";
        }

        double unitTolerance = Tolerance * scenario.Demand * plan.CycleTime;
        if (buyers.Mismatch > unitTolerance)
        {
            return $"its deliveries do not match demand";
        }

        if (Math.Abs(line.Returns.Level) > unitTolerance)
        {
            return $"its remanufacturing does not match the returns";
        }

        double materialTolerance = (scenario.MaterialPerUnit ?? 1) * unitTolerance;
        if (material.Stock.Opening > materialTolerance)
        {
            return $"it runs out of material";
        }

        if (material.Stock.Level > materialTolerance)
        {
            return $"it orders more material than it uses";
        }

        return null;
    }
}
