using System.Globalization;
using Lotwise.Files.Writing.Schedules;
using Lotwise.Web.Charts.Plotly;

namespace Lotwise.Web.Charts.Schedules;

/// <summary>The time axis that all charts of a line share. It has the same ends and the same place in each.</summary>
/// <param name="Start">The start of the schedule.</param>
/// <param name="End">Its end or, for a very long schedule, the end of the part that is drawn.</param>
/// <param name="LeftMargin">The room for the labels of the vertical axes, in pixels.</param>
internal sealed record DateAxis(DateTime Start, DateTime End, int LeftMargin)
{
    /// <summary>The part of a hover template that shows a time.</summary>
    public const string HoverTemplate = "%{x|%a %Y-%m-%d %H:%M}";

    // A browser is slow to draw more than this, and nobody could tell the bars apart.
    private const int MostYears = 3;
    private const int MostRuns = 3000;

    // All sizes are in pixels.
    private const int GapBetweenPanels = 22;
    private const int BottomMargin = 26;

    private const long MillisecondsPerDay = 24 * 60 * 60 * 1000;

    /// <summary>The days between two ticks from which on only the month is named.</summary>
    private const int DaysOfMonthlyTicks = 28;

    /// <summary>The axis for some items of one line.</summary>
    public static DateAxis For(IReadOnlyList<ScheduledItem> items, int leftMargin)
    {
        var schedule = items[0].Schedule;
        var start = schedule.Start.ToDateTime(TimeOnly.MinValue);
        List<DateTime> ends = [schedule.Until.AddDays(1).ToDateTime(TimeOnly.MinValue), start.AddYears(MostYears)];

        var runs = items.SelectMany(item => item.Schedule.Events).Where(entry => entry.Kind == EventKind.Run);
        var firstTooMany = runs.OrderBy(run => run.Start).ElementAtOrDefault(MostRuns);
        if (firstTooMany is not null)
        {
            ends.Add(firstTooMany.Start.Date.AddDays(1));
        }

        return new(start, ends.Min(), leftMargin);
    }

    /// <summary>
    /// A time as plotly.js must get it. It shows such a text as it is, but moves a number into the browser's time zone.
    /// </summary>
    public static string Text(DateTime moment) => moment.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);

    /// <summary>The length of a bar. A length is the same in every time zone.</summary>
    public static long Milliseconds(TimeSpan length) => (long)length.TotalMilliseconds;

    /// <summary>An empty chart on this axis.</summary>
    public Panels CreatePanels() =>
        new()
        {
            Gap = GapBetweenPanels,
            LeftMargin = LeftMargin,
            BottomMargin = BottomMargin,
        };

    /// <summary>Finishes a chart that <see cref="CreatePanels"/> began.</summary>
    public Chart ToChart(Panels panels, string title)
    {
        Dictionary<string, object> axis = new()
        {
            ["type"] = "date",
            ["range"] = new[] { Text(Start), Text(End) },
            ["tickangle"] = 0,
            ["ticklabelstandoff"] = 5,
            ["tickformatstops"] = new[]
            {
                TickFormat(longestStep: MillisecondsPerDay - 1, "%a %H:%M"),
                TickFormat(longestStep: (DaysOfMonthlyTicks * MillisecondsPerDay) - 1, "%a %-d %b"),
                TickFormat(longestStep: null, "%b %Y"),
            },
        };
        return panels.ToChart(title, axis);
    }

    /// <summary>The first of these that fits the step between two ticks is used.</summary>
    private static object TickFormat(long? longestStep, string format) =>
        new { dtickrange = new[] { null, longestStep }, value = format };
}
