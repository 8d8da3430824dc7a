namespace Lotwise.Files.Reading;

/// <summary>
/// Joins a header with the row below or above it, where the two name more together. So "Holding cost" over "Vendor" and
/// "Buyer" gives two fields, and "2027" over "Jan" and "Feb" gives two months.
/// </summary>
internal abstract class TwoRowHeader
{
    /// <summary>The table with its whole header. It reads one row ahead.</summary>
    public Table Join(Table table)
    {
        var header = table.Header;
        if (header.Cells.Length > Table.MostColumns)
        {
            return table;
        }

        var rest = table.Records.GetEnumerator();
        List<Row> next = rest.MoveNext() ? [rest.Current] : [];
        if (next is [var below] && IsLowerPart(header, below) && JoinIfBetter(header, below, header) is { } joined)
        {
            return table with { Header = joined, Records = RowStream.Resume([], rest) };
        }

        table = table with { Records = RowStream.Resume(next, rest) };
        var above = table.Titles is [.., var last] ? last : null;
        if (above is not null && IsUpperPart(above, header) && JoinIfBetter(above, header, header) is { } withTitle)
        {
            return table with { Header = withTitle, Titles = [.. table.Titles.SkipLast(1)] };
        }

        return table;
    }

    /// <summary>Whether a text is the header of a column that the table may have.</summary>
    protected abstract bool IsKnown(string name);

    /// <summary>How much a header says. Two rows are only joined if that raises it.</summary>
    protected abstract int Score(string[] names);

    /// <summary>The name of a column whose upper cell is known, and whose lower one adds something unknown.</summary>
    protected virtual string WithAddition(string known, string addition) => known;

    private static bool IsNumber(string cell) =>
        NumberText.Read(cell, '.') is { IsReadable: true, Unit: null }
        || NumberText.Read(cell, ',') is { IsReadable: true, Unit: null };

    private static string CellOf(Row row, int index) => row.Cells.ElementAtOrDefault(index) ?? "";

    /// <summary>A title that stands alone in the first column belongs to no column.</summary>
    private static bool IsUpperPart(Row above, Row header) =>
        above.Number == header.Number - 1
        && above.FilledWidth() is > 1 and <= Table.MostColumns
        && !Frames.IsRule(above);

    /// <summary>A row of values shows in a number, or in a name of its own in the first column.</summary>
    private bool IsLowerPart(Row header, Row below)
    {
        bool mayBeHeader = below.Number == header.Number + 1 && below.Cells.Length <= Table.MostColumns;
        if (!mayBeHeader || Array.Exists(below.Cells, IsNumber) || Frames.IsRule(below))
        {
            return false;
        }

        string upper = CellOf(header, 0);
        string lower = CellOf(below, 0);
        return lower == "" || lower == upper || !IsKnown(upper) || Combine(upper, lower) is not null;
    }

    private Row? JoinIfBetter(Row upper, Row lower, Row header)
    {
        string[] names = new string[Math.Max(header.Cells.Length, Math.Max(upper.FilledWidth(), lower.FilledWidth()))];
        string heading = "";
        for (int index = 0; index < names.Length; index++)
        {
            // A cell that is merged across holds its text only in its first column.
            string own = CellOf(upper, index);
            heading = own == "" ? heading : own;
            bool spans = CellOf(upper, index + 1) == "" && CellOf(lower, index + 1) != "";
            names[index] = NameOf(own, heading, CellOf(lower, index), spans);
        }

        return Score(names) > Score(header.Cells) ? new Row(header.Number, names) : null;
    }

    private string NameOf(string upper, string heading, string lower, bool upperSpans)
    {
        if (lower == "" || lower == upper)
        {
            return upper;
        }

        if (Combine(heading, lower) is { } combined)
        {
            return combined;
        }

        if (IsKnown(upper) && !(upperSpans && IsKnown(lower)))
        {
            return WithAddition(upper, lower);
        }

        return upper == "" || IsKnown(lower) ? lower : $"{upper} {lower}";
    }

    /// <summary>The known name that two parts make in either order, or null. A heading may be a plural.</summary>
    private string? Combine(string heading, string lower)
    {
        if (heading == "")
        {
            return null;
        }

        string[] names = [$"{lower} {heading}", $"{heading} {lower}", $"{lower} {heading.TrimEnd('s', 'S')}"];
        return Array.Find(names, IsKnown);
    }
}
