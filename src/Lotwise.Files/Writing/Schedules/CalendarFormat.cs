using System.Collections.Concurrent;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace Lotwise.Files.Writing.Schedules;

/// <summary>
/// Writes schedules as iCalendar (RFC 5545). Its times are local, so a calendar shows them as they are in any time
/// zone. The same schedule always gives the same file.
/// </summary>
public sealed class CalendarFormat : IResultFormat
{
    private const string Beginning = "BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//Lotwise//Schedule//EN\r\n";
    private const string Ending = "END:VCALENDAR\r\n";

    /// <summary>A shipment or an order is done at one moment. It gets an entry long enough to be seen.</summary>
    private const int TaskMinutes = 15;

    /// <summary>So much of a hash keeps the entries apart.</summary>
    private const int IdBytes = 12;

    /// <summary>An entry does not mark its reader as busy.</summary>
    private const string NotBusy = "TRANSPARENT";

    /// <summary>A calendar takes an entry over the one it has only if it is a later revision.</summary>
    private static readonly DateOnly DayOfFirstRevision = new(1900, 1, 1);

    /// <summary>How many items with each name have been written. A plant's items come one after another.</summary>
    private readonly ConcurrentDictionary<string, int> namesakes = [];

    public void Begin(TextBuffer output) => output.Write(Beginning);

    public void Write(TextBuffer output, in Outcome outcome)
    {
        if (outcome.Schedule is not { } schedule)
        {
            return;
        }

        string itemKey = KeyOf(outcome);
        var lines = new CalendarLines(output);
        foreach (var entry in schedule.Events)
        {
            WriteEntry(lines, itemKey, ListedEvent.Of(outcome, entry), schedule.Start);
        }
    }

    public void Finish(TextBuffer output, Tally tally) => output.Write(Ending);

    /// <summary>Writes a whole calendar with some events of a schedule whose items all have different names.</summary>
    public static void WriteAll(TextBuffer output, IEnumerable<ListedEvent> events, DateOnly firstDay)
    {
        output.Write(Beginning);
        var lines = new CalendarLines(output);
        foreach (var listed in events)
        {
            WriteEntry(lines, KeyOf(listed.Item, place: 1), listed, firstDay);
        }

        output.Write(Ending);
    }

    private static void WriteEntry(CalendarLines lines, string itemKey, ListedEvent listed, DateOnly firstDay)
    {
        var entry = listed.Event;
        string itemPrefix = listed.Item is { } name ? $"{Display.Safe(name)}: " : "";
        string task = entry.Describe(firstDay);
        var start = StartOf(entry, firstDay);

        // Each entry must have a time stamp. The clock's would make every file differ.
        string stamp = $"{TimeOf(firstDay.ToDateTime(TimeOnly.MinValue))}Z";
        int revision = firstDay.DayNumber - DayOfFirstRevision.DayNumber;
        lines.Write("BEGIN", "VEVENT");
        lines.WriteText("DESCRIPTION", DescriptionOf(listed, task));
        lines.Write("DTEND", TimeOf(EndOf(entry, start)));
        lines.Write("DTSTAMP", stamp);
        lines.Write("DTSTART", TimeOf(start));
        lines.WriteText("LOCATION", LocationOf(entry, listed.Line));
        lines.Write("SEQUENCE", revision.ToString(CultureInfo.InvariantCulture));
        lines.WriteText("SUMMARY", itemPrefix + task);
        lines.Write("TRANSP", NotBusy);
        lines.Write("UID", UidOf(itemKey, entry));
        lines.Write("END", "VEVENT");
    }

    /// <summary>It follows the event, so that a second import replaces the entry and does not double it.</summary>
    private static string UidOf(string itemKey, ScheduledEvent entry)
    {
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes($"{itemKey}\n{entry.Id}"));
        return $"lotwise-{Convert.ToHexStringLower(hash, 0, IdBytes)}";
    }

    private static string TimeOf(DateTime time) => time.ToString("yyyyMMdd'T'HHmmss", CultureInfo.InvariantCulture);

    /// <summary>
    /// What tells an item from the others. Its place counts only among those that nothing else tells apart.
    /// </summary>
    private string KeyOf(in Outcome outcome)
    {
        string name = outcome.Result.Item ?? $"{outcome.Description}\n{outcome.Scenario?.Line}";
        int place = namesakes.AddOrUpdate(name, 1, (_, count) => count + 1);
        return KeyOf(name, place);
    }

    private static string KeyOf(string? name, int place) =>
        string.Create(CultureInfo.InvariantCulture, $"{place} {name}");

    /// <summary>An order or a shipment that is on its way stands at its arrival, since its start is past.</summary>
    private static DateTime StartOf(ScheduledEvent entry, DateOnly firstDay)
    {
        bool isOnItsWay = entry.Kind is EventKind.Shipment or EventKind.MaterialOrder && entry.IsUnderWay(firstDay);
        return isOnItsWay ? entry.End : entry.Start;
    }

    private static DateTime EndOf(ScheduledEvent entry, DateTime start)
    {
        bool lasts = entry.Kind is EventKind.Setup or EventKind.Run or EventKind.Shortage;
        return lasts && entry.End > start ? entry.End : start.AddMinutes(TaskMinutes);
    }

    private static string DescriptionOf(ListedEvent listed, string task)
    {
        var entry = listed.Event;
        string ending = entry.Ending();
        string sentence = ending == "" ? task : $"{task}, {ending}";
        string item = listed.Description is { } description ? $"{Display.Safe(description)}: " : "";
        string firmMark = entry.IsFirm ? " (firm)" : "";
        return $"{item}{sentence}{firmMark}. {listed.Note}".Trim();
    }

    private static string? LocationOf(ScheduledEvent entry, string? line) =>
        entry.Kind == EventKind.Run && line is not null ? Display.Safe(line) : null;
}
