namespace Lotwise.Studies;

/// <summary>How a buyer's stock is spread, over many simulated cycles, at one place in the cycle.</summary>
/// <param name="Time">The time of that place in the plan.</param>
/// <param name="Levels">The levels that 5%, 25%, 50%, 75% and 95% of the cycles stay below.</param>
public readonly record struct Band(double Time, IReadOnlyList<double> Levels);
