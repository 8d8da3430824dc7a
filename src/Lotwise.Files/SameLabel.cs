namespace Lotwise.Files;

/// <summary>Takes two labels, such as currencies or lines, for the same if they differ only in case, spacing or a full stop.</summary>
public sealed class SameLabel : EqualityComparer<string?>
{
    public static SameLabel Comparer { get; } = new();

    public override bool Equals(string? x, string? y) => x == y || Key(x) == Key(y);

    public override int GetHashCode(string obj) => Key(obj).GetHashCode(StringComparison.Ordinal);

    private static string Key(string? label) =>
        string.Concat((label ?? "").Where(letter => !char.IsWhiteSpace(letter))).TrimEnd('.').ToUpperInvariant();
}
