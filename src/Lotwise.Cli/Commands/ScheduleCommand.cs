using Lotwise.Cli.Options;
using Lotwise.Files.Writing;
using Lotwise.Jobs;

namespace Lotwise.Cli.Commands;

/// <summary><c>lotwise schedule</c> runs the <see cref="ScheduleJob"/>.</summary>
internal sealed class ScheduleCommand : ToolCommand
{
    private readonly CalendarOptions calendarOptions;
    private readonly InputOptions input;
    private readonly OutputOptions output;
    private readonly PlanOption plan;
    private readonly SearchOptions search;

    public ScheduleCommand()
        : base("schedule", "Lists every run, shipment and material order with its date and quantity.")
    {
        calendarOptions = new CalendarOptions(this);
        input = new InputOptions(this);
        output = new OutputOptions(this, Writers.ScheduleFormats);
        plan = new PlanOption(this, "Schedules the plan of a saved JSON result instead of the cheapest.");
        search = new SearchOptions(this);
    }

    public override string MoreHelp => InputOptions.FieldHelp;

    public override int Run(Invocation invocation)
    {
        string format = output.GetFormat(invocation);
        int threads = search.GetThreads(invocation);
        var options = search.Read(invocation);
        var calendar = calendarOptions.Read(invocation);
        var plans = plan.Read(invocation);
        var items = input.Read(invocation);

        var runner = new JobRunner(items, options, new ScheduleJob(calendar)) { Plans = plans };
        var processor = new ItemProcessor(invocation, items, runner)
        {
            ShowsMessages = !output.IsReadByUser(invocation),
        };
        return output.Write(invocation, WriteSchedules);

        int WriteSchedules(Stream stream) =>
            processor.Run(Writers.ForSchedules(format, stream, items, calendar), threads);
    }
}
