using Lotwise.Cli.Options;
using Lotwise.Jobs;
using Lotwise.Web;

namespace Lotwise.Cli.Commands;

/// <summary>
/// <c>lotwise report</c> solves every item for the overview, and runs the <see cref="ReportJob"/> on those that get a
/// section of their own.
/// </summary>
internal sealed class ReportCommand : ToolCommand
{
    private readonly InputOptions input;
    private readonly OutputOptions output;
    private readonly PlanOption plan;
    private readonly SearchOptions search;

    public ReportCommand()
        : base("report", "Writes one HTML file with the plan, its charts, the comparisons and the sensitivity.")
    {
        input = new InputOptions(this);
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
        var items = input.Read(invocation);

        var overviewRunner = new JobRunner(items, options, new SolveJob());
        var sectionRunner = new JobRunner(items, options, new ReportJob()) { Plans = plans };
        var processor = new ItemProcessor(invocation, items, overviewRunner) { ShowsMessages = true };
        return output.Write(invocation, WriteReport);

        int WriteReport(Stream stream)
        {
            var writer = Documents.ForReport(stream, items, sectionRunner, invocation.Cancellation);
            return processor.Run(writer, options.Threads);
        }
    }
}
