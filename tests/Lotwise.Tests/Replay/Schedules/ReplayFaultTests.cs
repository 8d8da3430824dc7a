using Lotwise.Model;
using Lotwise.Replay.Schedules;
using static Lotwise.Tests.Support.HandSchedule;

namespace Lotwise.Tests.Replay;

/// <summary>Each test plants one fault in a schedule that has none, and the replay must name just that one.</summary>
public class ReplayFaultTests
{
    private static readonly DateOnly Tuesday = Monday.AddDays(1);
    private static readonly DateOnly Thursday = Monday.AddDays(3);

    [Fact]
    public void No_stock_of_the_vendor_may_be_negative()
    {
        Finds("the vendor's stock falls to -0.5", With(Shipment with { Start = At(2, 10).AddMinutes(-1) }));
        Finds("the stock of material falls to -1", With(Order with { End = At(1, 14).AddMinutes(1) }));
        Finds("the stock of material falls to -1", With(Order with { Quantity = 239 }));
        Finds("the vendor's stock falls to -10", With(Shipment with { Quantity = 130, IsFirm = true }));
    }

    [Fact]
    public void Only_returns_that_have_come_back_are_remanufactured()
    {
        var scenario = Chain with { Returns = 168, RemanufacturingRate = 1200 };
        var item = With(scenario, NewRun with { BatchKind = BatchKind.Remanufactured }) with
        {
            KeptShareOfReturns = 0.5,
        };

        // The run ends after 58 hours, in which 29 returns are kept.
        Assert.Empty(Walk(item with { ReturnsOnHand = 91 }).Faults);
        Finds("the stock of returns falls to -1", item with { ReturnsOnHand = 90 });
    }

    [Fact]
    public void A_run_needs_its_time_its_setup_and_its_size()
    {
        Finds("too short for its quantity", With(NewRun with { End = At(2, 10).AddMinutes(-1) }));
        Finds("lacks its setup", With(Setup with { Start = At(1, 13).AddMinutes(1) }));
        Finds("lacks its setup", With(Setup with { Start = At(1, 12), End = At(1, 13) }));
        Finds("a run is below the minimum", With(Chain with { MinRun = 121 }));
        Finds(
            "cannot make",
            Item with
            {
                Events = [NewRun with { BatchKind = BatchKind.Remanufactured, IsFirm = true }],
            }
        );
    }

    [Fact]
    public void A_setup_may_end_on_the_evening_before_its_run()
    {
        var setup = Setup with { Start = At(0, 15), End = At(0, 16) };
        var run = NewRun with { Start = At(1, 8), End = At(1, 12) };

        Assert.Empty(Walk(Item with { Events = [setup, run], UsesMaterial = false }).Faults);
    }

    [Fact]
    public void Only_a_firm_run_may_have_been_set_up_before_the_start()
    {
        var setup = Setup with { Start = At(0, 8), End = At(0, 8.5) };
        var run = NewRun with { Start = At(0, 8.5), End = At(0, 12.5) };
        var item = Item with { UsesMaterial = false };

        Finds("lacks its setup", item with { Events = [setup, run] });
        Assert.Empty(Walk(item with { Events = [setup, run with { IsFirm = true }] }).Faults);
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(1, true)]
    public void Two_items_may_not_have_the_line_at_once(int minutes, bool overlaps)
    {
        var setup = Setup with { Start = At(2, 10).AddMinutes(-minutes), End = At(2, 11) };
        var run = NewRun with { Start = At(2, 11), End = At(2, 15), IsFirm = true };
        var other = Item with { Events = [setup, run], UsesMaterial = false };
        var replayed = LineReplay.Walk([Item, other], new(), Monday, Monday.AddDays(6));

        string[] expected = overlaps ? ["setups or runs overlap at 2027-01-06 09:59"] : [];
        Assert.All(replayed, item => Assert.Equal(expected, item.Faults));
    }

    [Fact]
    public void A_shipment_keeps_to_the_buyers_limits()
    {
        Finds("a shipment is not in whole packs", With(Chain with { PackSize = 50 }));
        Finds("a shipment is below the minimum", With(Chain with { MinShipment = 121 }));
        Finds("a shipment is above the maximum", With(Chain with { MaxShipment = 119 }));
        Finds("overfills", With(Chain with { MaxBuyerStock = 127.9 }));

        var exact = Chain with { MinShipment = 120, MaxShipment = 120, MaxBuyerStock = 128, MinRun = 120 };
        Assert.Empty(Walk(With(exact)).Faults);
    }

    [Fact]
    public void A_shipment_keeps_to_the_calendar()
    {
        Finds("a shipment comes too soon", With(Shipment with { End = At(3, 10).AddMinutes(-1) }));
        Finds("the buyer is closed", With(Chain with { DeliveryDays = [DayOfWeek.Wednesday, DayOfWeek.Friday] }));
        Finds("the buyer is closed", With(Chain with { BuyerHolidays = [Thursday] }));

        var atClosing = Shipment with { Start = At(2, 16), End = At(3, 17) };
        var afterClosing = atClosing with { Start = At(2, 16).AddMinutes(1) };
        Assert.Empty(Walk(With(atClosing)).Faults);
        Finds("leaves outside working hours", With(afterClosing));
        Assert.Empty(Walk(With(afterClosing with { Diagnostic = new Diagnostic("urgent", $"Urgent.") })).Faults);
    }

    [Theory]
    [InlineData(DelayClock.Calendar, 3)]
    [InlineData(DelayClock.WorkingDays, 4)]
    [InlineData(DelayClock.WorkingHours, 8)]
    public void A_day_of_transit_from_Wednesday_runs_on_its_clock_past_a_holiday(DelayClock clock, int day)
    {
        var scenario = Chain with { TransitClock = clock };
        WorkingCalendar calendar = new() { Holidays = [Thursday] };
        var inTime = Shipment with { End = At(day, 10) };

        Assert.Empty(Walk(With(scenario, inTime), calendar).Faults);
        Finds("comes too soon", With(scenario, inTime with { End = inTime.End.AddMinutes(-1) }), calendar);
    }

    [Fact]
    public void A_shipment_names_one_of_several_buyers()
    {
        Buyer[] buyers = [new() { Name = "North", Demand = 84 }, new() { Name = "South", Demand = 84 }];
        var scenario = BuyerList.Resolve(Chain with { Buyers = buyers });

        Assert.Equal([0, 169], Walk(To("South")).HighestStocks.Select(stock => Math.Round(stock, 6)));
        Finds("unknown buyer", To("West"));

        ItemEvents To(string buyer) =>
            With(scenario, Shipment with { Buyer = buyer }) with
            {
                BuyerStocks = [90, 90],
                RequiredStocks = [0, 0],
            };
    }

    [Fact]
    public void An_order_keeps_to_the_suppliers_rules()
    {
        Finds("an order is below the minimum", With(Chain with { MinMaterialOrder = 241 }));
        Finds("an order is not in whole packs", With(Chain with { MaterialPackSize = 100 }));
        Finds("an order comes too soon", With(Order with { Start = At(0, 14).AddMinutes(1) }));
        Finds("an order comes too soon", With(Chain with { SupplierHolidays = [Tuesday] }));
        Finds("an order comes too soon", With(Chain with { MaterialLeadClock = DelayClock.WorkingHours }));
        Finds("placed outside working hours", With(Order with { Start = At(0, 7) }));
        Assert.Empty(Walk(With(Chain with { MaterialPackSize = 0.025 })).Faults);
    }

    [Fact]
    public void A_planned_event_may_not_lie_before_the_start()
    {
        WorkingCalendar withSunday = new() { Overtime = [new(At(-1, 8), At(-1, 16))] };

        Finds("lies before the start", With(Order with { Start = At(-1, 14) }), withSunday);
    }

    [Fact]
    public void Firm_events_are_free_of_limits_and_delays()
    {
        var strict = Chain with
        {
            PackSize = 50,
            MinRun = 500,
            MaxShipment = 100,
            MaxBuyerStock = 100,
            MinMaterialOrder = 500,
            MaterialPackSize = 100,
            TransitTime = 1,
            MaterialLeadTime = 1,
            BuyerHolidays = [Thursday],
        };
        var firm = With(strict) with { Events = [.. Item.Events.Select(entry => entry with { IsFirm = true })] };

        Assert.Equal(9, Walk(With(strict)).Faults.Count);
        Assert.Empty(Walk(firm).Faults);
    }

    private static void Finds(string fault, ItemEvents item, WorkingCalendar? calendar = null) =>
        Expect.Says(Assert.Single(Walk(item, calendar).Faults), fault);
}
