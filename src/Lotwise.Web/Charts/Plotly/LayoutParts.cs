namespace Lotwise.Web.Charts.Plotly;

/// <summary>The parts of a plotly.js layout that several charts share.</summary>
internal static class LayoutParts
{
    /// <summary>A legend in one row above the chart, from the left.</summary>
    public static object LegendAtLeft =>
        new
        {
            orientation = "h",
            traceorder = "normal",
            x = 0,
            y = 1,
            yanchor = "bottom",
        };

    /// <summary>A legend in one row above the chart, which leaves the left to a heading.</summary>
    public static object LegendAtRight =>
        new
        {
            orientation = "h",
            traceorder = "normal",
            x = 1,
            xanchor = "right",
            y = 1,
            yanchor = "bottom",
        };

    /// <summary>The room around the plotting area, in pixels.</summary>
    public static object Margin(int top = 10, int bottom = 50, int left = 70, int right = 14) =>
        new
        {
            t = top,
            b = bottom,
            l = left,
            r = right,
        };

    /// <summary>A dashed line across one panel.</summary>
    /// <param name="axis">The name of the panel's vertical axis.</param>
    /// <param name="level">Where on that axis the line lies.</param>
    public static object HorizontalLine(string axis, double level) =>
        new
        {
            type = "line",
            xref = "paper",
            yref = axis,
            x0 = 0,
            x1 = 1,
            y0 = level,
            y1 = level,
            line = Grey("dash"),
        };

    /// <summary>A dotted line through all panels.</summary>
    public static object VerticalLine(double position, bool isBehindTraces = false) =>
        new
        {
            type = "line",
            yref = "paper",
            y0 = 0,
            y1 = 1,
            x0 = position,
            x1 = position,
            layer = isBehindTraces ? "below" : null,
            line = Grey("dot"),
        };

    private static object Grey(string dash) =>
        new
        {
            color = Palette.Grey,
            width = 1,
            dash,
        };
}
