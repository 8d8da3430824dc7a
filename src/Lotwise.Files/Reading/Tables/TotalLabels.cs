namespace Lotwise.Files.Reading;

/// <summary>Knows what spreadsheets and their users call a row of totals, in several languages.</summary>
internal static class TotalLabels
{
    /// <summary>A longer text is a description.</summary>
    private const int LongestLabel = 60;

    /// <summary>The length of the longest of the words.</summary>
    private const int LongestWord = 14;

    private static readonly HashSet<string> TotalWords =
    [
        "TOTAL",
        "TOTALS",
        "SUBTOTAL",
        "SUB-TOTAL",
        "SUM",
        "SUMME",
        "GESAMT",
        "GESAMTSUMME",
        "GESAMTERGEBNIS",
        "AVERAGE",
        "ERGEBNIS",
        "TOTAAL",
        "TOTALE",
        "TOTALT",
        "SUMA",
        "SUMMA",
        "ИТОГО",
        "合計",
        "合计",
    ];

    /// <summary>Whether a label starts or ends with a word for a total, as "Grand total:" does.</summary>
    public static bool IsTotal(string label)
    {
        if (label.Length > LongestLabel)
        {
            return false;
        }

        if (IsStars(label))
        {
            return true;
        }

        // Markdown puts stars around bold text.
        var text = label.AsSpan().Trim("*: ");
        int firstSpace = text.IndexOf(' ');
        if (firstSpace < 0)
        {
            return IsTotalWord(text);
        }

        var firstWord = text[..firstSpace];
        var lastWord = text[(text.LastIndexOf(' ') + 1)..];
        return IsTotalWord(firstWord) || IsTotalWord(lastWord);
    }

    /// <summary>SAP marks a total with a star for each of its levels.</summary>
    public static bool IsStars(string label) => label.StartsWith('*') && !label.AsSpan().ContainsAnyExcept('*');

    /// <summary>Whether the label of a row of totals calls it an average.</summary>
    public static bool IsAverage(string label) => label.StartsWith("av", StringComparison.OrdinalIgnoreCase);

    private static bool IsTotalWord(ReadOnlySpan<char> word)
    {
        // Every row is asked, and most hold a code that ends in a digit. These checks spare it a copy in upper case.
        if (word.Length is <= 1 or > LongestWord || char.IsAsciiDigit(word[^1]))
        {
            return false;
        }

        return TotalWords.Contains(word.ToString().ToUpperInvariant());
    }
}
