namespace Lotwise.Workspaces.Exchange;

/// <summary>What all rows are, in a list of orders that has no column for that.</summary>
/// <param name="Given">The event that they were said to be, or null.</param>
/// <param name="Guess">The event that the list's name suggests, or null.</param>
public sealed record EventChoice(string? Given, string? Guess);
