using Lotwise.Model;

namespace Lotwise.Tests.Model;

public class ForecastTests
{
    private static readonly DateOnly Monday = new(2027, 1, 4);

    private static readonly Scenario WithoutDemand = new()
    {
        TimeUnit = TimeUnit.Week,
        ProductionRate = 4000,
        SetupCost = 200,
        ShipmentCost = 100,
        VendorHoldingCost = 3,
        BuyerHoldingCost = 4,
        RemanufacturingRate = 2000,
        RemanufacturingSetupCost = 250,
        ReturnsHoldingCost = 1,
    };

    public static TheoryData<string, ForecastPeriod[]> BadForecasts =>
        new()
        {
            { "forecast-periods-overlap", [Days(0, 7, 70), Days(6, 7, 70)] },
            { "forecast-periods-overlap", [Days(0, 7, 70, 1), Days(6, 1, null, 1)] },
            { "forecast-period-reversed", [new(Monday, Monday.AddDays(-1), 70)] },
            { "invalid-forecast-quantity", [Days(0, 7, -1)] },
            { "invalid-forecast-quantity", [Days(0, 7, 70, double.NaN)] },
            { "forecast-period-out-of-range", [new(Monday, DateOnly.MaxValue, 70)] },
            { "forecast-without-demand", [Days(0, 7, 0)] },
            { "missing-field", [Days(0, 7, null, 5)] },
        };

    [Fact]
    public void The_cycle_uses_the_means_over_the_days_that_are_forecast()
    {
        var forecast = WithoutDemand with { Forecast = [Days(0, 7, 100), Days(21, 21, 1100), Days(0, 14, null, 80)] };

        var expected = Planner.Solve(WithoutDemand with { Demand = 300, Returns = 40 });

        Assert.Equal(expected.TotalCost, Planner.Solve(forecast).TotalCost);
        Assert.Equal(Status.Optimal, expected.Status);
    }

    [Fact]
    public void A_given_rate_stays_the_steady_rate()
    {
        var resolved = BuyerList.Resolve(WithoutDemand with { Demand = 9, Returns = 0, Forecast = [Days(0, 7, 0, 5)] });

        Assert.Equal(9, resolved.Demand);
        Assert.Equal(0, resolved.Returns);
    }

    [Theory]
    [MemberData(nameof(BadForecasts))]
    public void A_forecast_that_cannot_be_used_gives_an_invalid_result(string code, ForecastPeriod[] periods)
    {
        Buyer[] buyers = [new() { Name = "A", Demand = 5 }, new() { Name = "B", Forecast = periods }];

        var alone = Planner.Solve(WithoutDemand with { Forecast = periods });
        var amongOthers = Planner.Solve(WithoutDemand with { Buyers = buyers });

        Assert.Equal(Status.Invalid, alone.Status);
        Assert.Equal(code, Assert.Single(alone.Diagnostics).Code);
        Assert.Equal(code, Assert.Single(amongOthers.Diagnostics).Code);
        Expect.Says(amongOthers.Message, "of buyer 'B'");
    }

    [Fact]
    public void Too_many_periods_are_refused()
    {
        var periods = Enumerable.Range(0, SizeLimits.ForecastPeriods + 1).Select(day => Days(day, 1, 5));

        Expect.Says(Planner.Solve(WithoutDemand with { Forecast = [.. periods] }).Message, "limit of 25,000");
    }

    [Fact]
    public void Each_buyer_keeps_its_own_values_and_the_item_gets_the_returns()
    {
        var scenario = WithoutDemand with
        {
            DeliveryDays = [DayOfWeek.Monday],
            Forecast = [Days(14, 7, null, 7)],
            Buyers =
            [
                new()
                {
                    Name = "A",
                    Forecast = [Days(0, 14, 200, 28)],
                    TransitClock = DelayClock.WorkingDays,
                },
                new()
                {
                    Name = "B",
                    Forecast = [Days(7, 7, 50, 7)],
                    DeliveryDays = [DayOfWeek.Friday],
                },
            ],
        };

        var resolved = BuyerList.Resolve(scenario);

        Assert.Equal([100, 50], resolved.AllBuyers.Select(buyer => buyer.Demand));
        Assert.Equal(["mon", "fri"], resolved.AllBuyers.Select(Fields.DeliveryDays.Text));
        Assert.Equal([DelayClock.WorkingDays, null], resolved.AllBuyers.Select(buyer => buyer.TransitClock));
        Assert.Equal([Days(0, 14, 200)], resolved.AllBuyers[0].Forecast!);
        Assert.Equal([Days(0, 7, null, 14), Days(7, 7, null, 21), Days(14, 7, null, 7)], resolved.Forecast!);
        Assert.Equal(14, resolved.Returns);
        Assert.Equal(resolved, BuyerList.Resolve(resolved));
    }

    [Fact]
    public void The_demand_of_a_whole_item_goes_only_to_a_sole_buyer()
    {
        var scenario = WithoutDemand with { Forecast = [Days(0, 7, 70)] };
        Buyer[] two = [new() { Name = "A", Demand = 5 }, new() { Name = "B", Demand = 5 }];

        Assert.Equal(70, BuyerList.Resolve(scenario with { Buyers = [new() { Name = "A" }] }).Demand);
        Expect.Says(Planner.Solve(scenario with { Buyers = two }).Message, "2 buyers", "Give each buyer a forecast");
    }

    private static ForecastPeriod Days(int first, int count, double? demand, double? returns = null) =>
        new(Monday.AddDays(first), Monday.AddDays(first + count - 1), demand, returns);
}
