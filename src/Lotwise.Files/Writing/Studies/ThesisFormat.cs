using System.Text.Json;
using Lotwise.Files.Writing.Tables;
using Lotwise.Model;

namespace Lotwise.Files.Writing.Studies;

/// <summary>The thesis's rows and claims beside their recomputed figures.</summary>
public sealed class ThesisFormat(IReadOnlyList<ReproducedRow> rows, IReadOnlyList<ReproducedClaim> claims)
{
    private static readonly Field[] Inputs = [.. Fields.All.Where(each => each.Symbol is not null || each.IsDecision)];

    public Sheet Rows =>
        new(
            "Rows",
            [
                new("table"),
                new("item", Width: 16),
                new("verdict", Width: 24),
                new("printed_cost", Look.Money),
                new("printed_plan_cost", Look.Money),
                new("optimal_cost", Look.Money),
                new("status"),
                new("printed_sequence"),
                new("optimal_sequence"),
                new("optimal_plan", Width: 32),
                new("printed_cycle_time", Look.Time),
                new("printed_plan_cycle_time", Look.Time),
                new("optimal_cycle_time", Look.Time),
                new("counterpart_cost", Look.Money),
                new("counterpart_excess", Look.Share),
                new("message", Width: 40),
                .. Given.Select(each => new SheetColumn(each.Name, each is NumberField ? Look.Number : Look.Text)),
            ],
            rows.Select(row =>
                (object?[])
                    [
                        row.Table,
                        row.Scenario.Item,
                        Word(row.Verdict),
                        row.PrintedCost,
                        row.PrintedPlan?.Cost,
                        row.Optimum.TotalCost,
                        ResultColumns.Word(row.Optimum.Status),
                        row.PrintedSequence,
                        row.Optimum.Sequence,
                        row.Optimum.Plan?.Summary.ToString(),
                        row.PrintedCycleTime,
                        row.PrintedPlan?.CycleTime,
                        row.Optimum.CycleTime,
                        row.Counterpart?.TotalCost,
                        row.CounterpartExcess,
                        row.PrintedPlan?.Message,
                        .. Given.Select(each =>
                            each is NumberField number ? number.Get(row.Scenario) : (object?)each.Text(row.Scenario)
                        ),
                    ]
            )
        );

    public Sheet Claims =>
        new(
            "Claims",
            [
                new("claim", Width: 48),
                new("claimed", Look.Share),
                new("from_printed_rows", Look.Share),
                new("recomputed", Look.Share),
                new("verdict", Width: 16),
            ],
            claims.Select(claim =>
                new object?[] { claim.Subject, claim.Claimed, claim.FromPrinted, claim.Recomputed, Word(claim) }
            )
        );

    private Field[] Given =>
        field ??= Array.FindAll(Inputs, each => rows.Any(row => each.Text(row.Scenario) is not null));

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        foreach (var sheet in new[] { Claims, Rows })
        {
            json.WriteList(sheet.Name.ToLowerInvariant(), sheet.Rows, row => json.WriteRow(sheet.Columns, row));
        }

        json.WriteEndObject();
    }

    public void WriteText(TextBuffer output)
    {
        output.Line("Alkhatib (2016), recomputed. 'Its plan' is what the printed plan costs under the model.");
        foreach (var table in rows.GroupBy(row => row.Table))
        {
            bool isPrinted = table.First().PrintedCost is not null,
                isCompared = table.First().Counterpart is not null;
            output.Line(
                $"\nTable{(isPrinted ? "" : "s")} {table.Key}: {Subject(table.Key)}{(table.Key is "5" or "6" ? ", with a shipment cost of 5 where the text has 100" : "")}"
            );
            Display.Grid(
                output,
                $"L{(isPrinted ? "RRL" : "")}RL{(isCompared ? "RR" : "")}L",
                [
                    [
                        "Inputs",
                        .. isPrinted ? ["Printed", "Its plan", ""] : Array.Empty<string>(),
                        "Optimum",
                        "",
                        .. isCompared ? [isPrinted ? "3 stages" : "Forward", "More"] : Array.Empty<string>(),
                        "Verdict",
                    ],
                    .. table.Select(row =>
                        (string[])
                            [
                                Describe(row, VariedIn(row)),
                                .. isPrinted
                                    ?
                                    [
                                        Words.Rounded(row.PrintedCost ?? 0, 7),
                                        row.PrintedPlan?.Plan is null ? "-" : Words.Money(row.PrintedPlan.Cost),
                                        row.PrintedPlan?.Plan?.ShortSequence.Name ?? row.PrintedSequence ?? "",
                                    ]
                                    : Array.Empty<string>(),
                                Words.Money(row.Optimum.TotalCost),
                                (row.Optimum.Plan?.ShortSequence.Name ?? "")
                                    + (row.Optimum.Status == Status.Optimal ? "" : " (not proven)"),
                                .. isCompared
                                    ?
                                    [
                                        Words.Money(row.Counterpart?.TotalCost ?? 0),
                                        Words.Percent(row.CounterpartExcess ?? 0),
                                    ]
                                    : Array.Empty<string>(),
                                Word(row.Verdict),
                            ]
                    ),
                ]
            );
        }

        output.Line();
        WriteSummary(output);
    }

    public void WriteSummary(TextBuffer output)
    {
        foreach (var part in rows.GroupBy(row => Subject(row.Table)))
        {
            var beaten = part.Where(row => row.Verdict is RowVerdict.Beaten or RowVerdict.CostDiffersAndBeaten)
                .Select(row => 1 - (row.Optimum.Cost / row.PrintedPlan?.Cost) ?? 0)
                .ToList();
            int below = part.Count(row =>
                row.Verdict != RowVerdict.Reproduced && row.PrintedCost < row.Optimum.Cost - 1
            );
            string tables =
                part.First().Table == part.Last().Table
                    ? part.First().Table
                    : $"{part.First().Table}-{part.Last().Table}";
            Display.Paragraph(
                output,
                $"Table{(tables.Contains('-', StringComparison.Ordinal) ? "s" : "")} {tables}, {Words.Count(part.Count(), "row", "rows")}: {string.Join(", ", part.CountBy(row => row.Verdict).OrderBy(count => count.Key).Select(count => $"{count.Value} {Word(count.Key)}"))}."
                    + (
                        beaten.Count == 0
                            ? ""
                            : $" The optimum is {Words.Percent(beaten.Average(), 2)} cheaper than a beaten plan on average, and up to {Words.Percent(beaten.Max())}."
                    )
                    + (
                        below == 0
                            ? ""
                            : $" {Words.Count(below, "printed cost is", "printed costs are")} below the optimum."
                    )
            );
        }

        Display.Paragraph(
            output,
            rows.All(row => row.Optimum.Status == Status.Optimal)
                ? ""
                : "Some optima are not proven within this work limit, so verdicts and claims may be wrong."
        );
        output.Line();
        Display.Grid(
            output,
            "LRRRL",
            [
                ["Claim", "Stated", "Its rows", "Optima", ""],
                .. claims.Select(claim =>
                    new[]
                    {
                        claim.Subject,
                        Words.Percent(claim.Claimed),
                        Tenths(claim.FromPrinted),
                        Tenths(claim.Recomputed),
                        Word(claim),
                    }
                ),
            ]
        );

        static string Tenths(double share) => FormattableString.Invariant($"{100 * share:0.0}%");
    }

    /// <summary>The inputs that differ among the rows that come from the same table.</summary>
    private Field[] VariedIn(ReproducedRow row) =>
        rows.Where(other =>
                other.Table == row.Table && other.Scenario.Item?.Split('-')[0] == row.Scenario.Item?.Split('-')[0]
            )
            .ToList()
            is var same
            ? Array.FindAll(Inputs, each => same.Exists(other => each.Text(other.Scenario) != each.Text(row.Scenario)))
            : [];

    private static string Word(ReproducedClaim claim) =>
        claim.Holds ? "holds"
        : Math.Abs(claim.Recomputed - claim.Claimed) < 0.015 ? "close"
        : "differs";

    private static string Word(RowVerdict verdict) => JsonNamingPolicy.KebabCaseLower.ConvertName(verdict.ToString());

    private static string Subject(string table) =>
        !int.TryParse(table, out int number) ? "the closed loop against the forward chain, with unit costs"
        : number <= 10 ? "the forward chain"
        : number <= 18 ? "the closed loop with given batch counts"
        : number <= 24 ? "the closed loop"
        : "two stages against three";

    private static string Describe(ReproducedRow row, Field[] varied) =>
        string.Join(
            ' ',
            varied
                .Where(each => each.Text(row.Scenario) is not null)
                .Select(each =>
                    each == Fields.FixMaterialPolicy
                        ? each.Text(row.Scenario)
                        : $"{each.Symbol ?? (each == Fields.FixNewBatches ? "n1" : each == Fields.FixRemanufacturedBatches ? "n2" : each == Fields.FixCyclesPerMaterialOrder ? "u" : "m")}={each.Text(row.Scenario)}"
                )
        );
}
