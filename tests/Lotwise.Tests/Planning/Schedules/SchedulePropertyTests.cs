namespace Lotwise.Tests.Planning;

/// <summary>What holds for any schedule. Each property is tried on random plants with all features.</summary>
/// <remarks>The replay holds every schedule against the rules, and one that fails is an "internal-error".</remarks>
public class SchedulePropertyTests
{
    [Fact]
    public void Every_schedule_keeps_the_rules_and_its_firm_events() => Seeds.Check(40, KeepsRules);

    [Fact]
    public void Extreme_figures_end_with_a_schedule_or_a_reason() => Seeds.Check(30, TakesExtremes);

    [Fact]
    public void Any_previous_schedule_may_be_given_however_stale_it_is() => Seeds.Check(15, TakesStaleSchedule);

    [Fact]
    public void A_schedule_given_back_as_firm_events_comes_out_the_same() => Seeds.Check(25, TakesOwnEvents);

    [Fact]
    public void A_week_that_passes_as_forecast_brings_no_new_shortage() => Seeds.Check(25, GoesOnAfterWeek);

    [Fact]
    public void The_number_of_threads_changes_nothing() => Seeds.Check(6, IsSameOnTwoThreads);

    [Fact]
    public void The_first_week_is_the_same_for_any_last_day_within_three_months() => Seeds.Check(6, HasSameFirstWeek);

    internal static bool KeepsRules(Draw draw)
    {
        var plant = PlantCase.Random(draw);

        var schedule = plant.Schedule();

        ExpectRulesKept(plant, schedule);
        return schedule.Items.Any(item => item.IsScheduled);
    }

    internal static bool TakesExtremes(Draw draw)
    {
        var scenario = draw.Extreme() with { BuyerStockOnHand = draw.Pick<double?>([null, 0, draw.Log(1e-6, 1e12)]) };
        var start = new DateOnly(2027, 1, 4);
        ScheduleOptions twoDays = new()
        {
            Start = start,
            Until = start.AddDays(1),
            LookAheadDays = 0,
        };
        var plant = new PlantCase(new() { Items = [new(scenario)] }, twoDays);

        var schedule = plant.Schedule();

        ExpectRulesKept(plant, schedule);
        return schedule.Items[0].IsScheduled;
    }

    internal static bool TakesStaleSchedule(Draw draw)
    {
        var plant = PlantCase.Random(draw);
        var start = plant.Options.Start.AddDays(draw.Whole(0, 12));
        var later = plant
            .Following(plant.Schedule(), (item, previous) => item with { PreviousEvents = previous.Events })
            .From(start, frozenDays: draw.Pick([0, 3, 14]));

        var schedule = later.Schedule();

        ExpectRulesKept(later, schedule);
        return schedule.Items.Any(item => item.IsScheduled);
    }

    internal static bool TakesOwnEvents(Draw draw)
    {
        var plant = PlantCase.Random(draw);
        var first = plant.Schedule();
        var pinned = plant.Following(first, (item, own) =>
            new(Stocktaking.On(own.Start, item.Scenario, own)) { FirmEvents = AsFirm(own.Events) }
        );

        var second = pinned.Schedule();

        ExpectAllScheduled(second);
        ExpectRulesKept(pinned, second);

        // Where demand goes on or is not met, there is more to plan than the events show.
        if (plant.Options.LookAheadDays != 0 || !first.Items.All(IsScheduledInTime))
        {
            return false;
        }

        foreach (var (before, after) in first.Items.Zip(second.Items))
        {
            Assert.Equal(Listed(PlantCase.Decisions(before.Events)), Listed(PlantCase.Decisions(after.Events)));
            Expect.Close(before.Cost, after.Cost, 1e-6);
        }

        return true;
    }

    internal static bool GoesOnAfterWeek(Draw draw)
    {
        var plant = PlantCase.Random(draw).WithoutLookAhead();
        var first = plant.Schedule();
        var start = plant.Options.Start.AddDays(7);
        int frozenDays = draw.Pick([0, 0, 1, 14]);
        var later = plant.Following(first, AfterWeek).From(start, frozenDays);

        var second = later.Schedule();

        ExpectAllScheduled(second);
        ExpectRulesKept(later, second);
        if (first.Items.SelectMany(item => item.Shortages).Any(shortage => shortage.End > Midnight(start)))
        {
            return false;
        }

        Assert.Empty(second.Items.SelectMany(item => item.Shortages));
        return true;

        PlantItem AfterWeek(PlantItem item, Schedule previous)
        {
            // Frozen days take what is under way from the previous schedule.
            var facts = previous.Events.Where(entry =>
                entry.IsFirm || (frozenDays == 0 && entry.Start < Midnight(start))
            );
            return new(Stocktaking.On(start, item.Scenario, previous))
            {
                FirmEvents = AsFirm(facts),
                PreviousEvents = previous.Events,
            };
        }
    }

    internal static bool IsSameOnTwoThreads(Draw draw)
    {
        var plant = PlantCase.Random(draw);

        var onOne = plant.Schedule(threads: 1);
        var onTwo = plant.Schedule(threads: 2);

        Assert.Equal(onOne.Items.Select(item => Listed(item.Events)), onTwo.Items.Select(item => Listed(item.Events)));
        Assert.Equal(onOne.Items.Select(item => item.Cost), onTwo.Items.Select(item => item.Cost));
        return onOne.Items.Any(item => item.IsScheduled);
    }

    internal static bool HasSameFirstWeek(Draw draw)
    {
        var plant = PlantCase.Random(draw);
        var start = plant.Options.Start;

        var week = FirstWeekWith(start.AddDays(6));

        Assert.Equal(week, FirstWeekWith(start.AddDays(draw.Whole(7, 88))));
        Assert.Equal(week, FirstWeekWith(start.AddMonths(3)));
        return week.Count > 0;

        List<string> FirstWeekWith(DateOnly until)
        {
            var shown = plant with
            {
                Options = new() { Start = start, Until = until },
            };
            var events = shown.Schedule().Items.SelectMany(item => PlantCase.Decisions(item.Events));
            return Listed(events.Where(entry => entry.Start < Midnight(start.AddDays(7))));
        }
    }

    private static DateTime Midnight(DateOnly day) => day.ToDateTime(TimeOnly.MinValue);

    private static List<FirmEvent> AsFirm(IEnumerable<ScheduledEvent> events) =>
        PlantCase.Decisions(events).ConvertAll(FirmEvent.Of);

    private static List<string> Listed(IEnumerable<ScheduledEvent> events) => [.. events.Select(InWords).Order()];

    private static string InWords(ScheduledEvent entry) =>
        $"{entry.Start:s} {entry.End:s} {entry.Kind} {entry.Quantity} {entry.Buyer}";

    private static bool IsScheduledInTime(Schedule schedule)
    {
        if (!schedule.IsScheduled)
        {
            return false;
        }

        var lowest = schedule.History.Buyers.Select(corners => corners.Min(corner => corner.Level));
        return lowest.Zip(schedule.AllBuyers).All(pair => pair.First >= pair.Second.RequiredStock - 1e-6);
    }

    private static void ExpectAllScheduled(PlantSchedule schedule) =>
        Assert.All(schedule.Items, item => Assert.True(item.IsScheduled, item.Cycle.Message));

    private static void ExpectRulesKept(PlantCase plant, PlantSchedule schedule)
    {
        foreach (var (given, item) in plant.Plant.Items.Zip(schedule.Items))
        {
            if (!item.IsScheduled)
            {
                Assert.NotEmpty(item.Cycle.Diagnostics);
                Assert.False(item.Cycle.Diagnostics.Any(reason => reason.Code == "internal-error"), item.Cycle.Message);
                continue;
            }

            Assert.True(double.IsFinite(item.Cost));
            Assert.All(given.FirmEvents, firm => ExpectUnmoved(firm, item));
        }
    }

    private static void ExpectUnmoved(FirmEvent firm, Schedule schedule)
    {
        // An event that has only a start may be over by its duration.
        bool mayBeOver = (firm.End ?? firm.Start) <= Midnight(schedule.Start);
        bool isAfterHorizon = firm.Start >= Midnight(schedule.Until.AddDays(1));
        if (mayBeOver || isAfterHorizon)
        {
            return;
        }

        var alike = schedule.Events.Where(entry =>
            entry.IsFirm && entry.Kind == firm.Kind && entry.Quantity == firm.Quantity
        );
        Assert.Contains(alike, entry =>
            entry.Start == (firm.Start ?? entry.Start) && entry.End == (firm.End ?? entry.End)
        );
    }
}
