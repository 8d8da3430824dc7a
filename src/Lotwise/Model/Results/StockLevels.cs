namespace Lotwise;

/// <summary>The stocks, in units, that a plan leads to. Those of several buyers are added up.</summary>
public sealed record StockLevels
{
    internal StockLevels() { }

    /// <summary>I0: the least stock at the buyer, as the cycle starts, that avoids a shortage.</summary>
    public double BuyerOpening { get; internal init; }

    /// <summary>The agreement's minimum level: the lowest stock at the buyer.</summary>
    public double BuyerMinimum { get; internal init; }

    /// <summary>The agreement's maximum level: the highest stock at the buyer.</summary>
    public double BuyerMaximum { get; internal init; }

    /// <summary>The safety stock. The opening stock, both levels and the average at the buyer include it.</summary>
    public double Safety { get; internal init; }

    /// <summary>The average stock at the buyer.</summary>
    public double BuyerAverage { get; internal init; }

    /// <summary>J0: the least stock of returns, as the cycle starts, that keeps remanufacturing supplied.</summary>
    public double ReturnsOpening { get; internal init; }

    /// <summary>The average stock of returns.</summary>
    public double ReturnsAverage { get; internal init; }

    /// <summary>The average finished stock at the vendor.</summary>
    public double VendorAverage { get; internal init; }

    /// <summary>The average stock of material.</summary>
    public double MaterialAverage { get; internal init; }

    /// <summary>Whether any buyer's safety stock is more than its agreed minimum, and so adds to its stock.</summary>
    internal bool HasSafetyAboveMinimum { get; init; }

    internal BuyerShare[] Buyers { get; init; } = [];
}
