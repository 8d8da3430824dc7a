using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Cleaning;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Exchange;

/// <summary>
/// The forecast in an exported workbook. It has a period over each column or, if a sheet cannot be read with so many
/// columns or cells, a period on each row.
/// </summary>
internal static class ForecastSheet
{
    /// <summary>A little less than the cells that a table may have, blank ones included.</summary>
    private const int MostCells = 10_000_000;

    private static readonly IReadOnlyList<string> KeyColumns = Columns.Of(PlantTable.Forecast);

    public static IReadOnlyList<string> LongColumns { get; } =
    [.. KeyColumns, Columns.From, Columns.To, Columns.Quantity];

    public static CleanTable Of(PlantData data)
    {
        string name = PlantTable.Forecast.SheetName();
        var periods = ForecastRows.PeriodsOf(data);
        var rows = data[PlantTable.Forecast];
        List<string> wideColumns = [.. KeyColumns, .. periods.Select(period => period.Name)];
        long cells = (long)wideColumns.Count * data.Count(PlantTable.Forecast);
        if (periods.Count > 0 && wideColumns.Count <= Table.MostColumns && cells <= MostCells)
        {
            return new(name, wideColumns, [.. rows.Select(row => new CleanRow(row.Cells))]);
        }

        return new(name, LongColumns, [.. rows.SelectMany(Lengthen)]);
    }

    /// <summary>The rows of the plant for those of a long sheet, or null if one has no period or repeats one.</summary>
    public static List<CleanRow>? Widen(List<CleanRow> rows)
    {
        List<CleanRow> wideRows = [];
        foreach (var series in rows.GroupBy(row => string.Join('\n', KeyColumns.Select(column => row[column]))))
        {
            var cells = KeyColumns.ToDictionary(column => column, column => series.First()[column]);
            foreach (var row in series)
            {
                var period = PeriodColumn.Parse($"{row[Columns.From]}..{row[Columns.To]}");
                if (period is null || !cells.TryAdd(period.Value.Name, row[Columns.Quantity]))
                {
                    return null;
                }
            }

            wideRows.Add(new(cells));
        }

        return wideRows;
    }

    private static IEnumerable<CleanRow> Lengthen(TableRow row)
    {
        var periods = row.Cells.Keys.Select(PeriodColumn.Parse).OfType<PeriodColumn>();
        foreach (var period in periods.OrderBy(period => period.From).ThenBy(period => period.To))
        {
            var cells = KeyColumns.ToDictionary(column => column, column => row[column]);
            cells[Columns.From] = CellText.Of(period.From);
            cells[Columns.To] = CellText.Of(period.To);
            cells[Columns.Quantity] = row[period.Name];
            yield return new(cells);
        }
    }
}
