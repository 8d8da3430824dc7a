using Lotwise.Model;

namespace Lotwise.Files.Writing;

/// <summary>Lays out paragraphs, tables, amounts and users' text for a terminal.</summary>
public static class Display
{
    /// <summary>The most characters in a line of a paragraph. It fits a terminal of 80 columns.</summary>
    public const int Width = 79;

    private const string GridIndent = "  ";
    private const string BetweenColumns = "  ";

    /// <summary>A buyer's name is cut to this length, so that the tables that have it stay narrow.</summary>
    private const int LongestBuyerName = 24;

    /// <summary>A difference below this share of a cost is rounding.</summary>
    private const double RoundingShare = 1e-9;

    /// <summary>
    /// The parts of a cost of this size or more are shown in cents, where less than half a cent is 0.
    /// </summary>
    private const double ShownInCentsFrom = 100;
    private const double HalfACent = 0.005;

    /// <summary>Money per time, such as "3,302.73 EUR per year".</summary>
    public static string Rate(double amount, string? currency, TimeUnit unit) =>
        Safe(Words.Rate(amount, currency, unit));

    /// <summary>
    /// An amount with its sign. It is "0" if it is only rounding beside the cost that it is a part of.
    /// </summary>
    public static string Difference(double amount, double cost)
    {
        double tooSmallToShow = cost >= ShownInCentsFrom ? HalfACent : 0;
        if (Math.Abs(amount) <= Math.Max(RoundingShare * cost, tooSmallToShow))
        {
            return "0";
        }

        string sign = amount > 0 ? "+" : "";
        return sign + Words.Money(amount, cost);
    }

    /// <summary>How often material is ordered, short enough for a column, such as "2/cycle".</summary>
    public static string Material(Result result) =>
        result.MaterialPolicy switch
        {
            null => "none",
            MaterialPolicy.OneToMany => $"1/{Words.Count(result.CyclesPerMaterialOrder)} cycles",
            _ => $"{Words.Count(result.MaterialOrdersPerCycle)}/cycle",
        };

    /// <summary>A buyer's name, short enough for a column.</summary>
    public static string Buyer(string name) => Safe(Words.Cut(name, LongestBuyerName));

    /// <summary>
    /// Text with spaces for the characters that would move the cursor, change colours or reverse a line.
    /// </summary>
    public static string Safe(string text) => string.Create(text.Length, text, CopySafely);

    /// <summary>Starts an item's text with its name. If nothing is to follow, it says why.</summary>
    /// <param name="output">Where to write.</param>
    /// <param name="outcome">The item.</param>
    /// <param name="follows">Whether the item has what was asked for.</param>
    /// <param name="what">What was asked for.</param>
    /// <returns><paramref name="follows"/>.</returns>
    public static bool Heading(TextBuffer output, in Outcome outcome, bool follows, string what = "plan")
    {
        if (outcome.Index > 0)
        {
            output.Line();
            output.Line(new string('-', Width));
            output.Line();
        }

        var result = outcome.Result;
        if (outcome.Title is { } title)
        {
            output.Write($"{Safe(title)}: ");
        }

        if (!follows)
        {
            string no = outcome.Title is null ? "No" : "no";
            output.Line($"{no} {what} ({ResultColumns.Word(result.Status)})");
            Paragraph(output, result.Message);
        }

        return follows;
    }

    /// <summary>Writes a result's warning, if it has one.</summary>
    public static void Warning(TextBuffer output, Result result, string indent = "")
    {
        if (result.Warning is { } warning)
        {
            Paragraph(output, $"Warning: {warning}", indent);
        }
    }

    /// <summary>Writes a paragraph, broken between words. Without a text, it writes nothing.</summary>
    /// <param name="output">Where to write.</param>
    /// <param name="text">The paragraph.</param>
    /// <param name="indent">What stands before each line.</param>
    /// <param name="firstIndent">What stands before the first line instead, such as a dash. It is just as long.</param>
    public static void Paragraph(TextBuffer output, string? text, string indent = "", string? firstIndent = null)
    {
        var rest = Safe(text ?? "").AsSpan();
        string nextIndent = firstIndent ?? indent;
        while (!rest.IsEmpty)
        {
            int length = LengthOfFirstLine(rest, Width - indent.Length);
            output.Write(nextIndent);
            nextIndent = indent;
            output.Write(rest[..length]);
            output.Line();
            rest = rest[length..].TrimStart();
        }
    }

    /// <summary>Writes rows in columns that are as wide as their widest cells.</summary>
    /// <param name="output">Where to write.</param>
    /// <param name="alignment">A letter for each column: L for left, or R for right.</param>
    /// <param name="rows">The rows.</param>
    public static void Grid(TextBuffer output, string alignment, IReadOnlyList<string[]> rows)
    {
        int[] widths = Widths(rows, alignment.Length);
        foreach (string[] row in rows)
        {
            output.Line(GridIndent + Aligned(row, alignment, widths));
        }
    }

    /// <summary>The length of the widest cell in each column of some rows.</summary>
    public static int[] Widths(IReadOnlyList<string[]> rows, int columns)
    {
        int[] widths = new int[columns];
        foreach (string[] row in rows)
        {
            for (int column = 0; column < row.Length; column++)
            {
                widths[column] = Math.Max(widths[column], row[column].Length);
            }
        }

        return widths;
    }

    /// <summary>One row of a <see cref="Grid"/> whose widths are already known.</summary>
    public static string Aligned(string[] row, string alignment, int[] widths)
    {
        string[] padded = new string[row.Length];
        for (int column = 0; column < row.Length; column++)
        {
            string cell = row[column];
            padded[column] = alignment[column] == 'L' ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column]);
        }

        return string.Join(BetweenColumns, padded).TrimEnd();
    }

    /// <summary>Where to break a text. If its first word does not fit, it is not broken at all.</summary>
    private static int LengthOfFirstLine(ReadOnlySpan<char> text, int room)
    {
        if (text.Length <= room)
        {
            return text.Length;
        }

        int lastSpace = text[..room].LastIndexOf(' ');
        return lastSpace > 0 ? lastSpace : text.Length;
    }

    private static void CopySafely(Span<char> copy, string text)
    {
        for (int index = 0; index < text.Length; index++)
        {
            copy[index] = IsUnsafe(text[index]) ? ' ' : text[index];
        }
    }

    private static bool IsUnsafe(char letter)
    {
        bool breaksOrReversesLine = letter is >= '\u2028' and <= '\u202E';
        bool isolatesDirection = letter is >= '\u2066' and <= '\u2069';
        return char.IsControl(letter) || breaksOrReversesLine || isolatesDirection;
    }
}
