namespace Lotwise.Tests.Searches;

/// <summary>Where all schedules can be listed, the search finds the cheapest.</summary>
public class TinyScheduleTests
{
    private static readonly ScheduleOptions NonStop = new()
    {
        Start = HandSchedule.Monday,
        Until = HandSchedule.Monday.AddDays(TinyItem.Days - 1),
        LookAheadDays = 0,
        WorkingDays = Enum.GetValues<DayOfWeek>(),
        Shifts = [default],
    };

    [Fact]
    public void One_item_costs_what_the_enumeration_says() => Seeds.Check(15, AgreesOnOneItem);

    [Fact]
    public void Two_items_on_a_line_cost_what_the_enumeration_says() => Seeds.Check(15, AgreesOnTwoItems);

    internal static bool AgreesOnOneItem(Draw draw) => Agrees([TinyItem.Of(draw, packs: draw.Whole(2, 5))]);

    internal static bool AgreesOnTwoItems(Draw draw) =>
        Agrees([TinyItem.Of(draw, packs: 3), TinyItem.Of(draw, packs: draw.Whole(2, 3))]);

    private static bool Agrees(TinyItem[] items)
    {
        double least = new TinyEnumeration(items, NonStop).LeastCost();
        Plant plant = new() { Items = [.. items.Select(item => new PlantItem(item.Scenario))] };

        var schedule = Planner.SchedulePlant(plant, NonStop, new() { WorkLimit = 8_000_000, Threads = 1 });

        bool isShort = schedule.Items.SelectMany(item => item.Shortages).Any();
        Assert.Equal(double.IsInfinity(least), isShort);
        if (!isShort)
        {
            Expect.Close(least, schedule.Items.Sum(item => item.Costs!.Total), 1e-6);
        }

        return !isShort;
    }
}
