using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Opens delimited text as a table, with the separator that shows the most fields.</summary>
internal static class TextTable
{
    /// <summary>
    /// The separators that are tried. Of two that show as many fields, the earlier wins. The space stands for
    /// <see cref="AlignedRecords"/>.
    /// </summary>
    public const string Delimiters = ",;\t|│ ";

    /// <summary>The header is sought within this many characters.</summary>
    private const int SearchedCharacters = 64 * 1024;

    /// <exception cref="UnreadableException">The text has no header.</exception>
    public static Table Open(TextSource source, Headers headers)
    {
        string start = StartOf(source);
        var best = FindHeader(start, headers);

        if (OpenAsForm(source, start, headers, best?.Header.FieldCount ?? 0) is { } form)
        {
            return form;
        }

        if (best is null)
        {
            throw new UnreadableException(HeaderRow.NotFound(source.Name));
        }

        var header = best.Header.Row;
        var records = RowsBelow(header.Number, source, best.Delimiter);
        var table = new Table(source.Name, header, records, best.Delimiter, source.EstimatedLines)
        {
            Titles = [.. Split(start, best.Delimiter).Take(header.Number - 1)],
        };
        return ItemHeader.Complete(table, headers);
    }

    /// <summary>The part of a text in which its header is sought.</summary>
    public static string StartOf(TextSource source) => source.Head[..Math.Min(source.Head.Length, SearchedCharacters)];

    private static DelimitedHeader? FindHeader(string start, Headers headers)
    {
        DelimitedHeader? best = null;
        foreach (char delimiter in Delimiters)
        {
            // The comma is tried even where there is none, since a table may have a single column.
            if (delimiter != ',' && !start.Contains(delimiter, StringComparison.Ordinal))
            {
                continue;
            }

            var header = HeaderRow.Find(Split(start, delimiter), headers);
            if (header is null || header.FieldCount <= best?.Header.FieldCount)
            {
                continue;
            }

            best = new DelimitedHeader(header, delimiter);
            if (header.IsSure)
            {
                break;
            }
        }

        return best;
    }

    /// <summary>The table if it has a field on each row, and otherwise null.</summary>
    private static Table? OpenAsForm(TextSource source, string start, Headers headers, int fieldsAcross)
    {
        foreach (char delimiter in Delimiters)
        {
            if (FormTable.FindNames(Split(start, delimiter), headers, fieldsAcross) is { } column)
            {
                return FormTable.Read(source.Name, RowsBelow(0, source, delimiter), column, delimiter, headers);
            }
        }

        return null;
    }

    private static IEnumerable<Row> Split(string text, char delimiter) =>
        CsvRecords.Read(new StringReader(text), delimiter);

    /// <summary>Streams the rows. Each has a limit of length, so that an open quote cannot fill the memory.</summary>
    public static IEnumerable<Row> RowsBelow(int headerRow, TextSource source, char delimiter)
    {
        int lastRow = 0;
        Func<Diagnostic> nextRowIsTooLong = () => RowTooLong(source.Name, lastRow + 1);
        source.Allow(Table.MostRowCharacters, nextRowIsTooLong);
        foreach (var row in CsvRecords.Read(source, delimiter, headerRow))
        {
            lastRow = row.Number;
            source.Allow(Table.MostRowCharacters, nextRowIsTooLong);
            if (row.Number > headerRow)
            {
                yield return row;
            }
        }
    }

    private static Diagnostic RowTooLong(string file, int row) =>
        new Diagnostic("row-too-long", $"the row is longer than {Words.Count(Table.MostRowCharacters)} characters.")
            .PrefixedWithRow(file, row)
            .WithValue("limit", Table.MostRowCharacters)
            .WithRemedy($"Look for a quote that is not closed.");

    /// <summary>A header, and the separator with which it was found.</summary>
    private sealed record DelimitedHeader(HeaderRow Header, char Delimiter);
}
