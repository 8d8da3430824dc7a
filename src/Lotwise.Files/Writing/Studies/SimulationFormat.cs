using System.Text.Json;
using Lotwise.Files.Writing.Tables;
using Lotwise.Model;

namespace Lotwise.Files.Writing.Studies;

/// <summary>A simulation's figures with their confidence intervals, beside the plan's. A table has a row for each buyer.</summary>
public sealed class SimulationFormat : StudyFormat
{
    public const string Alignment = "LRRR";

    public static readonly SheetColumn[] OfItem =
    [
        new("item", Width: 20),
        new("status"),
        new("message"),
        new("plan", Width: 32),
        new("cycles", Look.Count),
        new("seed", Look.Count),
        new("planned_cost", Look.Money),
        .. Ranged("cost", Look.Money),
        .. Ranged("total_cost", Look.Money),
    ];

    public static readonly SheetColumn[] OfBuyer =
    [
        new("buyer"),
        new("safety_stock", Look.Quantity),
        new("target_fill_rate", Look.Share),
        .. Ranged("fill_rate", Look.Share),
        .. Ranged("stock_outs", Look.Time),
        .. Ranged("peak_stock", Look.Quantity),
        new("highest_stock", Look.Quantity),
    ];

    public override string Name => "Simulation";

    public override SheetColumn[] Columns { get; } = [.. OfItem, .. OfBuyer];

    public override bool HasOneObjectPerItem => true;

    public static string Summary(Scenario scenario, Simulation run) =>
        $"Over {Words.Count(run.Cycles)} cycles of {run.Cycle.Plan?.ShortSequence.Name} with seed {run.Seed}, {Percent(run.FillRate.Mean)} of demand is met from stock at once. "
        + (
            scenario.IsUncertain
                ? "Demand that waits is met later, and costs nothing here."
                : "Nothing varies without a demand_sd or returns_sd, so these are the plan's own figures."
        );

    public static List<string[]> Lines(Scenario scenario, Simulation run)
    {
        var (cycle, unit) = (run.Cycle, scenario.TimeUnit.Word());
        List<string[]> rows =
        [
            ["", "Planned", "Simulated", "95% interval"],
            Line($"Cost per {unit}", Words.Money(cycle.Cost), run.Cost, value => Words.Money(value)),
        ];
        rows.AddRange(
            cycle.TotalCost > cycle.Cost
                ? [Line("Total cost", Words.Money(cycle.TotalCost), run.TotalCost, value => Words.Money(value))]
                : []
        );
        foreach (var (index, buyer) in run.Buyers.Index())
        {
            var (share, of) = (
                cycle.Buyers.ElementAtOrDefault(index),
                buyer.Name is null ? "" : $", {Display.Safe(Words.Cut(buyer.Name, 18))}"
            );
            rows.AddRange(
                Line(
                    $"Fill rate{of}",
                    scenario.AllBuyers[index].FillRate is { } target ? Percent(target) : "",
                    buyer.FillRate,
                    Percent
                ),
                Line($"Stock-outs per {unit}{of}", "", buyer.StockOuts, value => Words.Rounded(value, 3)),
                Line(
                    $"Peak in a cycle{of}",
                    Words.Rounded(share?.MaximumStock ?? cycle.Stocks?.BuyerMaximum ?? 0),
                    buyer.PeakStock,
                    value => Words.Rounded(value)
                ),
                [$"Highest of all{of}", "", Words.Rounded(buyer.HighestStock), ""],
                [$"Safety stock{of}", Words.Rounded(share?.SafetyStock ?? cycle.Stocks?.Safety ?? 0), "", ""]
            );
        }

        return rows;

        static string[] Line(string name, string planned, Estimate seen, Func<double, string> show) =>
            [name, planned, show(seen.Mean), $"{show(seen.Low)} to {show(seen.High)}"];
    }

    public override void Write(TextBuffer output, in Outcome outcome)
    {
        if (
            Display.Heading(output, outcome, outcome.Result.HasPlan, "simulation")
            && outcome is { Answer.Simulation: { } run, Scenario: { } scenario }
        )
        {
            output.Line("the plan under random demand and returns\n");
            Display.Grid(output, Alignment, Lines(scenario, run));
            output.Line();
            Display.Paragraph(output, Summary(scenario, run));
            Display.Paragraph(output, outcome.Result.Warning is { } warning ? $"Warning: {warning}" : "");
        }
    }

    public override IEnumerable<Action<Utf8JsonWriter>> Objects(Outcome outcome) =>
        [
            json =>
            {
                var buyers = BuyerCells(outcome).ToList();
                json.WriteRow(OfItem, ItemCells(outcome));
                json.WriteIfGiven("warning", outcome.Result.Warning);
                if (buyers is [var only])
                {
                    json.WriteRow(OfBuyer[1..], only[1..]);
                }
                else if (outcome.Answer.Simulation is { } run && buyers.Count > 0)
                {
                    json.WriteRow(Ranged("fill_rate", Look.Share), Cells(run.FillRate));
                    json.WriteList("buyers", buyers, buyer => json.WriteRow(OfBuyer, buyer));
                }
            },
        ];

    protected override IEnumerable<object?[]> Rows(Outcome outcome) =>
        BuyerCells(outcome).DefaultIfEmpty([]).Select(buyer => (object?[])[.. ItemCells(outcome), .. buyer]);

    private static string Percent(double share) => Words.Percent(share, 4);

    private static SheetColumn[] Ranged(string name, Look look) =>
        [new(name, look), new($"{name}_low", look), new($"{name}_high", look)];

    private static object?[] Cells(Estimate estimate) => [estimate.Mean, estimate.Low, estimate.High];

    private static object?[] ItemCells(Outcome outcome) =>
        [
            outcome.Result.Item,
            ResultColumns.Word(outcome.Result.Status),
            outcome.Result.Message,
            .. outcome is { Result.HasPlan: true, Answer.Simulation: { } run }
                ?
                [
                    run.Cycle.Plan?.Summary.ToString(),
                    run.Cycles,
                    run.Seed,
                    run.Cycle.Cost,
                    .. Cells(run.Cost),
                    .. Cells(run.TotalCost),
                ]
                : (object?[])[],
        ];

    private static IEnumerable<object?[]> BuyerCells(Outcome outcome) =>
        (outcome.Answer.Simulation?.Buyers ?? []).Select(
            (buyer, index) =>
                (object?[])
                    [
                        buyer.Name,
                        outcome.Result.Buyers.ElementAtOrDefault(index)?.SafetyStock ?? outcome.Result.Stocks?.Safety,
                        outcome.Scenario?.AllBuyers[index].FillRate,
                        .. Cells(buyer.FillRate),
                        .. Cells(buyer.StockOuts),
                        .. Cells(buyer.PeakStock),
                        buyer.HighestStock,
                    ]
        );
}
