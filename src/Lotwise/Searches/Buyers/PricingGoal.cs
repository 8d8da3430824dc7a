namespace Lotwise.Searches.Buyers;

/// <summary>What a round of moving the <see cref="LinePrices"/> aims at, and what it may take.</summary>
/// <param name="CycleTime">The cycle time at which the bound is to be high.</param>
/// <param name="Target">The cost of a known plan, which the bound is steered towards.</param>
/// <param name="MostIterations">How often the prices may move.</param>
/// <param name="MostSteps">The work that moving them may take, in steps of the work budget.</param>
internal readonly record struct PricingGoal(double CycleTime, double Target, int MostIterations, long MostSteps);
