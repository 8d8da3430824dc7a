using Lotwise.Model;

namespace Lotwise.Files.Writing;

/// <summary>Amounts, sequences and users' text as a terminal shows them.</summary>
public static class Display
{
    public const int Width = 79;

    public static string Rate(double amount, string? currency, TimeUnit unit) =>
        Safe(Words.Rate(amount, currency, unit));

    /// <summary>An amount with its sign. One that is only rounding, beside the cost that it is a part of, is 0.</summary>
    public static string Difference(double amount, double cost) =>
        Math.Abs(amount) <= Math.Max(1e-9 * cost, cost >= 100 ? 0.005 : 0)
            ? "0"
            : (amount > 0 ? "+" : "") + Words.Money(amount, cost);

    /// <summary>Starts an item's text with its name. If there is nothing to follow, it says why, and returns false.</summary>
    public static bool Heading(TextBuffer output, in Outcome outcome, bool follows, string what = "plan")
    {
        var result = outcome.Result;
        output.Write(outcome.Index > 0 ? $"\n{new string('-', Width)}\n\n" : "");
        output.Write(result.Item is null ? "" : $"{Safe(result.Item)}: ");
        if (!follows)
        {
            output.Line($"{(result.Item is null ? "No" : "no")} {what} ({ResultColumns.Word(result.Status)})");
            Paragraph(output, result.Message ?? "");
        }

        return follows;
    }

    public static string Material(Result result) =>
        result.MaterialPolicy switch
        {
            null => "none",
            MaterialPolicy.OneToMany => $"1/{Words.Count(result.CyclesPerMaterialOrder)} cycles",
            _ => $"{Words.Count(result.MaterialOrdersPerCycle)}/cycle",
        };

    /// <summary>Text without the characters that would move the cursor, change colours or reverse the line.</summary>
    public static string Safe(string text) => string.Create(text.Length, text, (safe, original) =>
        {
            for (int index = 0; index < safe.Length; index++)
            {
                safe[index] =
                    char.IsControl(original[index])
                    || original[index] is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069')
                        ? ' '
                        : original[index];
            }
        });

    /// <summary>Writes a paragraph, broken between words.</summary>
    public static void Paragraph(TextBuffer output, string text, string indent = "")
    {
        for (var rest = Safe(text).AsSpan(); !rest.IsEmpty; rest = rest.TrimStart())
        {
            int space = rest.Length + indent.Length <= Width ? -1 : rest[..(Width - indent.Length)].LastIndexOf(' ');
            int length = space > 0 ? space : rest.Length;
            output.Line(indent + rest[..length].ToString());
            rest = rest[length..];
        }
    }

    /// <summary>Writes rows in columns. Each letter of <paramref name="alignment"/> is L or R.</summary>
    public static void Grid(TextBuffer output, string alignment, IReadOnlyList<string[]> rows)
    {
        int[] widths = new int[alignment.Length];
        foreach (string[] row in rows)
        {
            for (int column = 0; column < row.Length; column++)
            {
                widths[column] = Math.Max(widths[column], row[column].Length);
            }
        }

        foreach (string[] row in rows)
        {
            output.Line("  " + Aligned(row, alignment, widths));
        }
    }

    public static string Aligned(string[] row, string alignment, int[] widths) =>
        string.Join(
                "  ",
                row.Select(
                    (cell, column) =>
                        alignment[column] == 'L' ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column])
                )
            )
            .TrimEnd();
}
