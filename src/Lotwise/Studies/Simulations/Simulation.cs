namespace Lotwise;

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

    /// <summary>
    /// Setups, orders and holding, per time, to set beside <see cref="Result.Cost"/>. Demand that waits costs nothing.
    /// </summary>
    public Estimate Cost { get; internal init; }

    /// <summary>The same with unit, disposal and carbon costs.</summary>
    public Estimate TotalCost { get; internal init; }

    /// <summary>The share of all demand that is met from stock at once.</summary>
    public Estimate FillRate { get; internal init; }

    /// <summary>Each buyer, or the one.</summary>
    public IReadOnlyList<SimulatedBuyer> Buyers { get; internal init; } = [];
}
