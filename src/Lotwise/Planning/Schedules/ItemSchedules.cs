using Lotwise.Replay.Schedules;

namespace Lotwise.Planning.Schedules;

/// <summary>Puts together the schedule that a caller gets for an item.</summary>
internal static class ItemSchedules
{
    /// <summary>The schedule of an item that has none.</summary>
    public static Schedule Refused(Result reason, ScheduleOptions options) =>
        new()
        {
            Cycle = reason,
            Start = options.Start,
            Until = options.LastDay,
        };

    public static Schedule Of(
        ItemOutcome outcome,
        LineFrame frame,
        LineProblems problems,
        TimePeriod sharedWithPrevious
    )
    {
        var item = outcome.Item;
        var replayed = outcome.Replayed;
        var options = frame.Options;
        var shortages = replayed.Shortages.Select(dip => ShortageOf(dip, item, problems));
        var events = EventIds.Assign(outcome.Events.Concat(shortages), item, frame.Start);
        return new()
        {
            Cycle = item.Cycle.Result,
            Start = options.Start,
            Until = options.LastDay,
            Events = events,
            Costs = replayed.Costs,
            WaitingUnitDays = replayed.WaitingUnitDays,
            History = replayed.History,
            ClosedDays = frame.Timeline.Calendar.ClosedDays(options.Start, options.LastDay),
            Problems = problems.OfItem(item.Place),
            Changes = ScheduleChanges.Of(item, events, sharedWithPrevious),
            AllBuyers = [.. item.Buyers.Select(StocksOf)],
            MaterialOnHand = item.Stocks.Material ?? 0,
            ReturnsOnHand = item.Stocks.Returns,
            Diagnostics = ScheduleNotes.Of(item, frame, events, replayed.HighestStocks),
        };

        ScheduledBuyer StocksOf(Buyer buyer, int index) =>
            new(buyer.Name, item.Stocks.Buyers[index], replayed.HighestStocks[index])
            {
                RequiredStock = item.Cycle.RequiredStocks[index],
            };
    }

    private static ScheduledEvent ShortageOf(StockDip dip, LineItem item, LineProblems problems) =>
        new()
        {
            Kind = EventKind.Shortage,
            Buyer = item.NameOfBuyer(dip.Buyer),
            Start = dip.Start,
            End = dip.End,
            Quantity = dip.Depth,
            Diagnostic = problems.Explain(item.Place, dip),
        };
}
