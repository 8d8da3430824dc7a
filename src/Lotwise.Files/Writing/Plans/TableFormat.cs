using Lotwise.Files.Reading;
using Lotwise.Model;

namespace Lotwise.Files.Writing;

/// <summary>
/// Writes a line for each item and a summary, for a terminal. The lines are written as they come, so the widths of the
/// columns are set beforehand.
/// </summary>
public sealed class TableFormat : IResultFormat
{
    private const string Alignment = "LLRRLRRRLL";
    private const string RemarkIndent = "    ";

    /// <summary>A longer name pushes its own line out, and leaves the others narrow.</summary>
    private const int WidestName = 32;

    /// <summary>Descriptions come last, so that a narrow terminal breaks no line between its figures.</summary>
    private const int WidestDescription = 40;

    private const int OrdersWidth = 10;

    private const string Legend =
        "Days is the length of the cycle. "
        + "M is a new batch, R a remanufactured one, 12R twelve in a row, and a dash a pause. "
        + "Each batch is one delivery. Load is the share of the line's time. Orders are for material.";

    private static readonly string[] Header =
    [
        "Item",
        "Status",
        "Total cost",
        "Days",
        "Sequence",
        "M size",
        "R size",
        "Load",
        "Orders",
    ];

    private readonly int[] widths;
    private readonly string rowWord;
    private readonly bool hasDescriptions;

    public TableFormat(Input input)
    {
        rowWord = input.RowWord ?? "row";
        widths = [WidthOfNames(input), 8, 12, 5, 9, 6, 6, 4, OrdersWidth, 0];
        hasDescriptions = Column.IndexOf(input.Columns, Fields.Description) >= 0;
    }

    public void Begin(TextBuffer output) => WriteLine(output, Header, Fields.Description.Label);

    public void Write(TextBuffer output, in Outcome outcome)
    {
        var result = outcome.Result;
        string name = NameOf(result.Item, outcome.Row);
        string status = ResultColumns.Word(result.Status);
        if (!result.HasPlan || outcome.Scenario is not { } scenario)
        {
            WriteLine(output, [name, status], outcome.Description);
            Display.Paragraph(output, result.Message, RemarkIndent);
            return;
        }

        double cycleDays = result.CycleTime * scenario.TimeUnit.Days();
        string[] cells =
        [
            name,
            status,
            Words.Money(result.TotalCost),
            Words.Rounded(cycleDays, 3),
            result.Plan.ShortSequence.Name,
            BatchSize(result.NewBatchSize),
            BatchSize(result.RemanufacturedBatchSize),
            Words.Percent(result.LineUtilisation, 2),
            Display.Material(result),
        ];
        WriteLine(output, cells, outcome.Description);
        WriteRemarks(output, scenario, result);
    }

    public void Finish(TextBuffer output, Tally tally)
    {
        output.Line();
        Display.Paragraph(output, tally.ToString());
        Display.Paragraph(output, tally.Lines.Describe());
        Display.Paragraph(output, tally.Proven > 0 ? ProofCoverage.OfList.ToString() : null);
        Display.Paragraph(output, Legend);
    }

    private static void WriteRemarks(TextBuffer output, Scenario scenario, Result result)
    {
        string gap = result.Status == Status.Feasible ? $"Gap {Words.Percent(result.Gap)}. " : "";
        Display.Paragraph(output, gap + result.Message, RemarkIndent);
        if (result.DisposedRate > 0)
        {
            Display.Paragraph(output, new Advice(scenario, result).Recovery, RemarkIndent);
        }

        if (result.BindingLimits.Count > 0)
        {
            string price = result.LimitsCost is { } cost ? $", at a cost of {Words.Money(cost)}" : "";
            Display.Paragraph(output, $"Held by {LimitWords.List(result.BindingLimits)}{price}.", RemarkIndent);
        }

        Display.Warning(output, result, RemarkIndent);
    }

    private static string BatchSize(double units) => units > 0 ? Words.Rounded(units) : "-";

    private void WriteLine(TextBuffer output, string[] cells, string? description)
    {
        if (hasDescriptions && description is not null)
        {
            var blanks = Enumerable.Repeat("", Header.Length - cells.Length);
            cells = [.. cells, .. blanks, Display.Safe(Words.Cut(description, WidestDescription))];
        }

        output.Line(Display.Aligned(cells, Alignment, widths));
    }

    /// <summary>Only the first rows are known before the output starts, so their names set the width.</summary>
    private int WidthOfNames(Input input)
    {
        var reader = new ScenarioReader(input.Columns);
        int width = Header[0].Length;
        foreach (var row in input.Preview)
        {
            width = Math.Max(width, NameOf(reader.Item(row), row).Length);
        }

        return Math.Min(width, WidestName);
    }

    private string NameOf(string? item, Row row) => item is null ? $"{rowWord} {row.Number}" : Display.Safe(item);
}
