using Lotwise.Model;

namespace Lotwise.Files.Writing;

/// <summary>Writes each item's <see cref="Advice"/> for a terminal.</summary>
/// <param name="isPricing">Whether the plans were given, not searched for.</param>
public sealed class AdviceFormat(bool isPricing) : IResultFormat
{
    public void Write(TextBuffer output, in Outcome outcome)
    {
        var result = outcome.Result;
        if (!Display.Heading(output, outcome, result.HasPlan) || outcome.Scenario is not { } scenario)
        {
            return;
        }

        var advice = new Advice(scenario, result);
        WriteTotalCost(output, scenario, result);
        WriteProduction(output, advice);
        WriteMaterial(output, advice);
        WriteStocks(output, advice);
        WriteSection(output, "LLRRRR", advice.Buyers());
        output.Line();
        Display.Grid(output, "LRRR", advice.Costs());
        WriteSection(output, "LRR", advice.Emissions());
        WriteLimits(output, advice);

        output.Line();
        Display.Paragraph(output, advice.Proof(isPricing).ToString());
        Display.Paragraph(output, outcome.Answer.PauseSaving?.ToString());
        Display.Warning(output, result);
        if (result.Explanation is { } explanation)
        {
            new ProofText(output, result, explanation).Write();
        }
    }

    public void Finish(TextBuffer output, Tally tally)
    {
        if (tally.Items != 1)
        {
            output.Line();
            output.Line(tally.ToString());
        }
    }

    private static void WriteProduction(TextBuffer output, Advice advice)
    {
        if (advice.Recovery is { } recovery)
        {
            output.Line();
            Display.Paragraph(output, recovery);
        }

        output.Line();
        output.Line($"{advice.Cycle}:");
        Display.Grid(output, "RRL", advice.Steps());
        output.Line(advice.Shipping);
        Display.Paragraph(output, advice.InShort.ToString());
    }

    private static void WriteMaterial(TextBuffer output, Advice advice)
    {
        if (advice.Buying is { } buying)
        {
            output.Line();
            output.Line($"{buying}:");
            Display.Grid(output, "RRL", advice.Orders());
        }
    }

    private static void WriteStocks(TextBuffer output, Advice advice)
    {
        output.Line();
        output.Line(advice.Start);
        output.Line(advice.Levels);
        Display.Paragraph(output, advice.Safety);
        Display.Paragraph(output, advice.Minimum?.ToString());
    }

    private static void WriteLimits(TextBuffer output, Advice advice)
    {
        if (advice.Limits is { } limits)
        {
            output.Line();
            output.Line(limits);
            Display.Grid(output, "LRRR", advice.BindingLimits().ConvertAll(AsText));
        }
    }

    /// <summary>Writes a table after a blank line, unless it is empty.</summary>
    private static void WriteSection(TextBuffer output, string alignment, List<string[]> rows)
    {
        if (rows.Count > 0)
        {
            output.Line();
            Display.Grid(output, alignment, rows);
        }
    }

    private static string[] AsText(Phrase[] row) => Array.ConvertAll(row, cell => cell.ToString());

    private void WriteTotalCost(TextBuffer output, Scenario scenario, Result result)
    {
        string cost = Display.Rate(result.TotalCost, scenario.Currency, scenario.TimeUnit);
        string given = isPricing ? " with the given plan" : "";
        string status = result.Status == Status.Optimal ? ProofCoverage.Verdict(scenario, result) : "feasible";
        output.Line($"{cost}{given}, {status}");
    }
}
