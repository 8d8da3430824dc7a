using System.Text.Json;
using Lotwise.Files;
using Lotwise.Files.Writing;
using Lotwise.Files.Writing.Schedules;
using Lotwise.Model;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Exchange;

namespace Lotwise.Workspaces.Jobs;

/// <summary>Writes a <see cref="ScheduleReport"/> as JSON, for the command and the API.</summary>
/// <remarks>Its keys are promised to other programs.</remarks>
/// <param name="json">Where to write. An object must be open there.</param>
public sealed class ScheduleReportJson(Utf8JsonWriter json)
{
    /// <summary>Writes a whole report, with its events, as one object.</summary>
    /// <param name="output">Where to write.</param>
    /// <param name="report">The report.</param>
    /// <param name="isPlanning">Whether a search is under way.</param>
    public static void WriteWhole(Stream output, ScheduleReport report, bool isPlanning)
    {
        var text = new TextBuffer();
        Json.Write(text, json =>
        {
            var writer = new ScheduleReportJson(json);
            json.WriteStartObject();
            writer.WriteSummary(report, isPlanning);
            json.WriteList("events", report.Events(), writer.WriteEvent);
            json.WriteEndObject();
        });
        output.Write(text.Written.Span);
    }

    /// <summary>Writes all but the events.</summary>
    /// <param name="report">The report.</param>
    /// <param name="isPlanning">Whether a search is under way.</param>
    public void WriteSummary(ScheduleReport report, bool isPlanning)
    {
        var figures = report.Figures();
        json.WriteNumber("format", JsonVersion.Current);
        json.WriteString("name", report.Name);
        json.WriteString("status", isPlanning ? "planning" : StatusAtRest(report));
        json.WriteString("start", CellText.Of(report.Start));
        json.WriteString("until", CellText.Of(report.Until));
        json.WriteNumber("line_count", report.Lines);
        json.WriteNumber("unfinished_line_count", report.UnfinishedLines);
        json.WriteTexts("lotwise_versions", report.LotwiseVersions());
        json.WriteValue("horizon_cost", figures.Cost);
        json.WriteTexts("currencies", figures.Currencies);
        json.WriteList("unscheduled", report.Unscheduled(), WriteRemark);
        json.WriteList("problems", report.Problems(), WriteProblem);
        json.WriteList("notes", report.Notes(), WriteRemark);
    }

    private static string StatusAtRest(ScheduleReport report) => report.UnfinishedLines == 0 ? "finished" : "stopped";

    private void WriteRemark(ItemRemark remark)
    {
        json.WriteIfGiven("item", remark.Item);
        json.WriteString("message", remark.Message);
    }

    private void WriteProblem(LineProblem each)
    {
        var problem = each.Problem;
        json.WriteString("problem", problem.Kind.Word());
        json.WriteIfGiven("line", each.Line.Name);
        json.WriteIfGiven("item", problem.Item);
        json.WriteIfGiven("buyer", problem.Buyer);
        WriteTimes(problem.Start, problem.End);
        json.WriteValue("quantity", problem.Quantity);
        json.WriteString("message", problem.Cause.ToString());
        json.WriteTexts("remedies", problem.Remedies.Select(remedy => remedy.Words.ToString()));
    }

    private void WriteEvent(ItemEvent each)
    {
        var entry = each.Event;
        json.WriteString("item", each.Item.Input.Name);
        json.WriteIfGiven("line", each.Item.Input.Line);
        json.WriteString("event", entry.Kind.Word());
        json.WriteIfGiven("kind", entry.BatchKind?.Word());
        json.WriteIfGiven("buyer", each.Item.BuyerOf(entry));
        WriteTimes(entry.Start, entry.End);
        json.WriteNumber("quantity", entry.Quantity);
        if (entry.Batches > 0)
        {
            json.WriteNumber("batches", entry.Batches);
        }

        if (entry.IsOrder)
        {
            json.WriteString("status", OrderExport.WordOf(each.Status));
        }

        json.WriteIfGiven("note", entry.Note?.ToString());
        json.WriteString("event_id", entry.Id);
    }

    private void WriteTimes(DateTime start, DateTime end)
    {
        json.WriteString("start", ScheduleJson.LocalTime(start));
        json.WriteString("end", ScheduleJson.LocalTime(end));
    }
}
