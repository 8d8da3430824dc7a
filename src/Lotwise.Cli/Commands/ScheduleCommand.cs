using System.CommandLine;
using Lotwise.Cli.Options;
using Lotwise.Files;
using Lotwise.Files.Reading.Calendars;
using Lotwise.Files.Writing;
using Lotwise.Jobs;

namespace Lotwise.Cli.Commands;

internal sealed class ScheduleCommand : ToolCommand
{
    private readonly InputOptions input;
    private readonly OutputOptions output;
    private readonly Option<string?> start,
        until,
        days,
        hours;
    private readonly PlanOption plan;
    private readonly Option<string[]> holidays;
    private readonly SearchOptions search;

    public ScheduleCommand()
        : base("schedule", "Lists every run, shipment and material order with its date and quantity.")
    {
        start = this.Text("--start", "DATE", "The first day, such as 2027-01-04. The default is today.");
        until = this.Text(
            "--until",
            "DATE|LENGTH",
            "The last day, or a length such as '6 months'. The default is a year."
        );
        days = this.Text("--working-days", "DAYS", "Such as mon-fri, the default, sun-thu or all.");
        hours = this.Text("--working-hours", "HOURS", "Such as 08:00-16:00, the default, 6-14,14-22 or 24.");
        holidays = this.Texts(
            "--holidays",
            "DATES|FILE",
            "Dates and ranges, such as 2027-05-01,2027-08-02..2027-08-20, or a file of them. Repeatable."
        );
        (input, output) = (new(this), new(this, Writers.ScheduleFormats));
        plan = new(this, "Schedules the plan of a saved JSON result instead of the cheapest.");
        search = new(this);
    }

    public override string MoreHelp => InputOptions.FieldHelp;

    public override int Run(Call call)
    {
        var (format, threads, options, calendar) = (
            output.Format(call),
            search.Threads(call),
            search.Read(call),
            Calendar(call)
        );
        var plans = plan.Read(call);
        var items = input.Read(call);
        var job = new ItemJob(
            call,
            items,
            new JobRunner(items, options, new ScheduleJob(calendar)) { Plans = plans }
        )
        {
            Reports = !output.IsOnView(call),
        };
        return output.Write(call, stream => job.Run(Writers.ForSchedules(format, stream, items, calendar), threads));
    }

    private ScheduleOptions Calendar(Call call)
    {
        var calendar = new CalendarText(call.Get(start), call.Get(until), call.Get(days), call.Get(hours)).Read();
        return calendar with
        {
            Holidays =
            [
                .. (call.Get(holidays) ?? []).SelectMany(given =>
                    File.Exists(given) || (Path.GetExtension(given) is [_, var letter, ..] && char.IsLetter(letter))
                        ? Holidays.FromFile(call.Open(given), given, calendar.Start, calendar.LastDay, call.Warn)
                        : Holidays.FromList(given)
                ),
            ],
        };
    }
}
