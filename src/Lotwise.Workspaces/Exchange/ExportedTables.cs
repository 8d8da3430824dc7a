using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Cleaning;
using Lotwise.Jobs;
using Lotwise.Model;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Exchange;

/// <summary>Reads the sheets of an exported workbook back as they are.</summary>
internal static class ExportedTables
{
    /// <summary>The tables that any file may hold.</summary>
    public static IReadOnlyList<PlantTable> All { get; } =
    [PlantTable.Items, PlantTable.Forecast, PlantTable.Firm, PlantTable.Lines, PlantTable.Holidays];

    /// <summary>The rows of those tables, or null unless all sheets and headers are as an export writes them.</summary>
    public static Dictionary<PlantTable, List<CleanRow>>? Read(PlantFile file)
    {
        if (!Enum.GetValues<PlantTable>().All(table => file.Sheets.Contains(table.SheetName())))
        {
            return null;
        }

        Dictionary<PlantTable, List<CleanRow>> tables = [];
        foreach (var table in All)
        {
            if (PlainSheet.Read(file, table.SheetName(), SheetCells.HoldsNumbers) is not { } sheet)
            {
                return null;
            }

            List<CleanRow> rows = [.. sheet.Rows.Select(SheetCells.AsStored)];
            bool isLong = table == PlantTable.Forecast && sheet.Columns.SequenceEqual(ForecastSheet.LongColumns);
            if (isLong && ForecastSheet.Widen(rows) is { } wideRows)
            {
                tables[table] = wideRows;
            }
            else if (HasOwnColumns(sheet, table))
            {
                tables[table] = rows;
            }
            else
            {
                return null;
            }
        }

        return tables;
    }

    /// <summary>The sheet of a table, or null. One that only shares its name is named in a warning.</summary>
    public static CleanTable? ReadSheet(PlantFile file, PlantTable table, Findings findings)
    {
        var sheet = PlainSheet.Read(file, table.SheetName(), holdsNumbers: _ => false);
        if (sheet is null || HasOwnColumns(sheet, table))
        {
            return sheet;
        }

        var warning = new Diagnostic("sheet-not-used", $"{sheet.Name} is not used, since it has other columns.");
        findings.Warn(warning.InFile(file.Name).WithRemedy($"Give it {Words.List(Columns.Of(table), "and")}."));
        return null;
    }

    /// <summary>Names what cannot be read in a workbook whose rows have been taken as they are.</summary>
    /// <returns>The events of its previous schedule, or null.</returns>
    public static Dictionary<string, IReadOnlyList<ScheduledEvent>>? Check(
        ImportRequest request,
        PlantData restored,
        Findings findings
    )
    {
        // Its warnings would speak of rows that are left out, and none is.
        var ofCheck = new Findings();
        var cleaner = new PlantCleaner(new(request.FileName, request.File, request.Options, earlier: [], ofCheck));
        var known = new ItemList(restored).Known;
        var options = restored.Settings.ToOptions();
        Dictionary<string, IReadOnlyList<ScheduledEvent>>? previousEvents = null;
        cleaner.ReadItems(PlantJob.MostItems);
        Attempt(() => cleaner.ReadForecast(known, options.Start));
        Attempt(() => cleaner.ReadFirm(known));
        Attempt(() => cleaner.ReadLines(options.Calendar));
        Attempt(() => cleaner.ReadHolidays(options.Start));
        Attempt(() => previousEvents = cleaner.ReadPrevious(known));
        foreach (var problem in ofCheck.Faults)
        {
            findings.Refuse(problem);
        }

        return previousEvents;

        void Attempt(Action read)
        {
            try
            {
                read();
            }
            catch (UnreadableException unreadable)
            {
                ofCheck.Refuse(unreadable.Diagnostics[0]);
            }
        }
    }

    private static bool HasOwnColumns(CleanTable sheet, PlantTable table)
    {
        var others = sheet.Columns.Except(Columns.Of(table));
        bool areKnown = others.All(column => table == PlantTable.Forecast && ForecastRows.IsPeriod(column));
        return areKnown && sheet.Columns.Distinct().Count() == sheet.Columns.Count;
    }
}
