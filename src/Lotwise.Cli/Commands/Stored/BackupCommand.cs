using System.CommandLine;
using Lotwise.Cli.Options;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Jobs;

namespace Lotwise.Cli.Commands.Stored;

/// <summary><c>lotwise workspace backup</c> runs the <see cref="BackupJob"/>.</summary>
internal sealed class BackupCommand : WorkspaceCommand
{
    private readonly Option<string?> output;

    public BackupCommand()
        : base("backup", "Writes a whole copy of a workspace's file, also while the server runs.")
    {
        output = this.AddText("--output", "FILE", "Writes to this file, which is replaced whole or not at all.", "-o");
        output.Required = true;
    }

    protected override int Run(Invocation invocation, WorkspaceFolder folder)
    {
        string path = invocation.Get(output)!;
        if (path == "-")
        {
            throw UsageError.Of(
                "backup-needs-file",
                $"A backup is not written to standard output.",
                $"Give -o a file."
            );
        }

        CheckIsNoWorkspace(path, folder);
        using var backup = BackupJob.Open(folder.Get(GetName(invocation)));
        return OutputOptions.WriteFile(invocation, path, output =>
        {
            backup.CopyTo(output);
            return ExitCode.AllPlanned;
        });
    }
}
