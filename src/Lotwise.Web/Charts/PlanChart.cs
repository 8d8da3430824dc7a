using Lotwise.Replay;
using Lotwise.Scenarios;

namespace Lotwise.Web.Charts;

/// <summary>The line's timeline above the four stocks, on one axis of days.</summary>
internal static class PlanChart
{
    private const int MostCycles = 4, MostBars = 150, MostCorners = 3000;

    public static Chart Of(Scenario scenario, Plan plan, StockLevels stocks)
    {
        int cycles = plan.Runs.Sum(run => run.Batches) + plan.OrderSpan.Length > 10_000 ? 1 : Math.Min(MostCycles, plan.CyclesPerMaterialOrder);
        double days = scenario.TimeUnit.Days(), end = cycles * plan.CycleTime * days;
        var (panels, curves) = (new Panels(), StockCurves.Of(scenario, plan, cycles));

        panels.Add("Line", 34, ("visible", false), ("range", new[] { -0.5, 0.5 }));
        bool eachBatch = cycles * plan.Runs.Sum(run => (double)run.Batches) <= MostBars;
        foreach (var kind in plan.Runs.Select(run => run.Kind).Distinct().Order())
        {
            var bars = Enumerable.Range(0, cycles).SelectMany(cycle => plan.Runs.Where(run => run.Kind == kind).SelectMany(run => Enumerable.Range(0, eachBatch ? run.Batches : 1).Select(batch => (
                Start: ((cycle * plan.CycleTime) + run.StartOf(batch)) * days,
                Length: run.BatchDuration * (eachBatch ? 1 : run.Batches) * days,
                What: $"{(eachBatch ? "" : $"{Words.Count(run.Batches)} × ")}{Words.Rounded(run.BatchSize)} {kind.Word()} units")))).Take(MostCorners).ToList();
            panels.Traces.Add(new
            {
                type = "bar",
                orientation = "h",
                name = Words.Capital(kind.Word()),
                y = bars.Select(_ => 0),
                @base = bars.Select(bar => bar.Start),
                x = bars.Select(bar => bar.Length),
                width = 0.9,
                marker = Palette.Fill(kind == BatchKind.New ? Palette.Blue : Palette.Orange, kind == BatchKind.New ? "" : "/"),
                hovertext = bars.Select(bar => $"{bar.What}<br>day {Words.Rounded(bar.Start)} to {Words.Rounded(bar.Start + bar.Length)}"),
                hoverinfo = "text",
                meta = "tiles",
            });
        }

        Stock(curves.Material, "Material", Palette.Pink, 70);
        Stock(plan.Runs.Any(run => run.Kind == BatchKind.Remanufactured) ? curves.Returns : [], "Returns", Palette.Red, 70);
        Stock(curves.Vendor, "At the vendor", Palette.Sky, 70);
        string? buyer = Stock(curves.Buyer, "At the buyer", Palette.Green, 110, $", at most {Words.Rounded(stocks.BuyerMaximum)}");
        panels.Shapes.Add(new
        {
            type = "line",
            xref = "paper",
            yref = buyer,
            x0 = 0,
            x1 = 1,
            y0 = stocks.BuyerMaximum,
            y1 = stocks.BuyerMaximum,
            line = new { color = Palette.Grey, width = 1, dash = "dash" },
        });
        panels.Shapes.AddRange(Enumerable.Range(1, cycles - 1).Select(cycle => new
        {
            type = "line",
            yref = "paper",
            y0 = 0,
            y1 = 1,
            x0 = end * cycle / cycles,
            x1 = end * cycle / cycles,
            line = new { color = Palette.Grey, width = 1, dash = "dot" },
        }));
        string span = cycles == 1 ? "one cycle" : $"{cycles} cycles";
        return panels.ToChart($"The line and the stocks over {span}{(plan.CyclesPerMaterialOrder > cycles ? $" of the {Words.Count(plan.CyclesPerMaterialOrder)} that an order lasts" : "")}", "Day", [0, end]);

        string? Stock(List<Corner> corners, string name, string color, int height, string remark = "")
        {
            if (corners.Count == 0)
            {
                return null;
            }

            corners = Thinned(corners);
            string yaxis = panels.Add($"{name} (units{remark})", height, ("rangemode", "tozero"), ("tickformat", ",~r"));
            panels.Traces.Add(new
            {
                type = "scatter",
                mode = "lines",
                yaxis,
                x = corners.Select(corner => corner.Time * days),
                y = corners.Select(corner => corner.Level),
                fill = "tozeroy",
                fillcolor = color + "33",
                line = new { color, width = 2 },
                showlegend = false,
                hovertemplate = $"{name}: %{{y:,.4~r}} units<br>day %{{x:,.4~r}}<extra></extra>",
            });
            return yaxis;
        }
    }

    /// <summary>A curve with more corners than a screen can show keeps the lowest and the highest of each stretch.</summary>
    private static List<Corner> Thinned(List<Corner> corners) => corners.Count <= MostCorners ? corners :
    [
        corners[0],
        .. corners.Chunk((2 * corners.Count / MostCorners) + 1).SelectMany(stretch => new[] { stretch.MinBy(corner => corner.Level), stretch.MaxBy(corner => corner.Level) }.OrderBy(corner => corner.Time)),
        corners[^1],
    ];
}
