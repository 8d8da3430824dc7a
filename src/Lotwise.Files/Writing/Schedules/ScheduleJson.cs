using System.Globalization;
using System.Text.Json;
using Lotwise.Model;

namespace Lotwise.Files.Writing.Schedules;

/// <summary>Writes a schedule, as the part of its cycle's JSON under <c>schedule</c>.</summary>
internal static class ScheduleJson
{
    public static void Write(Utf8JsonWriter json, Schedule schedule)
    {
        json.WriteStartObject("schedule");
        json.WriteString("start", EventWords.Day(schedule.Start));
        json.WriteString("until", EventWords.Day(schedule.Until));
        foreach (var figure in ScheduleSummary.Figures)
        {
            json.WriteValue(figure.Column.Name, figure.Of(schedule));
        }

        if (schedule.Buyers.Count > 0)
        {
            json.WriteList("buyers", schedule.Buyers, buyer => WriteBuyer(json, buyer));
        }

        json.WriteTexts("notes", schedule.Notes);
        json.WriteList("events", schedule.Events, entry => WriteEvent(json, entry));
        json.WriteEndObject();
    }

    private static void WriteBuyer(Utf8JsonWriter json, ScheduledBuyer buyer)
    {
        json.WriteString("name", buyer.Name);
        json.WriteNumber("stock_on_hand", buyer.StockOnHand);
        json.WriteNumber("maximum_stock", buyer.MaximumStock);
    }

    private static void WriteEvent(Utf8JsonWriter json, ScheduledEvent entry)
    {
        json.WriteString("event", entry.Kind.Word());
        json.WriteIfGiven("kind", entry.BatchKind?.Word());
        json.WriteIfGiven("buyer", entry.Buyer);
        json.WriteString("start", LocalTime(entry.Start));
        json.WriteString("end", LocalTime(entry.End));
        json.WriteNumber("quantity", entry.Quantity);
        if (entry.Batches > 0)
        {
            json.WriteNumber("batches", entry.Batches);
        }

        json.WriteIfGiven("note", entry.Note);
    }

    /// <summary>ISO 8601 without a time zone, such as "2026-03-02T08:00:00".</summary>
    private static string LocalTime(DateTime moment) => moment.ToString("s", CultureInfo.InvariantCulture);
}
