using Lotwise.Model;

namespace Lotwise.Planning.Schedules;

/// <summary>Makes changed copies of what a line is scheduled from.</summary>
internal static class TaskChanges
{
    /// <summary>
    /// The items that have a schedule, with the stocks that it assumed, so that a trial assumes no others.
    /// </summary>
    public static LineTask WithStocksOf(this LineTask task, IReadOnlyList<ItemOutcome> scheduled)
    {
        var given = task.Items.ToDictionary(item => item.Place);
        return task with
        {
            Items = [.. scheduled.Select(each => WithStocks(given[each.Item.Place], each.Item.Stocks))],
        };
    }

    public static LineTask WithItem(this LineTask task, int place, Func<LineItem, LineItem> change) =>
        task with
        {
            Items = [.. task.Items.Select(item => item.Place == place ? change(item) : item)],
        };

    /// <summary>Changes a buyer's stock, its limits or its deliveries.</summary>
    public static Scenario WithBuyer(this Scenario scenario, int index, Func<Buyer, Buyer> change)
    {
        if (scenario.Buyers is { } buyers)
        {
            return scenario with { Buyers = [.. buyers.Select((buyer, at) => at == index ? change(buyer) : buyer)] };
        }

        var changed = change(scenario.AllBuyers[0]);
        return scenario with
        {
            BuyerStockOnHand = changed.BuyerStockOnHand,
            MaxBuyerStock = changed.MaxBuyerStock,
            MaxShipment = changed.MaxShipment,
            TransitTime = changed.TransitTime,
            DeliveryDays = changed.DeliveryDays,
            BuyerHolidays = changed.BuyerHolidays,
        };
    }

    /// <summary>Puts another event in place of a firm one, whether that was given or frozen.</summary>
    public static PlantItem WithMoved(this PlantItem item, ScheduledEvent firm, FirmEvent moved)
    {
        List<FirmEvent> events = [.. item.FirmEvents];
        int given = events.FindIndex(entry =>
            entry.Kind == firm.Kind
            && entry.Quantity == firm.Quantity
            && (IsWithinAMinute(entry.Start, firm.Start) || IsWithinAMinute(entry.End, firm.End))
        );
        if (given >= 0)
        {
            events.RemoveAt(given);
        }

        var previous = item.PreviousEvents?.Where(entry =>
            entry.Kind != firm.Kind || entry.Buyer != firm.Buyer || entry.End != firm.End
        );
        return item with { FirmEvents = [.. events, moved], PreviousEvents = previous?.ToList() };
    }

    private static bool IsWithinAMinute(DateTime? given, DateTime rounded) =>
        given >= rounded && given < rounded.AddMinutes(1);

    private static LineItem WithStocks(LineItem item, StartingStocks stocks)
    {
        var scenario = item.Scenario;
        foreach (var (index, units) in stocks.Buyers.Index())
        {
            scenario = scenario.WithBuyer(index, buyer => buyer with { BuyerStockOnHand = Allowed(units) });
        }

        return item with
        {
            Scenario = scenario with { ReturnsOnHand = Allowed(stocks.Returns) },
        };
    }

    /// <summary>An amount within the range that a scenario's fields take.</summary>
    public static double Allowed(double amount)
    {
        double size = Math.Abs(amount);
        return size < SizeLimits.SmallestAmount ? 0 : Math.Sign(amount) * Math.Min(size, SizeLimits.LargestAmount);
    }
}
