namespace Lotwise.Benchmarks;

/// <summary>Draws synthetic chains from the ranges in cases/README.md. A seed gives the same chains on every machine.</summary>
internal sealed class Generator(int seed)
{
    public static readonly (string Name, int Size)[] Families =
    [
        ("everyday", 100),
        ("slow-remanufacturing", 100),
        ("slow-manufacturing", 100),
        ("cheap-setups", 100),
        ("dear-returns", 100),
        ("many-batches", 50),
        ("busy", 50),
    ];

    private readonly Random random = new(seed);

    /// <summary>Every family at its usual size, times a factor.</summary>
    public List<(string Family, Scenario Scenario)> All(int factor = 1) =>
        [
            .. Families.SelectMany(family =>
                Enumerable
                    .Range(1, family.Size * factor)
                    .Select(number => (family.Name, ClosedLoop(family.Name) with { Item = $"{family.Name}-{number}" }))
            ),
        ];

    public Scenario ClosedLoop(string family)
    {
        while (true)
        {
            double demand = Log(200, 200_000),
                holding = Log(0.5, 50),
                shipment = Log(10, 500);
            double returns = demand * Even(0.05, 0.9);
            double load = family == "busy" ? Even(0.85, 0.97) : Even(0.15, 0.85);
            double rate = demand * (family == "slow-manufacturing" ? Log(0.3, 0.99) : Log(1.05, 10));
            double remanufacturingTime = load - ((demand - returns) / rate);
            if (
                remanufacturingTime < 0.02
                || (family == "slow-remanufacturing" && returns / remanufacturingTime >= demand)
            )
            {
                continue;
            }

            var (low, high) = family switch
            {
                "cheap-setups" => (0.02, 1),
                "dear-returns" => (0.1, 3),
                "many-batches" => (50, 500),
                _ => (1.0, 20),
            };
            bool dear = family == "dear-returns";
            return new()
            {
                Demand = demand,
                ProductionRate = rate,
                Returns = returns,
                RemanufacturingRate = returns / remanufacturingTime,
                ShipmentCost = shipment,
                SetupCost = shipment * Log(low, high),
                RemanufacturingSetupCost = shipment * Log(low, high),
                MaterialOrderCost =
                    shipment
                    * (
                        family == "cheap-setups" ? Log(0.3, 100)
                        : dear ? Log(1, 60)
                        : Log(0.3, 20)
                    ),
                BuyerHoldingCost = holding,
                VendorHoldingCost = holding * Even(0.5, 1.5),
                MaterialHoldingCost = holding * Even(0.1, dear ? 2 : 0.7),
                ReturnsHoldingCost = holding * (dear ? Even(0.8, 3) : Even(0.05, 0.5)),
            };
        }
    }

    /// <summary>An everyday chain without its returns.</summary>
    public Scenario Forward() =>
        ClosedLoop("everyday") with
        {
            Returns = null,
            RemanufacturingRate = null,
            RemanufacturingSetupCost = null,
            ReturnsHoldingCost = null,
        };

    /// <summary>One to five limits, each drawn around the figure of the best plan without them, so that most bind.</summary>
    public Scenario Limited(Scenario scenario)
    {
        var free = Planner.Solve(scenario, new() { WorkLimit = 100_000 });
        double[] sizes = [.. free.Plan!.Runs.Select(run => run.BatchSize)];
        while (!scenario.HasLimits)
        {
            scenario = scenario with
            {
                MaxBuyerStock = Sometimes(0.6, free.Stocks!.BuyerMaximum * Even(0.4, 1)),
                MaxShipment = Sometimes(0.4, sizes.Max() * Even(0.5, 1.2)),
                MinShipment = Sometimes(0.3, sizes.Min() * Even(0.5, 1.5)),
                MaxCycleTime = Sometimes(0.3, free.CycleTime * Even(0.4, 1.2)),
                MinMaterialOrder = Sometimes(0.3, free.Plan.MaterialOrders[0].Quantity * Even(0.8, 3)),
            };
        }

        return scenario;

        double? Sometimes(double chance, double value) => random.NextDouble() < chance ? value : null;
    }

    /// <summary>Demand that varies by 5% to 50% over a cycle, returns likewise, and a fill rate from 90% to 99.5%.</summary>
    public Scenario Uncertain(Scenario scenario)
    {
        double root = Math.Sqrt(Planner.Solve(scenario, new() { WorkLimit = 100_000 }).CycleTime);
        return scenario with
        {
            DemandSd = scenario.Demand * root * Log(0.05, 0.5),
            ReturnsSd = scenario.Returns * root * Log(0.05, 0.5),
            FillRate = 1 - Log(0.005, 0.1),
        };
    }

    /// <summary>The demand split among some buyers, whose shipment and holding costs lie around the chain's.</summary>
    public Scenario WithBuyers(Scenario scenario, int count)
    {
        double[] weights = [.. Enumerable.Range(0, count).Select(_ => Log(1, 8))];
        return scenario with
        {
            Buyers =
            [
                .. weights.Select(
                    (weight, index) =>
                        new Buyer
                        {
                            Name = $"buyer {index + 1}",
                            Demand = scenario.Demand * weight / weights.Sum(),
                            ShipmentCost = scenario.ShipmentCost * Log(0.5, 2) / Math.Sqrt(count),
                            BuyerHoldingCost = scenario.BuyerHoldingCost * Log(0.7, 1.5),
                        }
                ),
            ],
        };
    }

    /// <summary>Each kind's setup takes 2% to 40% of the idle time of the best cycle without them.</summary>
    public Scenario WithSetupTimes(Scenario scenario)
    {
        var free = Planner.Solve(scenario, new() { WorkLimit = 100_000 });
        double idle = (1 - free.LineUtilisation) * free.CycleTime;
        return scenario with { SetupTime = idle * Log(0.02, 0.4), RemanufacturingSetupTime = idle * Log(0.02, 0.4) };
    }

    /// <summary>A cap at 50% to 95% of what the best cycle's deliveries, orders and setups emit.</summary>
    public Scenario Capped(Scenario scenario)
    {
        scenario = scenario with
        {
            EmissionsPerShipment = Log(10, 100),
            EmissionsPerMaterialOrder = Log(10, 100),
            EmissionsPerSetup = Log(10, 100),
        };
        return scenario with
        {
            EmissionsCap = Planner.Solve(scenario, new() { WorkLimit = 100_000 }).Emissions?.Total * Even(0.5, 0.95),
        };
    }

    /// <summary>Unit costs so close together that the cycle's cost decides how much to remanufacture.</summary>
    public Scenario Choosing(Scenario scenario)
    {
        double perUnit = Planner.Solve(scenario, new() { WorkLimit = 100_000 }).Cost / scenario.Demand;
        return scenario with
        {
            Remanufacture = Remanufacture.Best,
            NewUnitCost = 10 * perUnit,
            RemanufacturedUnitCost = Even(9.5, 10.5) * perUnit,
        };
    }

    private double Even(double low, double high) => low + ((high - low) * random.NextDouble());

    private double Log(double low, double high) => Math.Exp(Even(Math.Log(low), Math.Log(high)));
}
