using static Lotwise.Files.Reading.Plants.ForecastColumns;

namespace Lotwise.Files.Reading.Plants;

/// <summary>
/// Reads a forecast into the items. A long table has a period on each row. A wide one has a period over each column.
/// </summary>
internal sealed class ForecastReader(FactTable table, ReadContext context)
{
    private readonly Dictionary<ItemFacts, Dictionary<string, BuyerForecast>> forecasts = [];

    /// <summary>If it is given, it takes each buyer's entries as they were typed, in place of their item.</summary>
    public Action<ItemFacts, string, BuyerForecast>? TakeEntries { get; init; }

    /// <summary>Reads the whole table.</summary>
    /// <param name="start">The first day of the schedule, near which a period without a year is taken to lie.</param>
    /// <returns>The last day that it has a quantity for, or null if it has none.</returns>
    /// <exception cref="UnreadableException">Its header cannot be used.</exception>
    public DateOnly? Read(DateOnly start)
    {
        FindKindColumn();
        if (FindItemColumns() is { Count: > 0 } itemColumns)
        {
            table.WarnOfUnused(table.OtherColumns.Except(itemColumns), context.Headers, context.Warn);
            var withItemsDown = table.WithItemsDown(itemColumns, Demand, context.Headers);
            return new ForecastReader(withItemsDown, context) { TakeEntries = TakeEntries }.Read(start);
        }

        if (RowPeriods.AreIn(table) && (table.Has(Demand) || table.Has(Returns) || table.Has(FactColumn.Quantity)))
        {
            ReadLong(start);
        }
        else if (RowPeriods.AreIn(table) && !Array.Exists(table.Header.Cells, PeriodLabel.LooksLikeOne))
        {
            throw table.Lacks("the demand or the returns of a period");
        }
        else
        {
            ReadWide(start);
        }

        foreach (var (item, ofBuyers) in forecasts)
        {
            Keep(item, ofBuyers);
        }

        var periods = forecasts.Keys.SelectMany(item => item.Forecasts.Values).SelectMany(list => list);
        return periods.Max(period => (DateOnly?)period.To);
    }

    /// <summary>True for a word for returns, false for one for demand, and null for any other.</summary>
    private static bool? MeansReturns(string word) =>
        FieldNames.Key(word) switch
        {
            "demand" or "forecast" or "sales" or "usage" => false,
            "returns" or "return" => true,
            _ => null,
        };

    /// <summary>
    /// A column that holds only words for demand and returns says which a row is, whatever its header.
    /// </summary>
    private void FindKindColumn()
    {
        foreach (int index in table.Has(Kind) ? [] : table.OtherColumns.ToList())
        {
            var words = table.Rows.Select(row => row.Cells[index]).Where(cell => cell != "");
            if (words.Any(word => MeansReturns(word) is not null))
            {
                table.Assign(Kind, index);
                return;
            }
        }
    }

    /// <summary>The columns that have an item for their header, in a table with a period on each row.</summary>
    private List<int> FindItemColumns()
    {
        FactColumn[] ofOtherLayouts = [FactColumn.Item, Demand, Returns, FactColumn.Quantity];
        if (!RowPeriods.AreIn(table) || Array.Exists(ofOtherLayouts, table.Has))
        {
            return [];
        }

        string[] names = table.Header.Cells;
        return
        [
            .. table.OtherColumns.Where(index => names[index] != "" && context.Items.Find(names[index]) is not null),
        ];
    }

    private void ReadLong(DateOnly start)
    {
        int demand = table.IndexOf(Demand);
        int returns = table.IndexOf(Returns);
        int plain = table.IndexOf(FactColumn.Quantity);
        var periods = RowPeriods.Read(table, start, context.Warn);
        var quantities = Quantities.Of(table, [demand, returns, plain], context.DecimalMark);
        table.WarnOfUnused(table.OtherColumns.Concat(periods.UnusedColumns), context.Headers, context.Warn);
        new ItemRows(table, context.Items, context.Warn).ForEach(
            (row, item) =>
            {
                var days = periods.Of(row);
                bool isReturns = IsReturns(row);
                Add(item, row, isReturns, days, quantities.Read(row, demand));
                Add(item, row, isReturns, days, quantities.Read(row, plain));
                Add(item, row, isReturns: true, days, quantities.Read(row, returns));
            }
        );
    }

    private void ReadWide(DateOnly start)
    {
        var periods = PeriodColumns.Read(table, context, start);
        var quantities = Quantities.Of(table, [.. periods.Keys], context.DecimalMark);
        FactColumn[] unused = [From, To, Date, Day, Week, Month, Year, Demand, Returns, FactColumn.Quantity];
        var unusedPlaces = unused.Where(table.Has).Select(table.IndexOf).Except([table.IndexOf(Kind)]);
        table.WarnOfUnused(unusedPlaces, context.Headers, context.Warn);
        var rows = new ItemRows(table, context.Items, context.Warn)
        {
            ContinuesItem = row => table.Text(row, Kind) != "" || table.Text(row, FactColumn.Buyer) != "",
        };
        rows.ForEach(
            (row, item) =>
            {
                bool isReturns = IsReturns(row);
                foreach (var (index, days) in periods)
                {
                    Add(item, row, isReturns, days, quantities.Read(row, index));
                }
            }
        );
    }

    private bool IsReturns(Row row)
    {
        string word = table.Text(row, Kind);
        if (word == "")
        {
            return false;
        }

        if (MeansReturns(word) is { } isReturns)
        {
            return isReturns;
        }

        var refusal = table.Refuse("invalid-forecast-kind", row, table.IndexOf(Kind), $"which is not understood");
        throw new UnreadableException(refusal.WithRemedy($"Enter demand or returns."));
    }

    private void Add(ItemFacts item, Row row, bool isReturns, DayRange days, double? quantity)
    {
        if (quantity is null)
        {
            return;
        }

        // Returns need not say which buyer they come from.
        string named = table.Text(row, FactColumn.Buyer);
        string buyer = isReturns && named == "" ? "" : item.FindBuyer(named) ?? "";
        if (!forecasts.TryGetValue(item, out var ofBuyers))
        {
            ofBuyers = [];
            forecasts[item] = ofBuyers;
        }

        if (!ofBuyers.TryGetValue(buyer, out var forecast))
        {
            forecast = new();
            ofBuyers[buyer] = forecast;
        }

        var entries = isReturns ? forecast.Returns : forecast.Demand;
        entries.Add(new(days, quantity.Value, row));
    }

    private void Keep(ItemFacts item, Dictionary<string, BuyerForecast> ofBuyers)
    {
        foreach (var (buyer, forecast) in ofBuyers)
        {
            if (forecast.SortAndCheck(table) is { } overlap)
            {
                item.Refuse(overlap);
            }
            else if (TakeEntries is not null)
            {
                TakeEntries(item, buyer, forecast);
            }
            else
            {
                item.Forecasts[buyer] = forecast.ToPeriods();
            }
        }
    }
}
