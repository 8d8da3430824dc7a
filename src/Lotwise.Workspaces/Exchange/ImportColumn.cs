namespace Lotwise.Workspaces.Exchange;

/// <summary>A column of an imported file.</summary>
/// <param name="Header">Its header.</param>
/// <param name="Samples">Its first few values.</param>
/// <param name="Field">The field or column that it is known or guessed to be, or null.</param>
/// <param name="IsGuess">Whether that is only offered. It takes a map to apply it.</param>
public sealed record ImportColumn(string Header, string Samples, string? Field, bool IsGuess);
