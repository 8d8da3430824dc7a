using System.Globalization;

namespace Lotwise.Tests.Support;

/// <summary>
/// Seeded random inputs, far wider than realistic ones: any mix of slow and fast rates, lines up to 99% busy, and zeros.
/// Setting LOTWISE_SOAK multiplies the number of draws.
/// </summary>
internal sealed class Draw(int seed)
{
    private static readonly int Soak = int.Parse(Environment.GetEnvironmentVariable("LOTWISE_SOAK") ?? "1", CultureInfo.InvariantCulture);

    private readonly Random random = new(seed);

    public static IEnumerable<Draw> Times(int count) => Enumerable.Range(1, count * Soak).Select(seed => new Draw(seed));

    public double Even(double low, double high) => low + ((high - low) * random.NextDouble());

    public double Log(double low, double high) => Math.Exp(Even(Math.Log(low), Math.Log(high)));

    public int Whole(int low, int high) => random.Next(low, high + 1);

    public bool Chance(double probability) => random.NextDouble() < probability;

    public T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    public string Sequence(int made, int remade)
    {
        char[] letters = [.. new string('M', made) + new string('R', remade)];
        random.Shuffle(letters);
        return new(letters);
    }

    public Scenario ClosedLoop()
    {
        double demand = Log(10, 10_000), share = Even(0.03, 0.97), load = 1 - Log(0.01, 0.9);

        // Half of the lines have a rate close to demand, where the bounds change their form.
        double making = load * Even(0.02, 0.98), nearDemand = Chance(0.3) ? 1 : Even(0.9, 1.1);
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

    private double OrZero(double value) => Chance(0.08) ? 0 : value;
}
