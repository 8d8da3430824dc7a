using Lotwise.Model;

namespace Lotwise.Files.Writing.Tables;

/// <summary>Makes any text fit for a cell of a workbook.</summary>
internal static class WorkbookText
{
    /// <summary>Excel's limit for one cell.</summary>
    private const int MostLetters = 32_767;

    /// <summary>
    /// A spreadsheet refuses a file with a character that XML does not allow, but reads <c>_x0041_</c> as the character
    /// with that code. So such characters are written in this way, and so is an underscore that could start a code.
    /// </summary>
    public static string Escape(string text)
    {
        string escaped = Words.Cut(text, MostLetters).Replace("_x", "_x005F_x", StringComparison.Ordinal);
        if (!escaped.Any(NeedsCode))
        {
            return escaped;
        }

        return string.Concat(escaped.Select(Spell));
    }

    private static string Spell(char letter) => NeedsCode(letter) ? $"_x{(int)letter:X4}_" : letter.ToString();

    private static bool NeedsCode(char letter)
    {
        bool isControl = letter is < ' ' and not ('\t' or '\n');
        bool isNoCharacter = letter >= '\uFFFE';
        return isControl || isNoCharacter;
    }
}
