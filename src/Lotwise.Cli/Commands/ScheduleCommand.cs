using System.CommandLine;
using Lotwise.Cli.Options;
using Lotwise.Files;
using Lotwise.Files.Reading.Calendars;
using Lotwise.Files.Writing;
using Lotwise.Files.Writing.Schedules;

namespace Lotwise.Cli.Commands;

internal sealed class ScheduleCommand : ToolCommand
{
    private readonly InputOptions input;
    private readonly OutputOptions output;
    private readonly Option<string?> start, until, days, hours;
    private readonly PlanOption plan;
    private readonly Option<string[]> holidays;
    private readonly SearchOptions search;

    public ScheduleCommand()
        : base("schedule", "Lists every run, shipment and material order with its date and quantity.")
    {
        start = this.Text("--start", "DATE", "The first day, such as 2027-01-04. The default is today.");
        until = this.Text("--until", "DATE|LENGTH", "The last day, or a length such as '6 months'. The default is a year.");
        days = this.Text("--working-days", "DAYS", "Such as mon-fri, the default, sun-thu or all.");
        hours = this.Text("--working-hours", "HOURS", "Such as 08:00-16:00, the default, 6-14,14-22 or 24.");
        holidays = this.Texts("--holidays", "DATES|FILE", "Dates and ranges, such as 2027-05-01,2027-08-02..2027-08-20, or a file of them. Repeatable.");
        (input, output) = (new(this), new(this, "table", "json", "csv", "tsv", "xlsx", "ics"));
        plan = new(this, "Schedules the plan of a saved JSON result instead of the cheapest.");
        search = new(this);
    }

    public override string MoreHelp => InputOptions.FieldHelp;

    public override int Run(Call call)
    {
        var (format, threads, options, calendar) = (output.Format(call), search.Threads(call), search.Read(call), Calendar(call));
        var plans = plan.Read(call);
        var items = input.Read(call);
        var job = new ItemJob(call, items, new ItemSolver(items, options, ItemTasks.Schedule(calendar)) { Plans = plans }) { Reports = !output.IsOnView(call) };
        return output.Write(call, stream => job.Run(Writer(stream), threads));

        IResultWriter Writer(Stream stream) => format == "xlsx" ? new WorkbookResults(stream, new EventTable(), new ScheduleSummary()) : new TextResults(
            format switch
            {
                "json" => new JsonFormat(items.Columns, isList: items.RowWord is not null),
                "csv" or "tsv" => new CsvFormat(new EventTable(), format == "csv" ? ',' : '\t'),
                "ics" => new CalendarFormat(),
                _ => new ScheduleText(WorkingWeek.Describe(calendar)),
            },
            stream);
    }

    private ScheduleOptions Calendar(Call call)
    {
        var calendar = new ScheduleOptions { Start = call.Get(start) is { } first and not "today" ? Dates.Read(first, start.Name) : DateOnly.FromDateTime(DateTime.Now) };
        calendar = calendar with
        {
            Until = call.Get(until) is { } last ? Dates.Until(last, calendar.Start, until.Name) : null,
            WorkingDays = call.Get(days) is { } week ? WorkingWeek.Days(week, days.Name) : calendar.WorkingDays,
            Shifts = call.Get(hours) is { } shifts ? WorkingWeek.Hours(shifts, hours.Name) : calendar.Shifts,
        };
        Call.Refuse(calendar.Problem is not null, $"--until {call.Get(until)}, from {EventWords.Day(calendar.Start)}: {calendar.Problem} Choose another day.");
        return calendar with
        {
            Holidays = [.. (call.Get(holidays) ?? []).SelectMany(given => File.Exists(given) || (Path.GetExtension(given) is [_, var letter, ..] && char.IsLetter(letter))
                ? Holidays.FromFile(call.Open(given), given, calendar.Start, calendar.LastDay, call.Warn)
                : Holidays.FromList(given, holidays.Name))],
        };
    }
}
