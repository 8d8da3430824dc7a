namespace Lotwise.Workspaces.Data;

/// <summary>Gathers changes to a plant's rows. Several changes to one row become one.</summary>
/// <param name="data">The plant before the changes.</param>
public sealed class PlantEditor(PlantData data)
{
    private readonly SortedDictionary<int, RowChange> changes = [];
    private int lastRowId = data.LastRowId;

    /// <summary>The changes so far, without those that leave their row as it was.</summary>
    public IReadOnlyList<RowChange> Changes => [.. changes.Values.Where(change => change.HasEffect)];

    private HashSet<string> EventIds => field ??= [.. data[PlantTable.Firm].Select(row => row[Columns.EventId])];

    /// <summary>The plant with the changes so far.</summary>
    public PlantData ToData() => data.With(Changes);

    /// <summary>A row with the changes so far, or null if there is none with that id.</summary>
    public TableRow? Find(PlantTable table, int id) =>
        changes.TryGetValue(id, out var change) && change.Table == table ? change.After : data.Find(table, id);

    /// <summary>Adds a row at the end of a table. A firm event gets an id, which its scheduled event keeps.</summary>
    public TableRow Add(PlantTable table, IEnumerable<KeyValuePair<string, string>> cells)
    {
        lastRowId++;

        // An imported event may have the id that goes with this row.
        while (table == PlantTable.Firm && EventIds.Contains(EventIdOf(lastRowId)))
        {
            lastRowId++;
        }

        var row = new TableRow(lastRowId, new Dictionary<string, string>()).With(cells);
        if (table == PlantTable.Firm && row[Columns.EventId] == "")
        {
            row = row.With([new(Columns.EventId, EventIdOf(row.Id))]);
        }

        changes[row.Id] = new(table, Before: null, row);
        return row;
    }

    /// <summary>Changes a cell of a row that is there. An empty text clears it.</summary>
    public void Set(PlantTable table, int id, string column, string text) => Set(table, id, [new(column, text)]);

    /// <summary>Changes some cells of a row that is there.</summary>
    public void Set(PlantTable table, int id, IEnumerable<KeyValuePair<string, string>> cells)
    {
        var row = Find(table, id) ?? throw new InvalidOperationException($"{table} has no row {id}.");
        changes[id] = new(table, data.Find(table, id), row.With(cells));
    }

    public void SetSetting(string column, string text) => Set(PlantTable.Settings, data.SettingsRow.Id, column, text);

    public void Remove(PlantTable table, int id) => changes[id] = new(table, data.Find(table, id), After: null);

    /// <summary>The id of a firm event that was typed or imported without one.</summary>
    internal static string EventIdOf(int rowId) => $"firm-{rowId}";
}
