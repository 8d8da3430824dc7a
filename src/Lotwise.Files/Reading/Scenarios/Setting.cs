using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>A value for a field, typed as <c>field=value</c>.</summary>
/// <param name="Field">The field.</param>
/// <param name="Value">The value as it was typed. Empty means "not given".</param>
public sealed record Setting(Field Field, string Value);
