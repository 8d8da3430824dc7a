namespace Lotwise.Files.Reading;

/// <summary>Recognises the currencies that stand beside numbers and in headers. Money is never converted.</summary>
internal static class Currencies
{
    private const string Signs = "$€£¥₹₩₺₽₪₫฿円元";

    /// <summary>Whether a word, in any case, is a currency's sign, code or name.</summary>
    public static bool IsCurrency(string word)
    {
        if (word.Length == 1)
        {
            return Signs.Contains(word[0], StringComparison.Ordinal);
        }

        string lowerCase = word.ToLowerInvariant();
        return IsCode(lowerCase) || IsName(lowerCase);
    }

    /// <summary>One spelling for a currency in lower case, so that "eur" and "€" count as the same.</summary>
    public static string UsualSpelling(string word) =>
        word switch
        {
            "eur" or "euro" or "euros" => "€",
            "usd" or "dollar" or "dollars" => "$",
            "gbp" => "£",
            _ => word.ToUpperInvariant(),
        };

    private static bool IsCode(string word) =>
        word switch
        {
            "eur" or "gbp" or "chf" or "sek" or "nok" or "dkk" or "pln" or "czk" or "huf" or "try" => true,
            "usd" or "cad" or "brl" or "mxn" or "aud" or "nzd" or "zar" => true,
            "jpy" or "cny" or "rmb" or "inr" or "aed" or "sar" or "krw" or "sgd" or "hkd" => true,
            _ => false,
        };

    private static bool IsName(string word) =>
        word switch
        {
            "euro" or "euros" or "dollar" or "dollars" => true,
            "kr" or "zł" or "kč" or "fr" or "rs" => true,
            "us$" or "r$" or "a$" or "c$" or "ca$" => true,
            _ => false,
        };
}
