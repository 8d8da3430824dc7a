using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Lines;

namespace Lotwise.Workspaces.Actions;

/// <summary>Gives a line further working time.</summary>
internal static class Overtime
{
    /// <summary>
    /// Adds to the line's row. The line of an item that names none gets the item's name, to have a row.
    /// </summary>
    public static void Add(PlantEditor editor, LineInput line, IReadOnlyList<TimePeriod> periods)
    {
        if (periods.Count == 0)
        {
            return;
        }

        if (line.Name is null)
        {
            editor.Set(PlantTable.Items, line.Items[0].Rows[0].Id, Columns.Line, line.Label);
        }

        var row = line.Rows.FirstOrDefault() ?? editor.Add(PlantTable.Lines, [new(Columns.Line, line.Label)]);
        var entries = periods.Select(CellText.Of).Prepend(row[Columns.Overtime]).Where(entry => entry != "");
        editor.Set(PlantTable.Lines, row.Id, Columns.Overtime, string.Join(", ", entries));
    }
}
