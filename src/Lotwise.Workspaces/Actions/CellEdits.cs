using System.Globalization;
using Lotwise.Files.Reading;
using Lotwise.Model;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Actions;

/// <summary>Turns what a planner has typed into a change.</summary>
public static class CellEdits
{
    /// <summary>The change. An item that is renamed or removed takes its forecast and its open orders along.</summary>
    /// <exception cref="WorkspaceException">The edit is stale, or removes orders that it does not list.</exception>
    public static Change Of(Snapshot snapshot, TableEdit edit)
    {
        RequireSameItems(snapshot.Data, edit);
        var changes = edit
            .Cells.GroupBy(cell => cell.Row)
            .Select(cells => ChangeOf(edit, cells.Key, [.. cells]))
            .ToList();
        changes.AddRange(edit.Removed.Select(row => new RowChange(edit.Table, row, After: null)));

        var editor = new PlantEditor(snapshot.Data);
        foreach (var cells in edit.Added)
        {
            editor.Add(edit.Table, Clean(edit, cells));
        }

        if (edit.Table == PlantTable.Items)
        {
            new ItemFollowers(snapshot, editor).Follow([.. changes, .. editor.Changes]);
            RequireAgreement(editor.Changes, edit.OrdersAlong);
        }

        return new(LabelOf(snapshot, edit), [.. changes, .. editor.Changes]);
    }

    /// <summary>The rows that a saved edit has added, in order. The list is empty if one has changed since.</summary>
    /// <remarks>They are found by their cells, because a request that is repeated adds nothing.</remarks>
    public static List<TableRow> AddedRows(PlantData saved, TableEdit edit)
    {
        var wanted = new Stack<Dictionary<string, string>>(edit.Added.Select(cells => Clean(edit, cells)));
        var found = new Stack<TableRow>();
        foreach (var row in saved[edit.Table].Reverse().TakeWhile(_ => wanted.Count > 0))
        {
            if (wanted.Peek().All(cell => row[cell.Key] == cell.Value))
            {
                wanted.Pop();
                found.Push(row);
            }
        }

        return wanted.Count == 0 ? [.. found] : [];
    }

    /// <summary>A paste elsewhere may have given a row to another item, whose cell must not get the text.</summary>
    private static void RequireSameItems(PlantData data, TableEdit edit)
    {
        foreach (var cell in edit.Cells.Where(cell => cell.Item is not null))
        {
            if (data.Find(edit.Table, cell.Row)?[Columns.Item] is { } item && item != cell.Item)
            {
                Phrase problem =
                    $"The row of {Words.Quote(cell.Item!)} has been given to {Words.Quote(item)} elsewhere.";
                throw WorkspaceException.Stale("row-of-other-item", $"{problem} So your change was not saved.");
            }
        }
    }

    /// <summary>
    /// Open orders are not on show where an item is removed, and another tab may have added some. So the refusal
    /// lists them, for the planner to agree to.
    /// </summary>
    private static void RequireAgreement(IReadOnlyList<RowChange> changes, IReadOnlyList<int> agreedOrders)
    {
        var removals = changes.Where(change => change is { Table: PlantTable.Firm, After: null });
        List<TableRow> orders = [.. removals.Select(change => change.Before!)];
        var ids = orders.ConvertAll(order => order.Id);
        if (agreedOrders.ToHashSet().IsSupersetOf(ids))
        {
            return;
        }

        string count = Words.Count(orders.Count, "open order", "open orders");
        string items = Headers.Quoted([.. orders.Select(order => order[Columns.Item]).Distinct()]);
        Phrase problem = $"This would also remove {count} of {items}. Nothing has been removed yet.";
        var rows = ids.ConvertAll(id => id.ToString(CultureInfo.InvariantCulture));
        throw new WorkspaceException(
            WorkspaceFault.Refused,
            new Diagnostic("removes-open-orders", problem).WithValue("rows", rows)
        );
    }

    /// <summary>Its rows hold only the cells that were typed, so the others may have changed meanwhile.</summary>
    private static RowChange ChangeOf(TableEdit edit, int rowId, List<TableEdit.Cell> cells)
    {
        var blank = new TableRow(rowId, new Dictionary<string, string>());
        var seen = blank.With(cells.Select(cell => KeyValuePair.Create(cell.Column, SeenText(edit, cell))));
        var typed = blank.With(
            cells.Select(cell => KeyValuePair.Create(cell.Column, Clean(edit, cell.Column, cell.Text)))
        );
        return new(edit.Table, seen, typed);
    }

    private static string SeenText(TableEdit edit, TableEdit.Cell cell) =>
        cell.WasTyped ? Clean(edit, cell.Column, cell.Was) : cell.Was;

    private static Dictionary<string, string> Clean(TableEdit edit, IReadOnlyDictionary<string, string> cells) =>
        cells.ToDictionary(cell => cell.Key, cell => Clean(edit, cell.Key, cell.Value));

    private static string Clean(TableEdit edit, string column, string text)
    {
        string trimmed = text.Trim();
        return edit.Habits?.Clean(edit.Table, column, trimmed) ?? trimmed;
    }

    private static string LabelOf(Snapshot snapshot, TableEdit edit)
    {
        string table = CellNames.Of(edit.Table);
        if (edit.Cells.Count > 0 && edit.Added.Count > 0)
        {
            string rows = Words.Count(edit.Added.Count, "row", "rows");
            return $"Change {Words.Count(edit.Cells.Count, "cell", "cells")} of {table}, and add {rows}";
        }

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
