using Lotwise.Model;
using Lotwise.Web.Charts.Plotly;

namespace Lotwise.Web.Charts;

/// <summary>The least cost at each level of emissions, with the plan at each step.</summary>
internal static class EmissionsChart
{
    private const int Height = 360;

    /// <summary>Null if there is only one step.</summary>
    public static Chart? Of(Comparison comparison, Vocabulary vocabulary)
    {
        var results = comparison.Options.Select(option => option.Result).OfType<Result>();
        var steps = results.Where(result => result.Emissions is not null).ToList();
        if (steps.Count < 2)
        {
            return null;
        }

        var scenario = comparison.Options[0].Scenario;
        var trace = new
        {
            type = "scatter",
            mode = "lines+markers+text",
            x = steps.Select(step => step.Emissions?.Total),
            y = steps.Select(step => step.TotalCost),
            text = SequenceLabels(steps, vocabulary),
            textposition = "top right",
            textfont = new { size = 11 },
            cliponaxis = false,
            line = new { color = Palette.Green, width = 2 },
            hovertext = steps.Select(step => HoverText(scenario, step, vocabulary)),
            hoverinfo = "text",
        };
        return new Chart("The least total cost under each cap on emissions", Height, [trace], Layout(scenario));
    }

    /// <summary>A step is labelled with its sequence, unless the step before has the same label.</summary>
    private static IEnumerable<string> SequenceLabels(List<Result> steps, Vocabulary vocabulary)
    {
        string previous = "";
        foreach (var step in steps)
        {
            string label = step.Plan is null ? "" : vocabulary.InBrief(step.Plan.ShortSequence);
            yield return label == previous ? "" : label;
            previous = label;
        }
    }

    private static string HoverText(Scenario scenario, Result step, Vocabulary vocabulary)
    {
        string days = Words.Rounded(step.CycleTime * scenario.TimeUnit.Days());
        string emissions = Words.Rounded(step.Emissions?.Total ?? 0, 6);
        return $"{vocabulary.Say(step.Plan?.Summary)}<br>every {days} days<br>"
            + $"emits {emissions}, costs {Words.Money(step.TotalCost)}";
    }

    /// <summary>The margins at the top and the right leave room for the labels of the outer steps.</summary>
    private static object Layout(Scenario scenario) =>
        new
        {
            margin = LayoutParts.Margin(top: 24, right: 70),
            xaxis = new
            {
                title = new { text = $"Emissions per {scenario.TimeUnit.Word()}" },
                tickformat = ChartText.TickFormat,
                zeroline = false,
            },
            yaxis = new
            {
                title = new { text = $"Total {ChartText.CostPerTime(scenario)}", standoff = 10 },
                tickformat = ChartText.TickFormat,
                automargin = true,
            },
        };
}
