using Lotwise.Cli.Options;
using Lotwise.Files;
using Lotwise.Jobs;
using Lotwise.Web;

namespace Lotwise.Cli.Commands;

internal sealed class ReportCommand : ToolCommand
{
    private readonly InputOptions input;
    private readonly OutputOptions output;
    private readonly PlanOption plan;
    private readonly SearchOptions search;

    public ReportCommand()
        : base("report", "Writes one HTML file with the plan, its charts, the comparisons and the sensitivity.")
    {
        (input, output) = (new(this), new(this, "html"));
        (plan, search) = (new(this, "Adds a comparison of this saved JSON result's plan with the best."), new(this));
    }

    public override int Run(Call call)
    {
        _ = output.Format(call);
        var (options, plans, items) = (search.Read(call), plan.Read(call), input.Read(call));
        var inFull = new JobRunner(items, options, new ReportJob()) { Plans = plans };
        var job = new ItemJob(call, items, new(items, options, new SolveJob())) { Reports = true };
        return output.Write(call, stream =>
            job.Run(Documents.ForReport(stream, items, inFull, call.Cancellation), options.Threads)
        );
    }
}
