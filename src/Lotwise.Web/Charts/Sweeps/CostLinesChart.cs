using Lotwise.Model;
using Lotwise.Web.Charts.Plotly;

namespace Lotwise.Web.Charts.Sweeps;

/// <summary>
/// A sweep over two fields: the cost along the field with more values, for a few values of the other.
/// </summary>
internal static class CostLinesChart
{
    private const int Height = 360;

    /// <summary>There is a line for each of these at most.</summary>
    private static readonly string[] Dashes = ["solid", "dash", "dot", "dashdot", "longdash"];

    private static readonly string[] Colours = [Palette.Blue, Palette.Orange, Palette.Green, Palette.Pink, Palette.Red];

    public static Chart Of(Scenario scenario, Sweep sweep, SweepAxis first, SweepAxis second)
    {
        var along = first.Count >= second.Count ? first : second;
        var other = along == first ? second : first;

        // A sweep lists its points with the second field changing fastest.
        var pointsByOtherStep = sweep
            .Points.Index()
            .ToLookup(
                point => other == first ? point.Index / second.Count : point.Index % second.Count,
                point => point.Item
            );

        List<object> traces = [];
        foreach (var (index, step) in other.SomeSteps(Dashes.Length).Index())
        {
            traces.Add(
                new
                {
                    type = "scatter",
                    mode = SweepCharts.LineMode(along.Count),
                    name = other.Describe(step),
                    x = along.SortedValues(),
                    y = pointsByOtherStep[step].OrderBy(along.ValueAt).Select(point => point.Result.TotalCost),
                    line = new
                    {
                        color = Colours[index],
                        dash = Dashes[index],
                        width = 2,
                    },
                    hovertemplate = $"%{{y:,.2f}} at {along.Name} %{{x:,~r}}",
                }
            );
        }

        string title = $"The least total cost, for some values of {other.Name}";
        return new Chart(title, Height, traces, Layout(scenario, along));
    }

    private static object Layout(Scenario scenario, SweepAxis along) =>
        new
        {
            legend = LayoutParts.LegendAtLeft,
            margin = LayoutParts.Margin(),
            xaxis = new { title = new { text = along.Title }, zeroline = false },
            yaxis = new
            {
                title = new { text = Words.Capital(ChartText.CostPerTime(scenario)), standoff = 10 },
                tickformat = ChartText.TickFormat,
                automargin = true,
            },
        };
}
