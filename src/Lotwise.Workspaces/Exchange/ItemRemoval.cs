using Lotwise.Files;
using Lotwise.Model;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Exchange;

/// <summary>Removes items or some of their buyers, with their forecasts and firm events.</summary>
internal static class ItemRemoval
{
    public static void Remove(List<TableRow> rows, PlantData data, PlantEditor editor)
    {
        var before = new ItemList(editor.ToData());
        rows.ForEach(row => editor.Remove(PlantTable.Items, row.Id));
        var after = new ItemList(editor.ToData());
        var removedOfItem = rows.ToLookup(row => row[Columns.Item], SameLabel.Comparer);
        foreach (var removed in removedOfItem)
        {
            KeepSharedValues(before.RowsOf(removed.Key), after.RowsOf(removed.Key), editor);
        }

        foreach (var table in new[] { PlantTable.Forecast, PlantTable.Firm })
        {
            foreach (var row in data[table].Where(BelongsToRemoved))
            {
                editor.Remove(table, row.Id);
            }
        }

        bool BelongsToRemoved(TableRow row)
        {
            var buyers = removedOfItem[row[Columns.Item]].Select(each => each[Columns.Buyer]).ToList();
            bool isOfRemovedBuyer = row[Columns.Buyer] != "" && buyers.Contains(row[Columns.Buyer], SameLabel.Comparer);
            return isOfRemovedBuyer || (buyers.Count > 0 && after.RowsOf(row[Columns.Item]).Count == 0);
        }
    }

    /// <summary>A value of the whole item may have stood only on the row of a buyer who is gone.</summary>
    private static void KeepSharedValues(List<TableRow> before, List<TableRow> after, PlantEditor editor)
    {
        if (after.Count == 0)
        {
            return;
        }

        foreach (var field in Fields.All.Where(field => !field.IsPerBuyer && field != Fields.Buyer))
        {
            if (
                after.TrueForAll(row => row[field.Name] == "")
                && before.Find(row => row[field.Name] != "") is { } holder
            )
            {
                editor.Set(PlantTable.Items, after[0].Id, field.Name, holder[field.Name]);
            }
        }
    }
}
