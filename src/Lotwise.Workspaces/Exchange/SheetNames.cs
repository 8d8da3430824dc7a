using System.Text;

namespace Lotwise.Workspaces.Exchange;

/// <summary>Turns any texts into names that the sheets of one workbook can have.</summary>
internal sealed class SheetNames
{
    /// <summary>Excel's limit.</summary>
    private const int LongestName = 31;

    private const string ForbiddenMarks = @"[]:*?/\";

    /// <summary>Excel keeps the name History for itself.</summary>
    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase) { "History" };

    /// <summary>A name that is as like the text as it can be, and unlike all names before it.</summary>
    public string Next(string text)
    {
        string name = Fit(text, LongestName);
        for (int number = 2; !taken.Add(name); number++)
        {
            string suffix = $" ({number})";
            name = Fit(text, LongestName - suffix.Length) + suffix;
        }

        return name;
    }

    private static string Fit(string text, int length)
    {
        var letters = new StringBuilder();
        foreach (var letter in text.EnumerateRunes())
        {
            if (letters.Length + letter.Utf16SequenceLength > length)
            {
                break;
            }

            letters.Append(IsAllowed(letter) ? letter.ToString() : " ");
        }

        // A spreadsheet would read _x0041_ as the character with that code.
        string name = letters.Replace("_x", " x").ToString().Trim(' ', '\'');
        return string.IsNullOrWhiteSpace(name) ? "Orders" : name;
    }

    private static bool IsAllowed(Rune letter)
    {
        bool isNoCharacter = letter.Value is 0xFFFE or 0xFFFF;
        bool isForbidden = letter.IsAscii && ForbiddenMarks.Contains((char)letter.Value, StringComparison.Ordinal);
        return !isNoCharacter && !isForbidden && !Rune.IsControl(letter);
    }
}
