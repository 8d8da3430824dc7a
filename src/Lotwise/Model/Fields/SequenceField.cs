using System.Text;

namespace Lotwise.Model;

/// <summary>A field that holds a sequence of batches, with a letter for each.</summary>
public sealed class SequenceField : TextField
{
    internal SequenceField(string name, FieldGroup group, string help)
        : base(name, group, help) { }

    /// <inheritdoc/>
    public override string Accepts =>
        "a letter per batch, M for new and R for remanufactured, such as RRRMMMM or 3R 4M";

    internal static bool IsSequence(ReadOnlySpan<char> text) =>
        text.Length > 0
        && !text.ContainsAnyExcept('M', 'R')
        && text.Count('M') <= SizeLimits.Count
        && text.Count('R') <= SizeLimits.Count;

    /// <summary>Lets a value through if it is a sequence, and throws if not.</summary>
    internal string? Check(string? value)
    {
        if (value is not null && !IsSequence(value))
        {
            throw new ArgumentException(Refuse(Words.Quote(value), $"which is not a sequence").Message, Name);
        }

        return value;
    }

    /// <summary>Writes out the counts, so that "3R 4M" becomes "RRRMMMM".</summary>
    private protected override object? ValueOf(string text)
    {
        var letters = new StringBuilder();
        int? count = null;
        foreach (char character in text.ToUpperInvariant())
        {
            if (character is ' ' or '-' or ',')
            {
                continue;
            }

            if (count > SizeLimits.Count || letters.Length > 2 * SizeLimits.Count)
            {
                return null;
            }

            if (char.IsAsciiDigit(character))
            {
                count = (10 * (count ?? 0)) + (character - '0');
                continue;
            }

            if (count == 0)
            {
                return null;
            }

            letters.Append(character, count ?? 1);
            count = null;
        }

        string sequence = letters.ToString();
        bool endsInLetter = count is null;
        return endsInLetter && IsSequence(sequence) ? sequence : null;
    }
}
