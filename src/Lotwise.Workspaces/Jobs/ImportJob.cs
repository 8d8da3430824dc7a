using Lotwise.Files;
using Lotwise.Model;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Exchange;

namespace Lotwise.Workspaces.Jobs;

/// <summary>Imports a file with nobody there to ask. It is one change, which the planner can undo in the app.</summary>
/// <param name="request">The file, and how to read it.</param>
public sealed class ImportJob(ImportRequest request)
{
    /// <summary>What the tables are called that a file may be said to hold.</summary>
    public static string[] TableWords => [.. ExportedTables.All.Select(TableNames.Word)];

    /// <summary>The day that the file's stocks were counted on, or null to stay on the workspace's day.</summary>
    public DayMove? Move { get; init; }

    /// <summary>Whether it only tells what would change.</summary>
    public bool IsDryRun { get; init; }

    /// <exception cref="UnreadableException">The file cannot be used. Nothing has changed.</exception>
    /// <exception cref="WorkspaceException">The change was refused, or could not be saved.</exception>
    public ImportOutcome Run(Workspace workspace, CancellationToken cancellation)
    {
        // A large file takes seconds to read, and the workspace stays free meanwhile.
        var seen = workspace.Read();
        var outcome = Prepare(seen);
        cancellation.ThrowIfCancellationRequested();
        if (IsDryRun)
        {
            return outcome;
        }

        workspace.Apply(present =>
        {
            if (present.Revision != seen.Revision)
            {
                outcome = Prepare(present);
            }

            return outcome.Change;
        });
        return outcome;
    }

    /// <summary>Imports into a new workspace. It is only made if the file can be used, and in no dry run.</summary>
    /// <inheritdoc cref="Run"/>
    public ImportOutcome RunInNew(WorkspaceFolder folder, string name, CancellationToken cancellation)
    {
        PlantLimits.CheckName(name);
        var empty = PlantData.Empty(name, DateOnly.FromDateTime(DateTime.Now));
        var preview = Prepare(empty, Move?.Day);
        cancellation.ThrowIfCancellationRequested();
        return IsDryRun ? OutcomeOf(preview, empty) : Run(folder.Create(name), cancellation);
    }

    private ImportOutcome Prepare(Snapshot snapshot)
    {
        if (Move is null || !Move.IsNewDayFor(snapshot))
        {
            return OutcomeOf(Prepare(snapshot.Data, Move?.Day), snapshot.Data);
        }

        var prepared = Prepare(snapshot.Data, start: null);
        var moved = Move.Prepare(snapshot, prepared);
        return OutcomeOf(prepared, snapshot.Data) with
        {
            Change = moved.Change,
            Start = Move.Day,
            IsNewDay = true,
            Warnings = [.. prepared.Warnings, .. moved.Warnings],
        };
    }

    private PreparedImport Prepare(PlantData data, DateOnly? start)
    {
        // The next job asks for the workspace by the same name, whatever an exported workbook calls its plant.
        var import = new FileImport(data, request with { Start = start }) { PlantName = data.Settings.Name };
        var prepared = import.Prepare();
        if (prepared is { Tables: [], Problems: [_, ..] })
        {
            throw new UnreadableException(prepared.Problems);
        }

        return prepared;
    }

    private ImportOutcome OutcomeOf(PreparedImport prepared, PlantData before)
    {
        List<Diagnostic> warnings = [.. prepared.Warnings];
        if (prepared is { Changes: [], PreviousEvents.Count: > 0 })
        {
            Phrase problem = $"The previous schedule in {request.FileName} is not used, since no row changes.";
            warnings.Add(new("previous-not-used", problem));
        }

        string fileName = Words.Cut(Path.GetFileName(request.FileName), PlantLimits.LongestName);
        return new()
        {
            Change = prepared.ToChange(fileName),
            Start = before.With(prepared.Changes).Settings.Start,
            IsDryRun = IsDryRun,
            Tables = prepared.Tables,
            Warnings = warnings,
            Problems = prepared.Problems,
        };
    }
}
