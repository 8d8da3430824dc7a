using Lotwise.Files;
using Lotwise.Files.Reading.Cleaning;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Exchange;

/// <summary>Merges a file's lines and holidays into a plant's. Those that the file lacks stay.</summary>
internal static class CalendarMerge
{
    /// <summary>Lines match by name. Of one that stands twice, which has been named, the first row counts.</summary>
    public static void MergeLines(CleanTable table, PlantData data, PlantEditor editor, Findings findings)
    {
        var keptValues = new KeptValues(table);
        var oldRows = data[PlantTable.Lines].ToLookup(row => row[Columns.Line], SameLabel.Comparer);
        foreach (var row in table.Rows.DistinctBy(row => row[Columns.Line], SameLabel.Comparer))
        {
            if (oldRows[row[Columns.Line]].FirstOrDefault() is { } old)
            {
                var columns = table.Columns.Where(column => column != Columns.Line);
                editor.Set(PlantTable.Lines, old.Id, keptValues.Readable(row, columns, row[Columns.Line]));
            }
            else
            {
                editor.Add(PlantTable.Lines, row.Cells);
            }
        }

        keptValues.Report(findings);
    }

    public static void AddHolidays(CleanTable table, PlantData data, PlantEditor editor)
    {
        var known = data[PlantTable.Holidays].Select(row => TimeOf(row[Columns.From], row[Columns.To])).ToHashSet();
        foreach (var row in table.Rows)
        {
            if (known.Add(TimeOf(row[Columns.From], row[Columns.To])))
            {
                editor.Add(PlantTable.Holidays, row.Cells);
            }
        }
    }

    private static string TimeOf(string from, string to) => to == "" || to == from ? from : $"{from}..{to}";
}
