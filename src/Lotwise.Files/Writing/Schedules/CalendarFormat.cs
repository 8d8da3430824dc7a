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

    public void Begin(TextBuffer output) =>
        output.Write("BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//Lotwise//Schedule//EN\r\n");

    public void Write(TextBuffer output, in Outcome outcome)
    {
        if (outcome.Schedule is not { } schedule)
        {
            return;
        }

        string itemPrefix = outcome.Result.Item is { } name ? $"{Display.Safe(name)}: " : "";
        string itemKey = KeyOf(outcome);

        // Each entry must have a time stamp. The clock's would make every file differ.
        string stamp = $"{TimeOf(schedule.Start.ToDateTime(TimeOnly.MinValue))}Z";
        int revision = schedule.Start.DayNumber - DayOfFirstRevision.DayNumber;
        var lines = new CalendarLines(output);
        foreach (var entry in schedule.Events)
        {
            string task = entry.Describe(schedule);
            var start = StartOf(entry, schedule);
            lines.Write("BEGIN", "VEVENT");
            lines.WriteText("DESCRIPTION", DescriptionOf(entry, task, outcome.Description));
            lines.Write("DTEND", TimeOf(EndOf(entry, start)));
            lines.Write("DTSTAMP", stamp);
            lines.Write("DTSTART", TimeOf(start));
            lines.WriteText("LOCATION", LocationOf(entry, outcome.Scenario?.Line));
            lines.Write("SEQUENCE", revision.ToString(CultureInfo.InvariantCulture));
            lines.WriteText("SUMMARY", itemPrefix + task);
            lines.Write("TRANSP", NotBusy);
            lines.Write("UID", UidOf(itemKey, entry));
            lines.Write("END", "VEVENT");
        }
    }

    public void Finish(TextBuffer output, Tally tally) => output.Write("END:VCALENDAR\r\n");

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
        return string.Create(CultureInfo.InvariantCulture, $"{place} {name}");
    }

    /// <summary>An order or a shipment that is on its way stands at its arrival, since its start is past.</summary>
    private static DateTime StartOf(ScheduledEvent entry, Schedule schedule)
    {
        bool isOnItsWay = entry.Kind is EventKind.Shipment or EventKind.MaterialOrder && entry.IsUnderWay(schedule);
        return isOnItsWay ? entry.End : entry.Start;
    }

    private static DateTime EndOf(ScheduledEvent entry, DateTime start)
    {
        bool lasts = entry.Kind is EventKind.Setup or EventKind.Run or EventKind.Shortage;
        return lasts && entry.End > start ? entry.End : start.AddMinutes(TaskMinutes);
    }

    private static string DescriptionOf(ScheduledEvent entry, string task, string? itemDescription)
    {
        string ending = entry.Ending();
        string sentence = ending == "" ? task : $"{task}, {ending}";
        string item = itemDescription is null ? "" : $"{Display.Safe(itemDescription)}: ";
        string firmMark = entry.IsFirm ? " (firm)" : "";
        return $"{item}{sentence}{firmMark}. {entry.Note}".Trim();
    }

    private static string? LocationOf(ScheduledEvent entry, string? line) =>
        entry.Kind == EventKind.Run && line is not null ? Display.Safe(line) : null;
}
