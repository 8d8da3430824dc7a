using Lotwise.Files.Reading;
using Lotwise.Scenarios;

namespace Lotwise.Files.Writing;

/// <summary>A line per item and a summary. Lines are written as they come, so the columns have set widths.</summary>
internal sealed class TableFormat : IResultFormat
{
    private const string Alignment = "LLRRLRRL";

    private readonly int[] widths = [4, 10, 14, 12, 12, 9, 9, 0];
    private readonly string rowWord;

    public TableFormat(Input input)
    {
        var reader = new ScenarioReader(input.Columns);
        rowWord = input.RowWord ?? "row";
        widths[0] = input.Preview.Select(row => Math.Min(32, Name(reader.Item(row), row).Length)).Append(4).Max();
    }

    public void Begin(TextBuffer output) =>
        output.Line(Display.Aligned(["Item", "Status", "Total cost", "Cycle", "Sequence", "M size", "R size", "Material orders"], Alignment, widths));

    public void Write(TextBuffer output, in Outcome outcome)
    {
        var result = outcome.Result;
        string name = Name(result.Item, outcome.Row), status = ResultColumns.Word(result.Status);
        if (!result.HasPlan || outcome.Scenario is not { } scenario)
        {
            output.Line(Display.Aligned([name, status], Alignment, widths));
            Display.Paragraph(output, result.Message ?? "", indent: "    ");
            return;
        }

        string gap = result.Status == Status.Feasible ? $"; gap {Words.Percent(result.Gap)}" : "";
        string cycle = $"{Words.Rounded(result.CycleTime)} {Fields.TimeUnit.Word(scenario.TimeUnit),-4}";
        output.Line(Display.Aligned(
            [name, status, Display.Money(result.TotalCost), cycle, Display.Sequence(result.Plan), Size(result.NewBatchSize), Size(result.RemanufacturedBatchSize), Display.Material(result) + gap],
            Alignment,
            widths));
    }

    public void End(TextBuffer output, Tally tally)
    {
        output.Line();
        Display.Paragraph(output, tally.ToString());
        output.Line("M is a new batch and R a remanufactured one; each batch is one delivery.");
    }

    private static string Size(double units) => units > 0 ? Words.Rounded(units) : "-";

    private string Name(string? item, Row row) => item is null ? $"{rowWord} {row.Number}" : Display.Safe(item);
}
