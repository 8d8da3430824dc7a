using Lotwise.Files.Writing;
using Lotwise.Files.Writing.Schedules;
using Lotwise.Model;
using Lotwise.Web.Charts.Plotly;

namespace Lotwise.Web.Charts.Schedules;

/// <summary>A line's setups and runs, with a row for each item, above the line's load by week.</summary>
internal sealed class GanttChart
{
    /// <summary>A longer code is cut in its row's label. The pointer shows all of it.</summary>
    private const int LongestLabel = 18;

    // All sizes are in pixels.
    private const int RowHeight = 24;
    private const int LoadHeight = 56;

    private const double BarShareOfRow = 0.7;
    private const double BarShareOfWeek = 0.85;
    private const int DaysPerWeek = 7;

    private readonly IReadOnlyList<ScheduledItem> items;
    private readonly ScheduledLine line;
    private readonly DateAxis axis;
    private readonly Panels panels;

    private GanttChart(IReadOnlyList<ScheduledItem> items, DateAxis axis)
    {
        this.items = items;
        this.axis = axis;
        line = items[0].Line;
        panels = axis.CreatePanels();
    }

    /// <summary>The chart of some items, which share a line.</summary>
    public static Chart Of(IReadOnlyList<ScheduledItem> items, DateAxis axis) => new GanttChart(items, axis).Build();

    /// <summary>The label of an item's row. The one item of a line needs none.</summary>
    public static string LabelOf(ScheduledItem item) =>
        item.Line.Items.Count == 1 ? "" : Words.Cut(Display.Safe(item.Name), LongestLabel);

    private static string HoverText(Entry entry)
    {
        var scheduled = entry.Event;
        string task = scheduled.Describe(entry.Item.Schedule) + (scheduled.IsFirm ? " (firm)" : "");
        string[] lines = [entry.Item.Label, task, EventWords.Moment(scheduled.Start), scheduled.Ending()];
        return string.Join("<br>", lines.Select(ChartText.Escape));
    }

    private static string HoverText(WeeklyLoad week)
    {
        string used = $"{Words.Rounded(week.RunHours, 3)} hours of runs and {Words.Rounded(week.SetupHours, 3)} of setups";
        return $"Week of {EventWords.Day(week.Monday)}<br>{used}<br>of {Words.Rounded(week.AvailableHours)} hours";
    }

    private Chart Build()
    {
        panels.AddRows([.. items.Select(item => ChartText.Escape(LabelOf(item)))], RowHeight);
        var runs = Entries(EventKind.Run);
        AddBars("New", runs.FindAll(run => run.Event.BatchKind == BatchKind.New), Palette.Solid(Palette.Blue));
        AddBars("Remanufactured", runs.FindAll(run => run.Event.BatchKind != BatchKind.New), Palette.Striped(Palette.Orange));
        AddBars("Setup", Entries(EventKind.Setup), Palette.Solid(Palette.Pink));
        AddClosedTime();
        AddFirmMarks(runs.FindAll(run => run.Event.IsFirm));
        AddShortages(Entries(EventKind.Shortage));
        AddLoad();
        return axis.ToChart(panels, "Setups and runs, and the load by week");
    }

    private List<Entry> Entries(EventKind kind)
    {
        List<Entry> entries = [];
        foreach (var (row, item) in items.Index())
        {
            var shown = item.Schedule.Events.Where(entry => entry.Kind == kind && entry.Start < axis.End);
            entries.AddRange(shown.Select(entry => new Entry(row, item, entry)));
        }

        return entries;
    }

    private void AddBars(string name, List<Entry> entries, object marker)
    {
        if (entries.Count == 0)
        {
            return;
        }

        panels.Traces.Add(
            new
            {
                type = "bar",
                orientation = "h",
                name,
                y = entries.Select(entry => entry.Row),
                @base = entries.Select(entry => DateAxis.Text(entry.Event.Start)),
                x = entries.Select(entry => DateAxis.Milliseconds(entry.Event.End - entry.Event.Start)),
                width = BarShareOfRow,
                marker,
                hovertext = entries.Select(HoverText),
                hoverinfo = "text",
                meta = TraceMarks.NeverTooThin,
            }
        );
    }

    /// <summary>The nights of a whole year would only blur the chart, so they wait until it is zoomed in.</summary>
    private void AddClosedTime()
    {
        var closed = ClosedTime.All(line.Calendar, axis);
        var byLength = closed.ToLookup(period => period.End - period.Start >= TimeSpan.FromDays(1));
        var wholeDays = byLength[true];
        var nights = byLength[false];
        AddBands(wholeDays, Bands.ClosedColor, "Closed");
        AddBands(nights, Bands.ClosedColor, wholeDays.Any() ? null : "Closed", TraceMarks.OnlyCloseUp);
        AddBands(ClosedTime.Holidays(line.Calendar, axis), Bands.HolidayColor, "Holiday");
    }

    private void AddBands(IEnumerable<TimePeriod> periods, string color, string? name, string? mark = null)
    {
        if (periods.Any())
        {
            panels.Traces.Add(Bands.Trace(periods, items.Count, color, name, mark));
        }
    }

    /// <summary>A mark keeps its size at any zoom, and needs no colour in print.</summary>
    private void AddFirmMarks(List<Entry> runs)
    {
        if (runs.Count == 0)
        {
            return;
        }

        var outline = new { color = Palette.Black, width = 1.5 };
        panels.Traces.Add(
            new
            {
                type = "scatter",
                mode = "markers",
                name = "Firm",
                x = runs.Select(run => DateAxis.Text(MiddleOf(run.Event))),
                y = runs.Select(run => run.Row),
                marker = new { symbol = "diamond", size = 8, color = Palette.White, line = outline },
                cliponaxis = false,
                hovertext = runs.Select(HoverText),
                hoverinfo = "text",
            }
        );
    }

    /// <summary>The middle of the part of an event that is in the chart.</summary>
    private DateTime MiddleOf(ScheduledEvent entry)
    {
        var start = entry.Start < axis.Start ? axis.Start : entry.Start;
        var end = entry.End > axis.End ? axis.End : entry.End;
        return start + ((end - start) / 2);
    }

    /// <summary>Each is a line along the foot of its item's row, with a cross at either end.</summary>
    private void AddShortages(List<Entry> shortages)
    {
        if (shortages.Count == 0)
        {
            return;
        }

        List<string?> times = [];
        List<double> heights = [];
        List<string> hoverTexts = [];
        foreach (var shortage in shortages)
        {
            double foot = shortage.Row + (BarShareOfRow / 2);
            string hoverText = HoverText(shortage);
            times.AddRange([DateAxis.Text(shortage.Event.Start), DateAxis.Text(shortage.Event.End), null]);
            heights.AddRange([foot, foot, double.NaN]);
            hoverTexts.AddRange([hoverText, hoverText, ""]);
        }

        panels.Traces.Add(
            new
            {
                type = "scatter",
                mode = "lines+markers",
                name = "Shortage",
                x = times,
                y = heights,
                line = new { color = Palette.Red, width = 3 },
                marker = new { symbol = "x", size = 7 },
                cliponaxis = false,
                hovertext = hoverTexts,
                hoverinfo = "text",
            }
        );
    }

    private void AddLoad()
    {
        string yaxis = panels.Add("Load", LoadHeight, PanelAxis.Share);
        var weekLength = TimeSpan.FromDays(DaysPerWeek);
        List<WeeklyLoad> weeks = [.. line.Weeks.Where(week => week.Monday < DateOnly.FromDateTime(axis.End))];
        panels.Traces.Add(
            new
            {
                type = "bar",
                yaxis,
                x = weeks.Select(week => DateAxis.Text(week.Monday.ToDateTime(TimeOnly.MinValue) + (weekLength / 2))),
                y = weeks.Select(week => week.Utilisation),
                width = DateAxis.Milliseconds(BarShareOfWeek * weekLength),
                marker = new { color = Palette.Sky },
                showlegend = false,
                hovertext = weeks.Select(HoverText),
                hoverinfo = "text",
            }
        );

        var overloads = line.Problems.Where(problem => problem.Kind == ProblemKind.Overload);
        var periods = overloads.Select(problem => new TimePeriod(problem.Start, problem.End));
        panels.Guides.AddRange(Bands.Shapes(periods, yaxis, Bands.ProblemColor));
    }

    /// <summary>An event in the row of its item, counted from the top.</summary>
    private sealed record Entry(int Row, ScheduledItem Item, ScheduledEvent Event);
}
