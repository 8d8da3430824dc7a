namespace Lotwise.Benchmarks;

/// <summary>Draws synthetic chains from the ranges in cases/README.md. A seed gives the same chains on every machine.</summary>
internal sealed class Generator(int seed)
{
    public static readonly (string Name, int Size)[] Families =
    [
        ("everyday", 100), ("slow-remanufacturing", 100), ("slow-manufacturing", 100), ("cheap-setups", 100), ("dear-returns", 100),
        ("many-batches", 50), ("busy", 50),
    ];

    private readonly Random random = new(seed);

    /// <summary>Every family at its usual size, times a factor.</summary>
    public List<(string Family, Scenario Scenario)> All(int factor = 1) =>
        [.. Families.SelectMany(family => Enumerable.Range(1, family.Size * factor)
            .Select(number => (family.Name, ClosedLoop(family.Name) with { Item = $"{family.Name}-{number}" })))];

    public Scenario ClosedLoop(string family)
    {
        while (true)
        {
            double demand = Log(200, 200_000), holding = Log(0.5, 50), shipment = Log(10, 500);
            double returns = demand * Even(0.05, 0.9);
            double load = family == "busy" ? Even(0.85, 0.97) : Even(0.15, 0.85);
            double rate = demand * (family == "slow-manufacturing" ? Log(0.3, 0.99) : Log(1.05, 10));
            double remanufacturingTime = load - ((demand - returns) / rate);
            if (remanufacturingTime < 0.02 || (family == "slow-remanufacturing" && returns / remanufacturingTime >= demand))
            {
                continue;
            }

            var (low, high) = family switch { "cheap-setups" => (0.02, 1), "dear-returns" => (0.1, 3), "many-batches" => (50, 500), _ => (1.0, 20) };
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
                MaterialOrderCost = shipment * (family == "cheap-setups" ? Log(0.3, 100) : dear ? Log(1, 60) : Log(0.3, 20)),
                BuyerHoldingCost = holding,
                VendorHoldingCost = holding * Even(0.5, 1.5),
                MaterialHoldingCost = holding * Even(0.1, dear ? 2 : 0.7),
                ReturnsHoldingCost = holding * (dear ? Even(0.8, 3) : Even(0.05, 0.5)),
            };
        }
    }

    /// <summary>An everyday chain without its returns.</summary>
    public Scenario Forward() => ClosedLoop("everyday") with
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

    private double Even(double low, double high) => low + ((high - low) * random.NextDouble());

    private double Log(double low, double high) => Math.Exp(Even(Math.Log(low), Math.Log(high)));
}
