using Lotwise.Files.Writing.Studies;
using Lotwise.Model;

namespace Lotwise.Web.Charts;

/// <summary>The map of batch counts: each cell shows how much dearer than the best it is, and is the darker the closer it comes.</summary>
internal static class CountChart
{
    private static readonly (double Below, string Fill, string Ink)[] Shades =
    [
        (1e-9, "#00436a", "#ffffff"),
        (0.01, Palette.Blue, "#ffffff"),
        (0.03, "#5aa6d1", "#10202c"),
        (0.1, "#a9d0e7", "#10202c"),
        (0.25, "#d7e9f3", "#10202c"),
        (double.PositiveInfinity, "#eef3f6", "#10202c"),
    ];

    public static Chart Of(Comparison comparison)
    {
        var map = new CountMap(comparison);
        double best = map.Best.Costs?.Subtotal ?? 0;
        var cells = map
            .Remanufactured.Index()
            .SelectMany(row =>
                map.New.Index()
                    .Select(column =>
                    {
                        var option = map.At(column.Item, row.Item);
                        double? extra = (option.Costs?.Subtotal / best) - 1;
                        return (
                            Column: column.Index,
                            Row: row.Index,
                            Option: option,
                            Extra: extra,
                            Shade: extra is null ? Shades[^1] : Array.Find(Shades, shade => extra < shade.Below)
                        );
                    })
            )
            .ToList();
        return new(
            "Extra cost over the best plan, before unit costs, for each number of batches",
            70 + (34 * map.Remanufactured.Length),
            [
                new
                {
                    type = "bar",
                    orientation = "h",
                    y = cells.Select(cell => cell.Row),
                    @base = cells.Select(cell => cell.Column - 0.5),
                    x = cells.Select(_ => 1),
                    width = 1,
                    marker = new { color = cells.Select(cell => cell.Shade.Fill) },
                    text = cells.Select(cell =>
                        cell.Option == map.Best ? "<b>best</b>"
                        : cell.Extra is { } extra ? $"+{Words.Percent(Math.Round(Math.Max(0, extra), 4), 2)}"
                        : "no plan"
                    ),
                    textposition = "inside",
                    insidetextanchor = "middle",
                    textangle = 0,
                    textfont = new { color = cells.Select(cell => cell.Shade.Ink) },
                    hovertext = cells.Select(cell =>
                        $"{cell.Option.Name}<br>"
                        + (
                            cell.Option.Costs is { } costs
                                ? $"{cell.Option.Description}<br>{Chart.Plain(Words.Rate(costs.Subtotal, cell.Option.Scenario.Currency, cell.Option.Scenario.TimeUnit))}"
                                : "no plan"
                        )
                    ),
                    hoverinfo = "text",
                    meta = "tiles",
                },
            ],
            new
            {
                barmode = "overlay",
                margin = new
                {
                    t = 10,
                    b = 50,
                    l = 58,
                    r = 14,
                },
                xaxis = Axis("New batches", map.New),
                yaxis = Axis("Remanufactured batches", map.Remanufactured),
            }
        );

        static object Axis(string text, int[] counts) =>
            new
            {
                title = new { text },
                visible = counts is not [0],
                tickvals = Enumerable.Range(0, counts.Length),
                ticktext = counts.Select(count => Words.Count(count)),
                range = new[] { -0.5, counts.Length - 0.5 },
                ticklabelstandoff = 4,
                fixedrange = true,
                showgrid = false,
                zeroline = false,
            };
    }
}
