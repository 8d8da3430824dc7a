using Lotwise.Web.Charts.Plotly;

namespace Lotwise.Web.Charts.Schedules;

/// <summary>Shades stretches of time across a panel.</summary>
internal static class Bands
{
    // The last two digits of each colour are its opacity.
    public const string ClosedColor = Palette.Grey + "2B";
    public const string HolidayColor = Palette.Grey + "59";
    public const string ProblemColor = Palette.Red + "59";

    /// <summary>Each band is a shape, and plotly.js is slow to draw many of those.</summary>
    private const int MostShapes = 60;

    /// <summary>The first bands of a panel, behind its traces. An outline keeps a short one in sight.</summary>
    /// <param name="periods">The stretches.</param>
    /// <param name="axis">The name of the panel's vertical axis.</param>
    /// <param name="color">One of the colours above.</param>
    public static IEnumerable<object> Shapes(IEnumerable<TimePeriod> periods, string axis, string color) =>
        periods.Take(MostShapes).Select(period => Shape(period, axis, color));

    /// <summary>Any number of bands as one trace of the first panel.</summary>
    /// <param name="periods">The stretches.</param>
    /// <param name="rows">The rows of the panel.</param>
    /// <param name="color">One of the colours above.</param>
    /// <param name="name">Its name in the legend.</param>
    /// <param name="mark">One of the <see cref="TraceMarks"/>, or null.</param>
    public static object Trace(IEnumerable<TimePeriod> periods, int rows, string color, string name, string? mark)
    {
        const double Top = -0.5;
        double bottom = rows + Top;
        List<string?> times = [];
        List<double> heights = [];
        foreach (var period in periods)
        {
            string start = DateAxis.Text(period.Start);
            string end = DateAxis.Text(period.End);

            // A gap ends each rectangle.
            times.AddRange([start, start, end, end, null]);
            heights.AddRange([Top, bottom, bottom, Top, double.NaN]);
        }

        return new
        {
            type = "scatter",
            mode = "none",
            x = times,
            y = heights,
            fill = "toself",
            fillcolor = color,
            hoverinfo = "skip",
            name,
            meta = mark,
        };
    }

    private static object Shape(TimePeriod period, string axis, string color) =>
        new
        {
            type = "rect",
            yref = $"{axis} domain",
            y0 = 0,
            y1 = 1,
            x0 = DateAxis.Text(period.Start),
            x1 = DateAxis.Text(period.End),
            layer = "below",
            fillcolor = color,
            line = new { color, width = color == ProblemColor ? 1 : 0 },
        };
}
