namespace Lotwise.Benchmarks;

/// <summary>A part of the benchmarks that can be run alone.</summary>
/// <param name="Name">The word that chooses it on the command line.</param>
/// <param name="Title">The heading above its tables.</param>
/// <param name="Run">Measures it, and prints its tables.</param>
internal sealed record Part(string Name, string Title, Action Run);
