using System.Globalization;
using Lotwise.Model;
using Lotwise.Searches.Counts;

namespace Lotwise.Tests.Support;

/// <summary>
/// Seeded random inputs, far wider than realistic ones: any mix of slow and fast rates, lines up to 99% busy, and zeros.
/// Setting LOTWISE_SOAK multiplies the number of draws.
/// </summary>
internal sealed class Draw(int seed)
{
    private static readonly int Soak = int.Parse(
        Environment.GetEnvironmentVariable("LOTWISE_SOAK") ?? "1",
        CultureInfo.InvariantCulture
    );

    private readonly Random random = new(seed);

    public static IEnumerable<Draw> Times(int count) =>
        Enumerable.Range(1, count * Soak).Select(seed => new Draw(seed));

    public double Even(double low, double high) => low + ((high - low) * random.NextDouble());

    public double Log(double low, double high) => Math.Exp(Even(Math.Log(low), Math.Log(high)));

    public int Whole(int low, int high) => random.Next(low, high + 1);

    public bool Chance(double probability) => random.NextDouble() < probability;

    public T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    /// <summary>A few small counts, or all from a small one on.</summary>
    public CountRange Counts() =>
        Whole(1, 3) is var low && Chance(0.5) ? CountRange.From(low) : new(low, low + Whole(0, 6));

    public string Sequence(int made, int remade)
    {
        char[] letters = [.. new string('M', made) + new string('R', remade)];
        random.Shuffle(letters);
        return new(letters);
    }

    public Scenario ClosedLoop()
    {
        double demand = Log(10, 10_000),
            share = Even(0.03, 0.97),
            load = 1 - Log(0.01, 0.9);

        // Half of the lines have a rate close to demand, where the bounds change their form.
        double making = load * Even(0.02, 0.98),
            nearDemand = Chance(0.3) ? 1 : Even(0.9, 1.1);
        double near = Chance(0.5) ? (1 - share) * nearDemand : load - (share * nearDemand);
        making = Chance(0.5) && near > 0.01 && near < load - 0.01 ? near : making;

        bool material = Chance(0.85);
        var scenario = new Scenario
        {
            Demand = demand,
            Returns = demand * share,
            ProductionRate = demand * (1 - share) / making,
            RemanufacturingRate = demand * share / (load - making),
            ShipmentCost = 100,
            SetupCost = OrZero(Log(1, 1000)),
            RemanufacturingSetupCost = OrZero(Log(1, 1000)),
            BuyerHoldingCost = 4,
            VendorHoldingCost = OrZero(Log(0.4, 12)),
            ReturnsHoldingCost = OrZero(Log(0.1, 20)),
            MaterialOrderCost = material ? OrZero(Log(5, 3000)) : null,
            MaterialHoldingCost = material ? Log(0.2, 12) : null,
        };
        return Chance(0.15) ? scenario with { FixCycleTime = Log(5, 40) / Math.Sqrt(demand) } : scenario;
    }

    public Scenario Forward()
    {
        var scenario = ClosedLoop();
        return scenario with
        {
            Returns = null,
            ProductionRate = scenario.Demand * Log(1.05, 20),
            MaterialOrderCost = Log(0.5, 3000),
            MaterialHoldingCost = Log(0.2, 12),
        };
    }

    /// <summary>Setup times from negligible to most of the idle time of an ordinary cycle.</summary>
    public Scenario WithSetupTimes(Scenario scenario)
    {
        double idle = (1 - scenario.LineLoad) * (scenario.FixCycleTime ?? (15 / Math.Sqrt(scenario.Demand)));
        return scenario with
        {
            SetupTime = OrZero(idle * Log(0.01, 0.6)),
            RemanufacturingSetupTime = OrZero(idle * Log(0.01, 0.6)),
        };
    }

    /// <summary>Emissions from the cycle alone, with a price, a cap that mostly binds, or both.</summary>
    public Scenario WithCarbon(Scenario scenario)
    {
        scenario = scenario with
        {
            EmissionsPerShipment = OrZero(Log(1, 100)),
            EmissionsPerSetup = OrZero(Log(1, 300)),
            EmissionsPerMaterialOrder = scenario.MaterialOrderCost is null ? null : OrZero(Log(1, 1000)),
            CarbonPrice = Chance(0.5) ? Log(0.1, 10) : null,
        };
        return scenario with
        {
            EmissionsCap = Chance(0.8)
                ? Planner.Solve(scenario, new() { WorkLimit = 5000 }).Emissions?.Total * Even(0.4, 1.1)
                    is > 0
                        and var cap
                    ? cap
                    : null
                : null,
        };
    }

    /// <summary>The demand split among some buyers. Where the scenario has limits, most buyers get their own.</summary>
    public Scenario WithBuyers(Scenario scenario, int count)
    {
        double[] weights = [.. Enumerable.Range(0, count).Select(_ => Log(1, 6))];
        return scenario with
        {
            MaxBuyerStock = null,
            MinShipment = null,
            MaxShipment = null,
            DeliveryOrder = Chance(0.3) ? DeliveryOrder.Blocks : null,
            Buyers =
            [
                .. weights
                    .Select(weight => weight / weights.Sum())
                    .Select(
                        (share, index) =>
                            new Buyer
                            {
                                Name = $"{(char)('A' + index)}",
                                Demand = scenario.Demand * share,
                                ShipmentCost = Log(30, 300),
                                BuyerHoldingCost = Log(1.5, 10),
                                MaxBuyerStock = Chance(0.7) ? scenario.MaxBuyerStock * share * Log(1, 2.5) : null,
                                MinShipment = Chance(0.7) ? scenario.MinShipment * Log(0.3, 1) : null,
                                MaxShipment = Chance(0.7) ? scenario.MaxShipment * Log(0.5, 1) : null,
                            }
                    ),
            ],
        };
    }

    /// <summary>Some of the limits, each somewhere around the figure of the best plan without them. Many draws leave no plan.</summary>
    public Scenario Limited(Scenario scenario)
    {
        scenario = scenario with { MaterialPerUnit = Chance(0.3) ? Log(0.1, 10) : null };
        var free = Planner.Solve(scenario, new() { WorkLimit = 5000 });
        if (!free.HasPlan)
        {
            return scenario with { MaxCycleTime = 1, MinShipment = scenario.Demand / 50 };
        }

        double size = Pick(free.Plan.Runs).BatchSize;
        return scenario with
        {
            MaxBuyerStock = Chance(0.55) ? free.Stocks.BuyerMaximum * Log(0.3, 1.1) : null,
            MinShipment = Chance(0.35) ? size * Log(0.4, 2.5) : null,
            MaxShipment = Chance(0.35) ? size * Log(0.5, 2) : null,
            MaxCycleTime = Chance(0.3) ? free.CycleTime * Log(0.3, 1.3) : null,
            MinMaterialOrder =
                Chance(0.5) && free.MaterialPolicy is not null
                    ? free.Plan.MaterialOrders[0].Quantity * Log(0.7, 4)
                    : null,
            FixMaterialPolicy =
                Chance(0.15) && scenario.MaterialOrderCost is not null ? MaterialPolicy.ManyToOne : null,
        };
    }

    /// <summary>Amounts from 1e-9 to 1e12, lines up to 99.99% busy or full, returns from 0.01% to all, and any zeros.</summary>
    public Scenario Extreme()
    {
        double demand = Log(1e-6, 1e9),
            load = Pick([1, 0.9999, 0.99, Even(0, 1), Even(0, 1), Log(1e-3, 1)]);
        double share = Pick([0, 1e-4, 0.9999, 1, Even(0, 1), Even(0, 1)]);
        double making =
            share == 0 ? load
            : share == 1 ? 0
            : load * Pick([1e-3, 0.999, Even(0.01, 0.99), Even(0.01, 0.99)]);
        double spread = Pick([3, 100, 1e4, 1e11]),
            money = Log(1e-6, 1e9),
            holding = Log(1e-6, 1e9);
        return new()
        {
            Demand = demand,
            Returns = demand * share,
            ProductionRate = share == 1 ? null : demand * (1 - share) / making,
            RemanufacturingRate = share == 0 ? null : demand * share / (load - making),
            ShipmentCost = Amount(money),
            SetupCost = Amount(money),
            RemanufacturingSetupCost = Amount(money),
            MaterialOrderCost = Amount(money),
            BuyerHoldingCost = Amount(holding),
            VendorHoldingCost = Amount(holding),
            ReturnsHoldingCost = Amount(holding),
            MaterialHoldingCost = Amount(holding),
            FixCycleTime = Chance(0.1) ? Log(1e-9, 1e12) : null,
        };

        double Amount(double typical) => OrZero(Math.Clamp(typical * Log(1 / spread, spread), 1e-9, 1e12));
    }

    private double OrZero(double value) => Chance(0.08) ? 0 : value;
}
