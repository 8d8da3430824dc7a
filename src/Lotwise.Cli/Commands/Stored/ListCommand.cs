using Lotwise.Files.Writing;
using Lotwise.Model;
using Lotwise.Workspaces;

namespace Lotwise.Cli.Commands.Stored;

/// <summary><c>lotwise workspace list</c> shows the workspaces of a folder, and checks each.</summary>
internal sealed class ListCommand() : WorkspaceCommand("list", "Lists the workspaces, and checks their files.")
{
    protected override int Run(Invocation invocation, WorkspaceFolder folder)
    {
        var entries = folder.List();
        if (GetName(invocation) is { } name)
        {
            string id = folder.Get(name).Id;
            entries.RemoveAll(entry => entry.Id != id);
        }

        List<string[]> rows = [.. entries.Select(entry => RowOf(entry, folder, invocation)).OfType<string[]>()];
        var text = new TextBuffer();
        if (entries.Count == 0)
        {
            text.Line($"There are no workspaces in {Display.Safe(folder.Location)}");
        }
        else
        {
            text.Line($"Workspaces in {Display.Safe(folder.Location)}");
            Display.Grid(
                text,
                "LLLRL",
                [
                    ["Id", "Name", "Start", "Items", ""],
                    .. rows,
                ]
            );
        }

        invocation.Terminal.OpenResults().Write(text.Written.Span);
        return rows.Count == entries.Count ? ExitCode.AllPlanned : ExitCode.Unreadable;
    }

    /// <summary>A workspace's cells, or null with a warning if it cannot be opened.</summary>
    private static string[]? RowOf(WorkspaceEntry entry, WorkspaceFolder folder, Invocation invocation)
    {
        try
        {
            var snapshot = folder.Get(entry.Id).Read();
            string start = Words.Day(snapshot.StartTime);
            string items = Words.Count(snapshot.Lines.Sum(line => line.Input.Items.Count));
            string remark = entry.WhatIfOf is null ? "" : $"what-if of {entry.WhatIfOf}";
            return Array.ConvertAll([entry.Id, entry.Name, start, items, remark], Display.Safe);
        }
        catch (WorkspaceException error)
        {
            invocation.Warn(error.Diagnostic);
            return null;
        }
    }
}
