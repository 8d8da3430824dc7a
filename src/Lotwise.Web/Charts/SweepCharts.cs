using Lotwise.Model;
using Lotwise.Studies;

namespace Lotwise.Web.Charts;

/// <summary>A sweep over one field as lines, and over two as a map of plan shapes.</summary>
internal static class SweepCharts
{
    private const int MostMarkers = 60;

    public static IEnumerable<Chart> Of(Scenario scenario, Sweep sweep) =>
        sweep.Variations.Index().Where(axis => axis.Item.Values.Count > 1).Select(axis => axis.Index).ToArray() switch
        {
            [var only] => [Lines(scenario, sweep, only)],
            [var first, var second] =>
            [
                SweepMap.Of(scenario, sweep, first, second),
                CostLines(scenario, sweep, first, second),
            ],
            _ => [],
        };

    private static Chart Lines(Scenario scenario, Sweep sweep, int axis)
    {
        var points = sweep.Points.OrderBy(point => point.Values[axis]).ToList();
        double[] steps = [.. Steps(scenario, sweep.Variations[axis]).Order()];
        string field = sweep.Variations[axis].Field;
        var panels = new Panels();
        bool hasUnits = points.Exists(point => point.Result.Costs?.Charges > 0);
        if (hasUnits)
        {
            Add(
                panels.Add($"Total {Chart.MoneyPerTime(scenario)}", 110, ("tickformat", ",~r")),
                "Total cost",
                Palette.Green,
                result => result.TotalCost
            );
        }

        Add(
            panels.Add(
                hasUnits ? "Before unit costs" : $"Least {Chart.MoneyPerTime(scenario)}",
                170,
                ("tickformat", ",~r")
            ),
            "Cost",
            Palette.Green,
            result => result.Cost
        );
        if (points.Exists(point => point.Result.Emissions?.Total > 0))
        {
            Add(
                panels.Add($"Emissions per {scenario.TimeUnit.Word()}", 90, ("tickformat", ",~r")),
                "Emissions",
                Palette.Red,
                result => result.Emissions?.Total ?? 0
            );
        }

        if (points.Exists(point => point.Result is { DisposedRate: > 0, RemanufacturedRate: > 0 }))
        {
            Add(
                panels.Add($"Remanufactured (units per {scenario.TimeUnit.Word()})", 80, ("rangemode", "tozero")),
                "Remanufactured",
                Palette.Orange,
                result => result.RemanufacturedRate
            );
        }

        if (points.Exists(point => point.Result.Stocks?.Safety > 0))
        {
            Add(panels.Add("Safety stock (units)", 80, ("rangemode", "tozero")), "Safety stock", Palette.Pink, result =>
                result.Stocks?.Safety ?? 0
            );
        }

        Add(panels.Add("Cycle (days)", 80, ("rangemode", "tozero")), "Days", Palette.Sky, result =>
            result.CycleTime * scenario.TimeUnit.Days()
        );
        string counts = panels.Add("Batches and orders in a cycle", 90, ("rangemode", "tozero"));
        Add(counts, "New batches", Palette.Blue, result => result.NewBatches, "solid");
        Add(counts, "Remanufactured", Palette.Orange, result => result.RemanufacturedBatches, "dash");
        Add(
            counts,
            "Material orders",
            Palette.Pink,
            result => (double)result.MaterialOrdersPerCycle / result.CyclesPerMaterialOrder,
            "dot"
        );
        panels.Shapes.AddRange(
            Enumerable
                .Range(1, points.Count - 1)
                .Where(at => Sweep.ChangesBetween(points[at - 1].Result, points[at].Result) != ShapeChanges.None)
                .Take(200)
                .Select(at => (steps[at - 1] + steps[at]) / 2)
                .Select(x => new
                {
                    type = "line",
                    yref = "paper",
                    y0 = 0,
                    y1 = 1,
                    x0 = x,
                    x1 = x,
                    layer = "below",
                    line = new
                    {
                        color = Palette.Grey,
                        width = 1,
                        dash = "dot",
                    },
                })
        );
        return panels.ToChart(
            $"The best plan as {field} changes. Dotted lines mark where its shape does",
            Label(scenario, sweep.Variations[axis])
        );

        void Add(string yaxis, string name, string color, Func<Result, double> of, string? dash = null)
        {
            double[] values = [.. points.Select(point => point.Result.HasPlan ? of(point.Result) : double.NaN)];
            if (values.Any(value => value > 0))
            {
                panels.Highest = Math.Max(panels.Highest, values.Max());
                panels.Traces.Add(
                    new
                    {
                        type = "scatter",
                        mode = points.Count <= MostMarkers ? "lines+markers" : "lines",
                        name,
                        yaxis,
                        x = steps,
                        y = values,
                        text = points.Select(point => point.Result.Plan?.Summary.ToString() ?? ""),
                        line = new
                        {
                            color,
                            dash,
                            width = 2,
                            shape = dash is null ? "linear" : "hvh",
                        },
                        showlegend = dash is not null,
                        hovertemplate = $"{name}: %{{y:,.6~r}}<br>{field} %{{x:,~r}}<br>%{{text}}<extra></extra>",
                    }
                );
            }
        }
    }

    /// <summary>The cost along the field with more values, for a few values of the other.</summary>
    private static Chart CostLines(Scenario scenario, Sweep sweep, int first, int second)
    {
        int rows = sweep.Variations[second].Values.Count;
        var (along, other) = sweep.Variations[first].Values.Count >= rows ? (first, second) : (second, first);
        var lines = sweep
            .Points.Index()
            .ToLookup(point => other == first ? point.Index / rows : point.Index % rows, point => point.Item);
        string[] dashes = ["solid", "dash", "dot", "dashdot", "longdash"],
            colours = [Palette.Blue, Palette.Orange, Palette.Green, Palette.Pink, Palette.Red];
        return new(
            $"The least total cost, for some values of {sweep.Variations[other].Field}",
            360,
            Spread(lines.Count, dashes.Length)
                .Select(
                    (step, index) =>
                        new
                        {
                            type = "scatter",
                            mode = lines[step].Count() <= MostMarkers ? "lines+markers" : "lines",
                            name = $"{sweep.Variations[other].Field} {Words.Rounded(Steps(scenario, sweep.Variations[other])[step], 6)}{(Basis(scenario, sweep.Variations[other]) is null ? "" : "%")}",
                            x = Steps(scenario, sweep.Variations[along]).Order(),
                            y = lines[step]
                                .OrderBy(point => point.Values[along])
                                .Select(point => point.Result.TotalCost),
                            line = new
                            {
                                color = colours[index],
                                dash = dashes[index],
                                width = 2,
                            },
                            hovertemplate = $"%{{y:,.2f}} at {sweep.Variations[along].Field} %{{x:,~r}}",
                        }
                ),
            new
            {
                legend = Chart.Legend,
                margin = new
                {
                    t = 10,
                    b = 50,
                    l = 70,
                    r = 14,
                },
                xaxis = new { title = new { text = Label(scenario, sweep.Variations[along]) }, zeroline = false },
                yaxis = new
                {
                    title = new { text = Words.Capital(Chart.MoneyPerTime(scenario)), standoff = 10 },
                    tickformat = ",~r",
                    automargin = true,
                },
            }
        );
    }

    /// <summary>Some of a count of steps, evenly spread.</summary>
    public static int[] Spread(int count, int most) =>
        [.. Enumerable.Range(0, count).Where(index => index % (((count - 2) / (most - 1)) + 1) == 0)];

    /// <summary>A field's values as they were typed: a share of another field is not one amount throughout a grid.</summary>
    public static double[] Steps(Scenario scenario, Variation variation) =>
        [
            .. variation.Values.Select(value =>
                Basis(scenario, variation) is { } basis ? 100 * value / basis.Get(scenario) ?? 0 : value
            ),
        ];

    public static string Label(Scenario scenario, Variation variation) =>
        variation.Field
        + (
            Basis(scenario, variation) is { } basis ? $" (% of {basis.Name})"
            : variation.Target.UnitIn(scenario) is { Length: > 0 } unit ? $" ({Chart.Plain(unit)})"
            : ""
        );

    private static NumberField? Basis(Scenario scenario, Variation variation) =>
        variation.IsShare && variation.Target.Basis is { } basis && basis.Get(scenario) > 0 ? basis : null;
}
