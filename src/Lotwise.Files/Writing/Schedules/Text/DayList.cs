using System.Globalization;

namespace Lotwise.Files.Writing.Schedules;

/// <summary>Writes the events of all items in order of time, under a heading for each day.</summary>
internal sealed class DayList(IReadOnlyList<ScheduledItem> items)
{
    private const string Indent = "  ";

    /// <summary>The number of each note. Many events have the same note, so each stands once, as a footnote.</summary>
    private readonly OrderedDictionary<string, int> footnotes = [];

    public void Write(TextBuffer output)
    {
        var inOrder = items
            .SelectMany(EntriesOf)
            .OrderByDescending(entry => entry.IsUnderWay)
            .ThenBy(entry => entry.IsUnderWay ? entry.Event.End : entry.Event.Start)
            .ThenBy(entry => entry.Event.Kind);
        List<Entry> entries = [.. inOrder];
        if (entries.Count == 0)
        {
            output.Line("Nothing needs to be made, shipped or ordered.");
            return;
        }

        var rows = entries.ConvertAll(RowOf);
        int[] widths = Display.Widths(rows, rows[0].Length);
        string alignment = new('L', widths.Length);
        string? lastHeading = null;
        foreach (var (entry, row) in entries.Zip(rows))
        {
            string heading = entry.IsUnderWay ? "Already under way" : EventWords.Weekday(entry.Event.Start);
            if (heading != lastHeading)
            {
                output.Line(heading);
                lastHeading = heading;
            }

            output.Line(Indent + Display.Aligned(row, alignment, widths));
        }

        WriteFootnotes(output);
    }

    private static IEnumerable<Entry> EntriesOf(ScheduledItem item) =>
        item.Schedule.Events.Select(scheduled => new Entry(item, scheduled));

    private static string TimeOf(DateTime moment) => moment.ToString("HH:mm", CultureInfo.InvariantCulture);

    /// <summary>When an event ends. The day is left out if it is that of the heading.</summary>
    private static string EndingOf(Entry entry)
    {
        var end = entry.Event.End;
        if (entry.Event.ArrivesWithoutTime())
        {
            return entry.Event.Ending(EventWords.DayOfYear(end));
        }

        bool endsOnSameDay = end.Date == entry.Event.Start.Date && !entry.IsUnderWay;
        return entry.Event.Ending(endsOnSameDay ? TimeOf(end) : $"{EventWords.DayOfYear(end)} {TimeOf(end)}");
    }

    private string[] RowOf(Entry entry)
    {
        string time = entry.IsUnderWay ? "" : TimeOf(entry.Event.Start);
        string task = entry.Event.Describe(entry.Item.Schedule.Start);
        string ending = EndingOf(entry);
        if (ending != "")
        {
            task += $", {ending}";
        }

        task += MarksOf(entry.Event);
        return items.Count == 1 ? [time, task] : [time, entry.Item.ShortLabel, task];
    }

    /// <summary>Whether it is firm, and its footnote. A shortage gets none, since the problems explain it.</summary>
    private string MarksOf(ScheduledEvent scheduled)
    {
        string marks = scheduled.IsFirm ? " (firm)" : "";
        if (scheduled.Kind == EventKind.Shortage || scheduled.Note is not { } note)
        {
            return marks;
        }

        footnotes.TryAdd(note, footnotes.Count + 1);
        return $"{marks} [{footnotes[note]}]";
    }

    private void WriteFootnotes(TextBuffer output)
    {
        if (footnotes.Count > 0)
        {
            output.Line();
        }

        foreach (var (note, number) in footnotes)
        {
            Display.Paragraph(output, $"[{number}] {note}");
        }
    }

    private sealed record Entry(ScheduledItem Item, ScheduledEvent Event)
    {
        public bool IsUnderWay => Event.IsUnderWay(Item.Schedule.Start);
    }
}
