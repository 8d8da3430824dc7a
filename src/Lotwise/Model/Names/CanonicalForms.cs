using System.Globalization;
using System.Text;

namespace Lotwise.Model;

/// <summary>Decomposes text as Unicode Standard Annex 15 describes.</summary>
/// <remarks>
/// <see cref="string.Normalize()"/> needs the system's ICU library. Without that it changes nothing, so names would
/// match on one machine and not on another. The table is only loaded for a name that is not ASCII.
/// </remarks>
internal static class CanonicalForms
{
    private const string TableName = "CanonicalForms.txt";

    /// <summary>Hangul syllables are numbered by their leading consonant, their vowel and their trailing one.</summary>
    private const int FirstSyllable = 0xAC00;
    private const int LastSyllable = 0xD7A3;
    private const int FirstLeading = 0x1100;
    private const int FirstVowel = 0x1161;
    private const int BeforeFirstTrailing = 0x11A7;
    private const int Vowels = 21;
    private const int Trailings = 28;

    private static readonly Dictionary<int, Form> Forms = Load();

    /// <summary>The text with each letter split into its base and its marks, and the marks in their order.</summary>
    public static string Decompose(string text)
    {
        var decomposed = new StringBuilder(text.Length);
        List<int> marks = [];
        foreach (var letter in text.EnumerateRunes())
        {
            foreach (int part in PartsOf(letter.Value))
            {
                if (ClassOf(part) > 0)
                {
                    marks.Add(part);
                    continue;
                }

                MoveMarks(marks, decomposed);
                decomposed.Append(char.ConvertFromUtf32(part));
            }
        }

        MoveMarks(marks, decomposed);
        return decomposed.ToString();
    }

    /// <summary>Marks of one class keep their order, so the sort must be stable.</summary>
    private static void MoveMarks(List<int> marks, StringBuilder text)
    {
        if (marks.Count > 0)
        {
            text.AppendJoin("", marks.OrderBy(ClassOf).Select(char.ConvertFromUtf32));
            marks.Clear();
        }
    }

    private static int ClassOf(int codePoint) => Forms.GetValueOrDefault(codePoint)?.CombiningClass ?? 0;

    private static int[] PartsOf(int codePoint)
    {
        if (codePoint is >= FirstSyllable and <= LastSyllable)
        {
            return PartsOfSyllable(codePoint - FirstSyllable);
        }

        return Forms.GetValueOrDefault(codePoint) is { Parts.Length: > 0 } form ? form.Parts : [codePoint];
    }

    private static int[] PartsOfSyllable(int number)
    {
        int leading = FirstLeading + (number / Trailings / Vowels);
        int vowel = FirstVowel + (number / Trailings % Vowels);
        int trailing = number % Trailings;
        return trailing == 0 ? [leading, vowel] : [leading, vowel, BeforeFirstTrailing + trailing];
    }

    private static Dictionary<int, Form> Load()
    {
        using var table = new StreamReader(typeof(CanonicalForms).Assembly.GetManifestResourceStream(TableName)!);
        Dictionary<int, Form> forms = [];
        while (table.ReadLine() is { } line)
        {
            if (!line.StartsWith('#'))
            {
                string[] words = line.Split(' ');
                int combiningClass = int.Parse(words[1], CultureInfo.InvariantCulture);
                forms[ReadHex(words[0])] = new(combiningClass, Array.ConvertAll(words[2..], ReadHex));
            }
        }

        return forms;
    }

    private static int ReadHex(string digits) => Convert.ToInt32(digits, fromBase: 16);

    private sealed record Form(int CombiningClass, int[] Parts);
}
