namespace Lotwise;

/// <summary>One buyer's part of a plan. Costs are per time, and stocks in units.</summary>
public sealed record BuyerShare
{
    internal BuyerShare() { }

    /// <summary>The buyer.</summary>
    public string Name { get; internal init; } = "";

    /// <summary>Its new batches in a cycle.</summary>
    public int NewBatches { get; internal init; }

    /// <summary>Its remanufactured batches in a cycle.</summary>
    public int RemanufacturedBatches { get; internal init; }

    /// <summary>The units in each of its new batches, or 0.</summary>
    public double NewBatchSize { get; internal init; }

    /// <summary>The units in each of its remanufactured batches, or 0.</summary>
    public double RemanufacturedBatchSize { get; internal init; }

    /// <summary>The cost of its deliveries.</summary>
    public double Shipments { get; internal init; }

    /// <summary>The cost of its stock, the vendor's capital part included.</summary>
    public double Holding { get; internal init; }

    /// <summary>What it pays: its deliveries, and the storage part of its stock.</summary>
    public double Cost { get; internal init; }

    /// <summary>Its safety stock, which all its other stocks include.</summary>
    public double SafetyStock { get; internal init; }

    /// <summary>The least stock, as the cycle starts, that avoids a shortage.</summary>
    public double OpeningStock { get; internal init; }

    /// <summary>Its agreement's minimum level.</summary>
    public double MinimumStock { get; internal init; }

    /// <summary>Its agreement's maximum level.</summary>
    public double MaximumStock { get; internal init; }

    /// <summary>Its average stock.</summary>
    public double AverageStock { get; internal init; }
}
