using Lotwise.Model;
using Lotwise.Replay.Schedules;
using Lotwise.Searches.LineSchedule;

namespace Lotwise.Planning.Schedules;

/// <summary>Works out why a buyer's stock falls below a level at one time.</summary>
/// <remarks>
/// It first looks for a reason that holds for every schedule: no material or returns, no way to deliver so soon, a
/// store that is too small, or too few hours. Only then does it look at what this schedule has the line do.
/// </remarks>
internal sealed class DipCause(LineFacts line, ItemNeeds needs, StockDip dip, ProblemKind kind)
{
    /// <summary>A line that works for this share of its time has none to spare.</summary>
    private const double FullLoad = 0.9;

    /// <summary>The load is measured from this many days before the delivery had to leave.</summary>
    private const int DaysOfLoad = 7;

    private readonly LineItem item = needs.Item;
    private readonly Buyer buyer = needs.Item.Buyers[dip.Buyer];
    private readonly BuyerNeeds buyerNeeds = needs.Buyers[dip.Buyer];
    private readonly Route route = needs.Buyers[dip.Buyer].Route;
    private readonly LineFrame frame = line.Frame;
    private readonly Timeline timeline = line.Frame.Timeline;
    private readonly long start = line.Frame.Timeline.Minute(dip.Start);
    private readonly long end = line.Frame.Timeline.Minute(dip.End);

    private bool IsOfMinimum => kind == ProblemKind.BelowMinimum;

    private double Level => IsOfMinimum ? item.Cycle.RequiredStocks[dip.Buyer] : 0;

    /// <summary>When a batch had to leave, to arrive before the dip.</summary>
    private long Deadline => Math.Max(0, route.LastDeparture(start));

    /// <summary>When a run had to start, at the latest, to have its first batch ready by the deadline.</summary>
    private DateTime LatestStart
    {
        get
        {
            long worked = frame.Clock.WorkedBy(Deadline) - needs.MinutesToFirstBatch(dip.Buyer);
            return timeline.Date(frame.Clock.StartAfter(Math.Max(0, worked)));
        }
    }

    public Cause Find()
    {
        var cause = Material() ?? Returns() ?? FirstDelivery() ?? SmallStore() ?? Overloaded() ?? Busy();
        if ((cause?.Late ?? LateDelivery()) is not { } late)
        {
            return cause ?? LowFromStart() ?? Unknown();
        }

        Phrase words = $"The {late.Name} {late.Verb} only on {Shown.Day(late.Actual)}.";
        if (cause is null)
        {
            return new(CauseKind.LateFirmEvent, words) { Late = late };
        }

        return new(cause.Kind, $"{cause.Words} {words}") { Late = late };
    }

    private static Cause Unknown() =>
        new(CauseKind.Unknown, $"No single cause was found. A higher work limit may avoid it.");

    private Cause? LowFromStart()
    {
        Phrase words = $"The first deliveries make that up only by {Shown.Time(dip.End)}.";
        return item.Stocks.Buyers[dip.Buyer] <= Level && start == 0 ? new(CauseKind.FirstDelivery, words) : null;
    }

    private DateTerm DayOf(long time) => Shown.Day(timeline.Date(time));

    /// <summary>
    /// The departures at which supplies are checked: those for the dip's start, its middle and its end.
    /// </summary>
    private long[] Departures()
    {
        long[] arrivals = [start + 1, (start + end) / 2, end - 1];
        return Array.ConvertAll(arrivals, arrival => Math.Max(0, route.Transit.LatestStart(arrival)));
    }

    /// <summary>
    /// Whether more is due by a departure than some supply makes, or the supply is too little for a run.
    /// </summary>
    private bool Exceeds(double supply, long departure)
    {
        double due = needs.UnitsToMakeBy(departure, IsOfMinimum);
        return due > 0 && Math.Max(due, item.Scenario.MinRun ?? 0) > supply + Minutes.Tolerance;
    }

    private Cause? Material()
    {
        if (!item.UsesMaterial || item.Scenario.MaterialOnHand is null)
        {
            return null;
        }

        long firstOrder = timeline.FirstOrderArrival(item.Scenario);
        if (firstOrder <= frame.Clock.StartAfter(0) || !Array.Exists(Departures(), LacksMaterial))
        {
            return null;
        }

        double onHand = item.Stocks.Material ?? 0;
        string stock = onHand > 0 ? "The material on hand is too little" : "No material is on hand";
        var pauses = (item.Scenario.SupplierHolidays ?? []).Where(IsWithinLeadTime).ToList();
        List<Phrase> reasons = [];
        if (item.Scenario.MaterialLeadTime > 0)
        {
            reasons.Add($"the {Fields.MaterialLeadTime} must pass");
        }

        if (pauses.Count > 0)
        {
            reasons.Add($"the supplier is closed {ProblemText.Days(pauses)}");
        }

        Phrase words =
            $"{stock}, and a new order cannot arrive before {DayOf(firstOrder)}: {Phrase.List(reasons, "and")}.";
        return new(CauseKind.Material, words) { Late = LateOrder(firstOrder) };

        bool IsWithinLeadTime(DateOnly day) => day >= frame.Options.Start && timeline.Minute(day) < firstOrder;

        bool LacksMaterial(long departure)
        {
            long lastUseful = frame.Clock.WorkedBy(departure) - needs.MinutesToFirstBatch(dip.Buyer);
            long arrivedBefore = frame.Clock.StartAfter(Math.Max(0, lastUseful + needs.ShortestSetup)) + 1;
            double supply = needs.MaterialBefore(arrivedBefore) + needs.ReturnsBy(departure);
            return firstOrder >= arrivedBefore && Exceeds(supply, departure);
        }
    }

    /// <summary>
    /// The first open order that is due after its material is needed, in place of which none can come.
    /// </summary>
    private LateEvent? LateOrder(long firstOrder)
    {
        var orders = item.FirmEventsOf(EventKind.MaterialOrder).Where(entry => entry.End > LatestStart);
        var order = orders.MinBy(entry => entry.End);
        bool isOnOrder = order is not null && (order.Start < frame.Start || timeline.Minute(order.End) <= firstOrder);
        return isOnOrder ? new(order!, LatestStart) : null;
    }

    private Cause? Returns()
    {
        if (item.CanMake(BatchKind.New) || !Array.Exists(Departures(), time => Exceeds(needs.ReturnsBy(time), time)))
        {
            return null;
        }

        return new(CauseKind.Returns, $"The item is only remanufactured, and too few returns have come in by then.");
    }

    private Cause? FirstDelivery()
    {
        bool hasStock = item.Stocks.Vendor >= buyerNeeds.SmallestBatch;
        long ready = hasStock ? 0 : frame.Clock.EndOf(needs.MinutesToFirstBatch(dip.Buyer));
        var trip = IsOfMinimum ? route.NextTrip(ready) : route.NextTripAtAnyHour(ready);
        if (trip.Arrival <= start)
        {
            return null;
        }

        List<Phrase> steps = [];
        long opening = frame.Clock.StartAfter(0);
        if (opening >= Minutes.PerDay)
        {
            steps.Add($"the line is closed until {DayOf(opening)}");
        }

        if (!hasStock)
        {
            steps.Add($"a first batch can be ready on {Shown.Time(timeline.Date(ready))}");
        }

        if (trip.Arrival > trip.Departure)
        {
            steps.Add($"the {Fields.TransitTime} must pass");
        }

        if (route.DeparturesAtAnyHour?.NextOpen(ready) > ready)
        {
            steps.Add($"the buyer receives on no earlier day");
        }

        Phrase reasons = steps.Count == 0 ? $"shipments leave in working hours" : Phrase.List(steps, "and");
        var arrival = Shown.Time(timeline.Date(trip.Arrival));
        return new(CauseKind.FirstDelivery, $"No new delivery can arrive before {arrival}: {reasons}.");
    }

    private Cause? SmallStore()
    {
        // A buyer that would run out gets a delivery outside working hours too.
        var departures = IsOfMinimum ? route.Departures : route.DeparturesAtAnyHour;
        long lastBefore = departures?.LastOpen(route.Transit.LatestStart(start)) ?? -1;
        if (buyer.MaxBuyerStock is not { } store || lastBefore < 0)
        {
            return null;
        }

        long from = route.Transit.End(lastBefore);
        long until = route.Transit.End(departures!.NextOpen(lastBefore + 1));
        double demand = buyerNeeds.Requirement.At(until) - buyerNeeds.Requirement.At(from);
        if (demand + Level + buyerNeeds.SmallestBatch <= store)
        {
            return null;
        }

        if (Level + buyerNeeds.SmallestBatch > store)
        {
            Phrase noRoom =
                $"The smallest batch has {ProblemText.Units(buyerNeeds.SmallestBatch)}, and fits under the "
                + $"{Fields.MaxBuyerStock} of {Shown.Exact(store)} only once the stock is below its minimum.";
            return new(CauseKind.SmallStore, noRoom);
        }

        // A transit time in working time stands still while the line is closed.
        bool dependsOnLine = IsOfMinimum || buyer.TransitClock is DelayClock.WorkingDays or DelayClock.WorkingHours;
        string reason = dependsOnLine ? "the line or the buyer is closed" : "the buyer takes no deliveries";
        var smallestBatch = ProblemText.Units(buyerNeeds.SmallestBatch);
        Phrase batch = demand + Level > store ? Phrase.Empty : $", in batches of {smallestBatch}";
        string onTop = IsOfMinimum ? " on top of the minimum" : "";
        Phrase words =
            $"Nothing arrives between {DayOf(from)} and {DayOf(until)}, since {reason}. The {Fields.MaxBuyerStock} of "
            + $"{Shown.Exact(store)} is too small for the {ProblemText.Units(demand)} used meanwhile{onTop}"
            + $"{batch}.";
        return new(CauseKind.SmallStore, words);
    }

    private Cause? Overloaded()
    {
        if (line.Overload is not { } overload || Deadline > overload.End)
        {
            return null;
        }

        // A schedule spreads the waiting, so it may begin before the line must be behind.
        bool isDueToOverload = IsBusy() || end > overload.Behind[0].Time;
        return isDueToOverload ? new(CauseKind.Overload, $"The line is overloaded.") : null;
    }

    /// <summary>The worked time in which more would have had to be made.</summary>
    private MinuteRange TimeOfNeed() =>
        new(
            frame.Clock.WorkedBy(Deadline - (DaysOfLoad * Minutes.PerDay)),
            Math.Max(1, frame.Clock.WorkedBy(route.Transit.LatestStart(end)))
        );

    private bool IsBusy()
    {
        var time = TimeOfNeed();
        var events = line.Items.SelectMany(each => each.Events);
        return LineLoad.MinutesOf(events, time, frame) >= FullLoad * (time.End - time.Start);
    }

    private Cause? Busy()
    {
        if (!IsBusy())
        {
            return null;
        }

        var time = TimeOfNeed();
        var others = line.Items.Where(each => each.Item.Place != item.Place);
        var busiest = others.MaxBy(each => LineLoad.MinutesOf(each.Events, time, frame));
        string work = "The line is busy with this item, and cannot make it faster.";
        if (busiest is not null && LineLoad.MinutesOf(busiest.Events, time, frame) > 0)
        {
            string example = busiest.Item.Scenario.Item is { } name ? $", above all {Words.Quote(name)}" : "";
            work = $"The line has no time to spare, and is also busy with other items{example}.";
        }

        var from = timeline.Date(Math.Max(0, Deadline - (DaysOfLoad * Minutes.PerDay)));
        var closed = timeline.Calendar.ClosedDays(DateOnly.FromDateTime(from), DateOnly.FromDateTime(dip.End));
        return new(CauseKind.BusyLine, $"{work}{ProblemText.Closure(closed)}");
    }

    /// <summary>The first firm shipment or run that supplies the buyer only during the dip.</summary>
    private LateEvent? LateDelivery()
    {
        // For a stock that is low from the start, no time would have been soon enough.
        if (start == 0)
        {
            return null;
        }

        var shipments = item.FirmShipmentsTo(dip.Buyer).Where(entry => entry.End > dip.Start && entry.End <= dip.End);
        if (shipments.MinBy(entry => entry.End) is { } shipment)
        {
            return new(shipment, dip.Start);
        }

        var lastUseful = timeline.Date(route.Transit.LatestStart(end));
        var runs = item.FirmEventsOf(EventKind.Run).Where(entry => entry.Start < lastUseful);
        var run = runs.FirstOrDefault(entry => entry.Start > timeline.Date(Deadline));
        return run is not null && run.Start.Date > LatestStart.Date ? new(run, LatestStart) : null;
    }
}
