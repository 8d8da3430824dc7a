using Lotwise.Model;

namespace Lotwise.Replay;

/// <summary>What walking through a plan showed.</summary>
/// <param name="Costs">What the plan costs per time.</param>
/// <param name="Stocks">The stocks that it leads to.</param>
/// <param name="BusyTime">The time in a cycle for which the line makes something.</param>
/// <param name="Fault">
/// Why the plan cannot be repeated, worded to follow "the plan does not work:". It is null for a plan that works.
/// </param>
internal readonly record struct Replayed(CostBreakdown Costs, StockLevels Stocks, double BusyTime, Phrase? Fault);
