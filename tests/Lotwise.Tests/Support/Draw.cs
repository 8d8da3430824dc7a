using System.Globalization;
using Lotwise.Searches.Counts;

namespace Lotwise.Tests.Support;

/// <summary>
/// Seeded random inputs, far wider than realistic ones: any mix of slow and fast rates, lines up to 99% busy, and
/// zeros. Setting LOTWISE_SOAK multiplies the number of draws.
/// </summary>
/// <remarks>Each random number depends on those before it, so reordering two draws changes the cases tested.</remarks>
internal sealed class Draw(int seed)
{
    /// <summary>How often a cost or a time that may be 0 is 0.</summary>
    private const double ChanceOfZero = 0.08;

    /// <summary>Enough steps for a rough plan, around whose figures limits are drawn.</summary>
    private const int RoughWorkLimit = 5000;

    private const double SmallestExtreme = 1e-9;
    private const double LargestExtreme = 1e12;

    private static readonly int Soak = int.Parse(
        Environment.GetEnvironmentVariable("LOTWISE_SOAK") ?? "1",
        CultureInfo.InvariantCulture
    );

    private readonly Random random = new(seed);

    /// <summary>One source of random inputs for each of the seeds from 1 on.</summary>
    public static IEnumerable<Draw> Times(int count) =>
        Enumerable.Range(1, count * Soak).Select(seed => new Draw(seed));

    /// <summary>A uniform number.</summary>
    public double Even(double low, double high) => low + ((high - low) * random.NextDouble());

    /// <summary>A number whose logarithm is uniform, so that every order of magnitude is as likely.</summary>
    public double Log(double low, double high) => Math.Exp(Even(Math.Log(low), Math.Log(high)));

    /// <summary>A whole number, with both ends included.</summary>
    public int Whole(int low, int high) => random.Next(low, high + 1);

    public bool Chance(double probability) => random.NextDouble() < probability;

    public T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    /// <summary>A few small counts, or all from a small one on.</summary>
    public CountRange Counts()
    {
        int low = Whole(1, 3);
        if (Chance(0.5))
        {
            return CountRange.From(low);
        }

        return new CountRange(low, low + Whole(0, 6));
    }

    /// <summary>Some new batches (M) and remanufactured batches (R) in a random order.</summary>
    public string Sequence(int made, int remade)
    {
        char[] letters = [.. new string('M', made), .. new string('R', remade)];
        random.Shuffle(letters);
        return new string(letters);
    }

    public Scenario ClosedLoop()
    {
        double demand = Log(10, 10_000);
        double returnedShare = Even(0.03, 0.97);
        double load = 1 - Log(0.01, 0.9);
        double newLoad = LoadOfNewProduction(load, returnedShare);
        bool hasMaterial = Chance(0.85);
        return new Scenario
        {
            Demand = demand,
            Returns = demand * returnedShare,
            ProductionRate = demand * (1 - returnedShare) / newLoad,
            RemanufacturingRate = demand * returnedShare / (load - newLoad),
            ShipmentCost = 100,
            SetupCost = OrZero(Log(1, 1000)),
            RemanufacturingSetupCost = OrZero(Log(1, 1000)),
            BuyerHoldingCost = 4,
            VendorHoldingCost = OrZero(Log(0.4, 12)),
            ReturnsHoldingCost = OrZero(Log(0.1, 20)),
            MaterialOrderCost = hasMaterial ? OrZero(Log(5, 3000)) : null,
            MaterialHoldingCost = hasMaterial ? Log(0.2, 12) : null,
            FixCycleTime = Chance(0.15) ? Log(5, 40) / Math.Sqrt(demand) : null,
        };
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
        double ordinaryCycle = scenario.FixCycleTime ?? (15 / Math.Sqrt(scenario.Demand));
        double idleTime = (1 - scenario.LineLoad) * ordinaryCycle;
        return scenario with
        {
            SetupTime = OrZero(idleTime * Log(0.01, 0.6)),
            RemanufacturingSetupTime = OrZero(idleTime * Log(0.01, 0.6)),
        };
    }

    /// <summary>Emissions from the cycle alone, with a price, a cap that mostly binds, or both.</summary>
    public Scenario WithCarbon(Scenario scenario)
    {
        var uncapped = scenario with
        {
            EmissionsPerShipment = OrZero(Log(1, 100)),
            EmissionsPerSetup = OrZero(Log(1, 300)),
            EmissionsPerMaterialOrder = scenario.MaterialOrderCost is null ? null : OrZero(Log(1, 1000)),
            CarbonPrice = Chance(0.5) ? Log(0.1, 10) : null,
        };
        if (!Chance(0.8))
        {
            return uncapped;
        }

        double emissions = SolveRoughly(uncapped).Emissions?.Total ?? 0;
        double cap = emissions * Even(0.4, 1.1);
        return cap > 0 ? uncapped with { EmissionsCap = cap } : uncapped;
    }

    /// <summary>The demand split among some buyers. Where the scenario has limits, most buyers get their own.</summary>
    public Scenario WithBuyers(Scenario scenario, int count)
    {
        double[] weights = new double[count];
        for (int index = 0; index < count; index++)
        {
            weights[index] = Log(1, 6);
        }

        bool deliversInBlocks = Chance(0.3);
        List<Buyer> buyers = [];
        for (int index = 0; index < count; index++)
        {
            char letter = (char)('A' + index);
            buyers.Add(BuyerOf(scenario, letter.ToString(), share: weights[index] / weights.Sum()));
        }

        return scenario with
        {
            MaxBuyerStock = null,
            MinShipment = null,
            MaxShipment = null,
            DeliveryOrder = deliversInBlocks ? DeliveryOrder.Blocks : null,
            Buyers = [.. buyers],
        };
    }

    /// <summary>
    /// Some of the limits, each somewhere around the figure of the best plan without them. Many draws leave no plan.
    /// </summary>
    public Scenario Limited(Scenario scenario)
    {
        var unlimited = scenario with { MaterialPerUnit = Chance(0.3) ? Log(0.1, 10) : null };
        var best = SolveRoughly(unlimited);
        if (!best.HasPlan)
        {
            return unlimited with { MaxCycleTime = 1, MinShipment = scenario.Demand / 50 };
        }

        double batchSize = Pick(best.Plan.Runs).BatchSize;
        var limited = unlimited with
        {
            MaxBuyerStock = Sometimes(0.55, best.Stocks.BuyerMaximum, 0.3, 1.1),
            MinShipment = Sometimes(0.35, batchSize, 0.4, 2.5),
            MaxShipment = Sometimes(0.35, batchSize, 0.5, 2),
            MaxCycleTime = Sometimes(0.3, best.CycleTime, 0.3, 1.3),
        };

        bool limitsOrders = Chance(0.5) && best.MaterialPolicy is not null;
        double? smallestOrder = limitsOrders ? best.Plan.MaterialOrders[0].Quantity * Log(0.7, 4) : null;
        bool fixesPolicy = Chance(0.15) && scenario.MaterialOrderCost is not null;
        return limited with
        {
            MinMaterialOrder = smallestOrder,
            FixMaterialPolicy = fixesPolicy ? MaterialPolicy.ManyToOne : null,
        };
    }

    /// <summary>
    /// Amounts from 1e-9 to 1e12, lines up to 99.99% busy or full, returns from 0.01% to all, and any zeros.
    /// </summary>
    public Scenario Extreme()
    {
        double demand = Log(1e-6, 1e9);
        double load = Pick([1, 0.9999, 0.99, Even(0, 1), Even(0, 1), Log(1e-3, 1)]);
        double returnedShare = Pick([0, 1e-4, 0.9999, 1, Even(0, 1), Even(0, 1)]);
        double newLoad = returnedShare switch
        {
            0 => load,
            1 => 0,
            _ => load * Pick([1e-3, 0.999, Even(0.01, 0.99), Even(0.01, 0.99)]),
        };
        double spread = Pick([3, 100, 1e4, 1e11]);
        double typicalFixedCost = Log(1e-6, 1e9);
        double typicalHoldingCost = Log(1e-6, 1e9);
        return new Scenario
        {
            Demand = demand,
            Returns = demand * returnedShare,
            ProductionRate = returnedShare == 1 ? null : demand * (1 - returnedShare) / newLoad,
            RemanufacturingRate = returnedShare == 0 ? null : demand * returnedShare / (load - newLoad),
            ShipmentCost = ExtremeCost(typicalFixedCost, spread),
            SetupCost = ExtremeCost(typicalFixedCost, spread),
            RemanufacturingSetupCost = ExtremeCost(typicalFixedCost, spread),
            MaterialOrderCost = ExtremeCost(typicalFixedCost, spread),
            BuyerHoldingCost = ExtremeCost(typicalHoldingCost, spread),
            VendorHoldingCost = ExtremeCost(typicalHoldingCost, spread),
            ReturnsHoldingCost = ExtremeCost(typicalHoldingCost, spread),
            MaterialHoldingCost = ExtremeCost(typicalHoldingCost, spread),
            FixCycleTime = Chance(0.1) ? Log(SmallestExtreme, LargestExtreme) : null,
        };
    }

    private static Result SolveRoughly(Scenario scenario) =>
        Planner.Solve(scenario, new() { WorkLimit = RoughWorkLimit });

    /// <summary>
    /// The share of the line's time that goes to new product. Up to half of the lines get a rate close to demand, where
    /// the bounds change their form.
    /// </summary>
    private double LoadOfNewProduction(double load, double returnedShare)
    {
        double anyLoad = load * Even(0.02, 0.98);

        double demandOverRate = Chance(0.3) ? 1 : Even(0.9, 1.1);
        double ifNewIsNearDemand = (1 - returnedShare) * demandOverRate;
        double ifRemanufacturingIsNearDemand = load - (returnedShare * demandOverRate);
        double nearLoad = Chance(0.5) ? ifNewIsNearDemand : ifRemanufacturingIsNearDemand;

        bool leavesTimeForBoth = nearLoad > 0.01 && nearLoad < load - 0.01;
        return Chance(0.5) && leavesTimeForBoth ? nearLoad : anyLoad;
    }

    private Buyer BuyerOf(Scenario scenario, string name, double share) =>
        new()
        {
            Name = name,
            Demand = scenario.Demand * share,
            ShipmentCost = Log(30, 300),
            BuyerHoldingCost = Log(1.5, 10),
            MaxBuyerStock = Sometimes(0.7, scenario.MaxBuyerStock * share, 1, 2.5),
            MinShipment = Sometimes(0.7, scenario.MinShipment, 0.3, 1),
            MaxShipment = Sometimes(0.7, scenario.MaxShipment, 0.5, 1),
        };

    /// <summary>With some probability, a figure times a random factor. Otherwise, or without a figure, null.</summary>
    private double? Sometimes(double probability, double? figure, double lowFactor, double highFactor) =>
        Chance(probability) ? figure * Log(lowFactor, highFactor) : null;

    private double ExtremeCost(double typical, double spread)
    {
        double cost = typical * Log(1 / spread, spread);
        return OrZero(Math.Clamp(cost, SmallestExtreme, LargestExtreme));
    }

    private double OrZero(double value) => Chance(ChanceOfZero) ? 0 : value;
}
