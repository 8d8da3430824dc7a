using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Cleaning;
using Lotwise.Model;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Exchange;

/// <summary>Merges a file's items into a plant's. Rows match by their item and buyer.</summary>
/// <remarks>
/// A file with all required columns is complete: it adds items, and its blanks clear. Any other file only updates the
/// values that it gives.
/// </remarks>
internal sealed class ItemMerge(CleanTable table, PlantData data, PlantEditor editor, Findings findings)
{
    /// <summary>Demand is not among them, since a forecast may give it.</summary>
    private static readonly Field[] RequiredFields =
    [
        .. Fields.All.Where(field => field.IsRequired && field != Fields.Demand),
    ];

    private readonly ItemList stored = new(data);
    private readonly ILookup<string, string> namesWithoutZeros = data[PlantTable.Items]
        .Select(row => row[Columns.Item])
        .Where(name => name != "")
        .ToLookup(name => name.TrimStart('0'), SameLabel.Comparer);

    private readonly bool isComplete = RequiredFields.All(field => table.Columns.Contains(field.Name));
    private readonly Field[] fields =
    [
        .. Fields.All.Where(field => table.Columns.Contains(field.Name)).Except([Fields.Item, Fields.Buyer]),
    ];

    private readonly KeptValues keptValues = new(table);
    private readonly HashSet<int> oldIds = [.. data[PlantTable.Items].Select(row => row.Id)];
    private readonly HashSet<int> rowsInFile = [];
    private readonly HashSet<StockCell> givenStocks = [];
    private readonly List<string> unknown = [];
    private readonly List<string> blanks = [];

    /// <summary>The stocks on hand among some columns of a row.</summary>
    public static IEnumerable<StockCell> StocksIn(int rowId, IEnumerable<string> columns) =>
        columns.Intersect(Columns.Stocks).Select(column => new StockCell(rowId, column));

    /// <returns>The stocks that the file gives.</returns>
    /// <exception cref="UnreadableException">The file has nothing but names.</exception>
    public IReadOnlySet<StockCell> Merge(bool removesMissing)
    {
        if (fields.Length == 0 && !table.HasForecasts)
        {
            throw new UnreadableException(ItemMessages.NoValues(table.Name));
        }

        foreach (var rows in table.Rows.GroupBy(row => row[Columns.Item], SameLabel.Comparer))
        {
            MergeItem(WithoutRepeats(rows), stored.RowsOf(rows.Key));
        }

        rowsInFile.UnionWith(table.RefusedItems.SelectMany(stored.RowsOf).Select(row => row.Id));
        if (unknown.Count > 0)
        {
            var lacking = RequiredFields.Where(field => !table.Columns.Contains(field.Name));
            findings.Warn(ItemMessages.NotAdded(table.Name, unknown, lacking));
        }

        if (MaterialNeeds.ItemsWithoutCosts(table, editor) is { Count: > 0 } withoutCosts)
        {
            findings.Warn(ItemMessages.MaterialNotPlanned(table.Name, withoutCosts));
        }

        if (blanks.Count > 0)
        {
            findings.Warn(ItemMessages.BlanksKept(table.Name, blanks));
        }

        List<TableRow> missing = [.. data[PlantTable.Items].Where(row => !rowsInFile.Contains(row.Id))];
        if (removesMissing)
        {
            ItemRemoval.Remove(missing, data, editor);
        }
        else if (missing.Count > 0)
        {
            findings.Warn(ItemMessages.Missing(table.Name, missing.ConvertAll(row => LabelOf(row.Cells))));
        }

        keptValues.Report(findings);
        return givenStocks;
    }

    private static string LabelOf(IReadOnlyDictionary<string, string> cells)
    {
        string item = cells.GetValueOrDefault(Columns.Item, "");
        return cells.TryGetValue(Columns.Buyer, out string? buyer) ? $"{item} for {buyer}" : item;
    }

    private List<CleanRow> WithoutRepeats(IEnumerable<CleanRow> rowsOfItem)
    {
        List<CleanRow> kept = [];
        foreach (var rows in rowsOfItem.GroupBy(row => row[Columns.Buyer], SameLabel.Comparer))
        {
            var first = rows.First();
            kept.Add(first);
            if (rows.Skip(1).FirstOrDefault() is { } second)
            {
                findings.Refuse(ItemMessages.Repeated(table.Name, LabelOf(first.Cells), first.Number, second.Number));
            }
        }

        return kept;
    }

    private void MergeItem(List<CleanRow> given, List<TableRow> old)
    {
        if (old.Count > 1 && given is [var only] && only[Columns.Buyer] == "")
        {
            MergeWithoutBuyer(only, old);
            return;
        }

        Dictionary<int, CleanRow> givenOfRow = [];
        foreach (var row in given)
        {
            if ((FindRow(row, given, old) ?? AddRow(row, old)) is { } match)
            {
                rowsInFile.Add(match.Id);
                givenOfRow[match.Id] = row;
                MergeOwnValues(match.Id, row);
            }
        }

        if (givenOfRow.Count == 0)
        {
            return;
        }

        int[] ids = [.. old.Select(row => row.Id).Union(givenOfRow.Keys)];
        foreach (var field in fields.Where(field => !field.IsPerBuyer))
        {
            MergeSharedValue(field, ids, givenOfRow);
        }
    }

    /// <summary>A sole buyer needs no name, either in the file or in the plant.</summary>
    private TableRow? FindRow(CleanRow row, List<CleanRow> given, List<TableRow> old)
    {
        string buyer = row[Columns.Buyer];
        if (old.Find(each => SameLabel.Comparer.Equals(each[Columns.Buyer], buyer)) is { } namesake)
        {
            return namesake;
        }

        if (old is not [var sole] || row != given[0])
        {
            return null;
        }

        if (buyer == "")
        {
            return given.Count == 1 ? sole : null;
        }

        bool isNameless = sole[Columns.Buyer] == "" && given.TrueForAll(each => each[Columns.Buyer] != "");
        if (isNameless && isComplete)
        {
            editor.Set(PlantTable.Items, sole.Id, Columns.Buyer, buyer);
            return sole;
        }

        return isNameless && given.Count == 1 ? sole : null;
    }

    private TableRow? AddRow(CleanRow row, List<TableRow> old)
    {
        if (old.Count == 0 && namesWithoutZeros[row[Columns.Item].TrimStart('0')].FirstOrDefault() is { } meant)
        {
            findings.Warn(ItemMessages.OtherZeros(table.Name, row, meant));
        }

        if (!isComplete)
        {
            unknown.Add(LabelOf(row.Cells));
            return null;
        }

        string item = old.Count > 0 ? old[0][Columns.Item] : row[Columns.Item];
        return editor.Add(PlantTable.Items, [new(Columns.Item, item), new(Columns.Buyer, row[Columns.Buyer])]);
    }

    private void MergeOwnValues(int id, CleanRow row)
    {
        foreach (var field in fields.Where(field => field.IsPerBuyer))
        {
            if (row[field.Name] != "" || isComplete)
            {
                Set(id, field, row[field.Name]);
            }
            else
            {
                NoteBlank(field, row, [id]);
            }
        }
    }

    /// <summary>Only the values of the whole item can be taken from a row that names none of its buyers.</summary>
    private void MergeWithoutBuyer(CleanRow row, List<TableRow> old)
    {
        int[] ids = [.. old.Select(each => each.Id)];
        rowsInFile.UnionWith(ids);
        var ofBuyers = Array.FindAll(fields, field => field.IsPerBuyer && row[field.Name] != "");
        if (ofBuyers.Length > 0)
        {
            findings.Refuse(ItemMessages.WhichBuyer(table.Name, row, ofBuyers));
        }

        foreach (var field in fields.Where(field => !field.IsPerBuyer))
        {
            int holder = old.Find(each => each[field.Name] != "")?.Id ?? ids[0];
            MergeSharedValue(field, ids, new() { [holder] = row });
        }
    }

    /// <summary>
    /// A value of the whole item may stand on the row of any buyer. An old one that stayed on another row would
    /// contradict the new one, so it changes too.
    /// </summary>
    private void MergeSharedValue(Field field, int[] ids, Dictionary<int, CleanRow> givenOfRow)
    {
        string value = givenOfRow.Values.Select(row => row[field.Name]).FirstOrDefault(text => text != "", "");
        if (value == "" && !isComplete)
        {
            NoteBlank(field, givenOfRow.Values.First(), ids);
            return;
        }

        foreach (int id in ids)
        {
            if (givenOfRow.TryGetValue(id, out var row) && (row[field.Name] != "" || isComplete))
            {
                Set(id, field, row[field.Name]);
            }
            else if (TextOf(id, field) != "")
            {
                Set(id, field, value);
            }
        }
    }

    private void NoteBlank(Field field, CleanRow row, int[] ids)
    {
        if (ids.Any(id => TextOf(id, field) != ""))
        {
            blanks.Add($"{field.Name} of {LabelOf(row.Cells)}");
        }
    }

    private string TextOf(int id, Field field) => editor.Find(PlantTable.Items, id)![field.Name];

    private void Set(int id, Field field, string text)
    {
        bool isUnreadable = keptValues.IsUnreadable(field.Name, text);
        if (isUnreadable && oldIds.Contains(id))
        {
            keptValues.Note(TextOf(id, Fields.Item));
            return;
        }

        if (text != "" && !isUnreadable && Columns.Stocks.Contains(field.Name))
        {
            givenStocks.Add(new(id, field.Name));
        }

        // The planner's own spelling stays if it means the same.
        string old = TextOf(id, field);
        if (old != text && CleanText.Of(field, old) != text)
        {
            editor.Set(PlantTable.Items, id, field.Name, text);
        }
    }
}
