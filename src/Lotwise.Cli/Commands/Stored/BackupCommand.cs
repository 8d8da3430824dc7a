using System.CommandLine;
using Lotwise.Cli.Options;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Jobs;

namespace Lotwise.Cli.Commands.Stored;

/// <summary><c>lotwise workspace backup</c> runs the <see cref="BackupJob"/>.</summary>
internal sealed class BackupCommand : WorkspaceCommand
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "Where to write, such as backup.sqlite. It is replaced whole or not at all.",
    };

    public BackupCommand()
        : base("backup", "Writes a whole copy of a workspace's file, also while the server runs.")
    {
        Add(file);
    }

    protected override int Run(Invocation invocation, WorkspaceFolder folder)
    {
        string path = invocation.Get(file)!;

        // The parser takes an option that it does not know for the file.
        if (path.StartsWith('-'))
        {
            throw UsageError.Of("unknown-option", $"{path} is neither an option nor a file name.", $"See --help.");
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
