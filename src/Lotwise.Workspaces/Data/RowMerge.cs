using Lotwise.Model;

namespace Lotwise.Workspaces.Data;

/// <summary>
/// Carries changes that were made to an older state of a plant over to its present state. Changes to different cells
/// go together. A change to a cell that someone else has changed since is refused.
/// </summary>
internal static class RowMerge
{
    /// <summary>The same changes, made to the present state.</summary>
    /// <exception cref="WorkspaceException">One of them would overwrite a newer change.</exception>
    public static IReadOnlyList<RowChange> Onto(PlantData present, IReadOnlyList<RowChange> changes)
    {
        var editor = new PlantEditor(present);
        foreach (var change in changes)
        {
            if (change.Before is null)
            {
                editor.Add(change.Table, WithoutGivenId(change.After!));
            }
            else if (change.After is null)
            {
                Remove(editor, change.Table, change.Before);
            }
            else
            {
                Update(editor, change.Table, change.Before, change.After);
            }
        }

        return editor.Changes;
    }

    /// <summary>The row may get another id now, and an event that is named after its row must follow.</summary>
    private static IReadOnlyDictionary<string, string> WithoutGivenId(TableRow row) =>
        row[Columns.EventId] == PlantEditor.EventIdOf(row.Id) ? row.With([new(Columns.EventId, "")]).Cells : row.Cells;

    private static void Remove(PlantEditor editor, PlantTable table, TableRow seen)
    {
        if (editor.Find(table, seen.Id) is not { } present)
        {
            return;
        }

        if (present.ColumnsThatDiffer(seen).FirstOrDefault() is { } column)
        {
            throw ChangedSince(table, present, column);
        }

        editor.Remove(table, seen.Id);
    }

    private static void Update(PlantEditor editor, PlantTable table, TableRow seen, TableRow wanted)
    {
        var present = editor.Find(table, seen.Id) ?? throw RemovedSince(table);
        Dictionary<string, string> texts = [];
        foreach (string column in seen.ColumnsThatDiffer(wanted))
        {
            if (present[column] != seen[column] && present[column] != wanted[column])
            {
                throw ChangedSince(table, present, column);
            }

            texts[column] = wanted[column];
        }

        editor.Set(table, seen.Id, texts);
    }

    private static WorkspaceException ChangedSince(PlantTable table, TableRow present, string column)
    {
        string value = present[column] == "" ? "blank" : Words.Quote(present[column]);
        string cell = CellNames.Of(table, present, column);
        var diagnostic = new Diagnostic("changed-since", $"{cell} has been changed elsewhere, and is now {value}.")
            .WithValue("table", table.Word())
            .WithValue("row", present.Id)
            .WithValue("column", column)
            .WithValue("value", present[column])
            .WithRemedy($"Your change was not saved. Make it again if it should still hold.");
        return new(WorkspaceFault.Stale, diagnostic);
    }

    private static WorkspaceException RemovedSince(PlantTable table) =>
        WorkspaceException.Stale(
            "removed-since",
            $"A row of {CellNames.Of(table)} has been removed elsewhere, so your change to it was not saved."
        );
}
