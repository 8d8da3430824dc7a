namespace Lotwise.Tests.Support;

/// <summary>A random item, with any mix of the features that a schedule knows.</summary>
/// <param name="draw">The random numbers.</param>
/// <param name="start">The schedule's first day.</param>
/// <param name="load">The share of its line that it needs.</param>
internal sealed class ItemDraw(Draw draw, DateOnly start, double load)
{
    private readonly CalendarDraw dates = new(draw, start);
    private readonly TimeUnit unit = draw.Pick(Enum.GetValues<TimeUnit>());
    private readonly double cycleDays = draw.Log(5, 40);

    /// <summary>About the units of a run. Costs are drawn to fit it, and limits and stocks lie around it.</summary>
    private readonly double lot = draw.Log(20, 20_000);

    private double Demand => lot / Days(cycleDays);

    public Scenario Scenario()
    {
        var scenario = Chain();
        scenario = draw.Chance(0.5) ? WithReturns(scenario) : scenario;
        scenario = draw.Chance(0.7) ? WithMaterial(scenario) : scenario;
        scenario = draw.Chance(0.3) ? WithCarbon(scenario) : scenario;
        scenario = draw.Chance(0.2) ? WithRulesOfCycle(scenario) : scenario;
        scenario = scenario.Returns == Demand && draw.Chance(0.5) ? WithoutNewProduct(scenario) : scenario;
        int buyers = draw.Pick([1, 1, 1, 2, 3]);
        var all = Enumerable.Range(1, buyers).Select(number => Buyer(number, buyers));
        bool isHard =
            scenario.Returns > 0 && (buyers > 1 || (scenario.SetupTime ?? scenario.RemanufacturingSetupTime) > 0);
        return scenario with { Buyers = [.. isHard ? all.Select(WithRoomyStore) : all] };
    }

    /// <summary>Some facts for a scenario of this draw. They may contradict each other.</summary>
    public List<FirmEvent> FirmEvents(Scenario scenario)
    {
        List<FirmEvent> events = [];
        if (scenario.MaterialOrderCost is not null && draw.Chance(0.6))
        {
            double quantity = Units(0.1, 2) * (scenario.MaterialPerUnit ?? 1);
            events.Add(
                new()
                {
                    Kind = EventKind.MaterialOrder,
                    Quantity = quantity,
                    End = dates.Time(0, 30),
                }
            );
        }

        if (draw.Chance(0.5))
        {
            var shipment = new FirmEvent
            {
                Kind = EventKind.Shipment,
                Quantity = Units(0.05, 0.6),
                Buyer = draw.Pick(scenario.Buyers!).Name,
            };
            bool isOnTheRoad = draw.Chance(0.7);
            events.Add(
                isOnTheRoad ? shipment with { End = dates.Time(0, 6) } : shipment with { Start = dates.Time(0, 30) }
            );
        }

        if (draw.Chance(0.5))
        {
            bool remanufactures = scenario.Returns > 0 && draw.Chance(0.3);
            var run = new FirmEvent
            {
                Kind = EventKind.Run,
                Quantity = Units(0.1, 1),
                BatchKind = remanufactures ? BatchKind.Remanufactured : BatchKind.New,
            };
            events.Add(run with { Start = draw.Chance(0.3) ? dates.Time(-2, 0) : dates.Time(0, 40) });
        }

        return events;
    }

    private static Scenario WithoutNewProduct(Scenario scenario) =>
        scenario with
        {
            ProductionRate = null,
            SetupCost = null,
            SetupTime = null,
        };

    /// <summary>For a hard chain with a tight store, even a first cycle takes seconds to find.</summary>
    private static Buyer WithRoomyStore(Buyer buyer) => buyer with { MaxBuyerStock = 3 * buyer.MaxBuyerStock };

    private Scenario Chain() =>
        new()
        {
            TimeUnit = unit,
            ProductionRate = Demand / load,
            SetupCost = draw.Log(50, 400),
            SetupTime = Sometimes(0.6, SetupTime()),
            VendorHoldingCost = draw.Chance(0.05) ? 0 : HoldingCost(),
            NewUnitCost = Sometimes(0.5, draw.Log(100, 5000) / lot),
            MinRun = Sometimes(0.25, Units(0.2, 2)),
            VendorStockOnHand = Sometimes(0.25, Units(0.01, 1.5)),
        };

    private Scenario WithReturns(Scenario scenario)
    {
        double returns = Demand * draw.Pick([draw.Even(0.05, 0.95), draw.Even(0.05, 0.6), 1]);
        var forecast = Forecast(returns, (period, units) => period with { Returns = units });
        return scenario with
        {
            Returns = returns,
            Forecast = forecast,
            RemanufacturingRate = Demand / load * draw.Log(0.8, 2),
            RemanufacturingSetupCost = draw.Log(30, 400),
            RemanufacturingSetupTime = Sometimes(0.5, SetupTime()),
            ReturnsHoldingCost = HoldingCost() / 2,
            RemanufacturedUnitCost = Sometimes(0.5, draw.Log(100, 5000) / lot),
            UsableReturnsShare = Sometimes(0.25, draw.Even(0.3, 1)),
            DisposalCost = Sometimes(0.4, draw.Log(10, 1000) / lot),
            Remanufacture = draw.Chance(0.2) ? Remanufacture.Best : null,
            ReturnsOnHand = Stock(),
        };
    }

    private Scenario WithMaterial(Scenario scenario)
    {
        double perUnit = draw.Pick([1, 1, 3, draw.Log(0.001, 10)]);
        return scenario with
        {
            MaterialPerUnit = perUnit,
            MaterialOrderCost = draw.Log(10, 600),
            MaterialHoldingCost = HoldingCost() / 2 / perUnit,
            MaterialLeadTime = Sometimes(0.6, Days(draw.Log(0.1, 12))),
            MaterialLeadClock = Clock(),
            SupplierHolidays = dates.ClosedDays(),
            MinMaterialOrder = Sometimes(0.3, Units(0.2, 3) * perUnit),
            MaterialPackSize = Sometimes(0.3, draw.Pick([0.025, 5, Units(0.05, 1) * perUnit])),
            MaterialOnHand = Stock() * perUnit,
        };
    }

    private Scenario WithCarbon(Scenario scenario) =>
        scenario with
        {
            EmissionsPerNewUnit = draw.Log(10, 100) / lot,
            EmissionsPerShipment = draw.Log(1, 30),
            EmissionsPerSetup = draw.Log(1, 30),
            EmissionsPerMaterialOrder = scenario.MaterialOrderCost / 20,
            EmissionsPerCollectedReturn = scenario.Returns > 0 ? 5 / lot : null,
            EmissionsPerDisposedReturn = scenario.Returns > 0 ? 20 / lot : null,
            CarbonPrice = Sometimes(0.7, draw.Log(0.1, 10)),
            EmissionsCap = Sometimes(0.3, draw.Log(80, 300) / Days(cycleDays)),
        };

    private Scenario WithRulesOfCycle(Scenario scenario) =>
        scenario with
        {
            DeliveryOrder = draw.Chance(0.5) ? DeliveryOrder.Blocks : null,
            MaxCycleTime = Sometimes(0.4, Days(cycleDays * draw.Log(0.5, 2))),
            FixCycleTime = Sometimes(0.25, Days(cycleDays)),
            IdleTime = draw.Chance(0.2) ? IdleTime.Anywhere : null,
        };

    private Buyer Buyer(int number, int buyers)
    {
        double demand = Demand / buyers;

        // The cycle of several buyers with safety stocks takes too long to find.
        bool isUncertain = draw.Chance(0.1) && buyers == 1;
        double? stock = draw.Chance(0.1) ? -Units(0.01, 0.5) : Stock();
        return new()
        {
            Name = $"Buyer {number}",
            Demand = demand,
            Forecast = Forecast(demand, (period, units) => period with { Demand = units }),
            ShipmentCost = draw.Log(10, 150),
            BuyerHoldingCost = HoldingCost(),
            BuyerStockOnHand = stock,
            PackSize = Sometimes(0.5, draw.Pick([Units(0.005, 0.15), Units(0.005, 0.15), 0.25])),
            MinShipment = Sometimes(0.25, Units(0.05, 0.3)),
            MaxShipment = Sometimes(0.25, Units(0.4, 1.2)),
            MaxBuyerStock = Sometimes(0.3, Units(0.6, 2.5)),
            MinBuyerStock = Sometimes(0.25, Units(0.02, 0.25)),
            DemandSd = isUncertain ? 0.1 * lot / Math.Sqrt(Days(cycleDays)) : null,
            FillRate = isUncertain ? 0.99 : null,
            ShortageCost = Sometimes(0.2, 20 * HoldingCost()),
            TransitTime = Sometimes(0.6, Days(draw.Log(0.05, 4))),
            TransitClock = Clock(),
            DeliveryDays = draw.Chance(0.3) ? dates.Weekdays() : null,
            BuyerHolidays = dates.ClosedDays(),
        };
    }

    /// <summary>Periods around a steady rate, with gaps and with periods of nothing; or null.</summary>
    private List<ForecastPeriod>? Forecast(double rate, Func<ForecastPeriod, double, ForecastPeriod> filled)
    {
        if (!draw.Chance(0.4))
        {
            return null;
        }

        List<ForecastPeriod> periods = [];
        int days = draw.Pick([1, 7, 7, 30]);
        var from = start.AddDays(draw.Whole(-10, 5));
        for (int count = draw.Whole(1, 20); count > 0; count--)
        {
            double units = draw.Chance(0.2) ? 0 : rate * Days(days) * draw.Log(0.3, 2.5);
            periods.Add(filled(new(from, from.AddDays(days - 1)), units));
            from = from.AddDays(draw.Chance(0.1) ? 2 * days : days);
        }

        return periods;
    }

    private double Days(double days) => days / unit.Days();

    private double SetupTime() => Days(cycleDays * load * draw.Log(0.005, 0.3));

    private double HoldingCost() => draw.Log(200, 800) / lot / Days(cycleDays);

    /// <summary>A whole number of units between two multiples of a run.</summary>
    private double Units(double low, double high) => Math.Ceiling(lot * draw.Log(low, high));

    private double? Stock() => Sometimes(0.7, draw.Chance(0.15) ? 0 : Units(0.05, 2.5));

    private DelayClock? Clock() => draw.Chance(0.35) ? draw.Pick(Enum.GetValues<DelayClock>()) : null;

    private double? Sometimes(double probability, double value) => draw.Chance(probability) ? value : null;
}
