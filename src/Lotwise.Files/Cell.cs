using System.Globalization;

namespace Lotwise.Files;

/// <summary>Text on its way out of and into a spreadsheet cell.</summary>
public static class Cell
{
    /// <summary>Whether a spreadsheet would take this text for a formula or a signed number.</summary>
    public static bool IsFormula(ReadOnlySpan<char> text) => text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..];

    /// <summary>Whether a text is a number and nothing more: a code with leading zeros, a plus sign or too many digits is not.</summary>
    public static bool IsPlainNumber(string text, out double number)
    {
        number = 0;
        var digits = text.AsSpan(text.StartsWith('-') ? 1 : 0);
        return digits is [>= '0' and <= '9', ..] and not ['0', not '.', ..]
            && (digits.Length <= 15 || digits.Contains('.'))
            && double.TryParse(
                text,
                NumberStyles.AllowLeadingSign
                    | NumberStyles.AllowDecimalPoint
                    | (digits.Contains('.') ? NumberStyles.AllowExponent : 0),
                CultureInfo.InvariantCulture,
                out number
            )
            && double.IsFinite(number);
    }

    /// <summary>The value without padding, invisible marks, or the wrappers that keep a spreadsheet from changing it.</summary>
    public static string Clean(string cell)
    {
        if (cell.Length == 0 || (char.IsAsciiLetterOrDigit(cell[0]) && char.IsAsciiLetterOrDigit(cell[^1])))
        {
            return cell;
        }

        var text = cell.AsSpan().Trim().Trim("\uFEFF\u200B\u200E\u200F\u001A\0").Trim();
        return text switch
        {
            ['=', '"', .. var inner, '"'] when !inner.Contains('"') => inner.ToString(),
            ['\'', .. var rest] when IsFormula(rest) => rest.ToString(),
            _ => text.ToString(),
        };
    }
}
