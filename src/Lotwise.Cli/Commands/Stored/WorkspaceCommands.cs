using System.CommandLine;

namespace Lotwise.Cli.Commands.Stored;

/// <summary><c>lotwise workspace</c> holds the commands that work on a stored plant.</summary>
internal static class WorkspaceCommands
{
    public static Command Create() =>
        new("workspace", "Imports into the app's workspaces, schedules them and backs them up, as in a nightly job.")
        {
            new ListCommand(),
            new ImportCommand(),
            new PlanCommand(),
            new ExportCommand(),
            new CopyCommand(),
            new BackupCommand(),
        };
}
