using Lotwise.Files;
using Lotwise.Model;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Lines;

namespace Lotwise.Workspaces.Actions;

/// <summary>Turns what a planner has typed into a change.</summary>
public static class CellEdits
{
    /// <summary>The change. An item that is renamed or removed takes its forecast and its open orders along.</summary>
    public static Change Of(Snapshot snapshot, TableEdit edit)
    {
        var changes = edit
            .Cells.GroupBy(cell => cell.Row)
            .Select(cells => ChangeOf(edit, cells.Key, [.. cells]))
            .ToList();
        changes.AddRange(edit.Removed.Select(row => new RowChange(edit.Table, row, After: null)));

        var editor = new PlantEditor(snapshot.Data);
        foreach (var cells in edit.Added)
        {
            editor.Add(edit.Table, cells.ToDictionary(cell => cell.Key, cell => Clean(edit, cell.Key, cell.Value)));
        }

        if (edit.Table == PlantTable.Items)
        {
            FollowItems(snapshot, changes, editor);
        }

        return new(LabelOf(snapshot, edit), [.. changes, .. editor.Changes]);
    }

    /// <summary>Its rows hold only the cells that were typed, so the others may have changed meanwhile.</summary>
    private static RowChange ChangeOf(TableEdit edit, int rowId, List<TableEdit.Cell> cells)
    {
        var blank = new TableRow(rowId, new Dictionary<string, string>());
        var seen = blank.With(cells.Select(cell => KeyValuePair.Create(cell.Column, cell.Was)));
        var typed = blank.With(
            cells.Select(cell => KeyValuePair.Create(cell.Column, Clean(edit, cell.Column, cell.Text)))
        );
        return new(edit.Table, seen, typed);
    }

    private static string Clean(TableEdit edit, string column, string text)
    {
        string trimmed = text.Trim();
        return edit.Habits?.Clean(edit.Table, column, trimmed) ?? trimmed;
    }

    private static void FollowItems(Snapshot snapshot, List<RowChange> changes, PlantEditor editor)
    {
        var touchNames = changes.Where(change => change.After is null || change.After[Columns.Item] != "");
        var byItem = touchNames.GroupBy(change => snapshot.Plant.FindItem(change.Before![Columns.Item]));
        foreach (var ofItem in byItem)
        {
            // While one of its buyers' rows stays, the item does.
            if (ofItem.Key is not { } item || ofItem.Count() < item.Rows.Count)
            {
                continue;
            }

            string? newName = ofItem
                .Select(change => change.After?[Columns.Item])
                .FirstOrDefault(name => name is not null);
            Follow(editor, PlantTable.Forecast, item.Forecast, newName);
            Follow(editor, PlantTable.Firm, item.Firm, newName);
        }

        FollowBuyers(snapshot, changes, editor);
    }

    private static void FollowBuyers(Snapshot snapshot, List<RowChange> changes, PlantEditor editor)
    {
        foreach (var change in changes.Where(change => change.Before![Columns.Buyer] != ""))
        {
            string itemName = snapshot.Data.Find(PlantTable.Items, change.Before!.Id)?[Columns.Item] ?? "";
            if (snapshot.Plant.FindItem(itemName) is not { } item || change.After?[Columns.Buyer] == "")
            {
                continue;
            }

            foreach (var table in new[] { PlantTable.Forecast, PlantTable.Firm })
            {
                var rows = RowsOfBuyer(item, table, change.Before[Columns.Buyer]);
                Follow(editor, table, rows, change.After?[Columns.Buyer], Columns.Buyer);
            }
        }
    }

    private static List<TableRow> RowsOfBuyer(ItemInput item, PlantTable table, string buyer)
    {
        var rows = table == PlantTable.Forecast ? item.Forecast : item.Firm;
        return rows.FindAll(row => SameLabel.Comparer.Equals(row[Columns.Buyer], buyer));
    }

    /// <summary>Gives some rows a new name or, without one, removes them.</summary>
    private static void Follow(
        PlantEditor editor,
        PlantTable table,
        List<TableRow> rows,
        string? name,
        string column = Columns.Item
    )
    {
        foreach (var row in rows.Where(row => editor.Find(table, row.Id) is not null))
        {
            if (name is null)
            {
                editor.Remove(table, row.Id);
            }
            else
            {
                editor.Set(table, row.Id, column, name);
            }
        }
    }

    private static string LabelOf(Snapshot snapshot, TableEdit edit)
    {
        string table = CellNames.Of(edit.Table);
        if (edit.Cells is [var only] && snapshot.Data.Find(edit.Table, only.Row) is { } row)
        {
            return $"Change {CellNames.Of(edit.Table, row, only.Column)}";
        }

        if (edit.Cells.Count > 0)
        {
            return $"Change {Words.Count(edit.Cells.Count, "cell", "cells")} of {table}";
        }

        if (edit.Added.Count > 0)
        {
            return $"Add {Words.Count(edit.Added.Count, "row", "rows")} to {table}";
        }

        return $"Remove {Words.Count(edit.Removed.Count, "row", "rows")} from {table}";
    }
}
