using Lotwise.Files;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Lines;

namespace Lotwise.Workspaces.Actions;

/// <summary>Renames or removes the forecast and the open orders of an item or a buyer, along with it.</summary>
/// <remarks>
/// A name that still stands in some row keeps its own. So items that are pasted in another order swap nothing.
/// </remarks>
/// <param name="snapshot">The workspace before the changes.</param>
/// <param name="editor">Takes the further changes.</param>
internal sealed class ItemFollowers(Snapshot snapshot, PlantEditor editor)
{
    private static readonly PlantTable[] Tables = [PlantTable.Forecast, PlantTable.Firm];

    /// <param name="changes">Changes to the table of items.</param>
    public void Follow(IReadOnlyList<RowChange> changes)
    {
        var merged = RowMerge.Onto(snapshot.Data, changes);
        var ofNames = merged.Where(ChangesName).ToList();
        if (ofNames.Count == 0)
        {
            return;
        }

        var remaining = snapshot.Data.With(merged)[PlantTable.Items].ToLookup(ItemOf, SameLabel.Comparer);
        foreach (var ofItem in ofNames.GroupBy(change => snapshot.Plant.FindItem(ItemOf(change.Before!))))
        {
            if (ofItem.Key is not { } item)
            {
                continue;
            }

            string? name = item.Name;
            if (!remaining.Contains(name))
            {
                name = ofItem.Select(change => change.After?[Columns.Item]).FirstOrDefault(text => text is not null);
                Rename(item, Columns.Item, name, _ => true);
            }

            foreach (var change in ofItem)
            {
                FollowBuyer(item, change, remaining[name ?? ""]);
            }
        }
    }

    private static string ItemOf(TableRow row) => row[Columns.Item];

    private static bool ChangesName(RowChange change) =>
        change.Before is { } before
        && (ItemOf(before) != change.After?[Columns.Item] || before[Columns.Buyer] != change.After[Columns.Buyer]);

    private void FollowBuyer(ItemInput item, RowChange change, IEnumerable<TableRow> remaining)
    {
        string buyer = change.Before![Columns.Buyer];
        if (buyer != "" && !remaining.Any(IsOfBuyer))
        {
            Rename(item, Columns.Buyer, change.After?[Columns.Buyer], IsOfBuyer);
        }

        bool IsOfBuyer(TableRow row) => SameLabel.Comparer.Equals(row[Columns.Buyer], buyer);
    }

    /// <summary>Gives rows a new name, or removes them for null. A name that is only cleared leaves them.</summary>
    private void Rename(ItemInput item, string column, string? name, Func<TableRow, bool> isMeant)
    {
        foreach (var table in Tables)
        {
            var rows = table == PlantTable.Forecast ? item.Forecast : item.Firm;
            foreach (var row in rows.Where(row => isMeant(row) && editor.Find(table, row.Id) is not null))
            {
                if (name is null)
                {
                    editor.Remove(table, row.Id);
                }
                else if (name != "")
                {
                    editor.Set(table, row.Id, column, name);
                }
            }
        }
    }
}
