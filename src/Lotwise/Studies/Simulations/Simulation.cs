using Lotwise.Studies;

namespace Lotwise;

/// <summary>How long to simulate, and with which draws.</summary>
public sealed record SimulationOptions
{
    /// <summary>The fewest <see cref="Cycles"/>.</summary>
    public const int FewestCycles = 100;

    /// <summary>The most <see cref="Cycles"/>.</summary>
    public const int MostCycles = 10_000_000;

    /// <summary>The highest <see cref="Seed"/>.</summary>
    public const int MostSeed = 1_000_000_000;

    /// <summary>The cycles that count, from 100 to 10,000,000; 20,000 by default. They are rounded down to a multiple of 20.</summary>
    public int Cycles
    {
        get;
        init =>
            field = value is >= FewestCycles and <= MostCycles
                ? value
                : throw new ArgumentOutOfRangeException(nameof(Cycles), "There must be from 100 to 10,000,000 cycles.");
    } = 20_000;

    /// <summary>From 0 to 1,000,000,000; 1 by default. The same seed gives the same figures.</summary>
    public int Seed
    {
        get;
        init =>
            field = value is >= 0 and <= MostSeed
                ? value
                : throw new ArgumentOutOfRangeException(nameof(Seed), "The seed must be from 0 to 1,000,000,000.");
    } = 1;
}

/// <summary>A simulated mean, and its 95% confidence interval.</summary>
public readonly record struct Estimate
{
    /// <summary>The mean.</summary>
    public double Mean { get; internal init; }

    /// <summary>The lower end.</summary>
    public double Low { get; internal init; }

    /// <summary>The upper end.</summary>
    public double High { get; internal init; }
}

/// <summary>How a plan fares under random demand and returns.</summary>
public sealed record Simulation
{
    internal Simulation(Result cycle) => Cycle = cycle;

    /// <summary>The plan with its safety stock. If it has none, its message says why there is no simulation.</summary>
    public Result Cycle { get; }

    /// <summary>The cycles that counted.</summary>
    public int Cycles { get; internal init; }

    /// <summary>The seed.</summary>
    public int Seed { get; internal init; }

    /// <summary>Setups, orders and holding, per time, to set beside <see cref="Result.Cost"/>. Demand that waits costs nothing.</summary>
    public Estimate Cost { get; internal init; }

    /// <summary>The same with unit, disposal and carbon costs.</summary>
    public Estimate TotalCost { get; internal init; }

    /// <summary>The share of all demand that is met from stock at once.</summary>
    public Estimate FillRate { get; internal init; }

    /// <summary>Each buyer, or the one.</summary>
    public IReadOnlyList<SimulatedBuyer> Buyers { get; internal init; } = [];
}

/// <summary>How one buyer fares.</summary>
public sealed record SimulatedBuyer
{
    internal SimulatedBuyer() { }

    /// <summary>Its name, if there are several.</summary>
    public string? Name { get; internal init; }

    /// <summary>The share of its demand that is met from stock at once.</summary>
    public Estimate FillRate { get; internal init; }

    /// <summary>How often it runs out, per time.</summary>
    public Estimate StockOuts { get; internal init; }

    /// <summary>Its highest stock in a cycle.</summary>
    public Estimate PeakStock { get; internal init; }

    /// <summary>Its highest stock in all cycles.</summary>
    public double HighestStock { get; internal init; }

    /// <summary>The spread of its stock through a cycle. Empty for a plan with very many batches.</summary>
    public IReadOnlyList<Band> Bands { get; internal init; } = [];
}
