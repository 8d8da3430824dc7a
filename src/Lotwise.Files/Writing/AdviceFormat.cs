using Lotwise.Scenarios;

namespace Lotwise.Files.Writing;

/// <summary>Each item's plan in words, for a planner.</summary>
/// <param name="isPricing">Whether the plans were given, not searched for.</param>
internal sealed class AdviceFormat(bool isPricing) : IResultFormat
{
    private const int MostLines = 20;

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
        WriteLimits(output, scenario, result);
        WriteProof(output, scenario, result);
        if (result.Explanation is { } explanation)
        {
            ProofText.Write(output, result, explanation);
        }
    }

    public void End(TextBuffer output, Tally tally) => output.Write(tally.Items == 1 ? "" : $"\n{tally}\n");

    private static void WriteCycle(TextBuffer output, Scenario scenario, Result result, Plan plan)
    {
        string unit = scenario.TimeUnit.Word() + (plan.CycleTime == 1 ? "" : "s");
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
        Display.Paragraph(output, $"In short: {plan.Outline.Brief}, where M is a new batch{(result.RemanufacturedBatches > 0 ? " and R a remanufactured one" : "")}.");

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
        List<string[]> rows = [[$"Cost per {scenario.TimeUnit.Word()}", "Vendor", "Buyer", "Total"]];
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
            rows.Add(["Unit costs", "", "", Words.Money(costs.Units)]);
            rows.Add(["Total", "", "", Words.Money(result.TotalCost)]);
        }

        Display.Grid(output, "LRRR", rows);

        void Add(string name, double vendor, double buyer)
        {
            if (vendor + buyer > 0)
            {
                rows.Add([name, vendor > 0 ? Words.Money(vendor) : "", buyer > 0 ? Words.Money(buyer) : "", Words.Money(vendor + buyer)]);
            }
        }
    }

    private static void WriteLimits(TextBuffer output, Scenario scenario, Result result)
    {
        if (result.BindingLimits.Count == 0)
        {
            output.Write(result.LimitsCost == 0 ? "\nNo limit binds.\n" : "");
            return;
        }

        output.Line($"\nThe limits {(result.LimitsCost is { } cost ? $"cost {Display.Rate(cost, scenario.Currency, scenario.TimeUnit)}" : "are what gives this chain a best plan")}. These bind:");
        Display.Grid(output, "LRRR",
        [
            ["Limit", "Set at", "The plan has", "Dropping it saves"],
            .. result.BindingLimits.Select(limit => new[] { limit.Field, Words.Rounded(limit.Value, 6), Words.Rounded(limit.Reached, 6), limit.Cost is { } saving ? Words.Money(saving) : "-" }),
        ]);
    }

    private void WriteProof(TextBuffer output, Scenario scenario, Result result)
    {
        string among = result.ProofScope is { } scope ? $"among {scope}, none" : scenario.HasLimits ? "no plan within the limits" : "no plan";
        string verdict = result.Status == Status.Optimal
            ? $"Proven: {among} is cheaper{(result.ProofScope is null ? ", whatever its batches, order or material" : "")}."
            : isPricing ? ""
            : $"Not proven optimal: {among} costs less than {Words.Money(result.LowerBound)}, a gap of {Words.Percent(result.Gap)}.";
        output.Line();
        Display.Paragraph(output, $"{verdict} {result.Message}".Trim());
        Display.Paragraph(output, result.Warning is null ? "" : $"Warning: {result.Warning}");
    }

    private static List<string[]> Shortened(List<string[]> rows) =>
        rows.Count <= MostLines + 1 ? rows : [.. rows.Take(MostLines), ["...", "", "--format json has the rest"]];

    private static string Days(Scenario scenario, double time) => Words.Rounded(time * scenario.TimeUnit.Days());
}
