namespace Lotwise;

/// <summary>
/// An item's stocks over a schedule's horizon. Each is a list of corners with straight lines between them.
/// </summary>
public sealed record StockHistory
{
    internal StockHistory() { }

    /// <summary>The stock at each buyer. It is negative while demand waits.</summary>
    public IReadOnlyList<IReadOnlyList<DatedStock>> Buyers { get; internal init; } = [];

    /// <summary>The finished units at the vendor.</summary>
    public IReadOnlyList<DatedStock> Vendor { get; internal init; } = [];

    /// <summary>The material in stock. It is empty for an item that orders none.</summary>
    public IReadOnlyList<DatedStock> Material { get; internal init; } = [];

    /// <summary>The returns that wait to be remanufactured. It is empty for an item without any.</summary>
    public IReadOnlyList<DatedStock> Returns { get; internal init; } = [];
}
