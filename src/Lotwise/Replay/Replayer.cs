using Lotwise.Model;
using Lotwise.Numerics;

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

    /// <param name="scenario">The chain.</param>
    /// <param name="plan">The plan.</param>
    /// <param name="safety">Each buyer's safety stock, or null for none.</param>
    /// <param name="traces">Where to note the curves, or null.</param>
    public static Replayed Walk(Scenario scenario, Plan plan, double[]? safety = null, Traces? traces = null)
    {
        double cycle = plan.CycleTime,
            returnRate = plan.Outline.RemanufacturedRate ?? 0;
        StockCurve vendor = new(null),
            returns = new(traces?.Returns);
        RunningTotal madeSoFar = default,
            remanufacturedSoFar = default,
            busySoFar = default;
        double made = 0,
            remanufactured = 0,
            setups = 0,
            busy = 0,
            lineFree = 0;
        int shipments = 0,
            runs = 0;
        BatchKind? setUpFor = null;
        string? fault = null;

        foreach (ref readonly var run in plan.RunSpan)
        {
            bool isNew = run.Kind == BatchKind.New;
            double wait = run.Start - lineFree;
            fault ??=
                wait < -Slack * cycle ? "two of its runs overlap"
                : run.HasSetup
                    ? wait < scenario.SetupTimeOf(run.Kind) - (Slack * cycle) ? "it leaves no time for a setup"
                        : null
                : wait > Slack * cycle || setUpFor != run.Kind ? "it skips a setup"
                : null;
            runs += run.HasSetup ? 1 : 0;
            setups += run.HasSetup ? (isNew ? scenario.SetupCost : scenario.RemanufacturingSetupCost) ?? 0 : 0;
            returns.MoveTo(run.Start, (returnRate * run.Start) - remanufactured);
            for (int batch = 1; batch <= run.Batches; batch++, shipments++)
            {
                // Levels come from totals so far, not from adding up changes, so that rounding does not build up.
                double end = run.StartOf(batch);
                returns.MoveTo(end, (returnRate * end) - remanufactured - (isNew ? 0 : batch * run.BatchSize));

                // The vendor's curve runs on the time that the line has worked: it is empty whenever the line stands.
                vendor.MoveTo(busy + (batch * run.BatchDuration), run.BatchSize);
                vendor.JumpTo(0);
                traces?.Vendor.AddRange(new(run.StartOf(batch - 1), 0), new(end, run.BatchSize), new(end, 0));
            }

            (isNew ? ref madeSoFar : ref remanufacturedSoFar).Add(run.Batches * run.BatchSize);
            busySoFar.Add(run.Batches * run.BatchDuration);
            (made, remanufactured, busy, lineFree, setUpFor) = (
                madeSoFar.Value,
                remanufacturedSoFar.Value,
                busySoFar.Value,
                run.End,
                run.Kind
            );
        }

        vendor.MoveTo(cycle, 0);
        traces?.Vendor.Add(new(cycle, 0));
        returns.MoveTo(cycle, (returnRate * cycle) - remanufactured);
        double perUnit = scenario.MaterialPerUnit ?? 1;
        var material = MaterialWalk.Walk(plan, perUnit, traces?.Material, out double materialAverage);
        var buyers = new Buyers(scenario, plan, shipments, safety, traces);

        var stocks = new StockLevels
        {
            BuyerOpening = buyers.Opening,
            BuyerMinimum = buyers.Minimum,
            BuyerMaximum = buyers.Maximum,
            BuyerAverage = buyers.Average,
            ReturnsOpening = returns.Opening,
            ReturnsAverage = returns.Average(returns.Opening),
            VendorAverage = vendor.Average(),
            MaterialAverage = materialAverage,
            Safety = safety?.Sum() ?? 0,
            Buyers = buyers.Shares,
        };
        var costs = new CostBreakdown
        {
            Setups = setups / cycle,
            Shipments = buyers.Shipments,
            MaterialOrders =
                plan.OrderSpan.Length * (scenario.MaterialOrderCost ?? 0) / (plan.CyclesPerMaterialOrder * cycle),
            VendorHolding = stocks.VendorAverage * scenario.VendorHoldingCost,
            BuyerHolding = buyers.Holding,
            MaterialHolding = stocks.MaterialAverage * (scenario.MaterialHoldingCost ?? 0),
            ReturnsHolding = stocks.ReturnsAverage * (scenario.ReturnsHoldingCost ?? 0),
            SafetyStock = buyers.SafetyHolding,
            CapitalShare = scenario.CapitalShare,
        };

        costs = Charges.Add(
            costs,
            scenario,
            scenario.Demand - returnRate,
            returnRate,
            shipments / cycle,
            plan.OrderSpan.Length / (plan.CyclesPerMaterialOrder * cycle),
            runs / cycle
        );

        double units = Slack * scenario.Demand * cycle;
        fault ??=
            lineFree > cycle * (1 + Slack)
                ? $"its runs end at {Words.Rounded(lineFree)}, after its cycle of {Words.Rounded(cycle)}"
            : buyers.Mismatch > units ? "its deliveries do not match demand"
            : Math.Abs(returns.Level) > units ? "its remanufacturing does not match the returns"
            : material.Opening > perUnit * units ? "it runs out of material"
            : material.Level > perUnit * units ? "it orders more material than it uses"
            : Limit.Breach(scenario, new(plan, stocks, costs))?.ToString();
        return new(costs, stocks, busy, fault);
    }

    /// <summary>The buyers' figures, added up.</summary>
    private readonly struct Buyers
    {
        public readonly double Opening,
            Minimum,
            Maximum,
            Average,
            Shipments,
            Holding,
            SafetyHolding,
            Mismatch;
        public readonly BuyerShare[] Shares;

        public Buyers(Scenario scenario, Plan plan, int shipments, double[]? safety, Traces? traces)
        {
            Shares = scenario.Buyers is { } several ? new BuyerShare[several.Count] : [];
            for (int index = 0; index < Math.Max(1, Shares.Length); index++)
            {
                var stock = BuyerWalk.Walk(
                    plan,
                    index,
                    scenario.Buyers?[index].Demand ?? scenario.Demand,
                    traces?.Buyers[index]
                );
                stock.Reserve = safety?[index] ?? 0;
                SafetyHolding +=
                    stock.Reserve * (scenario.Buyers?[index].BuyerHoldingCost ?? scenario.BuyerHoldingCost);
                double average = stock.Average(stock.Opening);
                var share = Shares.Length == 0 ? null : Shares[index] = BuyerWalk.Share(scenario, plan, index, stock);
                (Opening, Minimum, Maximum) = (
                    Opening + stock.Opening,
                    Minimum + stock.Opening + stock.Lowest,
                    Maximum + stock.Opening + stock.Highest
                );
                (Average, Mismatch) = (Average + average, Mismatch + Math.Abs(stock.Level));
                Shipments += share?.Shipments ?? (shipments * scenario.ShipmentCost / plan.CycleTime);
                Holding += share?.Holding ?? (average * scenario.BuyerHoldingCost);
            }
        }
    }
}
