using System.Globalization;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>Tells what the words before and after the digits of a number format mean.</summary>
internal static class Affixes
{
    /// <summary>Signs and brackets repeat what the number says, and a dash stands for no cents.</summary>
    private const string Decoration = " \u00A0\u202F\u200E\u200F()+-\u2212\u2013\u2014.,▲▼△↑↓";

    /// <summary>
    /// Whether words change nothing about a number, since they are no more than a currency or a sign.
    /// </summary>
    public static bool AreSilent(string words)
    {
        string bare = words.AsSpan().Trim(Decoration).ToString();
        return bare == "" || IsCurrency(bare);
    }

    /// <summary>The words without the first, if that names what some commas divide by, as k does for one.</summary>
    /// <returns>The rest, or null if they do not start with such a word.</returns>
    public static string? WithoutScale(string words, int commas)
    {
        string word = string.Concat(words.TakeWhile(char.IsLetter));
        int commasOfWord = word.ToLowerInvariant() switch
        {
            "k" or "thousand" or "thousands" or "tsd" or "teur" or "keur" or "kusd" or "千" => 1,
            "t" when words is [_, '€', ..] => 1,
            "m" or "mm" or "mn" or "mio" or "mil" or "mln" or "million" or "millions" or "meur" => 2,
            "b" or "bn" or "mrd" or "billion" or "billions" => 3,
            _ => 0,
        };
        return commasOfWord == commas ? words[word.Length..].TrimStart('.', ' ') : null;
    }

    private static bool IsCurrency(string word)
    {
        bool hasSign = word.Any(letter => char.GetUnicodeCategory(letter) == UnicodeCategory.CurrencySymbol);
        bool isSignWithCountry = hasSign && word.Length <= "HK$".Length && !word.Contains('/');
        return isSignWithCountry || Currencies.IsCurrency(word) || IsLocalCurrency(word);
    }

    /// <summary>
    /// What spreadsheets put into the format of money in some countries, without marking it as a currency.
    /// </summary>
    private static bool IsLocalCurrency(string word) =>
        word switch
        {
            "R" or "Rp" or "RM" or "Ft" or "lei" or "Lei" or "TL" or "kn" or "KM" or "SFr" or "DM" or "S/" => true,
            "р" or "руб" or "грн" or "лв" or "din" or "Din" or "Ksh" or "Bs" or "Gs" or "Q" or "đ" => true,
            "RON" or "RUB" or "UAH" or "BGN" or "ILS" or "THB" or "MYR" or "IDR" or "PHP" or "TWD" => true,
            _ => false,
        };
}
