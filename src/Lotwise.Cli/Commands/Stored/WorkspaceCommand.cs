using System.CommandLine;
using Lotwise.Cli.Options;
using Lotwise.Cli.Output;
using Lotwise.Files;
using Lotwise.Model;
using Lotwise.Workspaces;

namespace Lotwise.Cli.Commands.Stored;

/// <summary>A command under <c>lotwise workspace</c>, with the options that say which workspace is meant.</summary>
/// <remarks>
/// The help of the whole tool declares these commands too. So only their running may load the assembly of workspaces.
/// </remarks>
internal abstract class WorkspaceCommand : ToolCommand
{
    private readonly Option<string?> data;
    private readonly Option<string?> workspace;

    protected WorkspaceCommand(string name, string description)
        : base(name, description)
    {
        data = this.AddText(
            "--data",
            "FOLDER",
            $"Where workspaces are kept. The default is {WorkspaceFolder.Variable}, or else your data folder."
        );
        workspace = this.AddText("--workspace", "NAME", "The workspace's name or id. The default is the first one.");
    }

    public sealed override int Run(Invocation invocation)
    {
        using var folder = WorkspaceFolder.At(GetLocation(invocation));
        try
        {
            return Run(invocation, folder);
        }
        catch (Exception error) when (WorkspaceException.In(error) is { } refusal)
        {
            bool isUnknown = refusal.Fault == WorkspaceFault.NotFound;
            throw new UnreadableException(isUnknown ? WithWhatIsThere(refusal.Diagnostic, folder) : refusal.Diagnostic);
        }
    }

    /// <summary>A file of that kind would replace a workspace, or be taken for a new one.</summary>
    protected static void CheckIsNoWorkspace(string? output, WorkspaceFolder folder)
    {
        if (string.IsNullOrEmpty(output))
        {
            return;
        }

        string path = FilePaths.Resolve(output);
        string inFolder = Path.Combine(FilePaths.Resolve(folder.Location), Path.GetFileName(path));
        bool isSqlite = path.EndsWith(WorkspaceFolder.Extension, StringComparison.OrdinalIgnoreCase);
        if (isSqlite && path.Equals(inFolder, StringComparison.OrdinalIgnoreCase))
        {
            throw UsageError.Of(
                "output-among-workspaces",
                $"{output} lies among the workspaces.",
                $"Write it to another folder."
            );
        }
    }

    protected abstract int Run(Invocation invocation, WorkspaceFolder folder);

    /// <summary>The name or id that was given, or null for the folder's first workspace.</summary>
    protected string? GetName(Invocation invocation) => invocation.Get(workspace);

    private static Diagnostic WithWhatIsThere(Diagnostic unknown, WorkspaceFolder folder)
    {
        var names = folder.List().ConvertAll(entry => Words.Quote(entry.Name));
        string found = names.Count == 0 ? "none" : Words.List(names, "and");
        return unknown
            .WithRemedy($"{folder.Location} has {found}.")
            .WithRemedy($"To make a new one, import a file with --create.");
    }

    private string GetLocation(Invocation invocation)
    {
        string? location = invocation.Get(data) ?? WorkspaceFolder.UsualLocation;
        if (string.IsNullOrWhiteSpace(location))
        {
            throw UsageError.Of("no-data-folder", $"There is no data folder.", $"Give one with --data FOLDER.");
        }

        if (File.Exists(location))
        {
            Phrase remedy = $"Give its folder with --data, and its name with --workspace.";
            throw UsageError.Of("data-folder-is-file", $"{location} is a file.", remedy);
        }

        return location;
    }
}
