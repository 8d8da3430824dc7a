using Lotwise.Files;
using Lotwise.Files.Reading.Cleaning;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Exchange;

/// <summary>The items of a plant, each with the rows of its buyers.</summary>
internal sealed class ItemList(PlantData data)
{
    private readonly ILookup<string, TableRow> rowsOfItem = data[PlantTable.Items]
        .ToLookup(row => row[Columns.Item], SameLabel.Comparer);

    /// <summary>The rows of each item, in the order of their first.</summary>
    public IEnumerable<IGrouping<string, TableRow>> All => rowsOfItem;

    /// <summary>The items that have a name, as the readers of other tables need them.</summary>
    public IEnumerable<KnownItem> Known => rowsOfItem.Where(rows => rows.Key != "").Select(ToKnown);

    public List<TableRow> RowsOf(string item) => [.. rowsOfItem[item]];

    /// <summary>The buyer that another table's row is for. It is empty if its item has only one.</summary>
    public string BuyerOf(IReadOnlyDictionary<string, string> cells)
    {
        bool hasSeveral = rowsOfItem[cells.GetValueOrDefault(Columns.Item, "")].Count() > 1;
        return hasSeveral ? cells.GetValueOrDefault(Columns.Buyer, "") : "";
    }

    private static KnownItem ToKnown(IGrouping<string, TableRow> rows)
    {
        string line = rows.Select(row => row[Columns.Line]).FirstOrDefault(text => text != "", "");
        return new(rows.Key, line, [.. rows.Select(row => row[Columns.Buyer])]);
    }
}
