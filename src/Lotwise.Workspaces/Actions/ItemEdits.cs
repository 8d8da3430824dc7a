using Lotwise.Files;
using Lotwise.Files.Writing.Schedules;
using Lotwise.Model;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Lines;

namespace Lotwise.Workspaces.Actions;

/// <summary>
/// The changes that an item's form makes. The form has one box for a value of the whole item, though that value may
/// stand on the rows of several buyers.
/// </summary>
public static class ItemEdits
{
    /// <summary>What a buyer without a name is called once there is a second.</summary>
    private const string NameOfFirstBuyer = "Buyer 1";

    /// <summary>Saves the text of one box.</summary>
    public static Change Set(Snapshot snapshot, ItemInput item, TypedBox box, TypingHabits habits)
    {
        var field = FieldOf(box.Column);
        string text = box.Text.Trim();
        if (field == Fields.Item)
        {
            CheckItemName(snapshot, item, text);
        }

        List<TableRow> rows = IsBuyersOwn(field) ? [RowOfBuyer(item, box.Buyer)] : [.. item.RowsOf(field, buyer: null)];
        if (field == Fields.Buyer && item.Rows.Count > 1)
        {
            CheckBuyerName(text, item.Rows.Except(rows).Select(row => row[Columns.Buyer]));
        }

        // The form shows the first row's text, so only that can be stale.
        string was = box.WasTyped ? habits.Clean(PlantTable.Items, field.Name, box.Was) : box.Was;
        List<TableEdit.Cell> cells = [new(rows[0].Id, field.Name, was, text)];
        cells.AddRange(rows.Skip(1).Select(row => new TableEdit.Cell(row.Id, field.Name, row[field.Name], text)));

        var change = CellEdits.Of(
            snapshot,
            new()
            {
                Table = PlantTable.Items,
                Cells = cells,
                Habits = habits,
            }
        );
        return change with { Label = $"Change {CellNames.Of(PlantTable.Items, rows[0], field.Name)}" };
    }

    /// <summary>
    /// Adds a buyer. If the only one so far has no name, it gets one, and keeps its forecast and orders.
    /// </summary>
    public static Change AddBuyer(
        Snapshot snapshot,
        ItemInput item,
        IReadOnlyDictionary<string, string> cells,
        TypingHabits habits
    )
    {
        var editor = new PlantEditor(snapshot.Data);
        if (item.Rows is [var only])
        {
            NameOnlyBuyer(editor, item, only[Columns.Buyer] == "" ? NameOfFirstBuyer : only[Columns.Buyer]);
        }

        string name = cells.GetValueOrDefault(Columns.Buyer, "").Trim();
        CheckBuyerName(name, item.Rows.Select(row => editor.Find(PlantTable.Items, row.Id)![Columns.Buyer]));

        var own = cells.Where(cell => IsBuyersOwn(FieldOf(cell.Key))).ToDictionary();
        own[Columns.Item] = item.Name;
        var added = CellEdits.Of(
            snapshot,
            new()
            {
                Table = PlantTable.Items,
                Added = [own],
                Habits = habits,
            }
        );
        return new(
            $"Add the buyer {Words.Quote(name)} to {Words.Quote(item.Name)}",
            [.. editor.Changes, .. added.Rows]
        );
    }

    /// <summary>
    /// Removes a buyer with its forecast and orders. The item keeps its own values from that buyer's row.
    /// </summary>
    /// <param name="snapshot">The workspace.</param>
    /// <param name="item">The item.</param>
    /// <param name="seen">The buyer's own cells as the planner saw them. If one has changed, this is refused.</param>
    /// <param name="ordersAlong">As <see cref="TableEdit.OrdersAlong"/>.</param>
    public static Change RemoveBuyer(
        Snapshot snapshot,
        ItemInput item,
        IReadOnlyDictionary<string, string> seen,
        IReadOnlyList<int> ordersAlong
    )
    {
        string name = seen.GetValueOrDefault(Columns.Buyer, "");
        var removed = RowOfBuyer(item, name);
        var kept = item.Rows.Find(row => row.Id != removed.Id)
            ?? throw WorkspaceException.Stale(
                "last-buyer",
                $"The item has no other buyer any more, so this one stays."
            );

        var editor = new PlantEditor(snapshot.Data);
        var ofItem = removed.Cells.Where(cell => Columns.FieldOf(cell.Key) is { } field && !IsBuyersOwn(field));
        editor.Set(PlantTable.Items, kept.Id, ofItem.Where(cell => kept[cell.Key] == ""));

        TableEdit edit = new()
        {
            Table = PlantTable.Items,
            Removed = [removed.With(seen)],
            OrdersAlong = ordersAlong,
        };
        var removal = CellEdits.Of(snapshot, edit);
        string label = $"Remove the buyer {Words.Quote(name)} from {Words.Quote(item.Name)}";
        return new(label, [.. editor.Changes, .. removal.Rows]);
    }

    /// <summary>Whether each buyer has its own value of a field.</summary>
    public static bool IsBuyersOwn(Field field) => field.IsPerBuyer || field == Fields.Buyer;

    private static Field FieldOf(string column)
    {
        if (Columns.FieldOf(column) is { } field && field != Fields.Forecast)
        {
            return field;
        }

        var diagnostic = new Diagnostic("unknown-column", $"The items have no column {Words.Quote(column)}.");
        throw new UnreadableException(diagnostic.WithValue("column", column));
    }

    private static TableRow RowOfBuyer(ItemInput item, BuyerPlace buyer)
    {
        bool isInPlace = item.Rows.ElementAtOrDefault(buyer.Index)?[Columns.Buyer] == buyer.Name;
        return isInPlace ? item.Rows[buyer.Index] : RowOfBuyer(item, buyer.Name);
    }

    private static TableRow RowOfBuyer(ItemInput item, string name) =>
        item.Rows.FindLast(row => row[Columns.Buyer] == name)
        ?? throw WorkspaceException.Stale(
            "buyer-changed-since",
            $"The buyer has been renamed or removed elsewhere, so your change was not saved."
        );

    /// <summary>Rows with one name are one item, so a name that is taken would join two items.</summary>
    private static void CheckItemName(Snapshot snapshot, ItemInput item, string name)
    {
        if (name == "")
        {
            throw Refuse("item-without-name", $"An item needs a code.");
        }

        if (snapshot.Plant.FindItem(name) is { } other && other.Name != item.Name)
        {
            throw Refuse("item-name-taken", $"The plant has an item {Words.Quote(other.Name)} already.");
        }
    }

    private static void CheckBuyerName(string name, IEnumerable<string> others)
    {
        if (name == "")
        {
            throw Refuse("buyer-without-name", $"Each of several buyers needs a name.");
        }

        if (others.Contains(name, SameLabel.Comparer))
        {
            throw Refuse("buyer-name-taken", $"The item has a buyer {Words.Quote(name)} already.");
        }
    }

    private static UnreadableException Refuse(string code, Phrase problem) =>
        new(new Diagnostic(code, problem).WithRemedy($"Nothing was saved. Enter another."));

    /// <summary>With one buyer, demand and shipments need not say whose they are. With two, they must.</summary>
    private static void NameOnlyBuyer(PlantEditor editor, ItemInput item, string name)
    {
        editor.Set(PlantTable.Items, item.Rows[0].Id, Columns.Buyer, name);
        var demand = item.Forecast.Where(row => !ForecastRows.HoldReturns(row.Cells));
        foreach (var row in demand.Where(row => row[Columns.Buyer] == ""))
        {
            editor.Set(PlantTable.Forecast, row.Id, Columns.Buyer, name);
        }

        var shipments = item.Firm.Where(row =>
            SameLabel.Comparer.Equals(row[Columns.Event], EventKind.Shipment.Word())
        );
        foreach (var row in shipments.Where(row => row[Columns.Buyer] == ""))
        {
            editor.Set(PlantTable.Firm, row.Id, Columns.Buyer, name);
        }
    }

    /// <summary>A buyer as the form shows it.</summary>
    /// <param name="Index">
    /// Its place among the item's buyers, from 0. It tells apart two that have the same name.
    /// </param>
    /// <param name="Name">Its name, which is empty if it has none.</param>
    public sealed record BuyerPlace(int Index, string Name);

    /// <summary>A new text in a box of the form.</summary>
    /// <param name="Buyer">The buyer that the box stands under.</param>
    /// <param name="Column">The column that it holds.</param>
    /// <param name="Was">The text that the planner saw. If the cell has another by now, the edit is refused.</param>
    /// <param name="WasTyped">
    /// Whether that text is as the planner typed it a moment ago, and not as it was saved.
    /// </param>
    /// <param name="Text">What was typed.</param>
    public sealed record TypedBox(BuyerPlace Buyer, string Column, string Was, bool WasTyped, string Text);
}
