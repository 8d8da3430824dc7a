using Lotwise.Model;

namespace Lotwise.Web.Charts;

/// <summary>A sweep over two fields as a map of plan shapes.</summary>
internal static class SweepMap
{
    private const int MostTicks = 11;

    /// <summary>A colour for each shape or, if there are too many, for each kind of sequence and material policy. Lines part all shapes.</summary>
    public static Chart Of(Scenario scenario, Sweep sweep, int across, int up)
    {
        var (columns, rows, points) = (
            sweep.Variations[across].Values.Count,
            sweep.Variations[up].Values.Count,
            sweep.Points
        );
        string[] shapes = [.. points.Select(point => point.Result.Plan?.Summary.ToString() ?? "No plan")];
        string[] classes =
            shapes.Distinct().Count() <= Palette.Count ? shapes : [.. points.Select(point => Family(point.Result))];
        List<(string Class, int Row, int From, int Length)> bars = [];
        List<(double X, double Y)> borders = [];
        for (int row = 0; row < rows; row++)
        {
            for (int column = 0, at = row; column < columns; column++, at += rows)
            {
                bool goesOn = column > 0 && classes[at] == bars[^1].Class;
                bars.AddRange(goesOn ? [] : [(classes[at], row, column, 0)]);
                bars[^1] = bars[^1] with { Length = bars[^1].Length + 1 };
                borders.AddRange(
                    column > 0 && shapes[at] != shapes[at - rows]
                        ? [(column - 0.5, row - 0.5), (column - 0.5, row + 0.5), (double.NaN, double.NaN)]
                        : []
                );
                borders.AddRange(
                    row > 0 && shapes[at] != shapes[at - 1]
                        ? [(column - 0.5, row - 0.5), (column + 0.5, row - 0.5), (double.NaN, double.NaN)]
                        : []
                );
            }
        }

        var fills = bars.GroupBy(bar => bar.Class)
            .OrderBy(group => group.Key == "No plan")
            .ThenByDescending(group => group.Sum(bar => bar.Length))
            .Select(
                (group, index) =>
                    (object)
                        new
                        {
                            type = "bar",
                            orientation = "h",
                            name = group.Key,
                            y = group.Select(bar => bar.Row),
                            @base = group.Select(bar => bar.From - 0.5),
                            x = group.Select(bar => bar.Length),
                            width = 1 + (rows / 400.0), // A pixel of overlap leaves no seams.
                            marker = group.Key == "No plan" ? Palette.Fill(Palette.Grey, "x") : Palette.Fill(index),
                            hoverinfo = "skip",
                        }
            );
        var lines = new
        {
            type = "scatter",
            mode = "lines",
            x = borders.Select(end => end.X),
            y = borders.Select(end => end.Y),
            line = new { color = "#ffffff", width = 1 },
            showlegend = false,
            hoverinfo = "skip",
        };

        // A line without width carries the hover values, at a fraction of the cost of a marker for each point.
        var hover = new
        {
            type = "scatter",
            mode = "lines",
            x = points.Select((_, at) => at / rows),
            y = points.Select((_, at) => at % rows),
            customdata = points.Select(point => new[] { point.Values[across], point.Values[up] }),
            text = points.Select(
                (point, at) =>
                    point.Result.HasPlan
                        ? $"{shapes[at]}<br>{Chart.Plain(Words.Rate(point.Result.TotalCost, scenario.Currency, scenario.TimeUnit))}"
                        : shapes[at]
            ),
            line = new { width = 0, color = Palette.Grey },
            showlegend = false,
            hovertemplate = $"{sweep.Variations[across].Field} %{{customdata[0]:,~r}}, {sweep.Variations[up].Field} %{{customdata[1]:,~r}}<br>%{{text}}<extra></extra>",
        };
        return new(
            "The shape of the best plan. White lines part plans that differ in their counts, sequence or orders",
            Math.Clamp(160 + (44 * rows), 300, 600),
            [.. fills, lines, Names(points, shapes, rows, columns), hover],
            new
            {
                barmode = "overlay",
                hoverdistance = -1,
                showlegend = true,
                legend = Chart.Legend,
                margin = new
                {
                    t = 10,
                    b = 50,
                    l = 70,
                    r = 14,
                },
                xaxis = Axis(scenario, sweep.Variations[across]),
                yaxis = Axis(scenario, sweep.Variations[up]),
            }
        );
    }

    /// <summary>Each of the larger regions has its sequence in the middle of its widest row.</summary>
    private static object Names(IReadOnlyList<SweepPoint> points, string[] shapes, int rows, int columns)
    {
        List<(int At, int Row, double Middle, int Length)> stretches = [];
        for (int row = 0; row < rows; row++)
        {
            for (int from = 0, until; from < columns; from = until)
            {
                for (
                    until = from + 1;
                    until < columns && shapes[(until * rows) + row] == shapes[(from * rows) + row];
                    until++
                ) { }

                stretches.Add(((from * rows) + row, row, (from + until - 1) / 2.0, until - from));
            }
        }

        var names = stretches
            .GroupBy(stretch => shapes[stretch.At])
            .Where(region => region.Count() * 14 >= rows)
            .Select(region =>
                region
                    .Index()
                    .Skip(region.Count() / 4)
                    .Take((region.Count() / 2) + 1)
                    .MaxBy(each => (each.Item.Length, -Math.Abs(each.Index - (region.Count() / 2))))
                    .Item
            )
            .Select(stretch =>
                (
                    stretch.Row,
                    stretch.Middle,
                    Room: 85.0 * stretch.Length / columns,
                    Text: points[stretch.At].Result.Plan?.ShortSequence.Name ?? ""
                )
            )
            .Where(name => name.Text.Length <= name.Room)
            .ToList();
        return new
        {
            type = "scatter",
            mode = "text",
            x = names.Select(name => name.Middle),
            y = names.Select(name => name.Row),
            text = names.Select(name => name.Text),
            textfont = new
            {
                color = "#ffffff",
                size = 11,
                weight = 700,
                shadow = "0 0 3px #000, 0 0 2px #000",
            },
            showlegend = false,
            hoverinfo = "skip",
            meta = "wide",
        };
    }

    private static string Family(Result result) =>
        !result.HasPlan
            ? "No plan"
            : (
                result.Plan.Outline.WholeRuns.Length switch
                {
                    1 => "One run",
                    _ when result.Plan.Outline.Runs.Any(run => run.Pause > 0) => "With pauses",
                    2 => $"All {result.Plan.Runs[0].Kind.Word()} first",
                    _ => "Interleaved",
                }
            ) + (result.MaterialPolicy is { } policy ? $", {Fields.FixMaterialPolicy.Word(policy)}" : "");

    /// <summary>Values stand at even distances, as a list may not have them.</summary>
    private static object Axis(Scenario scenario, Variation variation) =>
        new
        {
            title = new { text = SweepCharts.Label(scenario, variation), standoff = 10 },
            tickvals = SweepCharts.Spread(variation.Values.Count, MostTicks),
            ticktext = SweepCharts
                .Spread(variation.Values.Count, MostTicks)
                .Select(step => Words.Rounded(SweepCharts.Steps(scenario, variation)[step], 5)),
            range = new[] { -0.5, variation.Values.Count - 0.5 },
            ticks = "outside",
            automargin = true,
            showgrid = false,
            zeroline = false,
        };
}
