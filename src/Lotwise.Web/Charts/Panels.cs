namespace Lotwise.Web.Charts;

/// <summary>Charts above each other on one horizontal axis, each with a heading.</summary>
internal sealed class Panels
{
    private const int Gap = 34, Top = 28, Bottom = 46;

    private readonly List<(string Heading, int Height, Dictionary<string, object> Axis)> panels = [];

    public List<object> Traces { get; } = [];

    public List<object> Shapes { get; } = [];

    /// <returns>The name of its vertical axis, for its traces.</returns>
    public string Add(string heading, int height, params (string Key, object Value)[] axis)
    {
        panels.Add((heading, height, axis.ToDictionary()));
        return panels.Count == 1 ? "y" : $"y{panels.Count}";
    }

    public Chart ToChart(string title, string across, double[]? range = null)
    {
        double total = panels.Sum(panel => panel.Height + Gap) - Gap, top = total;
        List<object> headings = [];
        Dictionary<string, object> layout = new()
        {
            ["xaxis"] = new { title = new { text = across }, anchor = panels.Count == 1 ? "y" : $"y{panels.Count}", range, zeroline = false, showspikes = true, spikemode = "across", spikethickness = 1, spikedash = "dot", spikecolor = Palette.Grey },
            ["margin"] = new { t = Top, b = Bottom, l = 58, r = 14 },
            ["legend"] = new { orientation = "h", traceorder = "normal", x = 1, xanchor = "right", y = 1, yanchor = "bottom" },
            ["barmode"] = "overlay",
            ["annotations"] = headings,
            ["shapes"] = Shapes,
        };
        foreach (var (index, (heading, height, axis)) in panels.Index())
        {
            (axis["domain"], axis["fixedrange"], axis["nticks"], axis["ticklabelstandoff"]) = (new[] { Math.Max(0, top - height) / total, top / total }, true, 2 + (height / 30), 4);
            layout[index == 0 ? "yaxis" : $"yaxis{index + 1}"] = axis;
            headings.Add(new { text = $"<b>{heading}</b>", xref = "paper", yref = "paper", x = 0, y = top / total, xanchor = "left", yanchor = "bottom", showarrow = false });
            top -= height + Gap;
        }

        return new(title, (int)total + Top + Bottom, Traces, layout);
    }
}
