namespace Lotwise.Benchmarks.Schedules;

/// <summary>A variable of a <see cref="MixedIntegerProgram"/>, and the value that it must have in one solve.</summary>
internal sealed record FixedValue(Linear Variable, double Value);
