using System.Buffers;
using System.Globalization;
using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>A number as it was typed, with any words after it, or why it cannot be read, worded to follow the value.</summary>
public readonly record struct Typed(double Value, bool IsPercent = false, Phrase? Problem = null, string? Unit = null);

/// <summary>
/// Reads numbers as people and spreadsheets write them. Most show their decimal mark; one like 1,234 or 1.234 does not, and
/// is read only if the style settles it.
/// </summary>
/// <param name="Mark">The decimal mark that the file is known to use, or null.</param>
/// <param name="PointIsUsual">Whether 1.234 has a decimal point unless the file shows otherwise, as in JSON or comma-separated text.</param>
public readonly record struct NumberStyle(char? Mark, bool PointIsUsual)
{
    private const NumberStyles Plain =
        NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
    private const string Spaces = " \u00A0\u202F\u2009'\u2019";
    private const string NotANumber = "which is not a number";

    private static SearchValues<char> NumberStarts => field ??= SearchValues.Create("0123456789-\u2212");

    public static NumberStyle Usual => new(null, PointIsUsual: true);

    /// <summary>Whether a number such as 1.234 has been read with a decimal point, which a decimal comma would now contradict.</summary>
    private bool ReliesOnPoint { get; init; }

    /// <summary>The style that some numbers show by reading in one way only.</summary>
    public static NumberStyle Of(IEnumerable<string> numbers, bool pointIsUsual)
    {
        bool point = false,
            comma = false,
            doubtful = false;
        foreach (string number in numbers)
        {
            // Once a point has shown itself, only a number with a comma can tell more.
            if (
                number.Contains(',', StringComparison.Ordinal)
                || (!point && number.Contains('.', StringComparison.Ordinal))
            )
            {
                bool withPoint = Read(number, '.').Problem is null,
                    withComma = Read(number, ',').Problem is null;
                (point, comma) = (point || (withPoint && !withComma), comma || (withComma && !withPoint));
                doubtful |= withPoint && withComma && number.Contains('.', StringComparison.Ordinal);
            }
        }

        // Where a point is usual, one stray comma must not turn every 1.125 into 1125, so it only puts them in doubt.
        return new(
            point && !comma ? '.'
                : comma && !point && !pointIsUsual ? ','
                : null,
            pointIsUsual && !comma
        )
        {
            ReliesOnPoint = doubtful && pointIsUsual && !comma,
        };
    }

    public Typed Read(string text)
    {
        // Most cells are plain digits, with at most a point that nothing puts in doubt.
        var digits = text.AsSpan(0, text is [.., '%'] ? text.Length - 1 : text.Length);
        if (
            (Mark == '.' || (Mark is null && PointIsUsual) || !digits.Contains('.'))
            && double.TryParse(digits, Plain, CultureInfo.InvariantCulture, out double plain)
        )
        {
            return new(plain, IsPercent: digits.Length < text.Length);
        }

        Typed withPoint = Read(text, '.'),
            withComma = Read(text, ',');
        if (Mark is { } mark)
        {
            var (own, other) = mark == '.' ? (withPoint, withComma) : (withComma, withPoint);
            return own.Problem is null || other.Problem is not null
                ? own
                : new(0, Problem: $"but the file's decimal mark is a {(mark == '.' ? "point" : "comma")}");
        }

        return withComma.Problem is not null ? withPoint
            : withPoint.Problem is not null
                ? (ReliesOnPoint ? new(0, Problem: $"but the rows above were read with a decimal point") : withComma)
            : withPoint == withComma || (PointIsUsual && !text.Contains(',', StringComparison.Ordinal)) ? withPoint
            : new(
                0,
                Problem: $"which could be {Words.Shortest(withPoint.Value)} or {Words.Shortest(withComma.Value)} (leave out thousands separators, or give --decimal point or --decimal comma)"
            );
    }

    private static Typed Read(string text, char mark)
    {
        // East Asian keyboards type digits and punctuation at full width.
        var rest = string.Concat(
                text.Select(letter => letter is > '\uFF00' and <= '\uFF5E' ? (char)(letter - 0xFEE0) : letter)
            )
            .AsSpan()
            .Trim();
        bool negative = rest is ['(', .., ')'];
        rest = negative ? rest[1..^1] : rest;
        string? unit = TakeUnit(ref rest);
        bool percent = rest.EndsWith('%');
        rest = Sign((percent ? rest[..^1] : rest).Trim(), ref negative);
        rest = Sign(WithoutCurrency(rest), ref negative);

        int wholeEnd = rest.IndexOfAny(mark, 'e', 'E');
        var whole = wholeEnd < 0 ? rest : rest[..wholeEnd];
        string? digits = Ungrouped(whole, mark == '.' ? ',' : '.');
        var tail = rest[whole.Length..];
        return
            digits is not null
            && !tail.Contains(mark == '.' ? ',' : '.')
            && double.TryParse(
                digits + tail.ToString().Replace(mark, '.'),
                Plain,
                CultureInfo.InvariantCulture,
                out double value
            )
            ? new(negative ? -value : value, percent, Unit: unit)
            : new(
                0,
                Problem: rest is "∞" || rest.StartsWith("inf", StringComparison.OrdinalIgnoreCase)
                    ? (Phrase)$"which is not a finite number"
                    : (Phrase)$"{NotANumber}"
            );
    }

    /// <summary>Cuts off the words after the last digit, as in 500/week.</summary>
    private static string? TakeUnit(ref ReadOnlySpan<char> text)
    {
        for (int index = text.LastIndexOfAnyInRange('0', '9') + 1; index > 0 && index < text.Length; index++)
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

    /// <summary>Without a currency before or after it, or the dash that stands for no cents.</summary>
    private static ReadOnlySpan<char> WithoutCurrency(ReadOnlySpan<char> text)
    {
        int first = text.IndexOfAny(NumberStarts);
        first -= first > 0 && text[first - 1] is '.' or ',' && !(first > 1 && char.IsLetter(text[first - 2])) ? 1 : 0;
        text = first > 0 && Unit.IsCurrency(text[..first].Trim().TrimEnd('.').ToString()) ? text[first..] : text;
        text = text.Length > 1 && Unit.IsCurrency(text[^1].ToString()) ? text[..^1].TrimEnd() : text;
        return text is [>= '0' and <= '9', .., ',' or '.', '-'] ? text[..^2] : text;
    }

    private static ReadOnlySpan<char> Sign(ReadOnlySpan<char> text, scoped ref bool negative)
    {
        negative |= text is ['-' or '\u2212', ..];
        return text is ['-' or '\u2212' or '+', ..] ? text[1..] : text;
    }

    /// <summary>The digits of a whole number. Groups have three digits or, as in 12,34,567, two before the last.</summary>
    private static string? Ungrouped(ReadOnlySpan<char> whole, char separator)
    {
        string[] groups = whole.ToString().Split([separator, .. Spaces]);
        bool regular =
            groups.Length == 1
            || (
                groups[0] is [not '0', ..] and { Length: <= 3 }
                && groups[^1].Length == 3
                && groups[1..^1].All(group => group.Length is 2 or 3 && group.Length == groups[1].Length)
            );
        string digits = string.Concat(groups);
        return regular && !digits.AsSpan().ContainsAnyExceptInRange('0', '9') ? digits : null;
    }
}
