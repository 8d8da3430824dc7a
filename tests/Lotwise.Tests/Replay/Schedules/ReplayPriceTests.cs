using Lotwise.Replay.Schedules;
using static Lotwise.Tests.Support.HandSchedule;

namespace Lotwise.Tests.Replay;

/// <summary>The replay of a schedule against figures that are worked out by hand, in unit-hours.</summary>
public class ReplayPriceTests
{
    private const double HoursPerWeek = 168;

    [Fact]
    public void A_week_costs_what_it_does_by_hand()
    {
        var replayed = Walk(Item);
        var costs = replayed.Costs;

        // Two hours of work, a night of 16 hours, and two more hours.
        double atVendor = (30 * 2) + (60 * 16) + (90 * 2);
        double material = (180 * 2) + (120 * 16) + (60 * 2);

        // The stock falls from 90 to 8 in 82 hours, and then from 128 to 42.
        double atBuyer = (49 * 82) + (85 * 86);

        Assert.Empty(replayed.Faults);
        Assert.Empty(replayed.Shortages);
        Expect.Close(200, costs.Setups);
        Expect.Close(50, costs.Shipments);
        Expect.Close(30, costs.MaterialOrders);
        Expect.Close(2 * atVendor / HoursPerWeek, costs.VendorHolding);
        Expect.Close(0.5 * material / HoursPerWeek, costs.MaterialHolding);
        Expect.Close(3 * atBuyer / HoursPerWeek, costs.BuyerHolding);
        Expect.Close(128, replayed.HighestStocks[0]);
    }

    [Fact]
    public void A_history_has_a_corner_only_where_the_stock_bends_or_jumps()
    {
        ForecastPeriod asSteady = new(Monday, Monday.AddDays(1), Demand: 48);
        var history = Walk(WithForecast(asSteady)).History;

        Assert.Equal([At(0, 0), At(3, 10), At(3, 10), At(7, 0)], history.Buyers[0].Select(corner => corner.Time));
        Assert.Equal([90, 8, 128, 42], Levels(history.Buyers[0]));
        Assert.Equal([0, 0, 60, 60, 120, 0, 0], Levels(history.Vendor));
        Assert.Equal([0, 0, 240, 120, 120, 0, 0], Levels(history.Material));
        Assert.Empty(history.Returns);
    }

    [Fact]
    public void A_forecast_counts_from_the_start_and_the_steady_rate_fills_its_gaps()
    {
        ForecastPeriod begun = new(Monday.AddDays(-3), Monday, Demand: 40);
        ForecastPeriod onlyReturns = new(Monday.AddDays(1), Monday.AddDays(2), Returns: 5);
        ForecastPeriod unfinished = new(Monday.AddDays(6), Monday.AddDays(8), Demand: 9);
        var history = Walk(WithForecast(unfinished, onlyReturns, begun)).History;

        Expect.Close(90 + 120 - 10 - (5 * 24) - 3, history.Buyers[0][^1].Level);
    }

    [Fact]
    public void Demand_that_waits_and_stock_below_the_minimum_are_counted_apart()
    {
        var replayed = Walk(Item with { BuyerStocks = [70], RequiredStocks = [20] });

        var shortage = Assert.Single(replayed.Shortages);
        Assert.Equal(new(At(2, 22), At(3, 10)), new TimePeriod(shortage.Start, shortage.End));
        Expect.Close(12, shortage.Depth);
        Expect.Close(6 * 12 / 24.0, replayed.WaitingUnitDays);

        var dip = Assert.Single(replayed.BelowMinimum);
        Assert.Equal(new(At(2, 2), At(3, 10)), new TimePeriod(dip.Start, dip.End));
        Expect.Close(20, dip.Depth);
    }

    [Fact]
    public void A_shortage_goes_on_through_a_delivery_that_is_too_small()
    {
        var shortage = Assert.Single(Walk(Item with { BuyerStocks = [-50] }).Shortages);

        Assert.Equal(new(At(0, 0), At(7, 0)), new TimePeriod(shortage.Start, shortage.End));
        Expect.Close(50 + 82, shortage.Depth);
    }

    [Theory]
    [InlineData(0.9, 0)]
    [InlineData(1.1, 1)]
    public void A_dip_of_less_than_a_minute_is_rounding(double minutes, int shortages)
    {
        var replayed = Walk(Item with { BuyerStocks = [82 - (minutes / 60)] });

        Assert.Equal(shortages, replayed.Shortages.Count);
    }

    [Fact]
    public void Returns_that_are_not_kept_are_disposed_of_as_they_arrive()
    {
        var scenario = Chain with
        {
            Returns = 10,
            Forecast = [new(Monday, Monday.AddDays(6), Returns: 80)],
            ReturnsHoldingCost = 1,
            DisposalCost = 4,
            NewUnitCost = 7,
            EmissionsPerCollectedReturn = 2,
            EmissionsPerDisposedReturn = 3,
            EmissionsPerNewUnit = 1,
            EmissionsPerShipment = 11,
            CarbonPrice = 0.5,
        };
        var costs = Walk(With(scenario) with { KeptShareOfReturns = 0.75, ReturnsOnHand = 5 }).Costs;

        Expect.Close(5 + (60 / 2), costs.ReturnsHolding);
        Expect.Close(20 * 4, costs.Disposal);
        Expect.Close(120 * 7, costs.Units);
        Expect.Close(0.5 * ((80 * 2) + (20 * 3) + 120 + 11), costs.Carbon);
    }

    [Fact]
    public void What_began_before_the_start_is_paid_for_and_goes_on()
    {
        var underWay = Event(EventKind.Run, At(-3, 14), At(0, 10), 120) with { IsFirm = true, MadeBeforeStart = 60 };
        var onTheRoad = Event(EventKind.Shipment, At(-3, 16), At(0, 12), 85) with { IsFirm = true };
        var replayed = Walk(Item with { Events = [underWay, onTheRoad], MaterialOnHand = 120 });

        Assert.Empty(replayed.Faults);
        Assert.Equal(0, replayed.Costs.Setups + replayed.Costs.Shipments);
        Assert.Equal([0, 0, 60, 60], Levels(replayed.History.Vendor));
        Assert.Equal([90, 78, 163, 7], Levels(replayed.History.Buyers[0]));
    }

    private static ItemEvents WithForecast(params ForecastPeriod[] periods) => With(Chain with { Forecast = periods });

    private static IEnumerable<double> Levels(IReadOnlyList<DatedStock> corners) =>
        corners.Select(corner => Math.Round(corner.Level, 6));
}
