using System.CommandLine;
using Lotwise.Cli.Options;
using Lotwise.Files;
using Lotwise.Files.Writing;
using Lotwise.Jobs;

namespace Lotwise.Cli.Commands;

internal sealed class SolveCommand : ToolCommand
{
    private readonly InputOptions input;
    private readonly OutputOptions output;
    private readonly PlanOption plan;
    private readonly Option<bool> explain;
    private readonly SearchOptions search;

    public SolveCommand()
        : base("solve", "Finds each item's cheapest plan.")
    {
        (input, output) = (new(this), new(this, Writers.PlanFormats));
        plan = new(this, "Prices the plan of a saved JSON result, and tells how far it is from the best.");
        explain = this.Flag(
            "--explain",
            "Tells what was searched, which bound closed the rest, and the nearest alternatives."
        );
        search = new(this);
    }

    public override string MoreHelp => InputOptions.FieldHelp;

    public override int Run(Call call)
    {
        var (format, threads, options) = (
            output.Format(call),
            search.Threads(call),
            search.Read(call) with
            {
                Explain = call.Get(explain),
            }
        );
        Call.Refuse(
            options.Explain && format is not ("table" or "json"),
            "--explain does not fit in a CSV row or a workbook. Use --format table or json."
        );
        var plans = plan.Read(call);
        var items = input.Read(call);
        var job = new ItemJob(call, items, new JobRunner(items, options, new SolveJob()) { Plans = plans })
        {
            Reports = !output.IsOnView(call),
        };
        return output.Write(call, stream =>
            job.Run(Writers.ForPlans(format, stream, items, options.Explain, isPricing: plans is not null), threads)
        );
    }
}
