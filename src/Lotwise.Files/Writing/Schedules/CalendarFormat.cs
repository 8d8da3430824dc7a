using System.Security.Cryptography;
using System.Text;
using Ical.Net.CalendarComponents;
using Ical.Net.Serialization;

namespace Lotwise.Files.Writing.Schedules;

/// <summary>
/// Writes schedules as iCalendar (RFC 5545). Its times are local, so a calendar shows them as they are in any time
/// zone. The same schedule always gives the same file.
/// </summary>
public sealed class CalendarFormat : IResultFormat
{
    /// <summary>A shipment or an order is done at one moment. It gets an entry long enough to be seen.</summary>
    private const int TaskMinutes = 15;

    /// <summary>So much of a hash keeps the entries of different schedules apart.</summary>
    private const int IdBytes = 12;

    /// <summary>An entry does not mark its reader as busy.</summary>
    private const string NotBusy = "TRANSPARENT";

    public void Begin(TextBuffer output) =>
        output.Write("BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//Lotwise//Schedule//EN\r\n");

    public void Write(TextBuffer output, in Outcome outcome)
    {
        if (outcome.Schedule is not { } schedule)
        {
            return;
        }

        string itemPrefix = outcome.Result.Item is { } name ? $"{Display.Safe(name)}: " : "";
        string scheduleId = IdOf(outcome.Index, itemPrefix, schedule.Start);

        // Each entry must have a time stamp. The clock's would make every file differ.
        var stamp = schedule.Start.ToDateTime(TimeOnly.MinValue, DateTimeKind.Utc);
        var serializer = new EventSerializer();
        foreach (var (index, entry) in schedule.Events.Index())
        {
            string task = entry.Describe(schedule);
            var start = StartOf(entry, schedule);
            var calendarEvent = new CalendarEvent
            {
                Uid = $"lotwise-{scheduleId}-{index + 1}",
                DtStamp = new(stamp),
                Start = new(start),
                End = new(EndOf(entry, start)),
                Summary = itemPrefix + task,
                Description = DescriptionOf(entry, task, outcome.Description),
                Location = LocationOf(entry, outcome.Scenario?.Line),
                Transparency = NotBusy,
            };
            output.Write(serializer.SerializeToString(calendarEvent));
        }
    }

    public void Finish(TextBuffer output, Tally tally) => output.Write("END:VCALENDAR\r\n");

    /// <summary>
    /// It is the same on every run, so that a second import replaces the entries and does not double them.
    /// </summary>
    private static string IdOf(long itemIndex, string itemPrefix, DateOnly start)
    {
        string identity = $"{itemIndex} {itemPrefix}{EventWords.Day(start)}";
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes(identity));
        return Convert.ToHexStringLower(hash, 0, IdBytes);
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
