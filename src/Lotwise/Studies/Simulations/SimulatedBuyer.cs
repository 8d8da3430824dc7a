using Lotwise.Studies;

namespace Lotwise;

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
    public IReadOnlyList<StockBand> Bands { get; internal init; } = [];
}
