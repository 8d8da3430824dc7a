using Lotwise.Files.Reading;
using Lotwise.Files.Writing.Schedules;
using Lotwise.Files.Writing.Studies;
using Lotwise.Files.Writing.Tables;

namespace Lotwise.Files.Writing;

/// <summary>
/// Chooses the writer for each kind of output and each format, for the command line and the server alike. A new format
/// is added here.
/// </summary>
public static class Writers
{
    /// <summary>The formats of plans and studies. The format "table" is text for a terminal.</summary>
    public static readonly string[] PlanFormats = ["table", "json", "csv", "tsv", "xlsx"];

    /// <summary>A schedule can also be written as a calendar.</summary>
    public static readonly string[] ScheduleFormats = [.. PlanFormats, "ics"];

    /// <summary>A writer of each item's plan.</summary>
    /// <param name="format">One of <see cref="PlanFormats"/>.</param>
    /// <param name="output">Where to write.</param>
    /// <param name="items">The input.</param>
    /// <param name="explains">Whether results come with an explanation.</param>
    /// <param name="isPricing">Whether the plans were given, not searched for.</param>
    public static IResultWriter ForPlans(
        string format,
        Stream output,
        Input items,
        bool explains = false,
        bool isPricing = false
    )
    {
        bool showsPlansInFull = items.Preview.Count == 1 || explains;
        return format switch
        {
            "xlsx" => new WorkbookResults(output, new ResultTable(items)) { Help = ResultColumns.Help },
            "json" => new TextResults(new JsonFormat(items.Columns, items.IsList), output),
            "table" when showsPlansInFull => new TextResults(new AdviceFormat(isPricing), output),
            "table" => new TextResults(new TableFormat(items), output),
            _ => Delimited(format, output, new ResultTable(items)),
        };
    }

    /// <summary>A writer of a plant's schedule, in one of <see cref="ScheduleFormats"/>.</summary>
    public static IResultWriter ForSchedules(string format, Stream output, Input items, PlantOutcome plant) =>
        format switch
        {
            "xlsx" => new WorkbookResults(output, new EventTable(), new ScheduleSummary())
            {
                FurtherSheets = PlantSheets.Of(plant),
            },
            "json" => new TextResults(new JsonFormat(items.Columns, items.IsList), output),
            "ics" => new TextResults(new CalendarFormat(), output),
            "table" => new TextResults(new ScheduleText(plant), output),
            _ => Delimited(format, output, new EventTable()),
        };

    /// <summary>A writer of each item's study, in one of <see cref="PlanFormats"/>.</summary>
    public static IResultWriter ForStudy(string format, Stream output, Input items, StudyFormat study) =>
        format switch
        {
            "xlsx" => new WorkbookResults(output, study) { HasTotals = false },
            "json" => new TextResults(new StudyJson(study, items.IsList || !study.HasOneObjectPerItem), output),
            "table" => new TextResults(study, output),
            _ => Delimited(format, output, study),
        };

    /// <summary>What HTTP calls a format.</summary>
    public static string MediaType(string format) =>
        format switch
        {
            "json" => "application/json",
            "csv" => "text/csv",
            "tsv" => "text/tab-separated-values",
            "xlsx" => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            "ics" => "text/calendar",
            "html" => "text/html",
            _ => "text/plain",
        };

    private static TextResults Delimited(string format, Stream output, IOutcomeTable table)
    {
        char delimiter = format == "csv" ? ',' : '\t';
        return new(new CsvFormat(table, delimiter), output);
    }
}
