using System.Text.Json;
using Lotwise.Model;

namespace Lotwise.Files.Writing.Schedules;

/// <summary>Writes what a remedy changes as JSON, for a program to apply.</summary>
internal static class RemedyJson
{
    /// <summary>Writes its members into an object that is already open.</summary>
    public static void Write(Utf8JsonWriter json, ScheduleRemedy remedy)
    {
        json.WriteBoolean("removes_problem", remedy.RemovesProblem);
        json.WriteList("field_changes", remedy.FieldChanges, change => WriteField(json, change));
        json.WriteList("overtime", remedy.Overtime, period => WriteTimes(json, period.Start, period.End));
        json.WriteList("moved_events", remedy.MovedEvents, moved => WriteMoved(json, moved));
        if (remedy.FrozenDays is { } days)
        {
            json.WriteNumber("frozen_days", days);
        }
    }

    private static void WriteField(Utf8JsonWriter json, FieldChange change)
    {
        json.WriteIfGiven("item", change.Item);
        json.WriteIfGiven("buyer", change.Buyer);
        json.WriteString("field", change.Field.Name);
        json.WriteValue("value", change.Value);
    }

    /// <summary>It has the keys of a firm event, so that it can be given as one.</summary>
    private static void WriteMoved(Utf8JsonWriter json, MovedEvent moved)
    {
        var firm = moved.Replacement;
        json.WriteIfGiven("item", moved.Item);
        json.WriteString("event", firm.Kind.Word());
        json.WriteIfGiven("kind", firm.BatchKind?.Word());
        json.WriteIfGiven("buyer", firm.Buyer);
        WriteTimes(json, firm.Start, firm.End);
        json.WriteNumber("quantity", firm.Quantity);
        json.WriteIfGiven("event_id", firm.Id);
    }

    private static void WriteTimes(Utf8JsonWriter json, DateTime? start, DateTime? end)
    {
        if (start is not null)
        {
            json.WriteString("start", ScheduleJson.LocalTime(start.Value));
        }

        if (end is not null)
        {
            json.WriteString("end", ScheduleJson.LocalTime(end.Value));
        }
    }
}
