using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>A column of a file, with the field that it holds.</summary>
/// <param name="Header">Its header.</param>
/// <param name="Samples">Its first few values.</param>
/// <param name="Field">The field that it is known or guessed to hold, or null.</param>
/// <param name="IsGuess">Whether the planner should confirm that field.</param>
public sealed record MatchedColumn(string Header, string Samples, Field? Field, bool IsGuess)
{
    /// <summary>The field that Lotwise reads it as without being told, or null.</summary>
    public Field? KnownField => IsGuess ? null : Field;
}
