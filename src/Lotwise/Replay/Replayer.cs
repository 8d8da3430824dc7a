using Lotwise.Scenarios;

namespace Lotwise.Replay;

/// <summary>What walking through a plan showed. A plan with a <paramref name="Fault"/> cannot be repeated.</summary>
internal readonly record struct Replayed(CostBreakdown Costs, StockLevels Stocks, double BusyTime, string? Fault);

/// <summary>
/// Walks through a plan event by event and charges for what it sees. It shares no formula with the solvers, and is the
/// source of every reported figure.
/// </summary>
internal static class Replayer
{
    /// <summary>The share of a cycle's time or output that may go missing to rounding.</summary>
    private const double Slack = 1e-9;

    public static Replayed Walk(Scenario scenario, Plan plan, Traces? traces = null)
    {
        double cycle = plan.CycleTime, demand = scenario.Demand, returnRate = scenario.Returns ?? 0;
        StockCurve vendor = new(null), buyer = new(traces?.Buyer), returns = new(traces?.Returns);
        RunningTotal madeSoFar = default, remanufacturedSoFar = default, busySoFar = default;
        double made = 0, remanufactured = 0, setups = 0, busy = 0, lineFree = 0;
        int shipments = 0;
        bool overlaps = false;

        foreach (var run in plan.RunSpan)
        {
            bool isNew = run.Kind == BatchKind.New;
            overlaps |= run.Start < lineFree - (Slack * cycle);
            setups += (isNew ? scenario.SetupCost : scenario.RemanufacturingSetupCost) ?? 0;
            returns.MoveTo(run.Start, (returnRate * run.Start) - remanufactured);
            for (int batch = 1; batch <= run.Batches; batch++, shipments++)
            {
                // Levels come from totals so far, not from adding up changes, so that rounding does not build up.
                double end = run.StartOf(batch), output = batch * run.BatchSize;
                buyer.MoveTo(end, made + remanufactured + (output - run.BatchSize) - (demand * end));
                buyer.JumpTo(made + remanufactured + output - (demand * end));
                returns.MoveTo(end, (returnRate * end) - remanufactured - (isNew ? 0 : output));

                // The vendor's curve runs on the time that the line has worked: it is empty whenever the line stands.
                vendor.MoveTo(busy + (batch * run.BatchDuration), run.BatchSize);
                vendor.JumpTo(0);
                traces?.Vendor.AddRange(new(run.StartOf(batch - 1), 0), new(end, run.BatchSize), new(end, 0));
            }

            (isNew ? ref madeSoFar : ref remanufacturedSoFar).Add(run.Batches * run.BatchSize);
            busySoFar.Add(run.Batches * run.BatchDuration);
            (made, remanufactured, busy, lineFree) = (madeSoFar.Value, remanufacturedSoFar.Value, busySoFar.Value, run.End);
        }

        vendor.MoveTo(cycle, 0);
        traces?.Vendor.Add(new(cycle, 0));
        buyer.MoveTo(cycle, made + remanufactured - (demand * cycle));
        returns.MoveTo(cycle, (returnRate * cycle) - remanufactured);
        double perUnit = scenario.MaterialPerUnit ?? 1;
        var material = MaterialWalk.Walk(plan, perUnit, traces?.Material, out double materialAverage);

        var stocks = new StockLevels
        {
            BuyerOpening = buyer.Opening,
            BuyerMinimum = buyer.Opening + buyer.Lowest,
            BuyerMaximum = buyer.Opening + buyer.Highest,
            BuyerAverage = buyer.Average(buyer.Opening),
            ReturnsOpening = returns.Opening,
            ReturnsAverage = returns.Average(returns.Opening),
            VendorAverage = vendor.Average(),
            MaterialAverage = materialAverage,
        };
        var costs = new CostBreakdown
        {
            Setups = setups / cycle,
            Shipments = shipments * scenario.ShipmentCost / cycle,
            MaterialOrders = plan.OrderSpan.Length * (scenario.MaterialOrderCost ?? 0) / (plan.CyclesPerMaterialOrder * cycle),
            VendorHolding = stocks.VendorAverage * scenario.VendorHoldingCost,
            BuyerHolding = stocks.BuyerAverage * scenario.BuyerHoldingCost,
            MaterialHolding = stocks.MaterialAverage * (scenario.MaterialHoldingCost ?? 0),
            ReturnsHolding = stocks.ReturnsAverage * (scenario.ReturnsHoldingCost ?? 0),
            Units = ((made * (scenario.NewUnitCost ?? 0)) + (remanufactured * (scenario.RemanufacturedUnitCost ?? 0))) / cycle,
            CapitalShare = scenario.CapitalShare,
        };

        double units = Slack * demand * cycle;
        string? fault =
            overlaps ? "two of its runs overlap"
            : lineFree > cycle * (1 + Slack) ? $"its runs end at {Words.Rounded(lineFree)}, after its cycle of {Words.Rounded(cycle)}"
            : Math.Abs(buyer.Level) > units ? "its deliveries do not match demand"
            : Math.Abs(returns.Level) > units ? "its remanufacturing does not match the returns"
            : material.Opening > perUnit * units ? "it runs out of material"
            : material.Level > perUnit * units ? "it orders more material than it uses"
            : Limit.Breach(scenario, plan, stocks);
        return new(costs, stocks, busy, fault);
    }
}
