namespace Lotwise;

/// <summary>A batch, shipped to the buyer the moment it ends. Times count from the start of the cycle.</summary>
public readonly record struct Batch
{
    /// <summary>New or remanufactured.</summary>
    public BatchKind Kind { get; internal init; }

    /// <summary>When the line starts on it.</summary>
    public double Start { get; internal init; }

    /// <summary>When it is finished and delivered.</summary>
    public double End { get; internal init; }

    /// <summary>Its size in units.</summary>
    public double Quantity { get; internal init; }

    /// <summary>Who gets it, if there are several buyers.</summary>
    public string? Buyer { get; internal init; }
}
