using System.Globalization;
using System.Runtime.CompilerServices;

namespace Lotwise.Files;

/// <summary>Rules for text on its way out of and into a spreadsheet cell.</summary>
public static class Cell
{
    /// <summary>A spreadsheet keeps this many digits of a number, so it would damage a longer code.</summary>
    private const int MostDigits = 15;

    /// <summary>A byte-order mark, a zero-width space, two marks of direction, the old end of file, and NUL.</summary>
    private const string InvisibleMarks = "\uFEFF\u200B\u200E\u200F\u001A\0";

    /// <summary>Whether a spreadsheet would take this text for a formula or a signed number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsFormula(ReadOnlySpan<char> text) => text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..];

    /// <summary>
    /// Whether a text is a number and nothing more. A code with leading zeros, a plus sign or too many digits is not.
    /// </summary>
    public static bool IsPlainNumber(string text, out double number)
    {
        number = 0;
        var digits = text.AsSpan(text.StartsWith('-') ? 1 : 0);
        bool startsWithDigit = digits is [>= '0' and <= '9', ..];
        bool hasLeadingZero = digits is ['0', not '.', ..];
        if (!startsWithDigit || hasLeadingZero)
        {
            return false;
        }

        var styles = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        if (digits.Contains('.'))
        {
            // Without a point, a text such as 12E3 is more likely a code.
            styles |= NumberStyles.AllowExponent;
        }
        else if (digits.Length > MostDigits)
        {
            return false;
        }

        return double.TryParse(text, styles, CultureInfo.InvariantCulture, out number) && double.IsFinite(number);
    }

    /// <summary>
    /// The value without padding, invisible marks, or the wrappers that keep a spreadsheet from changing it. These
    /// wrappers are <c>="007"</c> and the apostrophe in <c>'=1+1</c>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string Clean(string cell)
    {
        // Most cells have nothing to take off, and need no copy.
        bool isBare = cell == "" || (char.IsAsciiLetterOrDigit(cell[0]) && char.IsAsciiLetterOrDigit(cell[^1]));
        return isBare ? cell : Unwrapped(cell);
    }

    private static string Unwrapped(string cell)
    {
        var text = cell.AsSpan().Trim().Trim(InvisibleMarks).Trim();
        return text switch
        {
            ['=', '"', .. var inner, '"'] when !inner.Contains('"') => inner.ToString(),
            ['\'', .. var rest] when IsFormula(rest) => rest.ToString(),
            _ => text.ToString(),
        };
    }
}
