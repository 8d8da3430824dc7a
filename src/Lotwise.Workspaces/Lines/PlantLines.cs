using Lotwise.Files;
using Lotwise.Model;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Lines;

/// <summary>A plant's rows, sorted by item and by line.</summary>
public sealed class PlantLines
{
    private const string LinePrefix = "line:";

    private readonly OrderedDictionary<string, ItemInput> items = new(SameLabel.Comparer);
    private readonly OrderedDictionary<string, LineInput> lines = [];
    private readonly List<CellProblem> strayRows = [];

    private PlantLines(PlantCalendar calendar) => Calendar = calendar;

    public PlantCalendar Calendar { get; }

    /// <summary>The lines, in the order of their first items.</summary>
    public IReadOnlyList<LineInput> Lines => lines.Values;

    /// <summary>The rows that take no part in any schedule, each with the reason.</summary>
    public IEnumerable<CellProblem> UnusedRows => Calendar.Problems.Concat(strayRows);

    /// <summary>The item with a name in any case and spacing, or null.</summary>
    public ItemInput? FindItem(string name) => items.GetValueOrDefault(name);

    /// <summary>The <see cref="LineInput.Key"/> of an item's line.</summary>
    public static string KeyOf(ItemInput item) => item.Line is { } line ? KeyOfLine(line) : $"item:{item.Name}";

    /// <summary>Sorts a plant's rows. A line whose rows are still the same keeps all that was read from them.</summary>
    internal static PlantLines Of(PlantData data, long revision, PlantLines? earlier)
    {
        var plant = new PlantLines(PlantCalendar.Of(data, earlier?.Calendar));
        plant.AddItems(data);
        plant.AddToItems(data, PlantTable.Forecast, item => item.Forecast);
        plant.AddToItems(data, PlantTable.Firm, item => item.Firm);
        plant.AddLines(data, revision);
        foreach (var old in earlier?.Lines ?? [])
        {
            if (plant.lines.TryGetValue(old.Key, out var line) && line.HasSameRows(old))
            {
                plant.lines[old.Key] = old;
            }
        }

        return plant;
    }

    /// <summary>What a key still tells of its line's name, which is in capitals. Null if the line has none.</summary>
    internal static string? NameInKey(string key) =>
        key.StartsWith(LinePrefix, StringComparison.Ordinal) ? key[LinePrefix.Length..] : null;

    private static string KeyOfLine(string name) => $"{LinePrefix}{SameName.Decompose(name).ToUpperInvariant()}";

    /// <summary>A row that has just been added to a grid is still empty, and needs no message.</summary>
    private static IEnumerable<TableRow> FilledRows(PlantData data, PlantTable table) =>
        data[table].Where(row => row.Cells.Keys.Any(column => column != Columns.EventId));

    private void AddItems(PlantData data)
    {
        foreach (var row in FilledRows(data, PlantTable.Items))
        {
            string name = row[Columns.Item];
            if (name == "")
            {
                NoteStray(PlantTable.Items, row, NoItem());
                continue;
            }

            if (!items.TryGetValue(name, out var item))
            {
                item = new(name);
                items[name] = item;
            }

            item.Rows.Add(row);
        }
    }

    private void AddToItems(PlantData data, PlantTable table, Func<ItemInput, List<TableRow>> rowsOf)
    {
        foreach (var row in FilledRows(data, table))
        {
            string name = row[Columns.Item];
            if (FindItem(name) is { } item)
            {
                rowsOf(item).Add(row);
            }
            else
            {
                NoteStray(table, row, name == "" ? NoItem() : UnknownItem(name));
            }
        }
    }

    private void AddLines(PlantData data, long revision)
    {
        foreach (var item in items.Values)
        {
            string key = KeyOf(item);
            if (!lines.TryGetValue(key, out var line))
            {
                line = new(key, Calendar, revision);
                lines[key] = line;
            }

            line.Items.Add(item);
        }

        foreach (var row in FilledRows(data, PlantTable.Lines))
        {
            if (lines.TryGetValue(KeyOfLine(row[Columns.Line]), out var line))
            {
                line.Rows.Add(row);
            }
            else
            {
                strayRows.Add(new(PlantTable.Lines, row.Id, Columns.Line, NoItems(row)) { IsWarning = true });
            }
        }
    }

    private void NoteStray(PlantTable table, TableRow row, Diagnostic reason) =>
        strayRows.Add(new(table, row.Id, Columns.Item, reason));

    private static Diagnostic NoItem() =>
        new Diagnostic("row-without-item", $"The row names no item, so it is not used.").WithRemedy(
            $"Enter the item's code."
        );

    private static Diagnostic UnknownItem(string name) =>
        new Diagnostic("unknown-item", $"{Words.Quote(name)} is not among the items, so the row is not used.")
            .WithValue("value", name)
            .WithRemedy($"Correct the name, or add the item.");

    private static Diagnostic NoItems(TableRow row) =>
        new Diagnostic("line-without-items", $"No item is made on {Words.Quote(row[Columns.Line])}.").WithRemedy(
            $"Enter that name as the {Fields.Line} of its items."
        );
}
