using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>What a header stands for.</summary>
/// <param name="Field">The field.</param>
/// <param name="Certainty">How sure that is.</param>
/// <param name="Unit">The unit that the header names, if any.</param>
/// <param name="UnknownUnit">A unit that is not understood, or null. With one, the numbers cannot be read.</param>
public sealed record HeaderMatch(Field Field, Certainty Certainty, Unit Unit = default, string? UnknownUnit = null);
