using Lotwise.Files.Reading;
using Lotwise.Model;

namespace Lotwise.Files.Writing;

/// <summary>A line per item and a summary. Lines are written as they come, so the columns have set widths.</summary>
public sealed class TableFormat : IResultFormat
{
    private const string Alignment = "LLRRLRRRL";

    private readonly int[] widths = [4, 8, 12, 5, 9, 6, 6, 4, 0];
    private readonly string rowWord;

    public TableFormat(Input input)
    {
        var reader = new ScenarioReader(input.Columns);
        rowWord = input.RowWord ?? "row";
        widths[0] = input.Preview.Select(row => Math.Min(32, Name(reader.Item(row), row).Length)).Append(4).Max();
    }

    public void Begin(TextBuffer output) =>
        output.Line(
            Display.Aligned(
                ["Item", "Status", "Total cost", "Days", "Sequence", "M size", "R size", "Load", "Orders"],
                Alignment,
                widths
            )
        );

    public void Write(TextBuffer output, in Outcome outcome)
    {
        var result = outcome.Result;
        string name = Name(result.Item, outcome.Row),
            status = ResultColumns.Word(result.Status);
        if (!result.HasPlan || outcome.Scenario is not { } scenario)
        {
            output.Line(Display.Aligned([name, status], Alignment, widths));
            Display.Paragraph(output, result.Message ?? "", indent: "    ");
            return;
        }

        string cycle = Words.Rounded(result.CycleTime * scenario.TimeUnit.Days(), 3);
        string[] cells =
        [
            name,
            status,
            Words.Money(result.TotalCost),
            cycle,
            result.Plan.ShortSequence.Name,
            Size(result.NewBatchSize),
            Size(result.RemanufacturedBatchSize),
            Words.Percent(result.LineUtilisation, 2),
            Display.Material(result),
        ];
        output.Line(Display.Aligned(cells, Alignment, widths));
        Display.Paragraph(
            output,
            (result.Status == Status.Feasible ? $"Gap {Words.Percent(result.Gap)}. " : "") + result.Message,
            indent: "    "
        );
        Display.Paragraph(
            output,
            result.DisposedRate > 0 ? new Advice(scenario, result).Recovery ?? "" : "",
            indent: "    "
        );
        Display.Paragraph(output, Limits(result), indent: "    ");
        Display.Paragraph(output, result.Warning is null ? "" : $"Warning: {result.Warning}", indent: "    ");
    }

    public void Finish(TextBuffer output, Tally tally)
    {
        output.Line();
        Display.Paragraph(output, tally.ToString());
        Display.Paragraph(output, tally.Lines.Describe() ?? "");
        Display.Paragraph(
            output,
            "Days is the length of the cycle. M is a new batch, R a remanufactured one, 12R twelve in a row, and a dash a pause. Each batch is one delivery. Load is the share of the line's time. Orders are for material."
        );
    }

    private static string Limits(Result result) =>
        result.BindingLimits.Count == 0
            ? ""
            : $"Held by {Words.List([.. result.BindingLimits.Select(limit => limit.Field)], "and")}{(result.LimitsCost is { } cost ? $", at a cost of {Words.Money(cost)}" : "")}.";

    private static string Size(double units) => units > 0 ? Words.Rounded(units) : "-";

    private string Name(string? item, Row row) => item is null ? $"{rowWord} {row.Number}" : Display.Safe(item);
}
