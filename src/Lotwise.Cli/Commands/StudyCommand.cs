using Lotwise.Cli.Options;
using Lotwise.Files.Reading;
using Lotwise.Files.Writing;
using Lotwise.Jobs;
using Lotwise.Web;

namespace Lotwise.Cli.Commands;

/// <summary>A command that runs a study on each item, and writes it in any format.</summary>
internal abstract class StudyCommand : ToolCommand
{
    private readonly SearchOptions search;

    protected StudyCommand(string name, string description)
        : base(name, description)
    {
        Input = new InputOptions(this);
        Output = new OutputOptions(this, Documents.StudyFormats);
        search = new SearchOptions(this);
    }

    protected InputOptions Input { get; }

    protected OutputOptions Output { get; }

    /// <summary>Runs a job on all items, writes its answers, and returns the <see cref="ExitCode"/>.</summary>
    protected int RunStudy(Invocation invocation, Input items, IStudyJob job, SavedPlans? plans = null)
    {
        var runner = new JobRunner(items, search.Read(invocation), job) { Plans = plans };
        string format = Output.GetFormat(invocation);
        if (format == "html")
        {
            KeptResults.Check(items.Preview.Count, Documents.MostStudied);
        }

        var processor = new ItemProcessor(invocation, items, runner)
        {
            ShowsMessages = !Output.IsReadByUser(invocation),
            HasTotals = false,
        };
        return Output.Write(invocation, WriteStudies);

        int WriteStudies(Stream stream)
        {
            var writer = Documents.ForStudy(format, stream, items, job.CreateFormat());

            // Items go one by one, since a study uses all threads itself.
            return processor.Run(writer, threads: 1);
        }
    }
}
