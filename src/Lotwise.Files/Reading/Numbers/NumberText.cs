using System.Buffers;
using System.Globalization;
using System.Text;

namespace Lotwise.Files.Reading;

/// <summary>
/// Reads one number whose decimal mark is given. It may have a sign, a currency, thousands separators, a percent sign
/// and a unit, as in <c>-$1,234.50/week</c>. <see cref="NumberStyle"/> decides which mark to believe.
/// </summary>
internal static class NumberText
{
    private const NumberStyles Plain =
        NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    /// <summary>Spaces of several widths and apostrophes, which separate thousands with either decimal mark.</summary>
    private const string GroupSeparators = " \u00A0\u202F\u2009'\u2019";

    /// <summary>
    /// The minus sign of typesetters, the dashes that word processors put for it, and the triangles of Japanese
    /// accounts.
    /// </summary>
    private const string OtherMinusSigns = "\u2212\u2010\u2011\u2012\u2013\u2014\uFE63\u25B2\u25B3";

    /// <summary>Unicode has the printable ASCII characters once more, in the same order, at full width.</summary>
    private const char FirstFullWidth = '\uFF01';
    private const char LastFullWidth = '\uFF5E';
    private const int FullWidthOffset = FirstFullWidth - '!';

    /// <summary>A double holds a whole number of this many digits exactly.</summary>
    private const int MostExactDigits = 15;

    private static SearchValues<char> NumberStarts => field ??= SearchValues.Create("0123456789-(");

    /// <summary>Reads digits with at most a sign, a decimal point and an exponent.</summary>
    public static bool TryReadPlain(ReadOnlySpan<char> text, out double value) =>
        TryReadShort(text, out value) || double.TryParse(text, Plain, CultureInfo.InvariantCulture, out value);

    /// <summary>Takes off what stands around the digits, from the outside in, and then reads them.</summary>
    public static Typed Read(string text, char decimalMark)
    {
        var rest = InPlainSigns(text).AsSpan().Trim();
        bool isNegative = TakeBrackets(ref rest);
        string? unit = TakeUnit(ref rest);
        bool isPercent = rest.EndsWith('%');
        if (isPercent)
        {
            rest = rest[..^1];
        }

        // The sign may stand before or after a currency.
        rest = rest.Trim();
        isNegative |= TakeSign(ref rest);
        isNegative = isNegative || TakeTrailingMinus(ref rest);
        rest = WithoutCurrency(rest);
        isNegative |= TakeBrackets(ref rest);
        isNegative |= TakeSign(ref rest);
        isNegative = isNegative || TakeTrailingMinus(ref rest);

        if (TryReadDigits(rest, decimalMark, out double size))
        {
            return new Typed(isNegative ? -size : size, isPercent, Unit: unit);
        }

        if (rest is "∞" || rest.StartsWith("inf", StringComparison.OrdinalIgnoreCase))
        {
            return Typed.Unreadable($"which is not a finite number");
        }

        return Typed.Unreadable($"which is not a number");
    }

    /// <summary>Reads a few digits with at most a decimal point, as nearly all cells are, faster than .NET.</summary>
    /// <remarks>
    /// The digits and the power of ten are both exact, so their quotient is the nearest double (Clinger's fast path).
    /// </remarks>
    private static bool TryReadShort(ReadOnlySpan<char> text, out double value)
    {
        value = 0;
        if (text is "" or "." || text.Length > MostExactDigits)
        {
            return false;
        }

        long digits = 0;
        long divisor = 1;
        bool isPastPoint = false;
        foreach (char letter in text)
        {
            if (char.IsAsciiDigit(letter))
            {
                digits = (10 * digits) + (letter - '0');
                divisor *= isPastPoint ? 10 : 1;
            }
            else if (letter == '.' && !isPastPoint)
            {
                isPastPoint = true;
            }
            else
            {
                return false;
            }
        }

        value = (double)digits / divisor;
        return true;
    }

    /// <summary>East Asian keyboards type digits and punctuation at full width. Any minus becomes a hyphen.</summary>
    private static string InPlainSigns(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text;
        }

        return string.Concat(text.Select(InPlainSigns));
    }

    private static char InPlainSigns(char letter)
    {
        if (OtherMinusSigns.Contains(letter, StringComparison.Ordinal))
        {
            return '-';
        }

        return char.IsBetween(letter, FirstFullWidth, LastFullWidth) ? (char)(letter - FullWidthOffset) : letter;
    }

    /// <summary>Cuts off the brackets around an accountant's negative number, and returns whether it had any.</summary>
    private static bool TakeBrackets(ref ReadOnlySpan<char> text)
    {
        // In "(40) (pcs)", the outer brackets are no pair.
        bool hasBrackets =
            text is ['(', .. var inside, ')']
            && inside.IndexOf(')') >= inside.IndexOf('(')
            && inside.Count('(') == inside.Count(')');
        if (hasBrackets)
        {
            text = text[1..^1].Trim();
        }

        return hasBrackets;
    }

    /// <summary>Cuts off a minus after the number, as SAP prints it. The dash in "12,-" stands for no cents.</summary>
    private static bool TakeTrailingMinus(ref ReadOnlySpan<char> text)
    {
        bool hasMinus = text is [.., not (',' or '.' or '-'), '-'];
        if (hasMinus)
        {
            text = text[..^1].TrimEnd();
        }

        return hasMinus;
    }

    /// <summary>Cuts off the words after the last digit, as in 500/week, and returns them.</summary>
    private static string? TakeUnit(ref ReadOnlySpan<char> text)
    {
        int lastDigit = text.LastIndexOfAnyInRange('0', '9');
        if (lastDigit < 0)
        {
            return null;
        }

        for (int index = lastDigit + 1; index < text.Length; index++)
        {
            if (char.IsLetter(text[index]) || text[index] is '/' or '(')
            {
                string unit = text[index..].ToString();
                text = text[..index].TrimEnd();
                return unit;
            }
        }

        return null;
    }

    /// <summary>Cuts off a leading sign, and returns whether it was a minus.</summary>
    private static bool TakeSign(ref ReadOnlySpan<char> text)
    {
        bool isMinus = text is ['-', ..];
        if (isMinus || text.StartsWith('+'))
        {
            text = text[1..].TrimStart();
        }

        return isMinus;
    }

    /// <summary>Without a currency before or after it, and without the dash for no cents, as in "12,-".</summary>
    private static ReadOnlySpan<char> WithoutCurrency(ReadOnlySpan<char> text)
    {
        int start = StartOfNumber(text);
        if (start > 0 && Currencies.IsCurrency(text[..start].Trim().TrimEnd('.').ToString()))
        {
            text = text[start..];
        }

        if (text.Length > 1 && Currencies.IsCurrency(text[^1].ToString()))
        {
            text = text[..^1].TrimEnd();
        }

        bool endsInDash = text is [>= '0' and <= '9', .., ',' or '.', '-'];
        return endsInDash ? text[..^2] : text;
    }

    /// <summary>In "$.5" the point starts the number. In "Rs.5" it ends the currency.</summary>
    private static int StartOfNumber(ReadOnlySpan<char> text)
    {
        int start = text.IndexOfAny(NumberStarts);
        bool followsMark = start > 0 && text[start - 1] is '.' or ',';
        bool markEndsWord = start > 1 && char.IsLetter(text[start - 2]);
        return followsMark && !markEndsWord ? start - 1 : start;
    }

    /// <summary>Reads a whole part that may be in groups, and then any decimals and exponent.</summary>
    private static bool TryReadDigits(ReadOnlySpan<char> text, char decimalMark, out double value)
    {
        value = 0;
        char thousandsMark = decimalMark == '.' ? ',' : '.';
        int wholeEnd = text.IndexOfAny(decimalMark, 'e', 'E');
        var whole = wholeEnd < 0 ? text : text[..wholeEnd];
        var tail = text[whole.Length..];

        string? wholeDigits = Ungrouped(whole, thousandsMark);
        if (wholeDigits is null || tail.Contains(thousandsMark))
        {
            return false;
        }

        string plainTail = tail.ToString().Replace(decimalMark, '.');
        return TryReadPlain(wholeDigits + plainTail, out value);
    }

    /// <summary>The digits of a whole number without its separators, or null if it is no such number.</summary>
    private static string? Ungrouped(ReadOnlySpan<char> whole, char thousandsMark)
    {
        string[] groups = whole.ToString().Split([thousandsMark, .. GroupSeparators]);
        if (groups.Length > 1 && !AreRegular(groups))
        {
            return null;
        }

        string digits = string.Concat(groups);
        return digits.AsSpan().ContainsAnyExceptInRange('0', '9') ? null : digits;
    }

    /// <summary>Groups have three digits. In India, those before the last have two, as in 12,34,567.</summary>
    private static bool AreRegular(string[] groups)
    {
        bool firstFits = groups[0] is [not '0', ..] and { Length: <= 3 };
        bool lastFits = groups[^1].Length == 3;
        int middleLength = groups[1].Length;
        bool middleFits = groups[1..^1].All(group => group.Length == middleLength && middleLength is 2 or 3);
        return firstFits && lastFits && middleFits;
    }
}
