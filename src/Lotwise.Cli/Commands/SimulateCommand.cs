using System.CommandLine;
using Lotwise.Cli.Options;
using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Files.Writing.Studies;
using Lotwise.Jobs;

namespace Lotwise.Cli.Commands;

internal sealed class SimulateCommand : StudyCommand
{
    private readonly Option<string?> cycles,
        seed;
    private readonly PlanOption plan;

    public SimulateCommand()
        : base(
            "simulate",
            "Runs a plan under random demand and returns, and reports its fill rate, stock-outs, peak stock and cost."
        )
    {
        cycles = this.Text(
            "--cycles",
            "N",
            "The cycles to run. The default is 20000; four times as many halve the intervals."
        );
        seed = this.Text("--seed", "N", "The same seed gives the same figures. The default is 1.");
        plan = new(this, "Simulates the plan of a saved JSON result instead of the best.");
    }

    public override string MoreHelp => InputOptions.FieldHelp;

    public override int Run(Call call)
    {
        var (draws, plans, items) = (new SimulationText(call.Get(cycles), call.Get(seed)).Read(), plan.Read(call), Input.Read(call));
        return Run(
            call,
            items,
            new(items, Search.Read(call), new SimulateJob(draws)) { Plans = plans },
            new SimulationFormat()
        );
    }
}
