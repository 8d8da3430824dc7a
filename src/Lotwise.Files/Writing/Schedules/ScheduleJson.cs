using System.Globalization;
using System.Text.Json;
using Lotwise.Model;

namespace Lotwise.Files.Writing.Schedules;

/// <summary>Writes a schedule, as the part of its cycle's JSON under <c>schedule</c>.</summary>
public static class ScheduleJson
{
    public static void Write(Utf8JsonWriter json, ScheduledItem item)
    {
        var schedule = item.Schedule;
        json.WriteStartObject("schedule");
        json.WriteString("start", EventWords.Day(schedule.Start));
        json.WriteString("until", EventWords.Day(schedule.Until));
        json.WriteIfGiven("line", item.Line.Name);
        foreach (var figure in ScheduleSummary.Figures.Concat(ScheduleSummary.FurtherFigures))
        {
            json.WriteValue(figure.Column.Name, figure.Of(schedule));
        }

        if (schedule.Buyers.Count > 0)
        {
            json.WriteList("buyers", schedule.Buyers, buyer => WriteBuyer(json, buyer));
        }

        json.WriteTexts("closed_days", schedule.ClosedDays.Select(EventWords.Day));
        json.WriteTexts("notes", schedule.Notes);
        json.WriteList("problems", schedule.Problems, problem => WriteProblem(json, problem));
        WriteChanges(json, schedule.Changes);
        json.WriteList("load", item.Line.Weeks, week => WriteWeek(json, week));
        json.WriteList("events", schedule.Events, entry => WriteEvent(json, entry));
        json.WriteEndObject();
    }

    private static void WriteBuyer(Utf8JsonWriter json, ScheduledBuyer buyer)
    {
        json.WriteString("name", buyer.Name);
        json.WriteNumber("stock_on_hand", buyer.StockOnHand);
        json.WriteNumber("maximum_stock", buyer.MaximumStock);
    }

    private static void WriteProblem(Utf8JsonWriter json, ScheduleProblem problem)
    {
        json.WriteString("problem", problem.Kind.Word());
        json.WriteString("scope", problem.ItemIndex is null ? "line" : "item");
        json.WriteIfGiven("buyer", problem.Buyer);
        json.WriteString("start", LocalTime(problem.Start));
        json.WriteString("end", LocalTime(problem.End));
        json.WriteValue("quantity", problem.Quantity);
        DiagnosticJson.WriteMembers(json, problem.Diagnostic, phrase => phrase.ToString());
        json.WriteList("remedy_changes", problem.Remedies, remedy => RemedyJson.Write(json, remedy));
    }

    /// <summary>An empty list means that nothing changed, so having no previous schedule is written as null.</summary>
    private static void WriteChanges(Utf8JsonWriter json, IReadOnlyList<ScheduleChange>? changes)
    {
        if (changes is null)
        {
            json.WriteNull("changes");
            return;
        }

        json.WriteList("changes", changes, change =>
        {
            json.WriteString("change", change.Word());
            WriteEventOrNull(json, "before", change.Before);
            WriteEventOrNull(json, "after", change.After);
        });
    }

    private static void WriteWeek(Utf8JsonWriter json, WeeklyLoad week)
    {
        json.WriteString("week", EventWords.Day(week.Monday));
        json.WriteNumber("available_hours", week.AvailableHours);
        json.WriteNumber("setup_hours", week.SetupHours);
        json.WriteNumber("run_hours", week.RunHours);
        json.WriteNumber("utilisation", week.Utilisation);
    }

    private static void WriteEventOrNull(Utf8JsonWriter json, string name, ScheduledEvent? entry)
    {
        if (entry is null)
        {
            json.WriteNull(name);
            return;
        }

        json.WriteStartObject(name);
        WriteEvent(json, entry);
        json.WriteEndObject();
    }

    /// <summary>Writes the members of an event into an object that is open.</summary>
    public static void WriteEvent(Utf8JsonWriter json, ScheduledEvent entry)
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

        json.WriteBoolean("firm", entry.IsFirm);
        json.WriteIfGiven("note", entry.Note);
        json.WriteIfGiven("event_id", entry.Id);
    }

    /// <summary>ISO 8601 without a time zone, such as "2026-03-02T08:00:00".</summary>
    public static string LocalTime(DateTime moment) => moment.ToString("s", CultureInfo.InvariantCulture);
}
