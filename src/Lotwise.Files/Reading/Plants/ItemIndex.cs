using Lotwise.Model;

namespace Lotwise.Files.Reading.Plants;

/// <summary>The items of a plant, to be found by the names that its other tables give them.</summary>
internal sealed class ItemIndex
{
    /// <summary>The most items of a plant that has other tables. They are held in memory.</summary>
    public const int MostItems = 100_000;

    /// <summary>The code of the diagnostic that says that there are more.</summary>
    public const string TooManyCode = "too-many-items";

    private readonly Input input;
    private readonly List<Row> rows;
    private readonly List<ItemFacts> items = [];
    private readonly Dictionary<string, ItemFacts> byName = new(SameName.WithCase);

    /// <summary>The items by their names in any case and spacing. A name that fits several has null.</summary>
    private readonly Dictionary<string, ItemFacts?> byLooseName = new(SameLabel.Comparer);

    private ItemIndex(Input input, List<Row> rows)
    {
        this.input = input;
        this.rows = rows;
    }

    /// <summary>An item for each row of the input.</summary>
    public IReadOnlyList<ItemFacts> Items => items;

    /// <summary>Reads all rows of an input.</summary>
    /// <exception cref="UnreadableException">There are too many.</exception>
    public static ItemIndex Of(Input input)
    {
        var index = new ItemIndex(input, [.. input.Rows.Take(MostItems + 1)]);
        if (index.rows.Count > MostItems)
        {
            throw new UnreadableException(TooManyItems(input.Name));
        }

        index.rows.ForEach(index.Add);
        return index;
    }

    /// <summary>The item with exactly the name of a scenario, or null.</summary>
    public ItemFacts? Named(string? name) => byName.GetValueOrDefault(name?.Trim() ?? "");

    /// <summary>The item that another table means by a name, or null. A blank means the only item there is.</summary>
    public ItemFacts? Find(string name)
    {
        // A schedule calls an item without a name by its row.
        bool meansOnlyItem = items is [{ Name: "" }] && name == $"row {rows[0].Number}";
        if (name == "" || meansOnlyItem)
        {
            return items.Count == 1 ? items[0] : null;
        }

        return byName.GetValueOrDefault(name) ?? byLooseName.GetValueOrDefault(name);
    }

    /// <summary>The name of an item that differs from a text only in its leading zeros, or null.</summary>
    public string? WithOtherZeros(string name) =>
        items.Find(item => item.Name != "" && item.Name.TrimStart('0') == name.TrimStart('0'))?.Name;

    /// <summary>The input again, with each item's forecasts and problems.</summary>
    public Input ToInput()
    {
        List<Row> checkedRows = [.. rows.Zip(items, WithProblems)];
        return input with
        {
            Preview = checkedRows[..Math.Min(checkedRows.Count, Input.PreviewRows)],
            Rows = checkedRows,
            EstimatedRows = checkedRows.Count,
            Forecasts = (item, buyer) => Named(item)?.Forecasts.GetValueOrDefault(buyer?.Trim() ?? ""),
        };
    }

    private Row WithProblems(Row row, ItemFacts item)
    {
        // What a table says about a name that several rows have is held by the first of them.
        var namesake = byName[item.Name];
        var problems = namesake == item ? item.Problems : [.. item.Problems.Union(namesake.Problems)];
        if (problems.Count == 0)
        {
            return row;
        }

        Diagnostic[] own = row.Problem is null ? [] : [row.Problem, .. row.FurtherProblems];
        Diagnostic[] all = [.. own, .. problems];
        return row with { Problem = all[0], FurtherProblems = all[1..] };
    }

    private void Add(Row row)
    {
        string[] buyers = [.. row.Buyers.Select(buyer => CellOf(buyer, Fields.Buyer))];
        var item = new ItemFacts(SharedCellOf(row, Fields.Item), SharedCellOf(row, Fields.Line), buyers);
        items.Add(item);
        if (!byName.TryAdd(item.Name, item))
        {
            byName[item.Name].OtherRow ??= row.Number;
        }
        else if (!byLooseName.TryAdd(item.Name, item))
        {
            byLooseName[item.Name] = null;
        }
    }

    /// <summary>A value of the whole item may stand on the row of any of its buyers.</summary>
    private string SharedCellOf(Row row, Field field) =>
        row.Buyers.Select(buyer => CellOf(buyer, field)).FirstOrDefault(cell => cell != "", "");

    private string CellOf(Row row, Field field)
    {
        int index = Column.IndexOf(input.Columns, field);
        return index < 0 ? "" : row.Cells[index].Trim();
    }

    private static Diagnostic TooManyItems(string file)
    {
        Phrase problem = $"{file} has more than {Words.Count(MostItems)} items, the limit for a plant.";
        return new Diagnostic(TooManyCode, problem)
            .InFile(file)
            .WithValue("limit", MostItems)
            .WithRemedy($"Split it by line.");
    }
}
