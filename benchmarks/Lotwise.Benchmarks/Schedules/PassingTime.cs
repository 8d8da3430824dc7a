namespace Lotwise.Benchmarks.Schedules;

/// <summary>What an item's facts are later on, if all goes as its schedule and its forecast say.</summary>
internal static class PassingTime
{
    /// <summary>The item with the stocks of a later time, and with the events then under way as firm ones.</summary>
    public static PlantItem Until(DateTime now, Scenario item, Schedule schedule)
    {
        var history = schedule.History!;
        var later = item with
        {
            VendorStockOnHand = OnHand(history.Vendor, now),
            MaterialOnHand = OnHand(history.Material, now),
            ReturnsOnHand = OnHand(history.Returns, now),
        };
        var underWay = schedule.Events.Where(entry => IsUnderWay(entry, schedule.Events, now));
        return new(WithBuyerStocks(later, history, now)) { FirmEvents = [.. underWay.Select(FirmEvent.Of)] };
    }

    private static Scenario WithBuyerStocks(Scenario item, StockHistory history, DateTime now)
    {
        if (item.Buyers is null)
        {
            return item with { BuyerStockOnHand = Level(history.Buyers[0], now) };
        }

        var buyers = item.Buyers.Zip(history.Buyers, (buyer, stock) =>
            buyer with
            {
                BuyerStockOnHand = Level(stock, now),
            }
        );
        return item with { Buyers = [.. buyers] };
    }

    /// <summary>A run is under way from the start of its setup.</summary>
    private static bool IsUnderWay(ScheduledEvent entry, IReadOnlyList<ScheduledEvent> events, DateTime now)
    {
        if (entry.Kind is EventKind.Setup or EventKind.Shortage || entry.End <= now)
        {
            return false;
        }

        if (entry.Kind != EventKind.Run)
        {
            return entry.Start < now;
        }

        var before = events.LastOrDefault(other =>
            other.Kind is EventKind.Setup or EventKind.Run && other.Start < entry.Start
        );
        return (before?.Kind == EventKind.Setup ? before.Start : entry.Start) < now;
    }

    /// <summary>A stock that only rounding can make negative, or null if the item has no such stock.</summary>
    private static double? OnHand(IReadOnlyList<DatedStock> corners, DateTime now) =>
        corners.Count == 0 ? null : Math.Max(0, Level(corners, now));

    private static double Level(IReadOnlyList<DatedStock> corners, DateTime now)
    {
        var before = corners.Last(corner => corner.Time <= now);
        var after = corners.First(corner => corner.Time > now);
        double share = (now - before.Time) / (after.Time - before.Time);
        return before.Level + (share * (after.Level - before.Level));
    }
}
