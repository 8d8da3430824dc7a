namespace Lotwise.Tests.Planning.Schedules;

/// <summary>Small plants whose figures can be worked out by hand.</summary>
internal static class ProblemPlants
{
    /// <summary>A Monday.</summary>
    public static readonly DateTime Start = new(2027, 1, 4);

    /// <summary>Four weeks, with no demand after them.</summary>
    public static readonly ScheduleOptions FourWeeks = new()
    {
        Start = DateOnly.FromDateTime(Start),
        Until = DateOnly.FromDateTime(Start.AddDays(27)),
        LookAheadDays = 0,
    };

    /// <summary>It sells 100 a day, and the line makes 50 in an hour. The stock lasts five days.</summary>
    public static readonly Scenario Axle = new()
    {
        Item = "Axle",
        Line = "Press",
        TimeUnit = TimeUnit.Week,
        Demand = 700,
        ProductionRate = 2000,
        SetupCost = 100,
        ShipmentCost = 20,
        VendorHoldingCost = 0.2,
        BuyerHoldingCost = 0.3,
        BuyerStockOnHand = 500,
    };

    public static readonly SolveOptions LittleWork = new() { WorkLimit = 200_000, Threads = 1 };

    public static DateOnly Day(int day) => FourWeeks.Start.AddDays(day);

    public static PlantSchedule Scheduled(params Scenario[] items) =>
        Scheduled(FourWeeks, [.. items.Select(item => new PlantItem(item))]);

    public static PlantSchedule Scheduled(ScheduleOptions options, params PlantItem[] items) =>
        Planner.SchedulePlant(new() { Items = items }, options, LittleWork);
}
