using Lotwise.Cli.Options;
using Lotwise.Cli.Output;
using Lotwise.Files.Writing.Schedules;
using Lotwise.Jobs;
using Lotwise.Web;

namespace Lotwise.Cli.Commands;

/// <summary>
/// <c>lotwise report</c> solves every item for the overview, and runs the <see cref="ReportJob"/> on those that get a
/// section of their own. For a plant, it runs the <see cref="PlantJob"/> first.
/// </summary>
internal sealed class ReportCommand : ToolCommand
{
    private readonly InputOptions input;
    private readonly PlantOptions plantOptions;
    private readonly OutputOptions output;
    private readonly PlanOption plan;
    private readonly SearchOptions search;

    public ReportCommand()
        : base("report", "Writes one HTML file with the plan, its charts and its studies, and a plant's Gantt charts.")
    {
        input = new InputOptions(this);
        plantOptions = new PlantOptions(this);
        output = new OutputOptions(this, "html");
        plan = new PlanOption(this, "Adds a comparison of this saved JSON result's plan with the best.");
        search = new SearchOptions(this);
    }

    public override int Run(Invocation invocation)
    {
        // There is only one format, but asking for it refuses an output that does not suit it.
        _ = output.GetFormat(invocation);
        var options = search.Read(invocation);
        var plans = plan.Read(invocation);
        bool isAsked = plantOptions.AreGiven(invocation);
        var facts = plantOptions.Read(invocation, input, isUnasked: !isAsked);
        var scope = ReportScope.Of(facts.Items, facts.HasTables, isAsked, invocation.Warn);
        var items = input.KeepChosen(invocation, scope.Items);

        var overviewRunner = new JobRunner(items, options, new SolveJob());
        var sectionJob = new ReportJob { TriesPauses = items.Preview.Count == 1 };
        var sectionRunner = new JobRunner(items, options, sectionJob) { Plans = plans };
        var processor = new ItemProcessor(invocation, items, overviewRunner) { ShowsMessages = true };
        return output.Write(invocation, WriteReport);

        int WriteReport(Stream stream)
        {
            var plant = scope.Schedule(options, Search);
            var writer = Documents.ForReport(stream, items, sectionRunner, plant, invocation.Cancellation);
            int exitCode = processor.Run(writer, options.Threads);
            if (plant is null)
            {
                return exitCode;
            }

            ScheduleMessages.ShowCount(invocation, plant);
            return isAsked && plant.Unscheduled.Any() ? ExitCode.SomeUnplanned : exitCode;
        }

        PlantOutcome Search(SolveOptions effort)
        {
            var job = new PlantJob(facts) { ChosenItems = input.GetChosenItems(invocation) };
            return SearchWatch.Run(invocation, job, scope.Items, effort);
        }
    }
}
