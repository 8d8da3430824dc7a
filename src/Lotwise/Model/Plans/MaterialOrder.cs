namespace Lotwise;

/// <summary>A delivery of material from the supplier.</summary>
public readonly record struct MaterialOrder
{
    /// <summary>When it arrives, from the start of the cycle.</summary>
    public double Time { get; internal init; }

    /// <summary>
    /// Its size in units of material. An order that lasts several cycles holds the material for all of them.
    /// </summary>
    public double Quantity { get; internal init; }
}
