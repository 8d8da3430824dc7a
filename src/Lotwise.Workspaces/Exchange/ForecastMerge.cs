using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Cleaning;
using Lotwise.Model;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Exchange;

/// <summary>
/// Merges a file's forecast into a plant's. For each item, buyer and kind, the new periods replace the old ones
/// that they overlap.
/// </summary>
internal sealed class ForecastMerge(PlantData data, ItemList items, PlantEditor editor, Findings findings)
{
    private readonly Dictionary<string, PeriodColumn?> periodOfColumn = [];

    /// <summary>The items that lose a part of an old period, with nothing in its place.</summary>
    private readonly List<string> itemsWithGaps = [];

    public void Merge(CleanTable table)
    {
        var oldRows = data[PlantTable.Forecast].ToLookup(row => KeyOf(row.Cells));
        foreach (var row in table.Rows)
        {
            // An item that was not added has been named already.
            if (items.RowsOf(row[Columns.Item]) is not [var item, ..])
            {
                continue;
            }

            if (oldRows[KeyOf(row.Cells)].ToList() is [var first, ..] old)
            {
                old.ForEach(each => ClearOverlapped(each, row));
                editor.Set(PlantTable.Forecast, first.Id, row.Cells.Where(cell => PeriodOf(cell.Key) is not null));
            }
            else
            {
                editor.Add(PlantTable.Forecast, [.. row.Cells, new(Columns.Item, item[Columns.Item])]);
            }
        }

        if (itemsWithGaps.Count > 0)
        {
            findings.Warn(PartlyReplaced([.. itemsWithGaps.Distinct()]).PrefixedWithFile(table.Name));
        }
    }

    private static int DaysInBoth(PeriodColumn one, PeriodColumn other)
    {
        int first = Math.Max(one.From.DayNumber, other.From.DayNumber);
        int last = Math.Min(one.To.DayNumber, other.To.DayNumber);
        return Math.Max(0, last - first + 1);
    }

    private static Diagnostic PartlyReplaced(List<string> names) =>
        new Diagnostic(
            "period-partly-replaced",
            $"the new periods replace old ones that reach beyond them, for {Headers.Quoted(names)}."
        )
            .WithValue("items", names)
            .WithRemedy($"On the days that are left over, the steady rate holds.");

    private RowKey KeyOf(IReadOnlyDictionary<string, string> cells)
    {
        var kind = ForecastRows.HoldReturns(cells) ? Fields.Returns : Fields.Demand;
        return new(cells.GetValueOrDefault(Columns.Item, ""), items.BuyerOf(cells), kind.Name);
    }

    private void ClearOverlapped(TableRow old, CleanRow row)
    {
        List<PeriodColumn> newPeriods = [.. row.Cells.Keys.Select(PeriodOf).OfType<PeriodColumn>()];
        Dictionary<string, string> cleared = [];
        foreach (string column in old.Cells.Keys)
        {
            if (PeriodOf(column) is not { } period)
            {
                continue;
            }

            int days = DaysInBoth(period, period);
            int replacedDays = row[column] != "" ? days : newPeriods.Sum(each => DaysInBoth(each, period));
            if (replacedDays > 0)
            {
                cleared[column] = "";
            }

            if (replacedDays > 0 && replacedDays < days)
            {
                itemsWithGaps.Add(old[Columns.Item]);
            }
        }

        editor.Set(PlantTable.Forecast, old.Id, cleared);
    }

    private PeriodColumn? PeriodOf(string column)
    {
        if (!periodOfColumn.TryGetValue(column, out var period))
        {
            period = PeriodColumn.Parse(column);
            periodOfColumn[column] = period;
        }

        return period;
    }
}
