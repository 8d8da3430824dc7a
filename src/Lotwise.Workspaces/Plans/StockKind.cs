namespace Lotwise.Workspaces.Plans;

/// <summary>Where a stock lies.</summary>
public enum StockKind
{
    Buyer,
    Vendor,
    Material,
    Returns,
}
