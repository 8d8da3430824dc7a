using Lotwise.Model;
using static Lotwise.Tests.Planning.Schedules.ProblemPlants;

namespace Lotwise.Tests.Planning.Schedules;

/// <summary>A remedy's data, applied to the plant, does what its words promise.</summary>
public sealed class RemedyDataTests
{
    private static readonly Scenario WithoutMaterial = Axle with
    {
        MaterialOrderCost = 30,
        MaterialHoldingCost = 0.1,
        MaterialLeadTime = 2,
        MaterialOnHand = 0,
    };

    [Theory]
    [InlineData("more of material")]
    [InlineData("by express")]
    [InlineData("during the supplier_holidays")]
    [InlineData("on any day")]
    [InlineData("more at 'South'")]
    [InlineData("for 7 other items")]
    [InlineData("arrive by")]
    [InlineData("Freeze only")]
    [InlineData("hours of overtime")]
    [InlineData("from now on")]
    [InlineData("Work through the holidays")]
    public void Each_remedy_keeps_its_promise(string words)
    {
        var given = PlantThatNeeds(words);

        var before = Schedule(given);

        var remedies = before.Problems.SelectMany(problem => problem.Remedies);
        Assert.Contains(remedies, remedy => remedy.Advice.ToString().Contains(words));
        foreach (var problem in before.Problems)
        {
            Assert.Equal(problem.Diagnostic.Remedies, problem.Remedies.Select(remedy => remedy.Advice));
            Assert.All(problem.Remedies, remedy => AssertHelps(remedy, problem, given, before));
        }
    }

    [Fact]
    public void A_remedy_for_several_items_holds_the_change_to_each()
    {
        var problems = Schedule(PlantThatNeeds("for 7 other items")).Problems;

        var remedies = problems.SelectMany(problem => problem.Remedies);
        var shared = remedies.First(remedy => remedy.Advice.ToString().Contains("for 7 other items"));
        Assert.Equal(Enumerable.Range(0, 8), shared.FieldChanges.Select(change => change.ItemIndex).Order());
    }

    [Fact]
    public void A_holiday_that_is_worked_through_is_no_longer_closed()
    {
        var given = PlantThatNeeds("Work through the holidays");
        var remedies = Schedule(given).Problems.First().Remedies;

        var remedy = remedies.First(each => each.Advice.ToString().Contains("holidays"));

        Assert.Equal(10, remedy.Overtime.Count);
        Assert.Equal(new(Start.AddHours(8), Start.AddHours(16)), remedy.Overtime[0]);
        Assert.Empty(Schedule(Apply(remedy, given, Schedule(given))).Items[0].ClosedDays);
    }

    [Fact]
    public void The_cause_says_nothing_of_remedies()
    {
        var stopped = new ScheduleProgress { Stop = new CancellationToken(canceled: true) };

        var plant = Planner.SchedulePlant(new() { Items = [new(WithoutMaterial)] }, FourWeeks, LittleWork, stopped);

        var problem = plant.Problems.First();
        Assert.Empty(problem.Remedies);
        Assert.Equal($"{problem.Cause} No remedy was tried, since the search was stopped.", problem.Diagnostic.Message);
    }

    private static PlantCase PlantThatNeeds(string words)
    {
        var empty = Axle with { Demand = 70, BuyerStockOnHand = 0, TransitTime = 3 / 7.0 };
        var heavy = Axle with { Demand = 1400, BuyerStockOnHand = 1000, SetupTime = 0.05 };
        return words switch
        {
            "more of material" => Of(WithoutMaterial),
            "by express" => Of(Axle with { BuyerStockOnHand = 100, TransitTime = 3 / 7.0 }),
            "during the supplier_holidays" => Of(
                WithoutMaterial with
                {
                    MaterialLeadTime = null,
                    SupplierHolidays = Days(0, 10),
                }
            ),
            "on any day" => Of(Axle with { MaxBuyerStock = 500, BuyerHolidays = Days(14, 7) }),
            "more at 'South'" => Of(BuyerList.Combine([Axle with { Buyer = "North" }, empty with { Buyer = "South" }])),
            "for 7 other items" => Of([.. Enumerable.Range(1, 8).Select(number => empty with { Item = $"A{number}" })]),
            "arrive by" => WithLateOrder(),
            "Freeze only" => WithLateFrozenRun(),
            "hours of overtime" => Of(heavy, heavy with { Item = "Hub" }),
            "from now on" => Of(Axle with { Demand = 2500, BuyerStockOnHand = 1500 }) with
            {
                Options = FourWeeks with { LookAheadDays = 56 },
            },
            _ => Of(Axle) with { Options = FourWeeks with { Holidays = Days(0, 12) } },
        };
    }

    private static DateOnly[] Days(int first, int count) => [.. Enumerable.Range(first, count).Select(Day)];

    private static PlantCase Of(params Scenario[] items) =>
        new(new() { Items = [.. items.Select(item => new PlantItem(item))] }, FourWeeks);

    private static PlantCase WithLateOrder()
    {
        var order = new FirmEvent
        {
            Kind = EventKind.MaterialOrder,
            Quantity = 1500,
            End = Start.AddDays(9),
        };
        return new(new() { Items = [new(WithoutMaterial) { FirmEvents = [order] }] }, FourWeeks);
    }

    private static PlantCase WithLateFrozenRun()
    {
        var scarce = WithoutMaterial with { MaterialOnHand = 2300, MaterialLeadTime = 8 };
        var run = new ScheduledEvent
        {
            Kind = EventKind.Run,
            Quantity = 2300,
            Start = Start.AddDays(9).AddHours(8),
            End = Start.AddDays(16).AddHours(14),
        };
        return new(new() { Items = [new(scarce) { PreviousEvents = [run] }] }, FourWeeks with { FrozenDays = 14 });
    }

    private static PlantSchedule Schedule(PlantCase given) =>
        Planner.SchedulePlant(given.Plant, given.Options, LittleWork);

    private static void AssertHelps(
        ScheduleRemedy remedy,
        ScheduleProblem problem,
        PlantCase given,
        PlantSchedule before
    )
    {
        var after = Schedule(Apply(remedy, given, before));

        Assert.All(after.Items, item => Assert.True(item.IsScheduled, item.Cycle.Message));
        Assert.Equal(remedy.RemovesProblem, remedy.Advice.ToString().EndsWith("removes it.", StringComparison.Ordinal));
        bool sharesOvertime = problem.ItemIndex is not null && remedy.Overtime.Count > 0 && given.Plant.Items.Count > 1;
        if (remedy.RemovesProblem && sharesOvertime)
        {
            // Hours that only just suffice for one item may be divided otherwise by another search.
            int item = problem.ItemIndex!.Value;
            Assert.InRange(after.Items[item].WaitingUnitDays, 0, before.Items[item].WaitingUnitDays / 100);
        }
        else if (remedy.RemovesProblem)
        {
            Assert.DoesNotContain(after.Problems, left =>
                left.Kind == problem.Kind && left.ItemIndex == problem.ItemIndex
            );
        }
        else
        {
            Assert.True(Waiting(after) < Waiting(before), remedy.Advice.ToString());
        }
    }

    private static double Waiting(PlantSchedule plant) => plant.Items.Sum(item => item.WaitingUnitDays);

    /// <summary>Applies a remedy as a caller would, with only the public API.</summary>
    private static PlantCase Apply(ScheduleRemedy remedy, PlantCase given, PlantSchedule before)
    {
        List<PlantItem> items = [.. given.Plant.Items];
        foreach (var change in remedy.FieldChanges)
        {
            items[change.ItemIndex] = items[change.ItemIndex] with
            {
                Scenario = Apply(change, items[change.ItemIndex].Scenario),
            };
        }

        foreach (var moved in remedy.MovedEvents)
        {
            // No plant here has a second firm event.
            Assert.Contains(before.Items[moved.ItemIndex].Events, entry =>
                entry.IsFirm && entry.Id == moved.Replacement.Id
            );
            items[moved.ItemIndex] = items[moved.ItemIndex] with { FirmEvents = [moved.Replacement] };
        }

        var options = given.Options with
        {
            Calendar = given.Options.Calendar with { Overtime = remedy.Overtime },
            FrozenDays = remedy.FrozenDays ?? given.Options.FrozenDays,
        };
        return new(new() { Items = items }, options);
    }

    private static Scenario Apply(FieldChange change, Scenario scenario)
    {
        if (change.Buyer is not null)
        {
            return scenario with { Buyers = [.. scenario.Buyers!.Select(buyer => Apply(change, buyer))] };
        }

        if (change.Value is { } value)
        {
            return ((NumberField)change.Field).With(scenario, value);
        }

        return change.Field.Without(scenario);
    }

    private static Buyer Apply(FieldChange change, Buyer buyer)
    {
        if (buyer.Name != change.Buyer)
        {
            return buyer;
        }

        return change.Field.Name switch
        {
            "buyer_stock_on_hand" => buyer with { BuyerStockOnHand = change.Value },
            "transit_time" => buyer with { TransitTime = change.Value },
            _ => throw new NotSupportedException(change.Field.Name),
        };
    }
}
