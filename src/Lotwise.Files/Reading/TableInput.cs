using Lotwise.Scenarios;

namespace Lotwise.Files.Reading;

/// <summary>Reads a table a row at a time, and leaves out what is no item.</summary>
internal static class TableInput
{
    private const int MostRowCharacters = 4_000_000;

    public static Input Read(TextSource source, char? decimalMark, Action<string> warn)
    {
        var header = TableHeader.Find(source);
        var columns = header.Columns(source.Name, warn);
        WarnAbout(columns, source.Name, warn);

        var rows = Rows(source, header, Array.FindIndex(columns, column => column.Field is NumberField), warn).GetEnumerator();
        List<Row> preview = [];
        for (long size = 0; preview.Count < Input.PreviewRows && (size < MostRowCharacters || preview.Count < 2) && rows.MoveNext();)
        {
            preview.Add(rows.Current);
            size += rows.Current.Cells.Sum(cell => cell.Length + 8);
        }

        if (preview.Count == 0)
        {
            warn($"{source.Name} has a header but no items.");
        }

        var numbers = preview.Where(row => row.Problem is null).SelectMany(row => row.Cells.Where((_, index) => columns[index].Field is NumberField));
        var style = decimalMark is null ? NumberStyle.Of(numbers, pointIsUsual: header.Delimiter == ',') : new(decimalMark, false);
        return new(source.Name, Array.ConvertAll(columns, column => column with { Style = style }), preview, All(), "row")
        {
            EstimatedRows = source.EstimatedLines,
        };

        IEnumerable<Row> All()
        {
            using (rows)
            {
                foreach (var row in preview)
                {
                    yield return row;
                }

                while (rows.MoveNext())
                {
                    yield return rows.Current;
                }
            }
        }
    }

    private static IEnumerable<Row> Rows(TextSource source, TableHeader header, int numberColumn, Action<string> warn)
    {
        int last = 0, width = header.Names.Length, named = Array.FindLastIndex(header.Names, name => name != "") + 1;
        bool warned = false;
        string? otherHeader = null;
        Func<string> tooLong = () =>
            $"{source.Name}, row {last + 1}: the row is longer than {Words.Count(MostRowCharacters)} characters. Look for a quote that is not closed.";
        source.Allow(MostRowCharacters, tooLong);
        foreach (var (number, cells, problem) in CsvRecords.Read(source, header.Delimiter, header.Row))
        {
            last = number;
            source.Allow(MostRowCharacters, tooLong);
            int filled = Array.FindLastIndex(cells, cell => cell != "") + 1;
            if (number <= header.Row || filled == 0 || (filled == 1 && cells[0] is ['#', ..] or ['`', '`', '`', ..]))
            {
                continue;
            }

            // A header shows in a word where a number belongs. Under one with other columns, the first one would misread every row.
            if (cells.ElementAtOrDefault(numberColumn) is [var letter, ..] && char.IsLetter(letter) && cells.Count(cell => FieldNames.Find(cell) is not null) >= 2)
            {
                otherHeader = cells.AsSpan(0, filled).SequenceEqual(header.Names.AsSpan(0, named)) ? null
                    : $"The header in row {number} differs from the one in row {header.Row}. Give each table a file of its own.";
                continue;
            }

            if (cells.Length < named && problem is null && !warned)
            {
                warned = true;
                warn($"{source.Name}, row {number}: the row has {cells.Length} cells and the header {named}. Here and below, the cells that are missing at the end count as blank.");
            }

            string? excess = filled > width
                ? $"The row has {filled} cells and the header {width}. Put quotes around any value that contains the separator '{header.Delimiter}'."
                : IsTotal(cells[0]) ? $"{Words.Quote(cells[0])} looks like a row of totals, not an item. Remove the row, or give the item another name."
                : null;
            yield return new(number, cells.Length == width ? cells : [.. cells.Concat(Enumerable.Repeat("", width)).Take(width)], otherHeader ?? problem ?? excess);
        }
    }

    private static bool IsTotal(string name) =>
        name.Length <= 12 && name.TrimEnd(':').ToUpperInvariant() is "TOTAL" or "TOTALS" or "SUBTOTAL" or "GRAND TOTAL" or "SUM";

    private static void WarnAbout(Column[] columns, string file, Action<string> warn)
    {
        if (columns.Any(column => column.Field == Fields.RemanufacturingRate) && columns.All(column => column.Field != Fields.Returns))
        {
            warn($"{file} has remanufacturing_rate (R) but no column for returns (r). Unless returns is set, nothing is remanufactured.");
        }

        if (columns.Any(column => column.Name.Equals("buyer", StringComparison.OrdinalIgnoreCase)))
        {
            warn($"{file} has a buyer column, which is only carried through: each row is planned as a chain of its own.");
        }
    }
}
