using System.CommandLine;
using Lotwise.Cli.Options;
using Lotwise.Files.Writing;
using Lotwise.Jobs;

namespace Lotwise.Cli.Commands;

/// <summary><c>lotwise solve</c> runs the <see cref="SolveJob"/>.</summary>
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
        input = new InputOptions(this);
        output = new OutputOptions(this, Writers.PlanFormats);
        plan = new PlanOption(this, "Prices the plan of a saved JSON result, and tells how far it is from the best.");
        explain = this.AddFlag(
            "--explain",
            "Tells what was searched, which bound closed the rest, and the nearest alternatives."
        );
        search = new SearchOptions(this);
    }

    public override string MoreHelp => InputOptions.FieldHelp;

    public override int Run(Invocation invocation)
    {
        string format = output.GetFormat(invocation);
        int threads = search.GetThreads(invocation);
        var options = search.Read(invocation) with { Explain = invocation.Get(explain) };
        if (options.Explain && format is not ("table" or "json"))
        {
            throw UsageError.Of(
                "explanation-does-not-fit-format",
                $"--explain does not fit in a CSV row or a workbook.",
                $"Use --format table or json."
            );
        }

        var plans = plan.Read(invocation);
        var items = input.Read(invocation);
        var runner = new JobRunner(items, options, SolveJob.For(items, format)) { Plans = plans };
        var processor = new ItemProcessor(invocation, items, runner)
        {
            ShowsMessages = !output.IsReadByUser(invocation),
        };
        return output.Write(invocation, WritePlans);

        int WritePlans(Stream stream)
        {
            var writer = Writers.ForPlans(format, stream, items, options.Explain, isPricing: plans is not null);
            return processor.Run(writer, threads);
        }
    }
}
