using Lotwise.Cli.Options;
using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Files.Writing;
using Lotwise.Files.Writing.Studies;
using Lotwise.Jobs;
using Lotwise.Web;

namespace Lotwise.Cli.Commands;

/// <summary>A command that runs a study on each item, and writes it in any format.</summary>
internal abstract class StudyCommand : ToolCommand
{
    protected StudyCommand(string name, string description)
        : base(name, description) =>
        (Input, Output, Search) = (new(this), new(this, Documents.StudyFormats), new(this));

    protected InputOptions Input { get; }

    protected OutputOptions Output { get; }

    protected SearchOptions Search { get; }

    /// <summary>Items go one by one: a study uses all threads itself.</summary>
    protected int Run(Call call, Input items, JobRunner solver, StudyFormat study)
    {
        string format = Output.Format(call);
        KeptResults.Check(format == "html" ? items.Preview.Count : 0, Documents.MostStudied);
        var job = new ItemJob(call, items, solver) { Reports = !Output.IsOnView(call), HasTotals = false };
        return Output.Write(call, stream => job.Run(Documents.ForStudy(format, stream, items, study), threads: 1));
    }
}
