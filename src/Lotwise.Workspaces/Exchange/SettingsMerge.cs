using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Cleaning;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Exchange;

/// <summary>Takes the sheet Settings of an exported workbook.</summary>
internal sealed class SettingsMerge(PlantData data, PlantEditor editor, Findings findings)
{
    /// <returns>Whether the file has settings.</returns>
    public bool Merge(PlantFile file)
    {
        if (ExportedTables.ReadSheet(file, PlantTable.Settings, findings) is not { Rows: [var row, ..] } sheet)
        {
            return false;
        }

        var cells = sheet.Columns.ToDictionary(column => column, column => row[column]);
        if (data.Count(PlantTable.Items) > 0 || row[Columns.Name] == "")
        {
            cells.Remove(Columns.Name);
        }

        try
        {
            // A start such as "today" must not move on with the days.
            cells[Columns.Start] = CellText.Of(new PlantSettings(data.SettingsRow.With(cells)).Start);
            editor.Set(PlantTable.Settings, data.SettingsRow.Id, cells);
        }
        catch (UnreadableException unreadable)
        {
            var problem = unreadable.Diagnostics[0].PrefixedWithRow(sheet.Name, row.Number);
            findings.Refuse(problem.WithPrefix($"The settings stay as they were. "));
        }

        return true;
    }
}
