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
    private const double LinkShareOfRow = 0.06;
    private const double BarShareOfWeek = 0.85;
    private const int DaysPerWeek = 7;

    private readonly IReadOnlyList<ScheduledItem> items;
    private readonly ScheduledLine line;
    private readonly DateAxis axis;
    private readonly ClosedTime closed;
    private readonly Panels panels;

    private GanttChart(IReadOnlyList<ScheduledItem> items, DateAxis axis)
    {
        this.items = items;
        this.axis = axis;
        line = items[0].Line;
        closed = ClosedTime.Of(line.Calendar, axis);
        panels = axis.CreatePanels();
    }

    /// <summary>The chart of some items, which share a line.</summary>
    public static Chart Of(IReadOnlyList<ScheduledItem> items, DateAxis axis) => new GanttChart(items, axis).Build();

    /// <summary>The label of an item's row. The one item of a line needs none.</summary>
    public static string LabelOf(ScheduledItem item) =>
        item.Line.ItemIndexes.Count == 1 ? "" : Words.Cut(Display.Safe(item.Name), LongestLabel);

    private static string HoverText(Entry entry)
    {
        var scheduled = entry.Event;
        string task = scheduled.Describe(entry.Item.Schedule.Start) + (scheduled.IsFirm ? " (firm)" : "");
        string[] lines = [entry.Item.Label, task, EventWords.Moment(scheduled.Start), scheduled.Ending()];
        return string.Join("<br>", lines.Select(ChartText.Escape));
    }

    private static string HoverText(WeeklyLoad week)
    {
        string used =
            $"{Words.Rounded(week.RunHours, 3)} hours of runs and {Words.Rounded(week.SetupHours, 3)} of setups";
        return $"Week of {EventWords.Day(week.Monday)}<br>{used}<br>of {Words.Rounded(week.AvailableHours)} hours";
    }

    private Chart Build()
    {
        panels.AddRows([.. items.Select(item => ChartText.Escape(LabelOf(item)))], RowHeight);
        var runs = Entries(EventKind.Run);
        var byKind = runs.ToLookup(run => run.Event.BatchKind);
        AddWork("Setup", Entries(EventKind.Setup), Palette.NeverTooThin(Palette.Pink, isStriped: false));
        AddWork("New", [.. byKind[BatchKind.New]], Palette.NeverTooThin(Palette.Blue, isStriped: false));
        AddWork(
            "Remanufactured",
            [.. byKind[BatchKind.Remanufactured]],
            Palette.NeverTooThin(Palette.Orange, isStriped: true)
        );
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

    /// <summary>
    /// Adds one kind of work twice. The nights of a whole year would only blur the chart, so bars break off for them
    /// only in a close-up.
    /// </summary>
    private void AddWork(string name, List<Entry> entries, object marker)
    {
        if (entries.Count > 0)
        {
            AddBars(
                name,
                [.. entries.SelectMany(entry => BarsOf(entry, closed.LongStretches))],
                marker,
                TraceMarks.OnlyOverview
            );
            AddBars(name, [.. entries.SelectMany(entry => BarsOf(entry, closed.All))], marker, TraceMarks.OnlyCloseUp);
        }
    }

    /// <summary>A bar for each stretch of an event's work. A thin one joins them across the pauses.</summary>
    private IEnumerable<Bar> BarsOf(Entry entry, List<TimePeriod> pauses)
    {
        var whole = PartInChart(entry.Event);
        var stretches = ClosedTime.Without(whole, pauses);
        var bars = stretches.Select(stretch => new Bar(entry, stretch, BarShareOfRow));
        return stretches.Count == 1 ? bars : bars.Prepend(new(entry, whole, LinkShareOfRow));
    }

    private void AddBars(string name, List<Bar> bars, object marker, string mark) =>
        panels.Traces.Add(
            new
            {
                type = "bar",
                orientation = "h",
                name,
                y = bars.Select(bar => bar.Entry.Row),
                @base = bars.Select(bar => DateAxis.Text(bar.Period.Start)),
                x = bars.Select(bar => DateAxis.Milliseconds(bar.Period.End - bar.Period.Start)),
                width = bars.Select(bar => bar.ShareOfRow),
                marker,
                hovertext = bars.Select(bar => HoverText(bar.Entry)),
                hoverinfo = "text",
                meta = mark,
            }
        );

    private void AddClosedTime()
    {
        AddBands(closed.LongStretches, Bands.ClosedColor, "Closed", TraceMarks.OnlyOverview);
        AddBands(closed.All, Bands.ClosedColor, "Closed", TraceMarks.OnlyCloseUp);
        AddBands(closed.Holidays, Bands.HolidayColor, "Holiday", mark: null);
    }

    private void AddBands(List<TimePeriod> periods, string color, string name, string? mark)
    {
        if (periods.Count > 0)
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
                marker = new
                {
                    symbol = "diamond",
                    size = 8,
                    color = Palette.White,
                    line = outline,
                },
                cliponaxis = false,
                hovertext = runs.Select(HoverText),
                hoverinfo = "text",
            }
        );
    }

    private DateTime MiddleOf(ScheduledEvent entry)
    {
        var (start, end) = PartInChart(entry);
        return start + ((end - start) / 2);
    }

    private TimePeriod PartInChart(ScheduledEvent entry)
    {
        var start = entry.Start < axis.Start ? axis.Start : entry.Start;
        var end = entry.End > axis.End ? axis.End : entry.End;
        return new(start, end);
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

    private sealed record Bar(Entry Entry, TimePeriod Period, double ShareOfRow);
}
