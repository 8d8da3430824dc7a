using System.Globalization;

namespace Lotwise.Files;

/// <summary>Text on its way out of and into a spreadsheet cell.</summary>
internal static class Cell
{
    /// <summary>Whether a spreadsheet would take this text for a formula.</summary>
    public static bool IsFormula(ReadOnlySpan<char> text) => text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..]
        && !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _);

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
