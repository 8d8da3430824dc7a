using System.Security.Cryptography;
using System.Text;
using Ical.Net.CalendarComponents;
using Ical.Net.Serialization;

namespace Lotwise.Files.Writing.Schedules;

/// <summary>iCalendar, with local times that a calendar shows as they are in any time zone.</summary>
public sealed class CalendarFormat : IResultFormat
{
    /// <summary>A shipment or an order is something to do at a moment, and gets an entry long enough to be seen.</summary>
    private const int TaskMinutes = 15;

    public void Begin(TextBuffer output) =>
        output.Write("BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//Lotwise//Schedule//EN\r\n");

    public void Write(TextBuffer output, in Outcome outcome)
    {
        if (outcome.Schedule is not { } schedule)
        {
            return;
        }

        // The same schedule gives the same file, and importing it again replaces its entries instead of doubling them.
        string item = outcome.Result.Item is { } name ? Display.Safe(name) + ": " : "";
        string id = Convert.ToHexStringLower(
            SHA256.HashData(Encoding.UTF8.GetBytes($"{outcome.Index} {item}{EventWords.Day(schedule.Start)}")),
            0,
            12
        );
        var serializer = new EventSerializer();
        foreach (var (number, entry) in schedule.Events.Index())
        {
            output.Write(
                serializer.SerializeToString(
                    new CalendarEvent
                    {
                        Uid = $"lotwise-{id}-{number + 1}",
                        DtStamp = new(schedule.Start.ToDateTime(TimeOnly.MinValue, DateTimeKind.Utc)),
                        Start = new(entry.Start),
                        End = new(
                            entry.Kind is EventKind.Setup or EventKind.Run or EventKind.Shortage
                            && entry.End > entry.Start
                                ? entry.End
                                : entry.Start.AddMinutes(TaskMinutes)
                        ),
                        Summary = item + entry.Task(),
                        Description =
                            $"{entry.Task()}{(entry.Ending() == "" ? "" : ", ")}{entry.Ending()}. {entry.Note}".Trim(),
                        Location =
                            outcome.Scenario?.Line is { } line && entry.Kind == EventKind.Run
                                ? Display.Safe(line)
                                : null,
                        Transparency = "TRANSPARENT",
                    }
                )
            );
        }
    }

    public void Finish(TextBuffer output, Tally tally) => output.Write("END:VCALENDAR\r\n");
}
