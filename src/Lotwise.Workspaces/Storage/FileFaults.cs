using System.Text.Json;
using Lotwise.Model;
using Microsoft.Data.Sqlite;

namespace Lotwise.Workspaces.Storage;

/// <summary>Words what can go wrong with a workspace's file.</summary>
/// <param name="fileName">The file's name, without its folder.</param>
internal sealed class FileFaults(string fileName)
{
    // The result codes of SQLite.
    private const int Busy = 5;
    private const int Locked = 6;
    private const int ReadOnly = 8;
    private const int InputOutput = 10;
    private const int Full = 13;
    private const int CannotOpen = 14;

    private static readonly Phrase Untouched = $"Lotwise has left it as it is.";

    /// <summary>Whether an exception comes from the file, and not from a fault of the program.</summary>
    public static bool IsOfFile(Exception error) =>
        error is SqliteException or JsonException or InvalidDataException or IOException or UnauthorizedAccessException;

    public WorkspaceException Of(Exception error) =>
        error switch
        {
            SqliteException { SqliteErrorCode: Full or InputOutput } or IOException => NotSaved(
                "workspace-disk-full",
                $"the disk is full, or cannot be written",
                $"Free some space, and try again."
            ),
            SqliteException { SqliteErrorCode: Busy or Locked } => NotSaved(
                "workspace-busy",
                $"another program is using it",
                $"Try again in a moment."
            ),
            SqliteException { SqliteErrorCode: ReadOnly or CannotOpen } or UnauthorizedAccessException => NotSaved(
                "workspace-read-only",
                $"it or its folder is closed or read-only",
                $"Check that you may write there."
            ),
            _ => Damaged(),
        };

    public WorkspaceException Damaged() =>
        Unusable("workspace-damaged", $"{fileName} is damaged.", $"Stop Lotwise, and put a backup in its place.");

    public WorkspaceException Foreign() =>
        Unusable(
            "not-a-workspace",
            $"{fileName} is no Lotwise workspace.",
            $"Move it out of the data folder, or put a backup in its place."
        );

    public WorkspaceException Newer(long version, int known) =>
        Unusable(
            "workspace-newer",
            $"{fileName} has the format {version}, and this Lotwise reads formats up to {known}.",
            $"Open it with a newer Lotwise."
        );

    public WorkspaceException NotUpgraded(Exception error) =>
        Unusable(
            "workspace-not-upgraded",
            $"{fileName} has an older format, and could not be upgraded: {error.Message}",
            $"Check that the disk has room for a copy of it, and that you may write there."
        );

    private WorkspaceException Unusable(string code, Phrase problem, Phrase remedy)
    {
        var diagnostic = new Diagnostic(code, $"{problem} {Untouched}").WithValue("file", fileName);
        return new(WorkspaceFault.Unusable, diagnostic.WithRemedy(remedy));
    }

    private WorkspaceException NotSaved(string code, Phrase reason, Phrase remedy)
    {
        Phrase problem = $"Nothing was saved in {fileName}, since {reason}. All earlier changes are safe.";
        return new(
            WorkspaceFault.NotSaved,
            new Diagnostic(code, problem).WithValue("file", fileName).WithRemedy(remedy)
        );
    }
}
