namespace Lotwise.Files.Writing;

/// <summary>Each item's plan in words, for a planner.</summary>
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
        string status = result.Status == Status.Optimal ? "proven optimal" : "feasible";
        output.Line(
            $"{Display.Rate(result.TotalCost, scenario.Currency, scenario.TimeUnit)}{(isPricing ? " with the given plan" : "")}, {status}"
        );
        output.Write(advice.Recovery is null ? "" : "\n");
        Display.Paragraph(output, advice.Recovery ?? "");
        output.Line($"\n{advice.Cycle}:");
        Display.Grid(output, "RRL", advice.Steps());
        output.Line(advice.Shipping);
        Display.Paragraph(output, advice.InShort);
        if (advice.Buying is { } buying)
        {
            output.Line($"\n{buying}:");
            Display.Grid(output, "RRL", advice.Orders());
        }

        output.Line($"\n{advice.Start}\n{advice.Levels}");
        Display.Paragraph(output, advice.Safety ?? "");
        output.Line();
        Display.Grid(output, "LLRRRR", advice.Buyers());
        output.Write(result.Buyers.Count > 0 ? "\n" : "");
        Display.Grid(output, "LRRR", advice.Costs());
        output.Write(result.Emissions?.Total > 0 ? "\n" : "");
        Display.Grid(output, "LRR", advice.Emissions());
        output.Write(advice.Limits is { } limits ? $"\n{limits}\n" : "");
        Display.Grid(output, "LRRR", advice.BindingLimits());
        output.Line();
        Display.Paragraph(output, advice.Proof(isPricing));
        Display.Paragraph(output, result.Warning is null ? "" : $"Warning: {result.Warning}");
        if (result.Explanation is { } explanation)
        {
            ProofText.Write(output, result, explanation);
        }
    }

    public void End(TextBuffer output, Tally tally) => output.Write(tally.Items == 1 ? "" : $"\n{tally}\n");
}
