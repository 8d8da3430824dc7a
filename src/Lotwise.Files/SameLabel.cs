using Lotwise.Model;

namespace Lotwise.Files;

/// <summary>
/// Takes two labels, such as currencies or lines, for the same if they differ only in case, spacing, Unicode form
/// or a full stop.
/// </summary>
public sealed class SameLabel : EqualityComparer<string?>
{
    /// <summary>The one instance that is needed.</summary>
    public static SameLabel Comparer { get; } = new();

    /// <inheritdoc/>
    public override bool Equals(string? x, string? y) => x == y || Key(x) == Key(y);

    /// <inheritdoc/>
    public override int GetHashCode(string obj) => Key(obj).GetHashCode(StringComparison.Ordinal);

    private static string Key(string? label)
    {
        string withoutSpaces = string.Concat(
            SameName.Decompose(label ?? "").Where(letter => !char.IsWhiteSpace(letter))
        );
        return withoutSpaces.TrimEnd('.').ToUpperInvariant();
    }
}
