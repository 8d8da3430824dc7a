namespace Lotwise.Model;

/// <summary>A plan, and what its replay showed.</summary>
internal readonly record struct PlanFigures(Plan Plan, StockLevels Stocks, CostBreakdown Costs);
