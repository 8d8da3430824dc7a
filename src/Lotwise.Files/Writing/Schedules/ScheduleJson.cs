using System.Globalization;
using System.Text.Json;
using Lotwise.Model;

namespace Lotwise.Files.Writing.Schedules;

/// <summary>A schedule, as a part of its cycle's result.</summary>
public static class ScheduleJson
{
    public static void Write(Utf8JsonWriter json, Schedule schedule)
    {
        json.WriteStartObject("schedule");
        json.WriteString("start", EventWords.Day(schedule.Start));
        json.WriteString("until", EventWords.Day(schedule.Until));
        Array.ForEach(ScheduleSummary.Figures, figure => json.WriteValue(figure.Column.Name, figure.Of(schedule)));
        if (schedule.Buyers.Count > 0)
        {
            json.WriteList("buyers", schedule.Buyers, buyer =>
            {
                json.WriteString("name", buyer.Name);
                json.WriteNumber("stock_on_hand", buyer.StockOnHand);
                json.WriteNumber("maximum_stock", buyer.MaximumStock);
            });
        }

        json.WriteTexts("notes", schedule.Notes);
        json.WriteList("events", schedule.Events, entry =>
        {
            json.WriteString("event", entry.Kind.Word());
            json.WriteIfGiven("kind", entry.BatchKind?.Word());
            json.WriteIfGiven("buyer", entry.Buyer);
            json.WriteString("start", entry.Start.ToString("s", CultureInfo.InvariantCulture));
            json.WriteString("end", entry.End.ToString("s", CultureInfo.InvariantCulture));
            json.WriteNumber("quantity", entry.Quantity);
            if (entry.Batches > 0)
            {
                json.WriteNumber("batches", entry.Batches);
            }

            json.WriteIfGiven("note", entry.Note);
        });
        json.WriteEndObject();
    }
}
