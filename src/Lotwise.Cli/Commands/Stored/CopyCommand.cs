using System.CommandLine;
using System.Text;
using Lotwise.Workspaces;

namespace Lotwise.Cli.Commands.Stored;

/// <summary><c>lotwise workspace copy</c> makes a further workspace in the same folder.</summary>
internal sealed class CopyCommand : WorkspaceCommand
{
    private readonly Argument<string> name = new("NAME") { Description = "What to call the copy." };

    public CopyCommand()
        : base("copy", "Copies a workspace with its schedules, under a new name.")
    {
        Add(name);
    }

    protected override int Run(Invocation invocation, WorkspaceFolder folder)
    {
        var copy = folder.Copy(folder.Get(GetName(invocation)), invocation.Get(name)!, isWhatIf: false);
        invocation.Terminal.OpenResults().Write(Encoding.UTF8.GetBytes($"The copy has the id {copy.Id}.\n"));
        return ExitCode.AllPlanned;
    }
}
