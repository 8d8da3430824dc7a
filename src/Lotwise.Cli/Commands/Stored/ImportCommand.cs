using System.CommandLine;
using Lotwise.Cli.Options;
using Lotwise.Files.Writing;
using Lotwise.Model;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Exchange;
using Lotwise.Workspaces.Jobs;

namespace Lotwise.Cli.Commands.Stored;

/// <summary><c>lotwise workspace import</c> runs the <see cref="ImportJob"/>.</summary>
internal sealed class ImportCommand : WorkspaceCommand
{
    /// <summary>A file is held whole. This is the limit of a workbook.</summary>
    private const int MostMegabytes = 200;
    private const int Megabyte = 1_000_000;

    private readonly Argument<string> file = new("FILE")
    {
        Description = "A whole plant, or one of its tables, such as items with their stocks; - for standard input.",
    };

    private readonly Option<bool> create;
    private readonly NewDayOptions newDay;
    private readonly Option<string?> table;
    private readonly Option<bool> removeMissing;
    private readonly Option<bool> dryRun;
    private readonly ReadingOptions reading;

    public ImportCommand()
        : base("import", "Updates a workspace from a file, in one change that the app can undo.")
    {
        Add(file);
        create = this.AddFlag("--create", "Makes the workspace if it is not there.");
        newDay = new(this);
        table = this.AddText(
            "--table",
            "items|forecast|firm|lines|holidays",
            "What the file holds, where its columns do not show it."
        );
        removeMissing = this.AddFlag(
            "--remove-missing",
            "Removes the items, buyers and confirmed events that the file lacks."
        );
        dryRun = this.AddFlag("--dry-run", "Tells what would change, and saves nothing.");
        reading = new(this);
    }

    protected override int Run(Invocation invocation, WorkspaceFolder folder)
    {
        var move = newDay.Read(invocation);
        var job = new ImportJob(ReadRequest(invocation)) { Move = move, IsDryRun = invocation.Get(dryRun) };
        var outcome = Import(job, invocation, folder);
        foreach (var diagnostic in outcome.Problems.Concat(outcome.Warnings))
        {
            invocation.Warn(diagnostic);
        }

        invocation.Terminal.OpenResults().Write(Describe(outcome).Written.Span);
        return outcome.Problems.Count > 0 ? ExitCode.SomeUnplanned : ExitCode.AllPlanned;
    }

    private static TextBuffer Describe(ImportOutcome outcome)
    {
        var text = new TextBuffer();
        string[] header = ["Table", "Added", "Changed", "Removed", "Unchanged"];
        Display.Grid(text, "LRRRR", [header, .. outcome.Tables.Select(RowOf)]);
        string start = CellText.Of(outcome.Start);
        text.Line(
            outcome switch
            {
                { IsDryRun: true } => $"This was a dry run, so nothing was saved. The plan would start on {start}.",
                { Change.Rows: [] } => $"Nothing has changed. The plan starts on {start}.",
                { IsNewDay: true } => $"Saved. The plan has moved on to {start}.",
                _ => $"Saved. The plan starts on {start}.",
            }
        );
        return text;
    }

    private static string[] RowOf(TableSummary summary) =>
        [
            summary.Table.Word(),
            Words.Count(summary.Added),
            Words.Count(summary.Changed),
            Words.Count(summary.Removed),
            Words.Count(summary.Unchanged),
        ];

    private static ReadOnlyMemory<byte> ReadWhole(Stream input, string name)
    {
        using var whole = new MemoryStream();
        byte[] part = new byte[Megabyte];
        for (int read = input.Read(part); read > 0; read = input.Read(part))
        {
            whole.Write(part, 0, read);
            if (whole.Length > MostMegabytes * Megabyte)
            {
                Phrase problem = $"{name} is larger than {MostMegabytes} MB, which is the limit.";
                throw UsageError.Of("file-too-large", problem, $"Import its tables one by one.");
            }
        }

        return whole.GetBuffer().AsMemory(0, (int)whole.Length);
    }

    private ImportRequest ReadRequest(Invocation invocation)
    {
        string path = invocation.Get(file)!;
        string name = InputFiles.NameOf(path);
        return new(name, ReadWhole(invocation.InputFiles.Open(path), name))
        {
            Table = TableNames.Find(invocation.GetChoice(table, ImportJob.TableWords)),
            Options = reading.Read(invocation),
            RemovesMissing = invocation.Get(removeMissing),
        };
    }

    private ImportOutcome Import(ImportJob job, Invocation invocation, WorkspaceFolder folder)
    {
        string? name = GetName(invocation);
        Workspace workspace;
        try
        {
            workspace = folder.Get(name);
        }
        catch (WorkspaceException error) when (error.Fault == WorkspaceFault.NotFound && invocation.Get(create))
        {
            return job.RunInNew(folder, name ?? WorkspaceFolder.FirstName, invocation.Cancellation);
        }

        return job.Run(workspace, invocation.Cancellation);
    }
}
