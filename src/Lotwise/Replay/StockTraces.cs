namespace Lotwise.Replay;

/// <summary>The corners that a replay passes in one cycle, measured from each stock's level at time 0.</summary>
/// <param name="buyers">The number of buyers.</param>
internal sealed class StockTraces(int buyers)
{
    public List<StockPoint> Material { get; } = FromOrigin();

    public List<StockPoint> Returns { get; } = FromOrigin();

    public List<StockPoint> Vendor { get; } = FromOrigin();

    public List<StockPoint>[] Buyers { get; } = [.. Enumerable.Range(0, buyers).Select(_ => FromOrigin())];

    private static List<StockPoint> FromOrigin() => [new(Time: 0, Level: 0)];
}
