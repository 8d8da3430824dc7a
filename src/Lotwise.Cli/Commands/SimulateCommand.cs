using System.CommandLine;
using Lotwise.Cli.Options;
using Lotwise.Files.Reading;
using Lotwise.Jobs;

namespace Lotwise.Cli.Commands;

/// <summary><c>lotwise simulate</c> runs the <see cref="SimulateJob"/>.</summary>
internal sealed class SimulateCommand : StudyCommand
{
    private readonly Option<string?> cycles;
    private readonly Option<string?> seed;
    private readonly PlanOption plan;

    public SimulateCommand()
        : base(
            "simulate",
            "Runs a plan under random demand and returns, and reports its fill rate, stock-outs, peak stock and cost."
        )
    {
        cycles = this.AddText(
            "--cycles",
            "N",
            "The cycles to run. The default is 20000; four times as many halve the intervals."
        );
        seed = this.AddText("--seed", "N", "The same seed gives the same figures. The default is 1.");
        plan = new PlanOption(this, "Simulates the plan of a saved JSON result instead of the best.");
    }

    public override string MoreHelp => InputOptions.FieldHelp;

    public override int Run(Invocation invocation)
    {
        var simulation = new SimulationText(invocation.Get(cycles), invocation.Get(seed)).Read();
        var plans = plan.Read(invocation);
        var items = Input.Read(invocation);
        return RunStudy(invocation, items, new SimulateJob(simulation), plans);
    }
}
