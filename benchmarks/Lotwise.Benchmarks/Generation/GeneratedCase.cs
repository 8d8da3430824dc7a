namespace Lotwise.Benchmarks;

/// <summary>A synthetic chain, with the name of the family that it was drawn from.</summary>
internal sealed record GeneratedCase(string Family, Scenario Scenario);
