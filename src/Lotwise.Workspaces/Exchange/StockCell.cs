namespace Lotwise.Workspaces.Exchange;

/// <summary>A cell of the items that holds a stock on hand.</summary>
public sealed record StockCell(int RowId, string Column);
