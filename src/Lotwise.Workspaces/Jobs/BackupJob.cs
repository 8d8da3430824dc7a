using Lotwise.Model;

namespace Lotwise.Workspaces.Jobs;

/// <summary>Copies a workspace's whole file as it is at one moment, also while other programs use it.</summary>
public static class BackupJob
{
    public const string MediaType = "application/vnd.sqlite3";

    /// <summary>The copy, in a temporary file that is deleted with the stream.</summary>
    /// <exception cref="WorkspaceException">The workspace is damaged, or there is no room for the copy.</exception>
    public static Stream Open(Workspace workspace)
    {
        // A damaged workspace must not replace a good backup.
        workspace.Read();
        try
        {
            return CopyOf(workspace);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException || IsNotSaved(error))
        {
            Phrase problem = $"No backup was made, since its temporary file in {Path.GetTempPath()} was not written.";
            var diagnostic = new Diagnostic("backup-not-written", problem);
            throw new WorkspaceException(WorkspaceFault.NotSaved, diagnostic.WithRemedy($"Free some space there."));
        }
    }

    private static bool IsNotSaved(Exception error) =>
        error is WorkspaceException { Fault: WorkspaceFault.NotSaved, Diagnostic.Code: not "workspace-busy" };

    private static FileStream CopyOf(Workspace workspace)
    {
        // This file is empty, which is as good as none to SQLite, and only its owner can read it.
        string path = Path.GetTempFileName();
        try
        {
            workspace.CopyTo(path);
            return new(path, new FileStreamOptions { Options = FileOptions.DeleteOnClose });
        }
        catch
        {
            File.Delete(path);
            throw;
        }
    }
}
