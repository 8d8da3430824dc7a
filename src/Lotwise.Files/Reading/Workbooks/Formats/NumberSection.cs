using System.Buffers;
using System.Globalization;
using ExcelNumberFormat;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>
/// A section of a format that shows a number as digits, perhaps with words before, among and after them.
/// </summary>
/// <remarks>
/// Whether the words are a unit or part of an item's code depends on the column. So a cell gets both a text, such as
/// 0012H, and an exact number, such as 12 H.
/// </remarks>
internal sealed class NumberSection : IFormatSection
{
    /// <summary>A number between these may be a long code, so it is shown in full and not with an exponent.</summary>
    private const double SmallestLongCode = 1e15;
    private const double LargestLongCode = 1e21;

    private const int MostDecimals = 15;

    /// <summary>Literals of these characters among the digits only group them.</summary>
    private static readonly SearchValues<char> GroupSeparators = SearchValues.Create(" \u00A0\u202F'\u2019,");

    private static readonly SearchValues<char> NegativeSigns = SearchValues.Create("-(\u2212\u2013▲▼△↓");

    private string? code;
    private bool hasDigits;
    private bool isPercent;
    private bool hidesSign;
    private int decimals;

    /// <summary>The words before and after the digits, unless they change nothing.</summary>
    private string prefix = "";
    private string suffix = "";

    /// <summary>What the digits are divided by without a word that says so.</summary>
    private double hiddenScale = 1;

    /// <summary>Shows the digits with all their literals. It is null where that would round or scale them.</summary>
    private NumberFormat? display;

    /// <summary>Whether leading zeros or literals make the text differ from the plain number.</summary>
    private bool mayBeCode;

    /// <summary>Whether literals make other digits of it, so that only its text says what it means.</summary>
    private bool isOnlyText;

    private bool HasWords => prefix != "" || suffix != "";

    /// <param name="tokens">The pieces of the section.</param>
    /// <param name="code">The code of the whole format, or null for the general one.</param>
    /// <param name="isForNegatives">Whether it is the section that has to show a minus itself.</param>
    public static NumberSection Parse(List<FormatToken> tokens, string? code, bool isForNegatives)
    {
        var section = new NumberSection { code = code, isPercent = tokens.Exists(token => token.Is('%')) };
        bool hasColour = tokens.Exists(token => token.Kind == FormatTokenKind.Bracketed);
        bool hasSign = tokens.Exists(token => token.IsLiteral && token.Text.AsSpan().ContainsAny(NegativeSigns));
        section.hidesSign = isForNegatives && !hasColour && !hasSign;

        var shown = tokens.FindAll(token => token.Kind is FormatTokenKind.Symbol or FormatTokenKind.Literal);
        if (shown.Exists(token => token.IsPlaceholder))
        {
            section.ReadAroundDigits(shown);
        }
        else if (tokens.Count > 0 && shown.Count == 0)
        {
            // A colour or a condition alone leaves the number as it is.
            section.hasDigits = true;
        }
        else
        {
            section.prefix = WordsOf(shown);
        }

        return section;
    }

    public SheetCell Show(double value)
    {
        if (!hasDigits)
        {
            return ShowWithoutDigits(value);
        }

        string? asCode = mayBeCode ? ShowInFull(value) : null;
        if (isOnlyText && asCode is not null)
        {
            return new SheetCell(asCode, new StoredValue(value, code));
        }

        string exact = ExactText(value);
        string text = asCode ?? AsLongCode(value) ?? exact;
        return new SheetCell(text, new StoredValue(value, code, exact), OtherNumberShown(value));
    }

    /// <summary>The number just as the cell shows it, or null if that would lose a digit or a sign.</summary>
    public string? ShowInFull(double value)
    {
        bool losesNothing = value is >= 0 and < SmallestLongCode && Math.Round(value, decimals) == value;
        return losesNothing ? display?.Format(value, CultureInfo.InvariantCulture).Trim() : null;
    }

    /// <summary>What some pieces beside the digits show. A letter that lacks its quotes is shown too.</summary>
    private static string WordsOf(IEnumerable<FormatToken> tokens) =>
        string.Concat(tokens.Where(token => !token.IsOneOf("%,")).Select(token => token.Text)).Trim();

    private static string Escaped(string text) => string.Concat(text.Select(letter => $"\\{letter}"));

    private static bool SeparatesGroups(FormatToken token) => !token.Text.AsSpan().ContainsAnyExcept(GroupSeparators);

    /// <summary>The place of the first digit, or of a decimal point just before it, as in <c>.00</c>.</summary>
    private static int StartOfDigits(List<FormatToken> tokens)
    {
        int first = tokens.FindIndex(token => token.IsPlaceholder);
        bool followsPoint = first > 0 && tokens[first - 1].Is('.');
        return followsPoint ? first - 1 : first;
    }

    /// <summary>Each comma after the whole part divides by a thousand, as in <c>0.0,,</c> or <c>0,.0</c>.</summary>
    private static int CountScalingCommas(List<FormatToken> whole, List<FormatToken> after)
    {
        int beforePoint = whole.Count - 1 - whole.FindLastIndex(token => !token.Is(','));
        int afterDigits = after.TakeWhile(token => token.Is(',')).Count();
        return beforePoint + afterDigits;
    }

    private static string Literally(List<FormatToken> tokens) =>
        Escaped(string.Concat(tokens.Select(each => each.Text)));

    /// <summary>How a piece among the digits stands in a format's code.</summary>
    private static string CodeOf(FormatToken token) => token.IsOneOf("0#?.,") ? token.Text : Escaped(token.Text);

    private void ReadAroundDigits(List<FormatToken> tokens)
    {
        int first = StartOfDigits(tokens);
        int end = tokens.FindLastIndex(token => token.IsPlaceholder) + 1;
        var digits = tokens[first..end];
        var before = tokens[..first];
        var after = tokens[end..];
        var whole = digits.TakeWhile(token => !token.Is('.')).ToList();
        int commas = CountScalingCommas(whole, after);

        hasDigits = true;
        decimals = Math.Min(MostDecimals, digits.Skip(whole.Count).Count(token => token.IsPlaceholder));
        ReadWords(WordsOf(before), WordsOf(after), commas);
        if (ReadFraction(digits, after))
        {
            return;
        }

        bool isRewritten = digits.Exists(token => token.Is('E') || token.Is(FormatToken.General));
        bool isGeneral = digits.Count == 1 && digits[0].Is(FormatToken.General);
        if (!isRewritten && !isPercent && commas == 0)
        {
            PrepareCodes(before, digits, after, whole);
        }
        else if (isGeneral && HasWords)
        {
            PrepareCodes(before, FormatToken.Split("0"), after, whole);
        }
    }

    /// <summary>Tells whether the digits are a fraction. Its fixed denominator, as in "# ?/4", is no word.</summary>
    private bool ReadFraction(List<FormatToken> digits, List<FormatToken> after)
    {
        bool hasBarAmongDigits = digits.Exists(token => token.Text == "/");
        if (hasBarAmongDigits && digits.Exists(token => token.IsOneOf("?#")))
        {
            suffix = suffix.TrimStart("0123456789 ".ToCharArray());
            return true;
        }

        bool hasDenominatorAfter = after is [{ Text: "/" }, { Text: [>= '1' and <= '9'] }, ..];
        if (hasDenominatorAfter && digits[^1].Is('?'))
        {
            suffix = suffix.TrimStart("/0123456789 ".ToCharArray());
            return true;
        }

        return false;
    }

    private void ReadWords(string before, string after, int scalingCommas)
    {
        if (scalingCommas > 0)
        {
            // "5 k" says what the cell holds. A bare 5 does not.
            string? rest = Affixes.WithoutScale(after, scalingCommas);
            hiddenScale = rest is null ? Math.Pow(1000, scalingCommas) : 1;
            after = rest ?? after;
        }

        prefix = Affixes.AreSilent(before) ? "" : before;
        suffix = Affixes.AreSilent(after) ? "" : after;
    }

    private void PrepareCodes(
        List<FormatToken> before,
        List<FormatToken> digits,
        List<FormatToken> after,
        List<FormatToken> whole
    )
    {
        // A zero shows a digit in its own place and in all places to its right.
        var fromFirstZero = whole.SkipWhile(token => !token.Is('0'));
        bool isPadded = fromFirstZero.Count(token => token.IsPlaceholder) > 1;
        bool splitsDigits = digits.Exists(token => token.IsLiteral && !SeparatesGroups(token));
        bool addsDigits = prefix.Any(char.IsAsciiDigit) || suffix is [>= '0' and <= '9', ..];
        isOnlyText = splitsDigits || addsDigits;
        mayBeCode = isPadded || isOnlyText || HasWords;

        // In "R"0000 the letter belongs to a code, though it could be a currency.
        bool keepsAllWords = isPadded || isOnlyText;
        string start = keepsAllWords || prefix != "" ? Literally(before) : "";
        string end = keepsAllWords || suffix != "" ? Literally(after) : "";
        string middle = string.Concat(digits.Select(CodeOf));
        var format = new NumberFormat(start + middle + end);
        display = format.IsValid ? format : null;
    }

    /// <summary>The number with all its digits, and with the words beside it.</summary>
    private string ExactText(double value)
    {
        string number = isPercent ? Words.Exact(100 * value) + "%" : Words.Shortest(value);
        if (!HasWords)
        {
            return number;
        }

        if (value >= 0)
        {
            return $"{prefix}{number} {suffix}".TrimEnd();
        }

        // The number has its own sign, so the brackets and the minus of a negative section are dropped.
        return $"{prefix.Trim('(', '-')}{number} {suffix.Trim(')', '-', ' ')}".TrimEnd();
    }

    /// <summary>A dash or a blank may stand for zero, and a word for any number, as in <c>"Yes";;"No"</c>.</summary>
    private SheetCell ShowWithoutDigits(double value)
    {
        if (Affixes.AreSilent(prefix))
        {
            return SheetCell.Of(value, code) with { OtherShown = value == 0 ? null : prefix };
        }

        return new SheetCell(prefix, new StoredValue(value, code, value == 0 ? "0" : null));
    }

    private string? AsLongCode(double value)
    {
        bool isLong = !isPercent && Math.Abs(value) is >= SmallestLongCode and < LargestLongCode;
        return isLong ? value.ToString("F0", CultureInfo.InvariantCulture) : null;
    }

    private string? OtherNumberShown(double value)
    {
        if (hidesSign)
        {
            return Words.Exact(-value / hiddenScale);
        }

        bool isScaled = hiddenScale != 1 && value != 0;
        return isScaled ? Words.Exact(value / hiddenScale) : null;
    }
}
