using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Joins the adjacent rows of a table that name one item and several buyers.</summary>
/// <remarks>
/// The table is streamed, so rows that stand apart cannot be joined. An item that comes back further down is refused
/// there, since a plan for only some of its buyers would be wrong.
/// </remarks>
internal sealed class BuyerRows
{
    /// <summary>So many items are remembered, to tell when one comes back.</summary>
    private const int MostRemembered = 1_000_000;

    /// <summary>Two items show that a table has more than one.</summary>
    private const int FewestPreviewItems = 2;

    private readonly string file;
    private readonly int itemColumn;
    private readonly int buyerColumn;
    private readonly int vendorHoldingColumn;
    private readonly Dictionary<string, int> firstRowOfItem = new(SameLabel.Comparer);

    private BuyerRows(Input table)
    {
        file = table.Name;
        itemColumn = Column.IndexOf(table.Columns, Fields.Item);
        buyerColumn = Column.IndexOf(table.Columns, Fields.Buyer);
        vendorHoldingColumn = Column.IndexOf(table.Columns, Fields.VendorHoldingCost);
    }

    /// <summary>The same table with a row for each item. Its further buyers are in <see cref="Row.More"/>.</summary>
    public static Input Join(Input table, Action<Diagnostic> warn)
    {
        var joiner = new BuyerRows(table);
        if (joiner.buyerColumn < 0)
        {
            return table;
        }

        var items = joiner.JoinAdjacent(table.Rows).GetEnumerator();
        int previewSize = Math.Max(FewestPreviewItems, table.Preview.Count);
        List<Row> preview = [];
        while (preview.Count < previewSize && items.MoveNext())
        {
            preview.Add(items.Current);
        }

        if (joiner.itemColumn < 0 && preview.Count > 1)
        {
            warn(NoItemColumn().PrefixedWithFile(table.Name));
        }

        joiner.RefuseEarlierParts(preview);
        int rowsInPreview = Math.Max(1, preview.Sum(item => item.Buyers.Count));
        return table with
        {
            Preview = preview,
            Rows = RowStream.Resume(preview, items),
            EstimatedRows = table.EstimatedRows * preview.Count / rowsInPreview,
        };
    }

    private static Diagnostic NoItemColumn()
    {
        Phrase finding = $"there is a {Fields.Buyer} column but no {Fields.Item} column";
        Phrase problem = $"{finding}, so each row with a {Fields.VendorHoldingCost} is a chain of its own.";
        return new Diagnostic("buyers-without-item", problem)
            .About(Fields.Item)
            .WithRemedy($"To plan them together, add {OptionName.Set} item=NAME.");
    }

    private IEnumerable<Row> JoinAdjacent(IEnumerable<Row> rows)
    {
        List<Row> rowsOfItem = [];
        foreach (var row in rows)
        {
            if (rowsOfItem.Count > 0 && !IsFurtherBuyer(row, first: rowsOfItem[0]))
            {
                yield return JoinItem(rowsOfItem);
                rowsOfItem.Clear();
            }

            // One buyer past the limit is enough to refuse the item.
            if (rowsOfItem.Count <= SizeLimits.Buyers)
            {
                rowsOfItem.Add(row);
            }
        }

        if (rowsOfItem.Count > 0)
        {
            yield return JoinItem(rowsOfItem);
        }
    }

    /// <summary>Whether a row belongs to the item that starts with another row.</summary>
    private bool IsFurtherBuyer(Row row, Row first)
    {
        bool namesBuyer = row.HasValue(buyerColumn);

        // Where items have no names, each one starts with the row that has the vendor's holding cost.
        if (!first.HasValue(itemColumn))
        {
            bool leavesOutVendor = vendorHoldingColumn >= 0 && !row.HasValue(vendorHoldingColumn);
            return namesBuyer && leavesOutVendor && !row.HasValue(itemColumn);
        }

        // A further buyer may leave the item's name blank, as under a merged cell.
        if (!row.HasValue(itemColumn))
        {
            return namesBuyer && first.HasValue(buyerColumn);
        }

        bool repeatsName = SameLabel.Comparer.Equals(first.Cells[itemColumn], row.Cells[itemColumn]);
        return repeatsName && (namesBuyer || first.HasValue(buyerColumn));
    }

    /// <summary>One row for an item. It is refused if the item has stood further up too.</summary>
    private Row JoinItem(List<Row> rows)
    {
        var item = rows[0] with { More = rows[1..] };
        if (!NamesItemAndBuyer(item))
        {
            return item;
        }

        string name = item.Cells[itemColumn];
        if (firstRowOfItem.Count < MostRemembered)
        {
            firstRowOfItem.TryAdd(name, item.Number);
        }

        int firstRow = firstRowOfItem.GetValueOrDefault(name, item.Number);
        return firstRow == item.Number ? item : RefusedAsSplit(item, firstRow);
    }

    /// <summary>Where the rest of an item is within the preview, its earlier parts get no plan either.</summary>
    private void RefuseEarlierParts(List<Row> preview)
    {
        var partsOfItem = preview.Where(NamesItemAndBuyer).ToLookup(row => row.Cells[itemColumn], SameLabel.Comparer);
        for (int index = 0; index < preview.Count; index++)
        {
            var part = preview[index];
            if (!NamesItemAndBuyer(part))
            {
                continue;
            }

            int lastRow = partsOfItem[part.Cells[itemColumn]].Last().Number;
            if (lastRow != part.Number)
            {
                preview[index] = RefusedAsSplit(part, lastRow);
            }
        }
    }

    private bool NamesItemAndBuyer(Row row) => row.HasValue(itemColumn) && row.HasValue(buyerColumn);

    private Row RefusedAsSplit(Row part, int otherRow)
    {
        if (part.Problem is not null)
        {
            return part;
        }

        Phrase problem =
            $"This item also has a buyer in row {otherRow}, and is planned with all of them or not at all.";
        var split = new Diagnostic("buyers-apart", problem)
            .InRow(file, part.Number)
            .WithValue("value", part.Cells[itemColumn])
            .WithValue("other_row", otherRow)
            .WithRemedy($"Sort the table by item, or give the rows names of their own.");
        return part with { Problem = split };
    }
}
