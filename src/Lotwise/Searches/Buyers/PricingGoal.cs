namespace Lotwise.Searches.Buyers;

/// <summary>What a round of moving the <see cref="LinePrices"/> aims at, and what it may take.</summary>
/// <param name="CycleTime">The cycle time at which the bound is to be high.</param>
/// <param name="Target">The cost of a known plan, which the bound is steered towards.</param>
/// <param name="MostIterations">How often the prices may move.</param>
/// <param name="MostSteps">The work that moving them may take, in steps of the work budget.</param>
internal readonly record struct PricingGoal(double CycleTime, double Target, int MostIterations, long MostSteps)
{
    /// <summary>How often the first step size is halved, for prices that are already near their best.</summary>
    public int Halvings { get; init; }

    /// <summary>
    /// Whether to end with a mean of the prices on the way, and not with those of the highest bound. That is better
    /// where the bound that guides them is rough.
    /// </summary>
    public bool EndsWithMean { get; init; }
}
