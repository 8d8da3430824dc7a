using Lotwise.Scenarios;

namespace Lotwise.Files.Writing;

/// <summary>Each item's plan in words, for a planner.</summary>
/// <param name="isPricing">Whether the plans were given, not searched for.</param>
internal sealed class AdviceFormat(bool isPricing) : IResultFormat
{
    private const int MostLines = 20;

    public void Begin(TextBuffer output)
    {
    }

    public void Write(TextBuffer output, in Outcome outcome)
    {
        var result = outcome.Result;
        output.Write(outcome.Index > 0 ? $"\n{new string('-', Display.Width)}\n\n" : "");
        output.Write(result.Item is null ? "" : $"{Display.Safe(result.Item)}: ");
        if (!result.HasPlan || outcome.Scenario is not { } scenario)
        {
            output.Line($"{(result.Item is null ? "No" : "no")} plan ({ResultColumns.Word(result.Status)})");
            Display.Paragraph(output, result.Message ?? "");
            return;
        }

        string status = result.Status == Status.Optimal ? "proven optimal" : "feasible";
        output.Line($"{Display.Rate(result.TotalCost, scenario.Currency, scenario.TimeUnit)}{(isPricing ? " with the given plan" : "")}, {status}");
        WriteCycle(output, scenario, result, result.Plan);
        WriteMaterial(output, scenario, result, result.Plan);
        WriteStocks(output, result, result.Stocks);
        WriteCosts(output, scenario, result, result.Costs);
        WriteProof(output, result);
        if (result.Explanation is { } explanation)
        {
            ProofText.Write(output, result, explanation);
        }
    }

    public void End(TextBuffer output, Tally tally) => output.Write(tally.Items == 1 ? "" : $"\n{tally}\n");

    private static void WriteCycle(TextBuffer output, Scenario scenario, Result result, Plan plan)
    {
        string unit = Fields.TimeUnit.Word(scenario.TimeUnit) + (plan.CycleTime == 1 ? "" : "s");
        string length = scenario.TimeUnit == TimeUnit.Day ? "" : $" ({Words.Rounded(plan.CycleTime)} {unit})";
        output.Line($"\nRepeat this cycle every {Days(scenario, plan.CycleTime)} days{length}:");
        List<string[]> rows = [["From day", "To", ""]];
        double time = 0;
        foreach (var run in plan.RunSpan)
        {
            Idle(run.Start);
            string batches = $"{Words.Count(run.Batches, "batch", "batches")} of {Words.Rounded(run.BatchSize)} units";
            string pace = run.Batches > 1 ? $", one every {Days(scenario, run.BatchDuration)} days" : "";
            rows.Add([Days(scenario, run.Start), Days(scenario, time = run.End), $"{(run.Kind == BatchKind.New ? "Make" : "Remanufacture")} {batches}{pace}"]);
        }

        Idle(plan.CycleTime);
        Display.Grid(output, "RRL", Shortened(rows));
        output.Line($"Ship each batch as it is finished. The line works {Words.Percent(result.LineUtilisation, 4)} of the time.");
        Display.Paragraph(output, $"In short: {Display.Sequence(plan)}, where M is a new batch{(result.RemanufacturedBatches > 0 ? " and R a remanufactured one" : "")}.");

        void Idle(double until)
        {
            if (until - time > 1e-9 * plan.CycleTime)
            {
                rows.Add([Days(scenario, time), Days(scenario, until), "Leave the line idle"]);
            }
        }
    }

    private static void WriteMaterial(TextBuffer output, Scenario scenario, Result result, Plan plan)
    {
        if (result.MaterialPolicy is not { } policy)
        {
            return;
        }

        string often = policy switch
        {
            MaterialPolicy.OneToOne => "once a cycle",
            MaterialPolicy.OneToMany => $"once every {Words.Count(plan.CyclesPerMaterialOrder)} cycles",
            _ => $"{Words.Count(result.MaterialOrdersPerCycle)} times a cycle",
        };
        output.Line($"\nBuy material {often} ({Fields.FixMaterialPolicy.Word(policy)}), to arrive:");
        int[] before = plan.Outline.MaterialBefore;
        List<string[]> rows = [["On day", "Units", ""]];
        for (int index = 0; index < plan.OrderSpan.Length && index <= MostLines; index++)
        {
            var order = plan.OrderSpan[index];
            rows.Add([Days(scenario, order.Time), Words.Rounded(order.Quantity), before.Length > 0 ? $"before batch {before[index]}" : ""]);
        }

        Display.Grid(output, "RRL", Shortened(rows));
    }

    private static void WriteStocks(TextBuffer output, Result result, StockLevels stocks)
    {
        string returns = result.RemanufacturedBatches > 0 ? $" and {Words.Rounded(stocks.ReturnsOpening)} returns in stock" : "";
        output.Line($"\nStart with {Words.Rounded(stocks.BuyerOpening)} units at the buyer{returns}.");
        output.Line($"Agree on a minimum of {Words.Rounded(stocks.BuyerMinimum)} and a maximum of {Words.Rounded(stocks.BuyerMaximum)} units at the buyer.\n");
    }

    private static void WriteCosts(TextBuffer output, Scenario scenario, Result result, CostBreakdown costs)
    {
        List<string[]> rows = [[$"Cost per {Fields.TimeUnit.Word(scenario.TimeUnit)}", "Vendor", "Buyer", "Total"]];
        Add("Setups", costs.Setups, 0);
        Add("Shipments", 0, costs.Shipments);
        Add("Material orders", costs.MaterialOrders, 0);
        Add("Material in stock", costs.MaterialHolding, 0);
        Add("Returns in stock", costs.ReturnsHolding, 0);
        Add("Stock at the vendor", costs.VendorHolding, 0);
        Add("Stock at the buyer", costs.BuyerHolding * scenario.CapitalShare, costs.BuyerHolding * (1 - scenario.CapitalShare));
        Add(costs.Units > 0 ? "Before unit costs" : "Total", costs.Vendor, costs.Buyer);
        if (costs.Units > 0)
        {
            rows.Add(["Unit costs", "", "", Display.Money(costs.Units)]);
            rows.Add(["Total", "", "", Display.Money(result.TotalCost)]);
        }

        Display.Grid(output, "LRRR", rows);

        void Add(string name, double vendor, double buyer)
        {
            if (vendor + buyer > 0)
            {
                rows.Add([name, vendor > 0 ? Display.Money(vendor) : "", buyer > 0 ? Display.Money(buyer) : "", Display.Money(vendor + buyer)]);
            }
        }
    }

    private void WriteProof(TextBuffer output, Result result)
    {
        string among = result.ProofScope is { } scope ? $"among {scope}, none" : "no plan";
        string verdict = result.Status == Status.Optimal
            ? $"Proven: {among} is cheaper{(result.ProofScope is null ? ", whatever its batches, order or material" : "")}."
            : isPricing ? ""
            : $"Not proven optimal: {among} costs less than {Display.Money(result.LowerBound)}, a gap of {Words.Percent(result.Gap)}.";
        output.Line();
        Display.Paragraph(output, $"{verdict} {result.Message}".Trim());
    }

    private static List<string[]> Shortened(List<string[]> rows) =>
        rows.Count <= MostLines + 1 ? rows : [.. rows.Take(MostLines), ["...", "", "--format json has the rest"]];

    /// <summary>Calendar days, at 365 a year.</summary>
    private static string Days(Scenario scenario, double time) =>
        Words.Rounded(time * scenario.TimeUnit switch { TimeUnit.Year => 365, TimeUnit.Month => 365.0 / 12, TimeUnit.Week => 7, _ => 1 });
}
