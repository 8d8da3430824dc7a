using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Jobs;
using Lotwise.Model;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Exchange;

/// <summary>Refuses an import after which the plant would be past a limit.</summary>
internal static class ImportLimits
{
    /// <exception cref="UnreadableException">There would be too many items or periods, or too long a cell.</exception>
    public static void Check(PlantData after, IReadOnlyList<RowChange> changes, string file)
    {
        var items = after[PlantTable.Items].Select(row => row[Columns.Item]).Distinct(SameLabel.Comparer);
        if (items.Count() > PlantJob.MostItems)
        {
            throw TooMany(
                "too-many-items",
                file,
                PlantJob.MostItems,
                "items",
                $"Give some lines a plant of their own."
            );
        }

        if (ForecastRows.PeriodsOf(after).Count > PlantImport.MostPeriods)
        {
            Phrase remedy = $"Forecast by weeks or months, or remove the periods that are over.";
            throw TooMany("too-many-periods", file, PlantImport.MostPeriods, "periods in its forecast", remedy);
        }

        foreach (var change in changes)
        {
            if (change.After is { } row)
            {
                CheckCells(change.Table, row, file);
            }
        }
    }

    private static void CheckCells(PlantTable table, TableRow row, string file)
    {
        foreach (var (column, text) in row.Cells.Where(cell => cell.Value.Length > PlantLimits.LongestCell))
        {
            string limit = Words.Count(PlantLimits.LongestCell);
            Phrase problem =
                $"the {column} {Words.Quote(text)} in {table.SheetName()} has more than {limit} characters.";
            var tooLong = new Diagnostic("cell-too-long", problem).PrefixedWithFile(file).WithValue("column", column);
            throw new UnreadableException(
                tooLong.WithValue("limit", PlantLimits.LongestCell).WithRemedy($"Shorten it.")
            );
        }
    }

    private static UnreadableException TooMany(string code, string file, int limit, string what, Phrase remedy) =>
        new(
            new Diagnostic(code, $"With {file}, the plant would have more than {Words.Count(limit)} {what}, the limit.")
                .InFile(file)
                .WithValue("limit", limit)
                .WithRemedy(remedy)
        );
}
