namespace Lotwise;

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
