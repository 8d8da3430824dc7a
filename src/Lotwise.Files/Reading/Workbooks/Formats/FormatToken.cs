namespace Lotwise.Files.Reading.Workbooks;

/// <summary>One piece of a number format's code (ECMA-376, part 1, 18.8.31).</summary>
/// <param name="Text">What a literal shows, what stands in square brackets, or the symbol itself.</param>
/// <param name="Kind">Which of these it is.</param>
internal sealed record FormatToken(string Text, FormatTokenKind Kind)
{
    /// <summary>The symbol that stands for the word General.</summary>
    public const char General = 'G';

    /// <summary>The symbols of numbers, texts, dates and times. Any other character stands for itself.</summary>
    private const string Symbols = "0#?.,%@;ymdhs";

    /// <summary>Whether it holds the place of a digit, or of a whole number.</summary>
    public bool IsPlaceholder => IsOneOf("0#?") || Is(General);

    public bool IsLiteral => Kind == FormatTokenKind.Literal;

    /// <summary>Cuts a code into its pieces. A quote or a bracket that is not closed runs to the end.</summary>
    public static List<FormatToken> Split(string code)
    {
        List<FormatToken> tokens = [];
        var rest = code.AsSpan();
        while (!rest.IsEmpty)
        {
            tokens.Add(Take(ref rest));
        }

        return tokens;
    }

    public bool Is(char symbol) => Kind == FormatTokenKind.Symbol && Text[0] == symbol;

    public bool IsOneOf(string symbols) =>
        Kind == FormatTokenKind.Symbol && symbols.Contains(Text[0], StringComparison.Ordinal);

    private static FormatToken Take(ref ReadOnlySpan<char> rest)
    {
        if (rest.StartsWith(CellFormat.General, StringComparison.OrdinalIgnoreCase))
        {
            rest = rest[CellFormat.General.Length..];
            return Symbol(General);
        }

        char first = rest[0];
        rest = rest[1..];
        switch (first)
        {
            case '"':
                return Literal(TakeUpTo('"', ref rest));
            case '\\':
                return Literal(TakeOne(ref rest));
            case '[':
                return Bracketed(TakeUpTo(']', ref rest));
            case '_' or '*':
                // The next character only gives the width of a gap, or fills the cell.
                TakeOne(ref rest);
                return Literal(" ");
            case 'E' or 'e' when rest is ['+' or '-', ..]:
                TakeOne(ref rest);
                return Symbol('E');
        }

        char lowerCase = char.ToLowerInvariant(first);
        return Symbols.Contains(lowerCase, StringComparison.Ordinal) ? Symbol(lowerCase) : Literal($"{first}");
    }

    /// <summary>In <c>[$€-407]</c> a currency stands before the number of a language. Either may be missing.</summary>
    private static FormatToken Bracketed(string text) =>
        text.StartsWith('$')
            ? new(text[1..].Split('-')[0], FormatTokenKind.Currency)
            : new(text, FormatTokenKind.Bracketed);

    private static FormatToken Symbol(char symbol) => new($"{symbol}", FormatTokenKind.Symbol);

    private static FormatToken Literal(string text) => new(text, FormatTokenKind.Literal);

    private static string TakeOne(ref ReadOnlySpan<char> rest)
    {
        var taken = rest[..Math.Min(1, rest.Length)];
        rest = rest[taken.Length..];
        return taken.ToString();
    }

    private static string TakeUpTo(char end, ref ReadOnlySpan<char> rest)
    {
        int length = rest.IndexOf(end);
        var taken = length < 0 ? rest : rest[..length];
        rest = rest[taken.Length..];
        TakeOne(ref rest);
        return taken.ToString();
    }
}
