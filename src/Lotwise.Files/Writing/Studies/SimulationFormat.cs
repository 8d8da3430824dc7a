using System.Text.Json;
using Lotwise.Files.Writing.Tables;
using Lotwise.Model;

namespace Lotwise.Files.Writing.Studies;

/// <summary>
/// Writes a simulation: its figures with their confidence intervals, beside those of the plan. A table has a row for
/// each buyer.
/// </summary>
public sealed class SimulationFormat : StudyFormat
{
    /// <summary>Whether each column of the <see cref="Lines"/> is set left or right.</summary>
    public const string Alignment = "LRRR";

    private const int LongestBuyerName = 18;

    /// <summary>The columns about the whole item.</summary>
    public static readonly SheetColumn[] OfItem =
    [
        new("item", Width: 20),
        new("status"),
        new("message"),
        new("plan", Width: 32),
        new("cycles", Look.Count),
        new("seed", Look.Count),
        new("planned_cost", Look.Money),
        .. EstimateColumns("cost", Look.Money),
        .. EstimateColumns("total_cost", Look.Money),
    ];

    /// <summary>The columns about one buyer. The first holds its name.</summary>
    public static readonly SheetColumn[] OfBuyer =
    [
        new("buyer"),
        new("safety_stock", Look.Quantity),
        new("target_fill_rate", Look.Share),
        .. EstimateColumns("fill_rate", Look.Share),
        .. EstimateColumns("stock_outs", Look.Time),
        .. EstimateColumns("peak_stock", Look.Quantity),
        new("highest_stock", Look.Quantity),
    ];

    public override string Name => "Simulation";

    public override SheetColumn[] Columns { get; } = [.. OfItem, .. OfBuyer];

    public override bool HasOneObjectPerItem => true;

    /// <summary>What the simulation shows, in two sentences.</summary>
    public static string Summary(Scenario scenario, Simulation simulation, Func<ITerm, string>? nameOf = null)
    {
        Phrase service =
            $"Over {Words.Count(simulation.Cycles)} cycles of {simulation.Cycle.Plan?.ShortSequence} "
            + $"with seed {simulation.Seed}, {Percent(simulation.FillRate.Mean)} of demand is met from stock at once.";
        if (scenario.IsUncertain)
        {
            return Worded($"{service} Demand that waits is met later, and costs nothing here.", nameOf);
        }

        Phrase spreads = $"{Fields.DemandSd} or {Fields.ReturnsSd}";
        return Worded($"{service} Nothing varies without a {spreads}, so these are the plan's own figures.", nameOf);
    }

    /// <summary>A grid for reading: a header, the costs, and some lines for each buyer.</summary>
    public static List<string[]> Lines(Scenario scenario, Simulation simulation)
    {
        var planned = simulation.Cycle;
        List<string[]> lines =
        [
            ["", "Planned", "Simulated", "95% interval"],
            Line($"Cost per {scenario.TimeUnit.Word()}", Money(planned.Cost), simulation.Cost, Money),
        ];
        if (planned.TotalCost > planned.Cost)
        {
            lines.Add(Line("Total cost", Money(planned.TotalCost), simulation.TotalCost, Money));
        }

        for (int index = 0; index < simulation.Buyers.Count; index++)
        {
            lines.AddRange(BuyerLines(scenario, simulation, index));
        }

        return lines;
    }

    public override void Write(TextBuffer output, in Outcome outcome)
    {
        bool follows = Display.Heading(output, outcome, outcome.Result.HasPlan, "simulation");
        if (!follows || outcome is not { Answer.Simulation: { } simulation, Scenario: { } scenario })
        {
            return;
        }

        output.Line("the plan under random demand and returns\n");
        Display.Grid(output, Alignment, Lines(scenario, simulation));
        output.Line();
        Display.Paragraph(output, Summary(scenario, simulation));
        WriteWarning(output, outcome.Result);
    }

    public override IEnumerable<Action<Utf8JsonWriter>> Objects(Outcome outcome) =>
        [json => WriteFields(json, outcome)];

    protected override IEnumerable<object?[]> Rows(Outcome outcome)
    {
        object?[] itemCells = ItemCells(outcome);
        var buyers = BuyerCells(outcome);
        if (buyers.Count == 0)
        {
            return [itemCells];
        }

        return buyers.ConvertAll<object?[]>(buyerCells => [.. itemCells, .. buyerCells]);
    }

    /// <summary>
    /// A single buyer's figures stand beside the item's. Several get a list, and their joint fill rate.
    /// </summary>
    private static void WriteFields(Utf8JsonWriter json, Outcome outcome)
    {
        json.WriteRow(OfItem, ItemCells(outcome));
        json.WriteIfGiven("warning", outcome.Result.Warning);
        var buyers = BuyerCells(outcome);
        if (buyers.Count == 1)
        {
            json.WriteRow(OfBuyer[1..], buyers[0][1..]);
        }
        else if (buyers.Count > 1 && outcome.Answer.Simulation is { } simulation)
        {
            json.WriteRow(EstimateColumns("fill_rate", Look.Share), EstimateCells(simulation.FillRate));
            json.WriteList("buyers", buyers, buyer => json.WriteRow(OfBuyer, buyer));
        }
    }

    private static string[][] BuyerLines(Scenario scenario, Simulation simulation, int index)
    {
        var buyer = simulation.Buyers[index];
        var planned = simulation.Cycle;
        string whose = buyer.Name is null ? "" : $", {Display.Safe(Words.Cut(buyer.Name, LongestBuyerName))}";
        string target = scenario.AllBuyers[index].FillRate is { } fillRate ? Percent(fillRate) : "";
        double plannedPeak = planned.Buyers.ElementAtOrDefault(index)?.MaximumStock
            ?? planned.Stocks?.BuyerMaximum
            ?? 0;
        List<string[]> lines =
        [
            Line($"Fill rate{whose}", target, buyer.FillRate, Percent),
            Line($"Stock-outs per {scenario.TimeUnit.Word()}{whose}", "", buyer.StockOuts, Frequency),
            Line($"Peak in a cycle{whose}", Units(plannedPeak), buyer.PeakStock, Units),
            [$"Highest of all{whose}", "", Units(buyer.HighestStock), ""],
            [$"Safety stock{whose}", Units(planned.SafetyStockOf(index)), "", ""],
        ];
        if (scenario.AllBuyers[index].MinBuyerStock is { } minimum and > 0)
        {
            lines.Add([$"Agreed minimum{whose}", Units(minimum), "", ""]);
        }

        return [.. lines];
    }

    private static string[] Line(string name, string planned, Estimate simulated, Func<double, string> show) =>
        [name, planned, show(simulated.Mean), $"{show(simulated.Low)} to {show(simulated.High)}"];

    private static string Money(double amount) => Words.Money(amount);

    private static string Percent(double share) => Words.Percent(share, 4);

    private static string Frequency(double perTime) => Words.Rounded(perTime, 3);

    private static string Units(double stock) => Words.Rounded(stock);

    private static SheetColumn[] EstimateColumns(string name, Look look) =>
        [new(name, look), new($"{name}_low", look), new($"{name}_high", look)];

    private static object?[] EstimateCells(Estimate estimate) => [estimate.Mean, estimate.Low, estimate.High];

    private static object?[] ItemCells(Outcome outcome)
    {
        var result = outcome.Result;
        object?[] status = [result.Item, ResultColumns.Word(result.Status), result.Message];
        if (!result.HasPlan || outcome.Answer.Simulation is not { } simulation)
        {
            return status;
        }

        return
        [
            .. status,
            simulation.Cycle.Plan?.Summary.ToString(),
            simulation.Cycles,
            simulation.Seed,
            simulation.Cycle.Cost,
            .. EstimateCells(simulation.Cost),
            .. EstimateCells(simulation.TotalCost),
        ];
    }

    /// <summary>The cells of each buyer. There are none without a simulation.</summary>
    private static List<object?[]> BuyerCells(Outcome outcome)
    {
        var buyers = outcome.Answer.Simulation?.Buyers ?? [];
        return [.. buyers.Select((buyer, index) => BuyerCells(outcome, buyer, index))];
    }

    private static object?[] BuyerCells(Outcome outcome, SimulatedBuyer buyer, int index) =>
        [
            buyer.Name,
            outcome.Result.SafetyStockOf(index),
            outcome.Scenario?.AllBuyers[index].FillRate,
            .. EstimateCells(buyer.FillRate),
            .. EstimateCells(buyer.StockOuts),
            .. EstimateCells(buyer.PeakStock),
            buyer.HighestStock,
        ];
}
