using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Calendars;
using Lotwise.Files.Writing.Schedules;
using Lotwise.Files.Writing.Studies;
using Lotwise.Files.Writing.Tables;

namespace Lotwise.Files.Writing;

/// <summary>The formats of each kind of output, for the command line and the server alike. A new format is added here.</summary>
public static class Writers
{
    public static readonly string[] PlanFormats = ["table", "json", "csv", "tsv", "xlsx"],
        ScheduleFormats = [.. PlanFormats, "ics"];

    /// <param name="format">One of <see cref="PlanFormats"/>.</param>
    /// <param name="output">Where to write.</param>
    /// <param name="items">The input.</param>
    /// <param name="explains">Whether results come with an explanation.</param>
    /// <param name="isPricing">Whether the plans were given.</param>
    public static IResultWriter ForPlans(
        string format,
        Stream output,
        Input items,
        bool explains = false,
        bool isPricing = false
    ) =>
        format switch
        {
            "xlsx" => new WorkbookResults(output, new ResultTable(items)) { Help = ResultColumns.Help },
            "json" => new TextResults(new JsonFormat(items.Columns, items.IsList), output),
            "table" => new TextResults(
                items.Preview.Count == 1 || explains ? new AdviceFormat(isPricing) : new TableFormat(items),
                output
            ),
            _ => Delimited(format, output, new ResultTable(items)),
        };

    public static IResultWriter ForSchedules(string format, Stream output, Input items, ScheduleOptions calendar) =>
        format switch
        {
            "xlsx" => new WorkbookResults(output, new EventTable(), new ScheduleSummary()),
            "json" => new TextResults(new JsonFormat(items.Columns, items.IsList), output),
            "ics" => new TextResults(new CalendarFormat(), output),
            "table" => new TextResults(new ScheduleText(WorkingWeek.Describe(calendar)), output),
            _ => Delimited(format, output, new EventTable()),
        };

    public static IResultWriter ForStudy(string format, Stream output, Input items, StudyFormat study) =>
        format switch
        {
            "xlsx" => new WorkbookResults(output, study) { HasTotals = false },
            "json" => new TextResults(new StudyJson(study, items.IsList || !study.HasOneObjectPerItem), output),
            "table" => new TextResults(study, output),
            _ => Delimited(format, output, study),
        };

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

    private static TextResults Delimited(string format, Stream output, IOutcomeTable table) =>
        new(new CsvFormat(table, format == "csv" ? ',' : '\t'), output);
}
