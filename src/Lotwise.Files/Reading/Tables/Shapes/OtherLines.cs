using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>
/// Tells the lines below a header that hold no values: blanks, rules, notes, and what stands outside a list's frame. It
/// must see every row, in order.
/// </summary>
internal sealed class OtherLines(Table table, Action<Diagnostic> warn)
{
    private readonly SkippedRows outside = new();

    private bool isFramed = table.IsFramed;

    /// <summary>Whether a lone cell is a comment, a footnote or the fence of a Markdown block.</summary>
    public static bool IsNote(string cell)
    {
        bool startsWithMark = cell is ['#' or '*', ..] or ['`', '`', '`', ..];
        return startsWithMark || cell.Split(':', 2) is ["Source" or "Note" or "Notes", _];
    }

    /// <summary>Whether the next row is no row of values. Any doubt about one that is goes to the user.</summary>
    public bool Skips(Row row, int width)
    {
        if (width == 0 || (width == 1 && IsNote(row.Cells[0])))
        {
            return true;
        }

        if (Frames.IsRule(row))
        {
            isFramed |= Frames.IsBar(table.Delimiter);
            return true;
        }

        if (width == 1 && IsOutside(row))
        {
            outside.Add(row, row.Cells[0]);
            return true;
        }

        if (row.Doubt is { } doubt)
        {
            warn(doubt.PrefixedWithRow(table.Name, row.Number));
        }

        return false;
    }

    /// <summary>Names the lines with text that were skipped, once the table has ended.</summary>
    public void Report()
    {
        if (outside.Count > 0)
        {
            warn(outside.Describe("lines-outside-table", "text outside the table is left out", table.Name));
        }
    }

    /// <summary>Whether a lone text stands outside the frame, or counts the rows or the pages.</summary>
    private bool IsOutside(Row row)
    {
        bool lacksBars = isFramed && row.Cells.Length == 1;
        return lacksBars || IsCountOfRows(row.Cells[0]) || IsPageNumber(row.Cells[0]);
    }

    private static bool IsPageNumber(string cell) =>
        cell.Split(' ', 3) is ["Page" or "PAGE" or "Seite", [>= '0' and <= '9', ..], ..];

    /// <summary>A database's console ends with "(2 rows)", "2 rows in set" or the like.</summary>
    private static bool IsCountOfRows(string cell)
    {
        string[] words = cell.Trim('(', ')', '.').Split(' ', 3);
        return words is [[>= '0' and <= '9', ..], "row" or "rows" or "row(s)" or "records" or "record(s)", ..];
    }
}
