namespace Lotwise.Replay.Schedules;

/// <summary>Checks and prices the events of one item.</summary>
internal static class ItemReplay
{
    /// <summary>Times are whole minutes, so a dip that is shorter than one is only rounding.</summary>
    private const double ShortestDip = 1 - 1e-6;

    /// <param name="item">The item.</param>
    /// <param name="time">Its line's calendar.</param>
    /// <param name="faults">Its faults so far, to which its own are added.</param>
    public static ReplayedItem Walk(ItemEvents item, LineTime time, FaultList faults)
    {
        var events = SortedEvents.Of(item);
        var stocks = ItemStocks.Walk(item, events, time);
        new ItemRules(item, events, time, faults).Check(stocks);

        List<StockDip> shortages = [];
        List<StockDip> belowMinimum = [];
        double waiting = 0;
        for (int buyer = 0; buyer < stocks.Buyers.Count; buyer++)
        {
            var belowZero = DipsOf(stocks.Buyers[buyer], 0);
            shortages.AddRange(belowZero.Select(dip => Dated(dip, buyer, dip.Depth, time)));
            waiting += UnitDays(belowZero);

            double required = item.RequiredStocks[buyer];
            if (required > 0)
            {
                foreach (var dip in DipsOf(stocks.Buyers[buyer], required))
                {
                    belowMinimum.Add(Dated(dip, buyer, Math.Min(dip.Depth, required), time));
                }
            }
        }

        return new()
        {
            Costs = new ItemPrices(item, events, stocks, time).Costs(),
            WaitingUnitDays = waiting,
            Shortages = shortages,
            BelowMinimum = belowMinimum,
            HighestStocks = [.. stocks.Buyers.Select(stock => stock.LevelsAfterJumps().Values.Append(0).Max())],
            History = stocks.History(time),
            Faults = faults.All,
        };
    }

    private static List<Shortfall> DipsOf(WalkedStock stock, double level) =>
        stock.Below(level).FindAll(dip => dip.When.Length >= ShortestDip);

    private static double UnitDays(List<Shortfall> dips) => dips.Sum(dip => dip.UnitMinutes) / Shift.MinutesPerDay;

    private static StockDip Dated(Shortfall dip, int buyer, double depth, LineTime time)
    {
        double startRoundedDown = -LineTime.WholeMinutes(-dip.When.Start);
        return new(buyer, time.Date(startRoundedDown), time.Date(LineTime.WholeMinutes(dip.When.End)), depth);
    }
}
