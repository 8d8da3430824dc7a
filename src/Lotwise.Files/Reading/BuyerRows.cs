using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Joins the adjacent rows of a table that name one item and several buyers.</summary>
public sealed class BuyerRows(Column[] columns)
{
    /// <summary>So many items are remembered, to tell when one comes back.</summary>
    private const int MostRemembered = 1_000_000;

    private readonly int item = IndexOf(columns, Fields.Item),
        buyer = IndexOf(columns, Fields.Buyer),
        vendor = IndexOf(columns, Fields.VendorHoldingCost);
    private readonly Dictionary<string, int> firstRows = new(SameLabel.Comparer);

    public static Input Join(Input table, Action<Diagnostic> warn)
    {
        var joiner = new BuyerRows(table.Columns);
        if (joiner.buyer < 0)
        {
            return table;
        }

        var groups = joiner.Groups(table.Rows).GetEnumerator();
        List<Row> preview = [];
        while (preview.Count < Math.Max(2, table.Preview.Count) && groups.MoveNext())
        {
            preview.Add(groups.Current);
        }

        if (joiner.item < 0 && preview.Count > 1)
        {
            warn.Say(
                $"{table.Name}: there is a buyer column but no item column, so each row with a vendor_holding_cost is a chain of its own. To plan them together, add --set item=NAME."
            );
        }

        // Where the rest of an item is in view, its first part gets no plan either.
        var split = preview.Where(joiner.IsNamed).ToLookup(row => row.Cells[joiner.item], SameLabel.Comparer);
        preview = preview.ConvertAll(row =>
            joiner.IsNamed(row) && split[row.Cells[joiner.item]].Last().Number is var last && last != row.Number
                ? Apart(row, last)
                : row
        );
        return table with
        {
            Preview = preview,
            Rows = All(),
            EstimatedRows = table.EstimatedRows * preview.Count / Math.Max(1, preview.Sum(row => row.Buyers.Count)),
        };

        IEnumerable<Row> All()
        {
            using (groups)
            {
                foreach (var row in preview)
                {
                    yield return row;
                }

                while (groups.MoveNext())
                {
                    yield return groups.Current;
                }
            }
        }
    }

    private static int IndexOf(Column[] columns, Field field) =>
        Array.FindIndex(columns, column => column.Field == field);

    private static Row Apart(Row row, int other) =>
        row with
        {
            Problem = row.Problem
                ?? PlainText.Of($"This item also has a buyer in row {other}, and is planned with all of them or not at all. Sort the table by item, or give the rows names of their own."),
        };

    private bool IsNamed(Row row) => item >= 0 && row.Cells[item] != "" && row.Cells[buyer] != "";

    private IEnumerable<Row> Groups(IEnumerable<Row> rows)
    {
        List<Row> group = [];
        foreach (var row in rows)
        {
            if (group.Count > 0 && !GoesOn(group[0], row))
            {
                yield return Close(group);
            }

            // One past the limit is enough to refuse it.
            group.AddRange(group.Count <= SizeLimits.Buyers ? [row] : []);
        }

        if (group.Count > 0)
        {
            yield return Close(group);
        }
    }

    /// <summary>A further buyer repeats the item's name or, as under a merged cell, leaves it blank.</summary>
    private bool GoesOn(Row first, Row row) =>
        item >= 0 && first.Cells[item] != ""
            ? row.Cells[item] == ""
                ? first.Cells[buyer] != "" && row.Cells[buyer] != ""
                : SameLabel.Comparer.Equals(first.Cells[item], row.Cells[item])
                    && first.Cells[buyer] + row.Cells[buyer] != ""
            : (item < 0 || row.Cells[item] == "") && row.Cells[buyer] != "" && vendor >= 0 && row.Cells[vendor] == "";

    private Row Close(List<Row> group)
    {
        var row = group[0] with { More = group[1..] };
        group.Clear();
        if (IsNamed(row) && firstRows.Count < MostRemembered)
        {
            firstRows.TryAdd(row.Cells[item], row.Number);
        }

        return
            IsNamed(row) && firstRows.GetValueOrDefault(row.Cells[item], row.Number) is var first && first != row.Number
            ? Apart(row, first)
            : row;
    }
}
