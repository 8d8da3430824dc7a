using Lotwise.Cli.Options;
using Lotwise.Cli.Output;
using Lotwise.Files.Writing;
using Lotwise.Jobs;

namespace Lotwise.Cli.Commands;

/// <summary><c>lotwise schedule</c> runs the <see cref="PlantJob"/>.</summary>
internal sealed class ScheduleCommand : ToolCommand
{
    private readonly InputOptions input;
    private readonly PlantOptions plantOptions;
    private readonly OutputOptions output;
    private readonly PlanOption plan;
    private readonly SearchOptions search;

    public ScheduleCommand()
        : base("schedule", "Plans every run, shipment and material order by date, with all items of a line together.")
    {
        plantOptions = new PlantOptions(this);
        input = new InputOptions(this);
        output = new OutputOptions(this, Writers.ScheduleFormats);
        plan = new PlanOption(this, "Keeps to the runs and batches of a saved JSON result's plan.");
        search = new SearchOptions(
            this,
            threadsHelp: "Lines to schedule at once.",
            stepsHelp: "How long each line is searched. The default is 40000000; more may find a cheaper schedule."
        );
    }

    public override string MoreHelp => InputOptions.FieldHelp;

    public override int Run(Invocation invocation)
    {
        string format = output.GetFormat(invocation);
        var options = search.Read(invocation);
        var plans = plan.Read(invocation);
        var facts = plantOptions.Read(invocation, input);
        var job = new PlantJob(facts) { Plans = plans, ChosenItems = input.GetChosenItems(invocation) };

        // The output is opened first, so that a long search is not lost for a file that cannot be written.
        return output.Write(invocation, WriteSchedule);

        int WriteSchedule(Stream stream)
        {
            var plant = SearchWatch.Run(invocation, job, facts.Items, options);
            var writer = Writers.ForSchedules(format, stream, facts.Items, plant);
            var tally = writer.WriteAll(plant.Items, invocation.Cancellation);
            if (!output.IsReadByUser(invocation))
            {
                ScheduleMessages.Show(invocation, plant);
            }

            return tally.WithoutPlan > 0 ? ExitCode.SomeUnplanned : ExitCode.AllPlanned;
        }
    }
}
