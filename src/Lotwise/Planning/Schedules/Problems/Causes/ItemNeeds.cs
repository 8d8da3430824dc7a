using Lotwise.Searches.LineSchedule;

namespace Lotwise.Planning.Schedules;

/// <summary>
/// What an item needs from its line, whatever the schedule, and what it has to make that from. Times are calendar
/// minutes.
/// </summary>
internal sealed class ItemNeeds(LineItem item, LineFrame frame)
{
    private readonly Timeline timeline = frame.Timeline;
    private readonly List<FlowPiece> returns = ExpectedFlows.Returns(
        item.Scenario,
        frame.Timeline,
        frame.Horizon.PlannedEnd
    );

    public LineItem Item => item;

    public IReadOnlyList<BuyerNeeds> Buyers { get; } =
    [.. item.Buyers.Select((_, index) => BuyerNeeds.Of(item, index, frame))];

    /// <summary>The minutes of work in its shortest setup.</summary>
    public long ShortestSetup => item.Kinds.Min(kind => timeline.SetupMinutesOf(item.Scenario, kind));

    /// <summary>
    /// The units that must be made by some time, because a batch that is finished later comes too late for them.
    /// </summary>
    /// <param name="time">The time.</param>
    /// <param name="keepsMinimum">Whether the buyers are to keep their required stocks, or only not to run out.</param>
    public double UnitsToMakeBy(long time, bool keepsMinimum)
    {
        double units = -item.Stocks.Vendor;
        foreach (var (index, buyer) in Buyers.Index())
        {
            long arrival = Math.Min(buyer.Route.NextTripAtAnyHour(time).Arrival, frame.Horizon.ShownEnd);
            units += buyer.UnitsBy(arrival, keepsMinimum ? item.Cycle.RequiredStocks[index] : 0);
        }

        var leaving = item.FirmEventsOf(EventKind.Shipment).Where(entry => entry.Start >= frame.Start);
        units += leaving.Where(entry => timeline.Minute(entry.Start) <= time).Sum(entry => entry.Quantity);
        return Math.Max(0, units);
    }

    /// <summary>The units that can be remanufactured from the returns that have come by some time.</summary>
    public double ReturnsBy(long time)
    {
        if (!item.CanMake(BatchKind.Remanufactured))
        {
            return 0;
        }

        var piece = returns.FindLast(each => each.Start <= time);
        return item.Stocks.Returns + (item.Cycle.KeptShareOfReturns * piece.At(Math.Min(time, piece.End)));
    }

    /// <summary>
    /// The units that can be made from the material on hand and the open orders due before some time.
    /// </summary>
    public double MaterialBefore(long time)
    {
        var orders = item.FirmEventsOf(EventKind.MaterialOrder);
        double arrived = orders.Where(order => timeline.Minute(order.End) < time).Sum(order => order.Quantity);
        return ((item.Stocks.Material ?? 0) + arrived) / (item.Scenario.MaterialPerUnit ?? 1);
    }

    /// <summary>The fewest minutes of work in which some units are made by some time, without setups.</summary>
    public double MinutesFor(double units, long time)
    {
        double remanufacturing = timeline.SpeedOf(item.Scenario, BatchKind.Remanufactured);
        if (!item.CanMake(BatchKind.New))
        {
            // What the returns do not cover is late for lack of them, and not of hours.
            return Math.Min(units, ReturnsBy(time)) / remanufacturing;
        }

        double making = timeline.SpeedOf(item.Scenario, BatchKind.New);
        if (remanufacturing <= making)
        {
            return units / making;
        }

        double remade = Math.Min(units, ReturnsBy(time));
        return ((units - remade) / making) + (remade / remanufacturing);
    }

    /// <summary>The minutes of work from the start of a setup until a buyer's smallest batch is finished.</summary>
    public long MinutesToFirstBatch(int buyer)
    {
        double fastest = item.Kinds.Max(kind => timeline.SpeedOf(item.Scenario, kind));
        return ShortestSetup + Math.Max(1, Minutes.Up(Buyers[buyer].SmallestBatch / fastest));
    }
}
