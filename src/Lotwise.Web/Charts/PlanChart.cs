using Lotwise.Model;
using Lotwise.Replay;

namespace Lotwise.Web.Charts;

/// <summary>The line's timeline above the four stocks, on one axis of days.</summary>
internal static class PlanChart
{
    private const int MostCycles = 4,
        MostBars = 80,
        MostCorners = 3000;
    private const string When = "day %{x:,.4~r}";

    public static Chart Of(Scenario scenario, Plan plan, StockLevels stocks)
    {
        int cycles =
            plan.Runs.Sum(run => run.Batches) + plan.OrderSpan.Length > 10_000
                ? 1
                : Math.Min(MostCycles, plan.CyclesPerMaterialOrder);
        double days = scenario.TimeUnit.Days(),
            end = cycles * plan.CycleTime * days;
        var (panels, curves) = (new Panels(), StockCurves.Of(scenario, plan, stocks, cycles));

        bool eachBatch = cycles * plan.Runs.Sum(run => (double)run.Batches) <= MostBars;
        panels.AddLine(
            (
                from cycle in Enumerable.Range(0, cycles)
                from run in plan.Runs
                from batch in Enumerable.Range(0, eachBatch ? run.Batches : 1)
                let start = ((cycle * plan.CycleTime) + run.StartOf(batch)) * days
                let length = run.BatchDuration * (eachBatch ? 1 : run.Batches) * days
                let what = $"{(eachBatch ? "" : $"{Words.Count(run.Batches)} × ")}{Words.Rounded(run.BatchSize)} {run.Kind.Word()} units{(run.Buyer is null ? "" : $" for {Chart.Plain(run.Buyer!)}")}"
                select (
                    run.Kind,
                    (object)start,
                    length,
                    $"{what}<br>day {Words.Rounded(start)} to {Words.Rounded(start + length)}"
                )
            ).Take(MostCorners)
        );
        Stock(curves.Material, "Material", Palette.Pink, 70);
        Stock(
            plan.Runs.Any(run => run.Kind == BatchKind.Remanufactured) ? curves.Returns : [],
            "Returns",
            Palette.Red,
            70
        );
        Stock(curves.Vendor, "At the vendor", Palette.Sky, 70);
        double[] highest =
            stocks.Buyers.Length == 0
                ? [stocks.BuyerMaximum]
                : Array.ConvertAll(stocks.Buyers, buyer => buyer.MaximumStock);
        var axes = panels.AddBuyers(
            [
                .. curves
                    .Buyers.Select(Thinned)
                    .Select(
                        (corners, buyer) =>
                            (
                                scenario.Buyers?[buyer].Name,
                                $", at most {Words.Rounded(highest[buyer])}",
                                corners.Select(corner => (object)(corner.Time * days)),
                                corners.Select(corner => corner.Level)
                            )
                    ),
            ],
            110,
            When
        );
        panels.Shapes.AddRange(axes.Zip(highest, (yref, level) => new
                {
                    type = "line",
                    xref = "paper",
                    yref,
                    x0 = 0,
                    x1 = 1,
                    y0 = level,
                    y1 = level,
                    line = new
                    {
                        color = Palette.Grey,
                        width = 1,
                        dash = "dash",
                    },
                }));
        panels.Shapes.AddRange(
            axes.Select(
                    (yref, buyer) =>
                        (yref, Level: stocks.Buyers.ElementAtOrDefault(buyer)?.SafetyStock ?? stocks.Safety)
                )
                .Where(floor => floor.Level > 0)
                .Select(floor => new
                {
                    type = "line",
                    xref = "paper",
                    floor.yref,
                    x0 = 0,
                    x1 = 1,
                    y0 = floor.Level,
                    y1 = floor.Level,
                    line = new
                    {
                        color = Palette.Grey,
                        width = 1,
                        dash = "dash",
                    },
                })
        );
        panels.Shapes.AddRange(
            Enumerable
                .Range(1, cycles - 1)
                .Select(cycle => new
                {
                    type = "line",
                    yref = "paper",
                    y0 = 0,
                    y1 = 1,
                    x0 = end * cycle / cycles,
                    x1 = end * cycle / cycles,
                    line = new
                    {
                        color = Palette.Grey,
                        width = 1,
                        dash = "dot",
                    },
                })
        );
        string span = cycles == 1 ? "one cycle" : $"{cycles} cycles";
        return panels.ToChart(
            $"The line and the stocks over {span}{(plan.CyclesPerMaterialOrder > cycles ? $" of the {Words.Count(plan.CyclesPerMaterialOrder)} that an order lasts" : "")}",
            "Day",
            new[] { 0, end }
        );

        string? Stock(IReadOnlyList<StockPoint> all, string name, string color, int height) =>
            Thinned(all) is { Count: > 0 } corners
                ? panels.AddStock(
                    name,
                    "",
                    color,
                    height,
                    corners.Select(corner => (object)(corner.Time * days)),
                    corners.Select(corner => corner.Level),
                    When
                )
                : null;
    }

    /// <summary>A curve with more corners than a screen can show keeps the ends, the lowest and the highest of each stretch.</summary>
    private static IReadOnlyList<StockPoint> Thinned(IReadOnlyList<StockPoint> corners) =>
        corners.Count <= MostCorners
            ? corners
            :
            [
                .. corners
                    .SkipLast(1)
                    .Index()
                    .Chunk((4 * corners.Count / MostCorners) + 1)
                    .SelectMany(stretch =>
                        new[]
                        {
                            stretch[0],
                            stretch.MinBy(corner => corner.Item.Level),
                            stretch.MaxBy(corner => corner.Item.Level),
                            stretch[^1],
                        }.OrderBy(corner => corner.Index)
                    )
                    .Select(corner => corner.Item),
                corners[^1],
            ];
}
