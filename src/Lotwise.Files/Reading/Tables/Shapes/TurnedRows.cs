using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>The rows of a table that has its headers down a column. Each of its columns can be read as a row.</summary>
internal sealed class TurnedRows(List<Row> rows)
{
    /// <summary>A spreadsheet has no more columns than this.</summary>
    private const int MostColumns = 16_384;

    private const int MostCells = 4_000_000;

    public int Width { get; } = rows.Select(row => row.FilledWidth()).DefaultIfEmpty().Max();

    /// <summary>All rows that hold anything but a rule or a note.</summary>
    /// <exception cref="UnreadableException">There are too many, or one of them cannot be split into cells.</exception>
    public static List<Row> Hold(IEnumerable<Row> records, string file)
    {
        List<Row> held = [];
        using var rest = records.Where(HoldsValues).GetEnumerator();
        bool isWhole = HeldRows.TryAddAll(held, rest, Table.MostColumns);
        long width = new TurnedRows(held).Width;
        if (!isWhole || width > MostColumns || width * held.Count > MostCells)
        {
            throw new UnreadableException(TooLarge(file));
        }

        if (held.Find(row => row.Problem is not null) is { } broken)
        {
            throw new UnreadableException(broken.Problem!.PrefixedWithRow(file, broken.Number));
        }

        return held;
    }

    /// <summary>A column, given by its place from 0, as a row that has the column's number from 1.</summary>
    public Row Column(int index)
    {
        string[] cells = [.. rows.Select(row => row.Cells.ElementAtOrDefault(index) ?? "")];
        StoredValue?[] stored = [.. rows.Select(row => row.Stored?.ElementAtOrDefault(index))];
        return new Row(index + 1, cells) { Stored = stored };
    }

    private static bool HoldsValues(Row row)
    {
        int width = row.FilledWidth();
        return width > 0 && !Frames.IsRule(row) && !(width == 1 && OtherLines.IsNote(row.Cells[0]));
    }

    private static Diagnostic TooLarge(string file)
    {
        string rows = Words.Count(Table.MostColumns);
        string limits = $"{rows} rows, {Words.Count(MostColumns)} columns and {Words.Count(MostCells)} cells";
        Phrase problem = $"{file} has its headers down a column, and is past the limits of {limits} for that.";
        return new Diagnostic("turned-table-too-large", problem)
            .InFile(file)
            .WithRemedy($"Put the headers across, in one row.");
    }
}
