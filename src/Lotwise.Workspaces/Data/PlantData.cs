using System.Collections.Immutable;

namespace Lotwise.Workspaces.Data;

/// <summary>All the tables of a plant at one moment. It never changes, so it can be read on any thread.</summary>
public sealed class PlantData
{
    private readonly ImmutableSortedDictionary<int, TableRow>[] tables;

    private PlantData(ImmutableSortedDictionary<int, TableRow>[] tables, int lastRowId)
    {
        this.tables = tables;
        LastRowId = lastRowId;
    }

    /// <summary>The highest id that a row has ever had. An id is not used again.</summary>
    public int LastRowId { get; }

    /// <summary>The one row of its table. Every workspace has it.</summary>
    public TableRow SettingsRow => this[PlantTable.Settings].First();

    public PlantSettings Settings => new(SettingsRow);

    /// <summary>The rows of a table, in order.</summary>
    public IEnumerable<TableRow> this[PlantTable table] => tables[(int)table].Values;

    /// <summary>A plant with nothing but its name and its first day.</summary>
    public static PlantData Empty(string name, DateOnly start)
    {
        Dictionary<string, string> settings = new() { [Columns.Name] = name, [Columns.Start] = CellText.Of(start) };
        return WithoutRows(lastRowId: 0).With([new(PlantTable.Settings, Before: null, new(Id: 1, settings))]);
    }

    public int Count(PlantTable table) => tables[(int)table].Count;

    public TableRow? Find(PlantTable table, int id) => tables[(int)table].GetValueOrDefault(id);

    /// <summary>The plant after some changes.</summary>
    public PlantData With(IEnumerable<RowChange> changes)
    {
        var builders = Array.ConvertAll(tables, table => table.ToBuilder());
        int lastRowId = LastRowId;
        foreach (var change in changes)
        {
            var rows = builders[(int)change.Table];
            if (change.After is { } row)
            {
                rows[row.Id] = row;
                lastRowId = Math.Max(lastRowId, row.Id);
            }
            else
            {
                rows.Remove(change.Before!.Id);
            }
        }

        return new(Array.ConvertAll(builders, rows => rows.ToImmutable()), lastRowId);
    }

    /// <summary>The changes that lead from an earlier state of the plant to this one.</summary>
    public List<RowChange> ChangesSince(PlantData earlier)
    {
        List<RowChange> changes = [];
        foreach (var table in Enum.GetValues<PlantTable>())
        {
            var removed = earlier[table].Where(row => Find(table, row.Id) is null);
            changes.AddRange(removed.Select(row => new RowChange(table, row, After: null)));
            changes.AddRange(this[table].Select(row => new RowChange(table, earlier.Find(table, row.Id), row)));
        }

        return changes.FindAll(change => change.HasEffect);
    }

    internal static PlantData WithoutRows(int lastRowId)
    {
        var noRows = ImmutableSortedDictionary<int, TableRow>.Empty;
        return new(Array.ConvertAll(Enum.GetValues<PlantTable>(), _ => noRows), lastRowId);
    }
}
