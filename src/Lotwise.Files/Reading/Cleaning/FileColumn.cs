namespace Lotwise.Files.Reading.Cleaning;

/// <summary>A column of a file, for the planner to match.</summary>
/// <param name="Header">Its header.</param>
/// <param name="Samples">Its first few values.</param>
/// <param name="Name">The field or column that it is known or guessed to be, or null.</param>
/// <param name="IsGuess">Whether the planner must confirm that.</param>
public sealed record FileColumn(string Header, string Samples, string? Name, bool IsGuess);
