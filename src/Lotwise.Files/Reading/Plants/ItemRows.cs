using Lotwise.Model;

namespace Lotwise.Files.Reading.Plants;

/// <summary>
/// Walks through a table whose rows each belong to an item. A row that cannot be read has its item refused. A row of
/// an unknown item is left out with a warning.
/// </summary>
internal sealed class ItemRows(FactTable table, ItemIndex items, Action<Diagnostic> warn)
{
    /// <summary>So many unknown items get a warning of their own.</summary>
    private const int MostNamed = 5;

    private readonly OrderedDictionary<string, List<Row>> unknown = [];

    /// <summary>A fault that every row of an item repeats is reported only for the first.</summary>
    private readonly HashSet<KeyValuePair<ItemFacts, Diagnostic>> reported = [];

    /// <summary>Whether a row with no item belongs to the item above it, as under a merged cell.</summary>
    public Predicate<Row> ContinuesItem { get; init; } = _ => false;

    /// <summary>Hands each row over with its item.</summary>
    /// <param name="read">Reads a row. It throws an <see cref="UnreadableException"/> if it cannot.</param>
    /// <exception cref="UnreadableException">The table has no column for items, and there are several.</exception>
    public void ForEach(Action<Row, ItemFacts> read)
    {
        if (items.Items.Count > 1)
        {
            table.RequireAny(FactColumn.Item);
        }

        string name = "";
        var totals = new SkippedRows();
        foreach (var row in table.Rows)
        {
            string cell = table.Text(row, FactColumn.Item);
            name = cell == "" && ContinuesItem(row) ? name : cell;
            var item = items.Find(name);
            if (item is not null && LabelOfTotal(row, item) is { } label)
            {
                totals.Add(row, label);
            }
            else if (item is not null)
            {
                Read(row, item, read);
            }
            else if (!unknown.TryAdd(name, [row]))
            {
                unknown[name].Add(row);
            }
        }

        if (totals.Count > 0)
        {
            warn(totals.Describe("total-row", "totals are not used", table.Name));
        }

        WarnOfUnknown();
    }

    /// <summary>What marks a row as its item's subtotal, in place of a period, an event or a buyer, or null.</summary>
    private string? LabelOfTotal(Row row, ItemFacts item)
    {
        if (TotalLabels.IsStars(row.Cells[0]))
        {
            return row.Cells[0];
        }

        foreach (int index in table.KnownColumns)
        {
            string cell = row.Cells[index];
            if (TotalLabels.IsTotal(cell) && !IsName(cell, index, item))
            {
                return cell;
            }
        }

        return null;
    }

    /// <summary>An item, a line or a buyer may be called Total.</summary>
    private bool IsName(string cell, int column, ItemFacts item) =>
        column == table.IndexOf(FactColumn.Item)
        || column == table.IndexOf(FactColumn.Line)
        || (column == table.IndexOf(FactColumn.Buyer) && item.HasBuyer(cell));

    private void Read(Row row, ItemFacts item, Action<Row, ItemFacts> read)
    {
        if (item.HasEnoughProblems)
        {
            return;
        }

        if (item.OtherRow is { } otherRow)
        {
            item.Refuse(SeveralItems(item, otherRow));
            return;
        }

        if (row.Problem is not null)
        {
            item.Refuse(table.At(row, row.Problem));
            return;
        }

        try
        {
            read(row, item);
        }
        catch (UnreadableException unreadable)
        {
            var problem = unreadable.Diagnostics[0];
            if (reported.Add(new(item, problem)))
            {
                item.Refuse(table.At(row, problem));
            }
        }
    }

    private void WarnOfUnknown()
    {
        foreach (var (name, rows) in unknown.Take(MostNamed))
        {
            warn(table.At(rows[0], Unknown(name, rows).WithValue("value", name).WithValue("rows", rows.Count)));
        }

        if (unknown.Count > MostNamed)
        {
            List<string> names = [.. unknown.Keys.Skip(MostNamed)];
            Phrase problem = $"the rows of further unknown items are not used: {Headers.Quoted(names)}.";
            warn(new Diagnostic("unknown-items", problem).WithValue("items", names).PrefixedWithFile(table.Name));
        }
    }

    private Diagnostic Unknown(string name, List<Row> rows)
    {
        string leftOut = rows.Count == 1 ? "the row is not used" : $"{Words.Count(rows.Count)} such rows are not used";
        if (TotalLabels.IsTotal(name == "" ? rows[0].FirstText() : name))
        {
            return new Diagnostic("total-row", $"{Words.Quote(rows[0].FirstText())} is a total, so {leftOut}.");
        }

        if (name == "")
        {
            return new Diagnostic("row-without-item", $"item is blank, so {leftOut}.").WithRemedy(
                $"Name the item on every row."
            );
        }

        var problem = new Diagnostic("unknown-item", $"{Words.Quote(name)} is not among the items, so {leftOut}.");
        if (name.Contains(TextSource.Undecodable, StringComparison.Ordinal))
        {
            return problem.WithRemedy($"The name {TextSource.EncodingAdvice}");
        }

        if (items.WithOtherZeros(name) is { } similar)
        {
            return problem.WithRemedy($"If {Words.Quote(similar)} is meant, write it with the same zeros, as text.");
        }

        return problem.WithRemedy($"Correct the name, or add the item.");
    }

    private Diagnostic SeveralItems(ItemFacts item, int otherRow)
    {
        Phrase problem = $"{table.Name} has rows for {Words.Quote(item.Name)}, but several items have that name.";
        return new Diagnostic("item-name-twice", problem)
            .InFile(table.Name)
            .WithValue("value", item.Name)
            .WithValue("other_row", otherRow)
            .WithRemedy($"Give each item a name of its own.");
    }
}
