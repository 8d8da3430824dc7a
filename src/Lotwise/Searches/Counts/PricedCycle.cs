namespace Lotwise.Searches.Counts;

/// <summary>A plan's cost, with the two decisions that are made as it is priced.</summary>
/// <param name="Cost">The cost per time. It is infinite if the plan cannot keep to the limits.</param>
/// <param name="CycleTime">T: the length of the cycle.</param>
/// <param name="Cycles">u: the cycles that one material order lasts.</param>
internal readonly record struct PricedCycle(double Cost, double CycleTime, double Cycles);
