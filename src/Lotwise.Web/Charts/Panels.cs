using Lotwise.Model;

namespace Lotwise.Web.Charts;

/// <summary>Charts above each other on one horizontal axis, each with a heading.</summary>
internal sealed class Panels
{
    private const int Gap = 34,
        Top = 28,
        Bottom = 46;

    /// <summary>The outlines of more bars than this would hide them.</summary>
    private const int MostOutlined = 80;

    private const int MostBuyerPanels = 5;

    private static readonly double[] Lane = [-0.5, 0.5];

    private readonly List<(string Heading, int Height, Dictionary<string, object> Axis)> panels = [];

    public List<object> Traces { get; } = [];

    public List<object> Shapes { get; } = [];

    /// <summary>The highest value on any vertical axis. Leaving the margin to plotly.js would take it a second pass.</summary>
    public double Highest { get; set; }

    /// <returns>The name of its vertical axis, for its traces.</returns>
    public string Add(string heading, int height, params (string Key, object Value)[] axis)
    {
        panels.Add((heading, height, axis.ToDictionary()));
        return panels.Count == 1 ? "y" : $"y{panels.Count}";
    }

    /// <summary>The first panel: a bar for each stretch in which the line works.</summary>
    public void AddLine(IEnumerable<(BatchKind Kind, object Start, double Length, string What)> stretches)
    {
        Add("Line", 34, ("visible", false), ("range", Lane));
        Traces.AddRange(
            stretches
                .GroupBy(bar => bar.Kind)
                .OrderBy(bars => bars.Key)
                .Select(bars => new
                {
                    type = "bar",
                    orientation = "h",
                    name = Words.Capital(bars.Key.Word()),
                    y = bars.Select(_ => 0),
                    @base = bars.Select(bar => bar.Start),
                    x = bars.Select(bar => bar.Length),
                    width = 0.9,
                    marker = bars.Key == BatchKind.New ? Palette.Fill(Palette.Blue) : Palette.Fill(Palette.Orange, "/"),
                    hovertext = bars.Select(bar => bar.What),
                    hoverinfo = "text",
                    meta = bars.Count() <= MostOutlined ? "tiles" : null,
                })
        );
    }

    /// <summary>The buyers' stocks: a panel for each of a few, and one with a line for each of many.</summary>
    /// <returns>The axes of the panels that one buyer has to itself.</returns>
    public List<string> AddBuyers(
        IReadOnlyList<(string? Name, string Remark, IEnumerable<object> Times, IEnumerable<double> Levels)> buyers,
        int height,
        string when
    )
    {
        string? shared =
            buyers.Count > MostBuyerPanels
                ? Add(
                    $"At each of the {buyers.Count} buyers (units)",
                    2 * height,
                    ("rangemode", "tozero"),
                    ("tickformat", ",~r")
                )
                : null;
        List<string> axes = [];
        foreach (var (index, (name, remark, times, levels)) in buyers.Index())
        {
            string label = name is null ? "At the buyer" : $"At {Chart.Plain(Words.Cut(name, 24))}";
            if (shared is null)
            {
                axes.Add(
                    AddStock(label, remark, Palette.Green, name is null ? height : 2 * height / 3, times, levels, when)
                );
                continue;
            }

            Highest = Math.Max(Highest, levels.Max(Math.Abs));
            Traces.Add(
                new
                {
                    type = "scatter",
                    mode = "lines",
                    yaxis = shared,
                    x = times,
                    y = levels,
                    line = new { color = Palette.Line(index), width = 1.2 },
                    showlegend = false,
                    hovertemplate = $"{label}: %{{y:,.4~r}} units<br>{when}<extra></extra>",
                }
            );
        }

        return axes;
    }

    /// <summary>A stock in units. <paramref name="when"/> is the hover template of a time.</summary>
    public string AddStock(
        string name,
        string remark,
        string color,
        int height,
        IEnumerable<object> times,
        IEnumerable<double> levels,
        string when
    )
    {
        Highest = Math.Max(Highest, levels.Max(Math.Abs));
        string yaxis = Add($"{name} (units{remark})", height, ("rangemode", "tozero"), ("tickformat", ",~r"));
        Traces.Add(
            new
            {
                type = "scatter",
                mode = "lines",
                yaxis,
                x = times,
                y = levels,
                fill = "tozeroy",
                fillcolor = color + "33",
                line = new { color, width = 2 },
                showlegend = false,
                hovertemplate = $"{name}: %{{y:,.4~r}} units<br>{when}<extra></extra>",
            }
        );
        return yaxis;
    }

    public Chart ToChart(string title, string across, object? range = null, string? type = null)
    {
        double total = panels.Sum(panel => panel.Height + Gap) - Gap,
            top = total;
        List<object> headings = [];
        Dictionary<string, object> layout = new()
        {
            ["xaxis"] = new
            {
                title = new { text = across },
                anchor = panels.Count == 1 ? "y" : $"y{panels.Count}",
                range,
                type,
                zeroline = false,
                showspikes = true,
                spikemode = "across",
                spikethickness = 1,
                spikedash = "dot",
                spikecolor = Palette.Grey,
            },
            ["margin"] = new
            {
                t = Top,
                b = Bottom,
                l = Math.Max(48, 16 + (8 * Words.Rounded(Highest, 2).Length)),
                r = 14,
            },
            ["legend"] = new
            {
                orientation = "h",
                traceorder = "normal",
                x = 1,
                xanchor = "right",
                y = 1,
                yanchor = "bottom",
            },
            ["barmode"] = "overlay",
            ["annotations"] = headings,
            ["shapes"] = Shapes,
        };
        foreach (var (index, (heading, height, axis)) in panels.Index())
        {
            (axis["domain"], axis["fixedrange"], axis["nticks"], axis["ticklabelstandoff"]) = (
                new[] { Math.Max(0, top - height) / total, top / total },
                true,
                2 + (height / 30),
                4
            );
            layout[index == 0 ? "yaxis" : $"yaxis{index + 1}"] = axis;
            headings.Add(
                new
                {
                    text = $"<b>{heading}</b>",
                    xref = "paper",
                    yref = "paper",
                    x = 0,
                    y = top / total,
                    xanchor = "left",
                    yanchor = "bottom",
                    showarrow = false,
                }
            );
            top -= height + Gap;
        }

        return new(title, (int)total + Top + Bottom, Traces, layout);
    }
}
