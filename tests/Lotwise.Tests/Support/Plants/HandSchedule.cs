using Lotwise.Replay.Schedules;

namespace Lotwise.Tests.Support;

/// <summary>
/// One week of one item, small enough to price by hand. The line works from Monday to Friday, 08:00 to 16:00, makes 30
/// units in a working hour, and is set up in one. The buyer uses one unit an hour.
/// </summary>
internal static class HandSchedule
{
    public static readonly DateOnly Monday = new(2027, 1, 4);

    public static readonly Scenario Chain = new()
    {
        TimeUnit = TimeUnit.Week,
        Demand = 168,
        ProductionRate = 30 * 40,
        SetupTime = 1 / 40.0,
        SetupCost = 200,
        ShipmentCost = 50,
        MaterialOrderCost = 30,
        VendorHoldingCost = 2,
        BuyerHoldingCost = 3,
        MaterialHoldingCost = 0.5,
        MaterialPerUnit = 2,
        MaterialLeadTime = 1 / 7.0,
        TransitTime = 1 / 7.0,
        PackSize = 10,
    };

    public static readonly ScheduledEvent Order = Event(EventKind.MaterialOrder, At(0, 14), At(1, 14), 240);
    public static readonly ScheduledEvent Setup = Event(EventKind.Setup, At(1, 13), At(1, 14), 0);

    /// <summary>It makes 60 units on Tuesday afternoon, and 60 on Wednesday morning.</summary>
    public static readonly ScheduledEvent NewRun = Event(EventKind.Run, At(1, 14), At(2, 10), 120);

    public static readonly ScheduledEvent Shipment = Event(EventKind.Shipment, At(2, 10), At(3, 10), 120);

    public static readonly ItemEvents Item = new(Chain, [Order, Setup, NewRun, Shipment])
    {
        BuyerStocks = [90],
        RequiredStocks = [0],
        UsesMaterial = true,
    };

    /// <summary>An hour of a day, where Monday is day 0.</summary>
    public static DateTime At(int day, double hour) =>
        Monday.AddDays(day).ToDateTime(TimeOnly.MinValue).AddMinutes(Math.Round(60 * hour));

    public static ScheduledEvent Event(EventKind kind, DateTime start, DateTime end, double quantity) =>
        new()
        {
            Kind = kind,
            BatchKind = kind == EventKind.MaterialOrder ? null : BatchKind.New,
            Start = start,
            End = end,
            Quantity = quantity,
        };

    public static ItemEvents With(Scenario scenario) => Item with { Scenario = scenario };

    /// <summary>The item with one of its events in place of that of the same kind.</summary>
    public static ItemEvents With(ScheduledEvent changed) => With(Chain, changed);

    public static ItemEvents With(Scenario scenario, ScheduledEvent changed) =>
        Item with
        {
            Scenario = scenario,
            Events = [.. Item.Events.Where(entry => entry.Kind != changed.Kind), changed],
        };

    public static ReplayedItem Walk(ItemEvents item, WorkingCalendar? calendar = null) =>
        LineReplay.Walk([item], calendar ?? new(), Monday, Monday.AddDays(6))[0];
}
