using Lotwise.Model;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Lines;

namespace Lotwise.Workspaces.WhatIfs;

/// <summary>Copies a plant into a what-if.</summary>
public static class WhatIfCopy
{
    /// <summary>It leaves room for a number after the name.</summary>
    private const int LongestTitle = PlantLimits.LongestName - 10;

    /// <summary>The what-if, with its changes made. If one of them is refused, there is no what-if.</summary>
    /// <param name="folder">The folder of the plant.</param>
    /// <param name="plant">The plant.</param>
    /// <param name="name">What to call it. Without a name, it is called after its changes.</param>
    /// <param name="changes">The changes to start with. There may be none.</param>
    public static Workspace Make(
        WorkspaceFolder folder,
        Workspace plant,
        string? name,
        params IReadOnlyList<IReadyChange> changes
    )
    {
        var rows = RowsOf(plant.Read(), changes);
        string titles = string.Join(" + ", changes.Select(change => change.Title).DefaultIfEmpty("What if"));
        string title = Words.Cut(titles, LongestTitle);
        var whatIf = folder.Copy(plant, name ?? FreeName(folder, title), isWhatIf: true);
        try
        {
            whatIf.Apply(_ => new(title, rows));
            return whatIf;
        }
        catch (WorkspaceException)
        {
            folder.Drop(whatIf);
            throw;
        }
    }

    private static List<RowChange> RowsOf(Snapshot snapshot, IReadOnlyList<IReadyChange> changes)
    {
        var data = snapshot.Data;
        var plant = snapshot.Plant;
        foreach (var change in changes)
        {
            var editor = new PlantEditor(data);
            change.Make(plant, editor);
            if (editor.Changes.Count == 0)
            {
                Phrase problem = $"{Words.Quote(change.Title)} would change nothing in this plant.";
                throw WorkspaceException.Refused("nothing-to-change", problem, $"Change it, or leave it out.");
            }

            data = editor.ToData();
            plant = PlantLines.Of(data, snapshot.Revision, plant);
        }

        return data.ChangesSince(snapshot.Data);
    }

    private static string FreeName(WorkspaceFolder folder, string title)
    {
        var taken = folder.List().Select(entry => entry.Name).ToHashSet(SameName.IgnoringCase);
        string name = title;
        for (int number = 2; taken.Contains(name); number++)
        {
            name = $"{title} ({number})";
        }

        return name;
    }
}
