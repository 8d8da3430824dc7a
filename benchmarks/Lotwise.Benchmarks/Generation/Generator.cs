namespace Lotwise.Benchmarks;

/// <summary>
/// Draws synthetic chains from the ranges in cases/README.md. A seed gives the same chains on every machine. The tests
/// use it too.
/// </summary>
/// <remarks>Each random number depends on those before it, so reordering two draws changes all later cases.</remarks>
internal sealed class Generator(int seed)
{
    /// <summary>A chain is drawn again if remanufacturing takes less than this share of the time.</summary>
    private const double LeastRemanufacturingTime = 0.02;

    /// <summary>Enough steps for a good plan, around whose figures limits and other extensions are drawn.</summary>
    private const int RoughWorkLimit = 100_000;

    private readonly Random random = new(seed);

    /// <summary>Every family at its usual size, times a factor.</summary>
    public List<GeneratedCase> All(int factor = 1)
    {
        List<GeneratedCase> cases = [];
        foreach (var family in CaseFamily.All)
        {
            for (int number = 1; number <= family.Size * factor; number++)
            {
                var scenario = ClosedLoop(family.Name) with { Item = $"{family.Name}-{number}" };
                cases.Add(new GeneratedCase(family.Name, scenario));
            }
        }

        return cases;
    }

    /// <summary>A closed loop of the <see cref="CaseFamily"/> with some name.</summary>
    public Scenario ClosedLoop(string family)
    {
        var ranges = CaseFamily.Named(family);
        while (true)
        {
            if (TryClosedLoop(ranges) is { } scenario)
            {
                return scenario;
            }
        }
    }

    /// <summary>An everyday chain without its returns.</summary>
    public Scenario Forward() =>
        ClosedLoop(CaseFamily.Everyday) with
        {
            Returns = null,
            RemanufacturingRate = null,
            RemanufacturingSetupCost = null,
            ReturnsHoldingCost = null,
        };

    /// <summary>Some closed loops. Each is drawn only when it is asked for, so other draws may come between.</summary>
    public IEnumerable<Scenario> ClosedLoops(string family, int count) =>
        Enumerable.Range(0, count).Select(_ => ClosedLoop(family));

    /// <summary>Some forward chains, which are likewise drawn one by one.</summary>
    public IEnumerable<Scenario> ForwardChains(int count) => Enumerable.Range(0, count).Select(_ => Forward());

    /// <summary>One to five limits, each around the figure of the best plan without them, so that most bind.</summary>
    public Scenario Limited(Scenario scenario)
    {
        var free = SolveRoughly(scenario);
        double[] batchSizes = [.. free.Plan!.Runs.Select(run => run.BatchSize)];
        while (!scenario.HasLimits)
        {
            scenario = scenario with
            {
                MaxBuyerStock = Sometimes(0.6, free.Stocks!.BuyerMaximum * Even(0.4, 1)),
                MaxShipment = Sometimes(0.4, batchSizes.Max() * Even(0.5, 1.2)),
                MinShipment = Sometimes(0.3, batchSizes.Min() * Even(0.5, 1.5)),
                MaxCycleTime = Sometimes(0.3, free.CycleTime * Even(0.4, 1.2)),
                MinMaterialOrder = Sometimes(0.3, free.Plan.MaterialOrders[0].Quantity * Even(0.8, 3)),
            };
        }

        return scenario;
    }

    /// <summary>Demand and returns that vary by 5% to 50% over a cycle, and a fill rate from 90% to 99.5%.</summary>
    public Scenario Uncertain(Scenario scenario)
    {
        // A standard deviation grows with the root of the time that it is taken over.
        double rootOfCycle = Math.Sqrt(SolveRoughly(scenario).CycleTime);
        return scenario with
        {
            DemandSd = scenario.Demand * rootOfCycle * Log(0.05, 0.5),
            ReturnsSd = scenario.Returns * rootOfCycle * Log(0.05, 0.5),
            FillRate = 1 - Log(0.005, 0.1),
        };
    }

    /// <summary>The demand split among some buyers, whose shipment and holding costs lie around the chain's.</summary>
    public Scenario WithBuyers(Scenario scenario, int count)
    {
        double[] weights = new double[count];
        for (int index = 0; index < count; index++)
        {
            weights[index] = Log(1, 8);
        }

        List<Buyer> buyers = [];
        for (int index = 0; index < count; index++)
        {
            var buyer = new Buyer
            {
                Name = $"buyer {index + 1}",
                Demand = scenario.Demand * weights[index] / weights.Sum(),
                ShipmentCost = scenario.ShipmentCost * Log(0.5, 2) / Math.Sqrt(count),
                BuyerHoldingCost = scenario.BuyerHoldingCost * Log(0.7, 1.5),
            };
            buyers.Add(buyer);
        }

        return scenario with
        {
            Buyers = [.. buyers],
        };
    }

    /// <summary>Each kind's setup takes 2% to 40% of the idle time of the best cycle without them.</summary>
    public Scenario WithSetupTimes(Scenario scenario)
    {
        var free = SolveRoughly(scenario);
        double idle = (1 - free.LineUtilisation) * free.CycleTime;
        return scenario with { SetupTime = idle * Log(0.02, 0.4), RemanufacturingSetupTime = idle * Log(0.02, 0.4) };
    }

    /// <summary>The two setups together take 5% to 70% of the idle time of the best cycle without them.</summary>
    public Scenario WithLongSetupTimes(Scenario scenario)
    {
        var free = SolveRoughly(scenario);
        double setupTime = (1 - free.LineUtilisation) * free.CycleTime * Even(0.05, 0.7);
        double newShare = Even(0.15, 0.85);
        return scenario with
        {
            SetupTime = setupTime * newShare,
            RemanufacturingSetupTime = setupTime * (1 - newShare),
        };
    }

    /// <summary>A cap at 50% to 95% of what the best cycle's deliveries, orders and setups emit.</summary>
    public Scenario Capped(Scenario scenario)
    {
        var uncapped = scenario with
        {
            EmissionsPerShipment = Log(10, 100),
            EmissionsPerMaterialOrder = Log(10, 100),
            EmissionsPerSetup = Log(10, 100),
        };
        double? emissions = SolveRoughly(uncapped).Emissions?.Total;
        return uncapped with { EmissionsCap = emissions * Even(0.5, 0.95) };
    }

    /// <summary>Unit costs so close together that the cycle's cost decides how much to remanufacture.</summary>
    public Scenario Choosing(Scenario scenario)
    {
        double cycleCostPerUnit = SolveRoughly(scenario).Cost / scenario.Demand;
        return scenario with
        {
            Remanufacture = Remanufacture.Best,
            NewUnitCost = 10 * cycleCostPerUnit,
            RemanufacturedUnitCost = Even(9.5, 10.5) * cycleCostPerUnit,
        };
    }

    private static Result SolveRoughly(Scenario scenario) =>
        Planner.Solve(scenario, new() { WorkLimit = RoughWorkLimit });

    /// <summary>Draws a closed loop. The load of the line sets its remanufacturing rate.</summary>
    /// <returns>Null if that rate does not suit the family.</returns>
    private Scenario? TryClosedLoop(CaseFamily family)
    {
        double demand = Log(200, 200_000);
        double buyerHoldingCost = Log(0.5, 50);
        double shipmentCost = Log(10, 500);
        double returns = demand * Even(0.05, 0.9);
        double load = Even(family.Load);
        double productionRate = demand * Log(family.ProductionRate);

        double remanufacturingTime = load - ((demand - returns) / productionRate);
        double remanufacturingRate = returns / remanufacturingTime;
        bool isTooFast = family.RemanufacturesSlowerThanDemand && remanufacturingRate >= demand;
        if (remanufacturingTime < LeastRemanufacturingTime || isTooFast)
        {
            return null;
        }

        return new Scenario
        {
            Demand = demand,
            ProductionRate = productionRate,
            Returns = returns,
            RemanufacturingRate = remanufacturingRate,
            ShipmentCost = shipmentCost,
            SetupCost = shipmentCost * Log(family.SetupCost),
            RemanufacturingSetupCost = shipmentCost * Log(family.SetupCost),
            MaterialOrderCost = shipmentCost * Log(family.MaterialOrderCost),
            BuyerHoldingCost = buyerHoldingCost,
            VendorHoldingCost = buyerHoldingCost * Even(0.5, 1.5),
            MaterialHoldingCost = buyerHoldingCost * Even(family.MaterialHoldingCost),
            ReturnsHoldingCost = buyerHoldingCost * Even(family.ReturnsHoldingCost),
        };
    }

    private double? Sometimes(double probability, double value) => random.NextDouble() < probability ? value : null;

    /// <summary>A uniform number.</summary>
    private double Even(double low, double high) => low + ((high - low) * random.NextDouble());

    private double Even(CaseFamily.Interval range) => Even(range.Low, range.High);

    /// <summary>A number whose logarithm is uniform, so that every order of magnitude is as likely.</summary>
    private double Log(double low, double high) => Math.Exp(Even(Math.Log(low), Math.Log(high)));

    private double Log(CaseFamily.Interval range) => Log(range.Low, range.High);
}
