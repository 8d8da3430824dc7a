using Lotwise.Files.Writing.Studies;
using Lotwise.Model;
using Lotwise.Web.Charts.Plotly;

namespace Lotwise.Web.Charts;

/// <summary>
/// A map with a square for each number of new and remanufactured batches. A square says how much dearer than the best
/// plan it is, and the closer it comes, the darker it is.
/// </summary>
/// <remarks>The squares are bars of length 1, since the basic bundle of plotly.js has no heat map.</remarks>
internal static class CountChart
{
    private const string Title = "Extra cost over the best plan, before unit costs, for each number of batches";
    private const string NoPlan = "no plan";
    private const string DarkText = "#10202c";
    private const int FrameHeight = 70;
    private const int RowHeight = 34;

    private static readonly Shade[] Shades =
    [
        new(ExtraBelow: 1e-9, "#00436a", Palette.White),
        new(ExtraBelow: 0.01, Palette.Blue, Palette.White),
        new(ExtraBelow: 0.03, "#5aa6d1", DarkText),
        new(ExtraBelow: 0.1, "#a9d0e7", DarkText),
        new(ExtraBelow: 0.25, "#d7e9f3", DarkText),
        new(ExtraBelow: double.PositiveInfinity, "#eef3f6", DarkText),
    ];

    public static Chart Of(Comparison comparison, Vocabulary vocabulary)
    {
        var map = new CountMap(comparison);
        var squares = SquaresOf(map);
        var trace = new
        {
            type = "bar",
            orientation = "h",
            y = squares.Select(square => square.Row),
            @base = squares.Select(square => square.Column - 0.5),
            x = squares.Select(_ => 1),
            width = 1,
            marker = new { color = squares.Select(square => ShadeOf(square).Fill) },
            text = squares.Select(square => Label(square, map)),
            textposition = "inside",
            insidetextanchor = "middle",
            textangle = 0,
            textfont = new { color = squares.Select(square => ShadeOf(square).Text) },
            hovertext = squares.Select(square => HoverText(square.Option, vocabulary)),
            hoverinfo = "text",
            meta = TraceMarks.Outlined,
        };
        var layout = new
        {
            barmode = "overlay",
            margin = LayoutParts.Margin(left: 58),
            xaxis = Axis("New batches", map.New),
            yaxis = Axis("Remanufactured batches", map.Remanufactured),
        };
        return new Chart(Title, FrameHeight + (RowHeight * map.Remanufactured.Length), [trace], layout);
    }

    private static List<Square> SquaresOf(CountMap map)
    {
        double bestCost = map.Best.Costs?.Subtotal ?? 0;
        List<Square> squares = [];
        foreach (var (row, remanufacturedBatches) in map.Remanufactured.Index())
        {
            foreach (var (column, newBatches) in map.New.Index())
            {
                var option = map.At(newBatches, remanufacturedBatches);
                double? extra = (option.Costs?.Subtotal / bestCost) - 1;
                squares.Add(new Square(column, row, option, extra));
            }
        }

        return squares;
    }

    /// <summary>A square without a plan has the lightest shade.</summary>
    private static Shade ShadeOf(Square square) =>
        Array.Find(Shades, shade => square.Extra < shade.ExtraBelow) ?? Shades[^1];

    private static string Label(Square square, CountMap map)
    {
        if (square.Option == map.Best)
        {
            return "<b>best</b>";
        }

        if (square.Extra is not { } extra)
        {
            return NoPlan;
        }

        double withoutNoise = Math.Round(Math.Max(0, extra), 4);
        return $"+{Words.Percent(withoutNoise, 2)}";
    }

    private static string HoverText(ComparedOption option, Vocabulary vocabulary)
    {
        if (option.Costs is not { } costs)
        {
            return $"{option.Name}<br>{NoPlan}";
        }

        string description = vocabulary.Say(option.DescriptionPhrase);
        return $"{option.Name}<br>{description}<br>{ChartText.Cost(costs.Subtotal, option.Scenario)}";
    }

    /// <summary>The axis of a kind of batch that the chain does not make is hidden.</summary>
    private static object Axis(string text, int[] counts) =>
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

    /// <summary>The colours of the squares whose extra cost, as a share, is below some bound.</summary>
    private sealed record Shade(double ExtraBelow, string Fill, string Text);

    /// <summary>
    /// An option's place in the map, and its extra cost as a share of the best. That is null without a plan.
    /// </summary>
    private sealed record Square(int Column, int Row, ComparedOption Option, double? Extra);
}
