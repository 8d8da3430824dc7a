namespace Lotwise.Searches.LineSchedule;

/// <summary>Where a run's material or returns come from. That depends on the item's earlier runs.</summary>
/// <param name="EarliestStart">The first worked time at which it can be set up and never lacks them.</param>
/// <param name="ReturnsBefore">For a run that remanufactures: the returns that earlier runs use.</param>
/// <param name="Orders">For a new run: the orders that arrive during it.</param>
internal readonly record struct RunSupply(long EarliestStart, double ReturnsBefore = 0, RunOrders Orders = default);
