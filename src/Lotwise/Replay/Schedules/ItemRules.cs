namespace Lotwise.Replay.Schedules;

/// <summary>Holds an item's events and stocks against the rules of a schedule.</summary>
/// <remarks>Firm events are facts, so they are free of limits, packs, delays and opening times.</remarks>
internal sealed class ItemRules(ItemEvents item, SortedEvents events, LineTime time, FaultList faults)
{
    /// <summary>A quantity may miss a limit or a multiple by this share of itself.</summary>
    private const double QuantityRounding = 1e-8;

    /// <summary>A run may lack this part of a minute, since times are rounded with a little grace.</summary>
    private const double TimeRounding = 1e-5;

    private readonly Scenario scenario = item.Scenario;

    public void Check(ItemStocks stocks)
    {
        CheckEntries();
        CheckRuns();
        CheckSetups();
        CheckOrders();
        var buyers = scenario.AllBuyers;
        for (int index = 0; index < buyers.Count; index++)
        {
            CheckShipments(buyers[index], events.ShipmentsTo[index]);
            CheckRoom(buyers[index], events.ShipmentsTo[index], stocks.Buyers[index]);
        }

        CheckNotNegative(stocks.Vendor, "the vendor's stock");
        CheckNotNegative(stocks.Material, "the stock of material");
        CheckNotNegative(stocks.Returns, "the stock of returns");
    }

    private static IEnumerable<ScheduledEvent> Planned(IEnumerable<ScheduledEvent> some) =>
        some.Where(entry => !entry.IsFirm);

    private static bool IsAtLeast(double quantity, double? least) => !(quantity * (1 + QuantityRounding) < least);

    private static bool IsAtMost(double quantity, double? most) => !(quantity * (1 - QuantityRounding) > most);

    private static bool IsMultiple(double quantity, double pack) =>
        Math.Abs(Math.IEEERemainder(quantity, pack)) <= QuantityRounding * quantity;

    private static bool Receives(Buyer buyer, DateOnly day) =>
        buyer.DeliveryDays?.Contains(day.DayOfWeek) != false && buyer.BuyerHolidays?.Contains(day) != true;

    private void CheckEntries()
    {
        foreach (var entry in events.Runs.Concat(events.Shipments).Concat(events.Orders))
        {
            faults.Require(entry.Quantity > 0 && double.IsFinite(entry.Quantity), entry, "an event has no quantity");
            faults.Require(entry.End >= entry.Start, entry, "an event ends before it starts");
            faults.Require(entry.IsFirm || time.Minute(entry.Start) >= 0, entry, "an event lies before the start");
        }

        var addressed = events.ShipmentsTo.SelectMany(shipments => shipments);
        foreach (var shipment in events.Shipments.Except<ScheduledEvent>(addressed, ReferenceEqualityComparer.Instance))
        {
            faults.Add(shipment.Start, "a shipment goes to an unknown buyer");
        }
    }

    private void CheckRuns()
    {
        foreach (var run in events.Runs)
        {
            double speed = run.BatchKind is { } kind ? time.Speed(scenario, kind) : 0;
            faults.Require(speed > 0, run, "a run is of a kind that the line cannot make");
            if (run.IsFirm)
            {
                continue;
            }

            double worked = CountedDuring(run, time.Work);
            bool isLongEnough = IsAtMost(run.Quantity, speed * (worked + TimeRounding));
            faults.Require(isLongEnough, run, "a run is too short for its quantity");
            faults.Require(IsAtLeast(run.Quantity, scenario.MinRun), run, "a run is below the minimum");
        }
    }

    private void CheckSetups()
    {
        foreach (var setup in Planned(events.Setups))
        {
            faults.Require(time.Minute(setup.Start) >= 0, setup, "a setup lies before the start");
        }

        // A setup belongs to the run that starts at the same count of working minutes as it ends.
        var byEnd = events.Setups.ToLookup(setup => WorkedBy(setup.End));
        foreach (var run in events.Runs)
        {
            double setupTime = scenario.SetupTimeOf(run.BatchKind ?? BatchKind.New);
            double needed = LineTime.WholeMinutes(Minutes(setupTime) * time.WorkingShare);
            if (run.IsFirm)
            {
                needed = Math.Min(needed, WorkedBy(run.Start));
            }

            double taken = byEnd[WorkedBy(run.Start)].Sum(setup => WorkedBy(setup.End) - WorkedBy(setup.Start));
            faults.Require(taken >= needed, run, "a run lacks its setup");
        }
    }

    private void CheckOrders()
    {
        var clock = time.Clock(scenario.MaterialLeadClock, scenario.SupplierHolidays);
        double leadTime = LineTime.WholeMinutes(Minutes(scenario.MaterialLeadTime ?? 0));
        foreach (var order in Planned(events.Orders))
        {
            bool isInPacks = scenario.MaterialPackSize is not { } pack || IsMultiple(order.Quantity, pack);
            bool isLargeEnough = IsAtLeast(order.Quantity, scenario.MinMaterialOrder);
            faults.Require(isInPacks, order, "an order is not in whole packs");
            faults.Require(isLargeEnough, order, "an order is below the minimum");
            faults.Require(StartsInWorkingHours(order), order, "an order is placed outside working hours");
            faults.Require(CountedDuring(order, clock) >= leadTime, order, "an order comes too soon");
        }
    }

    private void CheckShipments(Buyer buyer, IReadOnlyList<ScheduledEvent> shipments)
    {
        var clock = time.Clock(buyer.TransitClock);
        double transitTime = LineTime.WholeMinutes(Minutes(buyer.TransitTime ?? 0));
        foreach (var shipment in Planned(shipments))
        {
            double units = shipment.Quantity;
            faults.Require(IsMultiple(units, buyer.PackSize ?? 1), shipment, "a shipment is not in whole packs");
            faults.Require(IsAtLeast(units, buyer.MinShipment), shipment, "a shipment is below the minimum");
            faults.Require(IsAtMost(units, buyer.MaxShipment), shipment, "a shipment is above the maximum");
            faults.Require(CountedDuring(shipment, clock) >= transitTime, shipment, "a shipment comes too soon");

            bool isReceived = Receives(buyer, DateOnly.FromDateTime(shipment.End));
            faults.Require(isReceived, shipment, "a shipment arrives when the buyer is closed");

            bool mayLeave = StartsInWorkingHours(shipment) || shipment.Diagnostic is not null;
            faults.Require(mayLeave, shipment, "a shipment leaves outside working hours");
        }
    }

    private void CheckRoom(Buyer buyer, IReadOnlyList<ScheduledEvent> shipments, WalkedStock stock)
    {
        if (buyer.MaxBuyerStock is not { } room)
        {
            return;
        }

        var levels = stock.LevelsAfterJumps();
        foreach (var shipment in Planned(shipments))
        {
            double level = levels.GetValueOrDefault(time.Minute(shipment.End));
            faults.Require(IsAtMost(level, room + stock.Tolerance), shipment, "a shipment overfills the buyer's store");
        }
    }

    private void CheckNotNegative(WalkedStock? stock, string name)
    {
        foreach (var shortfall in stock?.Below(0) ?? [])
        {
            string fault = FormattableString.Invariant($"{name} falls to {-shortfall.Depth:G6}");
            faults.Add(time.Date(shortfall.When.Start), fault);
        }
    }

    private double Minutes(double scenarioTime) => scenarioTime * LineTime.MinutesPer(scenario.TimeUnit);

    /// <summary>The working minutes from the start of the schedule to a time; 0 for a time before it.</summary>
    private double WorkedBy(DateTime when) => time.Work.Between(0, Math.Max(0, time.Minute(when)));

    private bool StartsInWorkingHours(ScheduledEvent entry) => time.Work.Touches(time.Minute(entry.Start));

    private double CountedDuring(ScheduledEvent entry, CountingClock clock) =>
        clock.Between(time.Minute(entry.Start), time.Minute(entry.End));
}
