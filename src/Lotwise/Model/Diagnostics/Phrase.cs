using System.ComponentModel;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Lotwise.Model;

/// <summary>
/// Text that keeps its terms apart from its words, so that a front end can put its own names for them. Write one as an
/// interpolated string: <c>Phrase advice = $"Raise {Fields.ProductionRate}.";</c>
/// </summary>
/// <remarks>
/// A string does not convert to a phrase, since it has already lost its terms. Nor does a phrase take a fraction:
/// choose its digits with <see cref="Words"/>.
/// </remarks>
[InterpolatedStringHandler]
public sealed class Phrase : IEquatable<Phrase>
{
    /// <summary>Each part is a string or an <see cref="ITerm"/>.</summary>
    private readonly List<object> parts;

    /// <summary>For the compiler, which calls it for an interpolated string.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Phrase(int literalLength, int formattedCount)
    {
        int mostLiterals = Math.Min(literalLength, formattedCount + 1);
        parts = new(formattedCount + mostLiterals);
    }

    /// <summary>A phrase with no words.</summary>
    public static Phrase Empty => new(0, 0);

    /// <summary>The terms, in the order in which they are named.</summary>
    public IEnumerable<ITerm> Terms => parts.OfType<ITerm>();

    /// <summary>The term that it begins with, or null if it begins with plain words.</summary>
    public ITerm? OpeningTerm => parts.Find(part => part is not "") as ITerm;

    /// <summary>Some phrases with a separator between them.</summary>
    public static Phrase Join(string separator, IEnumerable<Phrase> phrases)
    {
        var joined = Empty;
        string before = "";
        foreach (var phrase in phrases)
        {
            joined.AppendLiteral(before);
            joined.AppendFormatted(phrase);
            before = separator;
        }

        return joined;
    }

    /// <summary>A list as it is spoken, such as "a, b and c".</summary>
    public static Phrase List(IReadOnlyList<Phrase> phrases, string conjunction)
    {
        if (phrases.Count <= 1)
        {
            return Join("", phrases);
        }

        return $"{Join(", ", phrases.SkipLast(1))} {conjunction} {phrases[^1]}";
    }

    /// <summary>
    /// The same with more words after the first mention of a term. Without a mention, it is unchanged.
    /// </summary>
    public Phrase InsertAfter(ITerm term, string words)
    {
        Phrase copy = $"{this}";
        int mention = parts.IndexOf(term);
        if (mention >= 0)
        {
            copy.parts.Insert(mention + 1, words);
        }

        return copy;
    }

    /// <summary>Its stretches of words and its terms in order, each turned into something else.</summary>
    public IEnumerable<T> Map<T>(Func<string, T> ofWords, Func<ITerm, T> ofTerm) =>
        parts.Select(part => part is ITerm term ? ofTerm(term) : ofWords((string)part));

    /// <summary>The text, with each term under the name that a front end gives it.</summary>
    public string ToString(Func<ITerm, string> nameOf)
    {
        var text = new StringBuilder();
        foreach (object part in parts)
        {
            text.Append(part is ITerm term ? nameOf(term) : (string)part);
        }

        return text.ToString();
    }

    /// <summary>The text, with each term under its own <see cref="ITerm.Name"/>.</summary>
    public override string ToString() => ToString(term => term.Name);

    /// <summary>Whether two phrases read the same.</summary>
    public bool Equals(Phrase? other) => ToString() == other?.ToString();

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Phrase);

    /// <inheritdoc/>
    public override int GetHashCode() => ToString().GetHashCode(StringComparison.Ordinal);

    /// <summary>For the compiler.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendLiteral(string words) => parts.Add(words);

    /// <summary>For the compiler.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendFormatted(string? words) => parts.Add(words ?? "");

    /// <summary>For the compiler.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendFormatted(long number) => parts.Add(number.ToString(CultureInfo.InvariantCulture));

    /// <summary>For the compiler.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendFormatted(ITerm? term) => parts.Add((object?)term ?? "");

    /// <summary>For the compiler.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendFormatted(Phrase? phrase) => parts.AddRange(phrase?.parts ?? []);
}
