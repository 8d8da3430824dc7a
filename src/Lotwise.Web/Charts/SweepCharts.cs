using Lotwise.Scenarios;
using Lotwise.Studies;

namespace Lotwise.Web.Charts;

/// <summary>A sweep over one field as lines, and over two as a map of plan shapes.</summary>
internal static class SweepCharts
{
    private const int MostMarkers = 60, MostTicks = 11;

    public static IEnumerable<Chart> Of(Scenario scenario, Sweep sweep) => sweep.Variations.Index().Where(axis => axis.Item.Values.Count > 1).Select(axis => axis.Index).ToArray() switch
    {
        [var only] => [Lines(scenario, sweep, only)],
        [var first, var second] => [Map(scenario, sweep, first, second), CostLines(scenario, sweep, first, second)],
        _ => [],
    };

    private static Chart Lines(Scenario scenario, Sweep sweep, int axis)
    {
        var points = sweep.Points.OrderBy(point => point.Values[axis]).ToList();
        string field = sweep.Variations[axis].Field;
        var panels = new Panels();
        bool hasUnits = points.Exists(point => point.Result.Costs?.Units > 0);
        if (hasUnits)
        {
            Add(panels.Add($"Total {Chart.MoneyPerTime(scenario)}", 110, ("tickformat", ",~r")), "Total cost", Palette.Green, result => result.TotalCost);
        }

        Add(panels.Add(hasUnits ? "Before unit costs" : $"Least {Chart.MoneyPerTime(scenario)}", 170, ("tickformat", ",~r")), "Cost", Palette.Green, result => result.Cost);
        Add(panels.Add("Cycle (days)", 80, ("rangemode", "tozero")), "Days", Palette.Sky, result => result.CycleTime * scenario.TimeUnit.Days());
        string counts = panels.Add("Batches and orders in a cycle", 90, ("rangemode", "tozero"));
        Add(counts, "New batches", Palette.Blue, result => result.NewBatches, "solid");
        Add(counts, "Remanufactured", Palette.Orange, result => result.RemanufacturedBatches, "dash");
        Add(counts, "Material orders", Palette.Pink, result => (double)result.MaterialOrdersPerCycle / result.CyclesPerMaterialOrder, "dot");
        panels.Shapes.AddRange(points.Zip(points.Skip(1)).Where(pair => Sweeper.Between(pair.First.Result, pair.Second.Result) != ShapeChanges.None).Take(200)
            .Select(pair => (pair.First.Values[axis] + pair.Second.Values[axis]) / 2)
            .Select(x => new { type = "line", yref = "paper", y0 = 0, y1 = 1, x0 = x, x1 = x, layer = "below", line = new { color = Palette.Grey, width = 1, dash = "dot" } }));
        return panels.ToChart($"The best plan as {field} changes. Dotted lines mark where its shape does", Label(scenario, sweep.Variations[axis]));

        void Add(string yaxis, string name, string color, Func<Result, double> of, string? dash = null)
        {
            double[] values = [.. points.Select(point => point.Result.HasPlan ? of(point.Result) : double.NaN)];
            if (values.Any(value => value > 0))
            {
                panels.Traces.Add(new
                {
                    type = "scatter",
                    mode = points.Count <= MostMarkers ? "lines+markers" : "lines",
                    name,
                    yaxis,
                    x = points.Select(point => point.Values[axis]),
                    y = values,
                    text = points.Select(point => point.Result.Plan?.Outline.Shape ?? ""),
                    line = new { color, dash, width = 2, shape = dash is null ? "linear" : "hvh" },
                    showlegend = dash is not null,
                    hovertemplate = $"{name}: %{{y:,.6~r}}<br>{field} %{{x:,~r}}<br>%{{text}}<extra></extra>",
                });
            }
        }
    }

    /// <summary>A colour for each shape or, if there are too many, for each kind of sequence and material policy. Lines part all shapes.</summary>
    private static Chart Map(Scenario scenario, Sweep sweep, int across, int up)
    {
        var (columns, rows, points) = (sweep.Variations[across].Values.Count, sweep.Variations[up].Values.Count, sweep.Points);
        string[] shapes = [.. points.Select(point => point.Result.Plan?.Outline.Shape ?? "No plan")];
        string[] classes = shapes.Distinct().Count() <= Palette.Count ? shapes : [.. points.Select(point => Family(point.Result))];
        List<(string Class, int Row, int From, int Length)> bars = [];
        List<(double X, double Y)> borders = [];
        for (int row = 0; row < rows; row++)
        {
            for (int column = 0, at = row; column < columns; column++, at += rows)
            {
                bool goesOn = column > 0 && classes[at] == bars[^1].Class;
                bars.AddRange(goesOn ? [] : [(classes[at], row, column, 0)]);
                bars[^1] = bars[^1] with { Length = bars[^1].Length + 1 };
                borders.AddRange(column > 0 && shapes[at] != shapes[at - rows] ? [(column - 0.5, row - 0.5), (column - 0.5, row + 0.5), (double.NaN, double.NaN)] : []);
                borders.AddRange(row > 0 && shapes[at] != shapes[at - 1] ? [(column - 0.5, row - 0.5), (column + 0.5, row - 0.5), (double.NaN, double.NaN)] : []);
            }
        }

        var fills = bars.GroupBy(bar => bar.Class).OrderBy(group => group.Key == "No plan").ThenByDescending(group => group.Sum(bar => bar.Length)).Select((group, index) => (object)new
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
        });
        var lines = new { type = "scatter", mode = "lines", x = borders.Select(end => end.X), y = borders.Select(end => end.Y), line = new { color = "#ffffff", width = 1 }, showlegend = false, hoverinfo = "skip" };

        // A line without width carries the hover values, at a fraction of the cost of a marker for each point.
        var hover = new
        {
            type = "scatter",
            mode = "lines",
            x = points.Select((_, at) => at / rows),
            y = points.Select((_, at) => at % rows),
            customdata = points.Select(point => new[] { point.Values[across], point.Values[up] }),
            text = points.Select((point, at) => point.Result.HasPlan ? $"{shapes[at]}<br>{Chart.Plain(Words.Rate(point.Result.TotalCost, scenario.Currency, scenario.TimeUnit))}" : shapes[at]),
            line = new { width = 0, color = Palette.Grey },
            showlegend = false,
            hovertemplate = $"{sweep.Variations[across].Field} %{{customdata[0]:,~r}}, {sweep.Variations[up].Field} %{{customdata[1]:,~r}}<br>%{{text}}<extra></extra>",
        };
        return new("The shape of the best plan. White lines part plans that differ in their counts, sequence or orders", Math.Clamp(160 + (44 * rows), 300, 600), [.. fills, lines, hover], new
        {
            barmode = "overlay",
            hoverdistance = -1,
            showlegend = true,
            legend = Chart.Legend,
            margin = new { t = 10, b = 50, l = 70, r = 14 },
            xaxis = Axis(scenario, sweep.Variations[across]),
            yaxis = Axis(scenario, sweep.Variations[up]),
        });
    }

    /// <summary>The cost along the field with more values, for a few values of the other.</summary>
    private static Chart CostLines(Scenario scenario, Sweep sweep, int first, int second)
    {
        int rows = sweep.Variations[second].Values.Count;
        var (along, other) = sweep.Variations[first].Values.Count >= rows ? (first, second) : (second, first);
        var lines = sweep.Points.Index().ToLookup(point => other == first ? point.Index / rows : point.Index % rows, point => point.Item);
        string[] dashes = ["solid", "dash", "dot", "dashdot", "longdash"], colours = [Palette.Blue, Palette.Orange, Palette.Green, Palette.Pink, Palette.Red];
        return new($"The least total cost, for some values of {sweep.Variations[other].Field}", 360, Spread(lines.Count, dashes.Length).Select((step, index) => new
        {
            type = "scatter",
            mode = lines[step].Count() <= MostMarkers ? "lines+markers" : "lines",
            name = $"{sweep.Variations[other].Field} {Words.Rounded(sweep.Variations[other].Values[step], 6)}",
            x = lines[step].Select(point => point.Values[along]).Order(),
            y = lines[step].OrderBy(point => point.Values[along]).Select(point => point.Result.TotalCost),
            line = new { color = colours[index], dash = dashes[index], width = 2 },
            hovertemplate = $"%{{y:,.2f}} at {sweep.Variations[along].Field} %{{x:,~r}}",
        }), new
        {
            legend = Chart.Legend,
            margin = new { t = 10, b = 50, l = 70, r = 14 },
            xaxis = new { title = new { text = Label(scenario, sweep.Variations[along]) }, zeroline = false },
            yaxis = new { title = new { text = Words.Capital(Chart.MoneyPerTime(scenario)), standoff = 10 }, tickformat = ",~r", automargin = true },
        });
    }

    private static string Family(Result result) => !result.HasPlan ? "No plan"
        : (result.Plan.Runs.Count switch { 1 => "One run", 2 => $"All {result.Plan.Runs[0].Kind.Word()} first", _ => "Interleaved" })
            + (result.MaterialPolicy is { } policy ? $", {Fields.FixMaterialPolicy.Word(policy)}" : "");

    /// <summary>Values stand at even distances, as a list may not have them.</summary>
    private static object Axis(Scenario scenario, Variation variation) => new
    {
        title = new { text = Label(scenario, variation), standoff = 10 },
        tickvals = Spread(variation.Values.Count, MostTicks),
        ticktext = Spread(variation.Values.Count, MostTicks).Select(step => Words.Rounded(variation.Values[step], 5)),
        range = new[] { -0.5, variation.Values.Count - 0.5 },
        ticks = "outside",
        automargin = true,
        showgrid = false,
        zeroline = false,
    };

    private static int[] Spread(int count, int most) => [.. Enumerable.Range(0, count).Where(index => index % (((count - 2) / (most - 1)) + 1) == 0)];

    private static string Label(Scenario scenario, Variation variation) => variation.Field + (variation.Target.UnitIn(scenario) is { Length: > 0 } unit ? $" ({Chart.Plain(unit)})" : "");
}
