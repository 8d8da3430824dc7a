using System.Text;

namespace Lotwise.Model;

/// <summary>
/// Takes two names for the same if they differ only in Unicode form. Some systems save "é" as one character, and others
/// as an "e" and an accent. Nobody can see the difference.
/// </summary>
public sealed class SameName : EqualityComparer<string?>
{
    private readonly StringComparer letters;

    private SameName(StringComparer letters) => this.letters = letters;

    /// <summary>Tells capitals from small letters.</summary>
    public static SameName WithCase { get; } = new(StringComparer.Ordinal);

    /// <summary>Takes capitals and small letters for the same.</summary>
    public static SameName IgnoringCase { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The one form that all forms of a name have in common: Unicode's Normalization Form D.</summary>
    public static string Decompose(string name) => Ascii.IsValid(name) ? name : CanonicalForms.Decompose(name);

    /// <inheritdoc/>
    public override bool Equals(string? x, string? y)
    {
        if (x is null || y is null)
        {
            return x == y;
        }

        return letters.Equals(Decompose(x), Decompose(y));
    }

    /// <inheritdoc/>
    public override int GetHashCode(string obj) => letters.GetHashCode(Decompose(obj));
}
