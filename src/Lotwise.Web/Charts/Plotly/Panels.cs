using Lotwise.Model;

namespace Lotwise.Web.Charts.Plotly;

/// <summary>Builds a chart of panels that stand above each other on one horizontal axis, each with a heading.</summary>
internal sealed class Panels
{
    // All sizes are in pixels.
    private const int TopMargin = 28;
    private const int SmallestLeftMargin = 48;
    private const int TickLabelPadding = 16;
    private const int DigitWidth = 8;
    private const int HeightPerTick = 30;

    private static readonly double[] OneRowOfBars = [-0.5, 0.5];
    private static readonly double[] NoneToAll = [0, 1];

    private readonly List<Panel> panels = [];

    /// <summary>The largest value on any vertical axis.</summary>
    private double largestValue;

    /// <summary>The room between two panels, which holds the heading of the lower one.</summary>
    public int Gap { get; init; } = 34;

    /// <summary>The room for the horizontal axis.</summary>
    public int BottomMargin { get; init; } = 46;

    /// <summary>The room for the vertical axes, or null to fit their values.</summary>
    public int? LeftMargin { get; init; }

    /// <summary>What is drawn. A trace names its panel in its <c>yaxis</c> property.</summary>
    public List<object> Traces { get; } = [];

    /// <summary>Lines that guide the eye, as <see cref="LayoutParts"/> makes them.</summary>
    public List<object> Guides { get; } = [];

    /// <summary>The left margin that fits a tick label of some length.</summary>
    public static int MarginFor(int characters) =>
        Math.Max(SmallestLeftMargin, TickLabelPadding + (DigitWidth * characters));

    /// <summary>Adds a panel without a heading, whose rows lie at the heights 0, 1, 2 and so on from the top.</summary>
    public void AddRows(IReadOnlyList<string> labels, int rowHeight) =>
        panels.Add(new Panel(Heading: "", labels.Count * rowHeight, Axis: default) { RowLabels = labels });

    /// <summary>Adds a panel below the others.</summary>
    /// <returns>The name of its vertical axis, for its traces.</returns>
    public string Add(string heading, int height, PanelAxis axis)
    {
        panels.Add(new Panel(heading, height, axis));
        return "y" + AxisSuffix(panels.Count - 1);
    }

    /// <summary>
    /// Makes the left margin wide enough for a value's tick label. Leaving that to plotly.js would take it a second
    /// pass.
    /// </summary>
    public void MakeRoomFor(double value) => largestValue = Math.Max(largestValue, value);

    /// <param name="title">The chart's caption.</param>
    /// <param name="axisTitle">What the horizontal axis shows.</param>
    /// <param name="range">The two ends of that axis, or null to fit the traces.</param>
    /// <param name="axisType">Its type in plotly.js, or null for numbers.</param>
    public Chart ToChart(string title, string axisTitle, object? range = null, string? axisType = null)
    {
        Dictionary<string, object> axis = new() { ["title"] = new { text = axisTitle } };
        if (range is not null)
        {
            axis["range"] = range;
        }

        if (axisType is not null)
        {
            axis["type"] = axisType;
        }

        return ToChart(title, axis);
    }

    /// <param name="title">The chart's caption.</param>
    /// <param name="axis">The properties that its horizontal axis has beyond those of every such chart.</param>
    public Chart ToChart(string title, Dictionary<string, object> axis)
    {
        int leftMargin = LeftMargin ?? MarginFor(Words.Rounded(largestValue, 2).Length);
        List<object> headings = [];
        Dictionary<string, object> layout = new()
        {
            ["xaxis"] = HorizontalAxis(axis),
            ["margin"] = LayoutParts.Margin(TopMargin, BottomMargin, leftMargin),
            ["legend"] = LayoutParts.LegendAtRight,
            ["barmode"] = "overlay",
            ["annotations"] = headings,
            ["shapes"] = Guides,
        };

        // plotly.js places a panel by shares of the whole height, counted from the bottom.
        double totalHeight = panels.Sum(panel => panel.Height + Gap) - Gap;
        double top = totalHeight;
        foreach (var (index, panel) in panels.Index())
        {
            double bottom = Math.Max(0, top - panel.Height);
            layout["yaxis" + AxisSuffix(index)] = VerticalAxis(panel, bottom / totalHeight, top / totalHeight);
            headings.Add(Heading(panel, top / totalHeight));
            top -= panel.Height + Gap;
        }

        return new Chart(title, (int)totalHeight + TopMargin + BottomMargin, Traces, layout);
    }

    /// <summary>plotly.js calls the axes y, y2, y3 and so on.</summary>
    private static string AxisSuffix(int index) => index == 0 ? "" : $"{index + 1}";

    private static Dictionary<string, object> VerticalAxis(Panel panel, double bottomShare, double topShare)
    {
        Dictionary<string, object> axis = [];
        if (panel.Axis.HasFlag(PanelAxis.Hidden))
        {
            axis["visible"] = false;
            axis["range"] = OneRowOfBars;
        }

        if (panel.Axis.HasFlag(PanelAxis.FromZero))
        {
            axis["rangemode"] = "tozero";
        }

        if (panel.Axis.HasFlag(PanelAxis.FullNumbers))
        {
            axis["tickformat"] = ChartText.TickFormat;
        }

        if (panel.Axis.HasFlag(PanelAxis.Share))
        {
            axis["range"] = NoneToAll;
            axis["tickformat"] = ".0%";
            axis["dtick"] = 0.5;
        }

        if (panel.RowLabels is { } labels)
        {
            axis["range"] = new[] { labels.Count + OneRowOfBars[0], OneRowOfBars[0] };
            axis["tickvals"] = Enumerable.Range(0, labels.Count);
            axis["ticktext"] = labels;
            axis["zeroline"] = false;
        }

        axis["domain"] = new[] { bottomShare, topShare };
        axis["fixedrange"] = true;
        axis["nticks"] = 2 + (panel.Height / HeightPerTick);
        axis["ticklabelstandoff"] = 4;
        return axis;
    }

    private static object Heading(Panel panel, double topShare) =>
        new
        {
            text = $"<b>{panel.Heading}</b>",
            xref = "paper",
            yref = "paper",
            x = 0,
            y = topShare,
            xanchor = "left",
            yanchor = "bottom",
            showarrow = false,
        };

    /// <summary>
    /// It lies below the last panel. Its spike is a line that follows the pointer through all panels.
    /// </summary>
    private Dictionary<string, object> HorizontalAxis(Dictionary<string, object> own) =>
        new(own)
        {
            ["anchor"] = "y" + AxisSuffix(panels.Count - 1),
            ["zeroline"] = false,
            ["showspikes"] = true,
            ["spikemode"] = "across",
            ["spikethickness"] = 1,
            ["spikedash"] = "dot",
            ["spikecolor"] = Palette.Grey,
        };

    private sealed record Panel(string Heading, int Height, PanelAxis Axis)
    {
        /// <summary>The label of each row, if it has rows in place of a scale.</summary>
        public IReadOnlyList<string>? RowLabels { get; init; }
    }
}
