using static Lotwise.Tests.Planning.Schedules.ProblemPlants;

namespace Lotwise.Tests.Planning.Schedules;

/// <summary>A firm event keeps its id, and is the previous event that has it.</summary>
public sealed class FirmIdTests
{
    private static readonly ScheduledEvent OldRun = new()
    {
        Id = "first",
        Kind = EventKind.Run,
        BatchKind = BatchKind.New,
        Quantity = 400,
        Start = Start.AddHours(8),
        End = Start.AddHours(16),
    };

    /// <summary>Its stock lasts beyond the horizon, so it needs no run.</summary>
    private static readonly Scenario WellStocked = Axle with { BuyerStockOnHand = 5000 };

    [Theory]
    [InlineData(0)]
    [InlineData(7)]
    public void A_moved_run_is_not_kept_or_frozen_as_well(int frozenDays)
    {
        var moved = Run("first", day: 35) with { Quantity = 200 };
        var item = new PlantItem(WellStocked with { Demand = 350 }) { PreviousEvents = [OldRun], FirmEvents = [moved] };

        var schedule = Scheduled(FourWeeks with { Until = Day(41), FrozenDays = frozenDays }, item).Items[0];

        var run = Assert.Single(schedule.Events, entry => entry.Kind == EventKind.Run);
        Assert.Equal("first", run.Id);
        Assert.Equal(moved.Start, run.Start);
        Assert.Contains(new ScheduleChange(OldRun, run), schedule.Changes!);
    }

    [Fact]
    public void A_run_moved_to_the_day_of_a_frozen_one_leaves_that_frozen()
    {
        var second = OldRun with
        {
            Id = "second",
            Quantity = 100,
            Start = Start.AddDays(2).AddHours(14),
            End = Start.AddDays(2).AddHours(16),
        };
        var item = new PlantItem(WellStocked)
        {
            PreviousEvents = [OldRun, second],
            FirmEvents = [Run("first", day: 2)],
        };

        var schedule = Scheduled(FourWeeks with { FrozenDays = 7 }, item).Items[0];

        Assert.Equal(["first", "second"], FirmRunIds(schedule));
    }

    [Fact]
    public void A_moved_run_is_not_pinned_by_the_setup_that_had_begun()
    {
        var setup = new ScheduledEvent
        {
            Kind = EventKind.Setup,
            Start = Start.AddDays(-3).AddHours(15),
            End = OldRun.Start,
        };
        var item = new PlantItem(WellStocked) { PreviousEvents = [setup, OldRun], FirmEvents = [Run("first", day: 9)] };

        Assert.Equal(["first"], FirmRunIds(Scheduled(FourWeeks, item).Items[0]));
    }

    [Theory]
    [InlineData(-7)]
    [InlineData(400)]
    public void No_other_event_takes_the_id_of_a_firm_one_that_is_not_shown(int day)
    {
        var previous = Scheduled(Axle).Items[0].Events;
        string id = previous.First(entry => entry.Kind == EventKind.Run).Id!;
        var item = new PlantItem(Axle) { FirmEvents = [Run(id, day)] };

        var plant = Scheduled(FourWeeks, item with { PreviousEvents = previous });

        Assert.DoesNotContain(plant.Items[0].Events, entry => entry.Id == id);
        Assert.DoesNotContain(Scheduled(FourWeeks, item).Items[0].Events, entry => entry.Id == id);
    }

    [Fact]
    public void Of_two_events_with_one_id_the_first_keeps_it_and_a_note_says_so()
    {
        var item = new PlantItem(WellStocked) { FirmEvents = [Run("WO-7", day: 9), Run("WO-7", day: 2)] };

        var schedule = Scheduled(FourWeeks, item).Items[0];

        Assert.Equal(["run-new-20270106-1", "WO-7"], FirmRunIds(schedule));
        Assert.Contains(schedule.Diagnostics, note => note.Code == "firm-id-twice");
    }

    [Fact]
    public void A_refusal_names_the_id()
    {
        var item = new PlantItem(Axle) { FirmEvents = [Run("WO-7", day: 2) with { Quantity = 0 }] };

        var refusal = Assert.Single(Scheduled(FourWeeks, item).Items[0].Cycle.Diagnostics);

        Assert.Equal("WO-7", refusal.Values["event_id"]);
    }

    private static FirmEvent Run(string id, int day) =>
        new()
        {
            Id = id,
            Kind = EventKind.Run,
            Quantity = 100,
            Start = Start.AddDays(day).AddHours(8),
        };

    private static List<string?> FirmRunIds(Schedule schedule) =>
        [.. schedule.Events.Where(entry => entry is { Kind: EventKind.Run, IsFirm: true }).Select(entry => entry.Id)];
}
