using Lotwise.Model;
using Lotwise.Web.Charts.Plotly;

namespace Lotwise.Web.Charts.Timelines;

/// <summary>Adds panels over time to a chart: a cycle's runs, and the stocks of a cycle or a schedule.</summary>
/// <param name="panels">The chart to add them to.</param>
/// <param name="timeTemplate">The part of a hover template that shows a time.</param>
internal sealed class TimelinePanels(Panels panels, string timeTemplate)
{
    private const int RunsHeight = 34;

    /// <summary>The outlines of more bars than this would hide them.</summary>
    private const int MostOutlinedBars = 80;

    /// <summary>More buyers than this share one panel.</summary>
    private const int MostBuyerPanels = 5;

    /// <summary>Added to a colour, it gives that colour an opacity of 20%.</summary>
    private const string Faint = "33";

    /// <summary>Adds the line's work as a row of bars. It must be the first panel.</summary>
    public void AddRuns(IEnumerable<RunBar> bars)
    {
        panels.Add("Line", RunsHeight, PanelAxis.Hidden);
        foreach (var ofOneKind in bars.GroupBy(bar => bar.Kind).OrderBy(group => group.Key))
        {
            panels.Traces.Add(RunsTrace(ofOneKind.Key, [.. ofOneKind]));
        }
    }

    /// <summary>Adds a panel with one stock.</summary>
    /// <returns>The name of its vertical axis.</returns>
    public string AddStock(StockCurve stock, string color, int height)
    {
        string axis = panels.Add($"{stock.Place} (units{stock.Remark})", height, PanelAxis.Stock);
        panels.MakeRoomFor(stock.Levels.Max(Math.Abs));
        panels.Traces.Add(
            new
            {
                type = "scatter",
                mode = "lines",
                yaxis = axis,
                x = stock.Times,
                y = stock.Levels,
                fill = "tozeroy",
                fillcolor = color + Faint,
                line = new { color, width = 2 },
                showlegend = false,
                hovertemplate = HoverTemplate(stock),
            }
        );
        return axis;
    }

    /// <summary>Adds a panel for each of a few buyers, or one panel with a line for each of many.</summary>
    /// <param name="buyers">Each buyer's stock.</param>
    /// <param name="height">The height of the panel of a chain's only buyer.</param>
    /// <param name="areNamed">Whether the chain lists its buyers by name. Each of their panels is then lower.</param>
    /// <returns>The vertical axis of each buyer, or none if they share a panel.</returns>
    public List<string> AddBuyers(IReadOnlyList<StockCurve> buyers, int height, bool areNamed)
    {
        if (buyers.Count > MostBuyerPanels)
        {
            AddSharedPanel(buyers, 2 * height);
            return [];
        }

        int heightOfEach = areNamed ? 2 * height / 3 : height;
        List<string> axes = [];
        foreach (var buyer in buyers)
        {
            axes.Add(AddStock(buyer, Palette.Green, heightOfEach));
        }

        return axes;
    }

    private static object RunsTrace(BatchKind kind, RunBar[] bars) =>
        new
        {
            type = "bar",
            orientation = "h",
            name = Words.Capital(kind.Word()),
            y = bars.Select(_ => 0),
            @base = bars.Select(bar => bar.Start),
            x = bars.Select(bar => bar.Length),
            width = 0.9,
            marker = kind == BatchKind.New ? Palette.Solid(Palette.Blue) : Palette.Striped(Palette.Orange),
            hovertext = bars.Select(bar => bar.HoverText),
            hoverinfo = "text",
            meta = bars.Length <= MostOutlinedBars ? TraceMarks.Outlined : null,
        };

    private void AddSharedPanel(IReadOnlyList<StockCurve> buyers, int height)
    {
        string axis = panels.Add($"At each of the {buyers.Count} buyers (units)", height, PanelAxis.Stock);
        foreach (var (index, stock) in buyers.Index())
        {
            panels.MakeRoomFor(stock.Levels.Max(Math.Abs));
            panels.Traces.Add(
                new
                {
                    type = "scatter",
                    mode = "lines",
                    yaxis = axis,
                    x = stock.Times,
                    y = stock.Levels,
                    line = new { color = Palette.Line(index), width = 1.2 },
                    showlegend = false,
                    hovertemplate = HoverTemplate(stock),
                }
            );
        }
    }

    private string HoverTemplate(StockCurve stock) =>
        $"{stock.Place}: %{{y:,.4~r}} units<br>{timeTemplate}<extra></extra>";
}
