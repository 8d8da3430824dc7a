using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace Lotwise.Files.Reading;

/// <summary>Splits delimited text into numbered rows of cleaned cells.</summary>
public static class CsvRecords
{
    /// <summary>
    /// Every record, blank ones too. A quote that is not closed swallows the lines after it; below the header, those are read
    /// again one by one, so that none is lost.
    /// </summary>
    public static IEnumerable<Row> Read(TextReader reader, char delimiter, int headerRow = int.MaxValue)
    {
        using var parser = new CsvParser(
            reader,
            new CsvConfiguration(CultureInfo.InvariantCulture)
            {
                Delimiter = delimiter.ToString(),
                BadDataFound = null,
                IgnoreBlankLines = false,
                TrimOptions = TrimOptions.Trim,
            }
        );
        for (int number = 1; parser.Read(); )
        {
            string[] cells = parser.Record ?? [];
            bool spansLines = false;
            for (int index = 0; index < cells.Length; index++)
            {
                spansLines |= cells[index].AsSpan().ContainsAny('\n', '\r');
                cells[index] = Cell.Clean(cells[index]);
            }

            if (
                !spansLines
                || number <= headerRow
                || (
                    QuotesAreClosed(parser.RawRecord, delimiter)
                    && !IsWholeRows(parser.RawRecord, delimiter, cells.Length)
                )
            )
            {
                yield return new(number++, cells);
                continue;
            }

            foreach (string line in parser.RawRecord.ReplaceLineEndings("\n").TrimEnd('\n').Split('\n'))
            {
                string? problem = QuotesAreClosed(line, delimiter)
                    ? null
                    : "A quote is opened and not closed. Close it, or remove it.";
                yield return new(
                    number++,
                    Read(new StringReader(line), delimiter).FirstOrDefault()?.Cells ?? [],
                    PlainText.Of(problem)
                );
            }
        }
    }

    /// <summary>Whether each line has all the cells of a row. Then a stray quote was closed by another, such as an inch mark.</summary>
    private static bool IsWholeRows(string record, char delimiter, int cells) =>
        cells > 3
        && Array.TrueForAll(record.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries), line =>
            line.AsSpan().Count(delimiter) >= cells - 1
        );

    /// <summary>Whether every cell that starts with a quote also ends with one.</summary>
    private static bool QuotesAreClosed(ReadOnlySpan<char> text, char delimiter)
    {
        while (!text.IsEmpty)
        {
            text = text.TrimStart(' ');
            if (text is ['"', ..])
            {
                // A doubled quote closes and opens again.
                while (text is ['"', .. var rest] && rest.IndexOf('"') is var end and >= 0)
                {
                    text = rest[(end + 1)..];
                }

                if (text.TrimStart(" \r\n") is [var next, ..] && next != delimiter)
                {
                    return false;
                }
            }

            text = text.IndexOf(delimiter) is var cut and >= 0 ? text[(cut + 1)..] : [];
        }

        return true;
    }
}
