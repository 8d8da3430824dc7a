using Lotwise.Model;

namespace Lotwise.Web.Charts;

/// <summary>The least cost at each level of emissions, with the plan at each step.</summary>
internal static class EmissionsChart
{
    /// <summary>Null if there is only one step.</summary>
    public static Chart? Of(Comparison comparison)
    {
        var (scenario, steps) = (
            comparison.Options[0].Scenario,
            comparison
                .Options.Select(option => option.Result)
                .Where(result => result?.Emissions is not null)
                .Select(result => result!)
                .ToList()
        );
        var line = new
        {
            type = "scatter",
            mode = "lines+markers+text",
            x = steps.Select(step => step.Emissions?.Total),
            y = steps.Select(step => step.TotalCost),
            text = steps.Select(
                (step, index) =>
                    index > 0 && step.Plan?.ShortSequence.Name == steps[index - 1].Plan?.ShortSequence.Name
                        ? ""
                        : step.Plan?.ShortSequence.Name
            ),
            textposition = "top right",
            textfont = new { size = 11 },
            cliponaxis = false,
            line = new { color = Palette.Green, width = 2 },
            hovertext = steps.Select(step =>
                $"{step.Plan?.Summary.ToString()}<br>every {Words.Rounded(step.CycleTime * scenario.TimeUnit.Days())} days<br>"
                + $"emits {Words.Rounded(step.Emissions?.Total ?? 0, 6)}, costs {Words.Money(step.TotalCost)}"
            ),
            hoverinfo = "text",
        };
        return steps.Count < 2
            ? null
            : new(
                "The least total cost under each cap on emissions",
                360,
                [line],
                new
                {
                    margin = new
                    {
                        t = 24,
                        b = 50,
                        l = 70,
                        r = 70,
                    },
                    xaxis = new
                    {
                        title = new { text = $"Emissions per {scenario.TimeUnit.Word()}" },
                        tickformat = ",~r",
                        zeroline = false,
                    },
                    yaxis = new
                    {
                        title = new { text = $"Total {Chart.MoneyPerTime(scenario)}", standoff = 10 },
                        tickformat = ",~r",
                        automargin = true,
                    },
                }
            );
    }
}
