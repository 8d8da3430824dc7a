using Lotwise.Cli.Options;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Exchange;

namespace Lotwise.Cli.Commands.Stored;

/// <summary><c>lotwise workspace export</c> writes the <see cref="PlantExport"/>.</summary>
internal sealed class ExportCommand : WorkspaceCommand
{
    private readonly OutputOptions output;

    public ExportCommand()
        : base("export", "Writes the whole plant as a workbook, which import and lotwise schedule read.")
    {
        output = new(this, "xlsx");
    }

    protected override int Run(Invocation invocation, WorkspaceFolder folder)
    {
        // There is only one format, but this refuses a screen, and a name that promises another.
        output.GetFormat(invocation);
        CheckIsNoWorkspace(output.GetPath(invocation), folder);
        var snapshot = folder.Get(GetName(invocation)).Read();
        output.WriteBytes(invocation, stream => PlantExport.Write(stream, snapshot.Data, snapshot.EventsByItem()));
        return ExitCode.AllPlanned;
    }
}
