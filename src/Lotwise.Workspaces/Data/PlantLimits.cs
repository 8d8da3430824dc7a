using Lotwise.Files;
using Lotwise.Jobs;
using Lotwise.Model;

namespace Lotwise.Workspaces.Data;

/// <summary>What a workspace never holds. Any other mistake is saved, and is marked at its cell.</summary>
public static class PlantLimits
{
    /// <summary>The rows of one table. It leaves room for several buyers or open orders of each item.</summary>
    public const int MostRows = 10 * PlantJob.MostItems;

    /// <summary>The characters of a cell. A spreadsheet's cell holds only a few more.</summary>
    public const int LongestCell = 32_000;

    /// <summary>The characters of a workspace's name.</summary>
    public const int LongestName = 100;

    /// <exception cref="WorkspaceException">The changes make a plant that is past a limit.</exception>
    /// <exception cref="UnreadableException">They make settings that are not understood.</exception>
    internal static void Check(PlantData changed, IReadOnlyList<RowChange> changes)
    {
        foreach (var change in changes)
        {
            CheckCells(change);
            if (changed.Count(change.Table) > MostRows)
            {
                Phrase problem =
                    $"There would be more than {Words.Count(MostRows)} rows in {CellNames.Of(change.Table)}.";
                throw WorkspaceException.Refused("too-many-rows", problem, $"Split the plant into several workspaces.");
            }
        }

        if (changed.Count(PlantTable.Settings) != 1)
        {
            Phrase problem = $"The settings have just one row.";
            throw WorkspaceException.Refused("settings-rows", problem, $"Change its cells instead.");
        }

        CheckSettings(changed.Settings, changed.SettingsRow);
    }

    /// <exception cref="WorkspaceException">The name is blank, or too long.</exception>
    internal static void CheckName(string name)
    {
        if (string.IsNullOrWhiteSpace(name) || name.Length > LongestName)
        {
            Phrase problem = $"The name is {Words.Quote(name)}.";
            throw WorkspaceException.Refused("invalid-name", problem, $"Enter 1 to {LongestName} characters.");
        }
    }

    private static void CheckSettings(PlantSettings settings, TableRow row)
    {
        CheckName(settings.Name);
        if (CellText.ReadDay(row[Columns.Start]) is null)
        {
            Phrase problem = $"The first day is {Words.Quote(row[Columns.Start])}.";
            throw WorkspaceException.Refused("invalid-date", problem, $"Enter a date such as 2027-01-04.");
        }

        settings.ToOptions();
    }

    private static void CheckCells(RowChange change)
    {
        var known = Columns.Of(change.Table);
        foreach (var (column, text) in change.After?.Cells ?? new Dictionary<string, string>())
        {
            bool isPeriod = change.Table == PlantTable.Forecast && ForecastRows.IsPeriod(column);
            if (!isPeriod && !known.Contains(column))
            {
                Phrase problem = $"There is no column {Words.Quote(column)} in {CellNames.Of(change.Table)}.";
                throw WorkspaceException.Refused("unknown-column", problem, $"Choose another one.");
            }

            if (text.Length > LongestCell)
            {
                string cell = CellNames.Of(change.Table, change.After!, column);
                Phrase problem = $"{cell} has more than {Words.Count(LongestCell)} characters, which is the limit.";
                throw WorkspaceException.Refused("cell-too-long", problem, $"Shorten it.");
            }
        }
    }
}
