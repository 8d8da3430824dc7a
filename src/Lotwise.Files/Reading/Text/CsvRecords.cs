using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Splits delimited text into numbered rows of cleaned cells.</summary>
/// <remarks>
/// A cell in quotes may span lines. But a quote that is not closed swallows the lines after it in the same way. Below
/// the header, such lines are read again one by one, so that none is lost.
/// </remarks>
public static class CsvRecords
{
    /// <summary>With fewer cells, a line of a note could have as many separators as a row by chance.</summary>
    private const int FewestCellsToTellRows = 4;

    /// <summary>Every record, blank ones too.</summary>
    /// <param name="reader">The text.</param>
    /// <param name="delimiter">What separates cells.</param>
    /// <param name="headerRow">The number of the header, if it is known.</param>
    public static IEnumerable<Row> Read(TextReader reader, char delimiter, int headerRow = int.MaxValue) =>
        delimiter == AlignedRecords.Delimiter
            ? AlignedRecords.Read(reader)
            : ReadDelimited(reader, delimiter, headerRow);

    private static IEnumerable<Row> ReadDelimited(TextReader reader, char delimiter, int headerRow)
    {
        using var lines = new PlainLines(reader, delimiter);
        int number = 1;
        while (lines.TrySplitNext() is { } cells)
        {
            yield return new Row(number, cells);
            number++;
        }

        foreach (var row in lines.IsAtEnd ? [] : Parse(lines, delimiter, headerRow, number))
        {
            yield return row;
        }
    }

    /// <summary>Parses the rest of a text, from the row with some number on.</summary>
    private static IEnumerable<Row> Parse(TextReader reader, char delimiter, int headerRow, int number)
    {
        using var parser = new CsvParser(reader, Configuration(delimiter));
        while (parser.Read())
        {
            string[] cells = parser.Record ?? [];
            bool spansLines = number > headerRow && HasLineBreak(cells);
            if (spansLines && HasStrayQuote(parser.RawRecord, delimiter, cells.Length))
            {
                foreach (string line in Lines(parser.RawRecord))
                {
                    yield return ReadLine(line, number, delimiter);
                    number++;
                }
            }
            else
            {
                CleanInPlace(cells);
                bool isDoubtful = spansLines && MayBeRows(Lines(parser.RawRecord), delimiter, cells.Length);
                yield return new Row(number, cells) { Doubt = isDoubtful ? LinesInOneCell() : null };
                number++;
            }
        }
    }

    private static CsvConfiguration Configuration(char delimiter) =>
        new(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter.ToString(),
            BadDataFound = null,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
        };

    private static bool HasLineBreak(string[] cells)
    {
        foreach (string cell in cells)
        {
            if (cell.AsSpan().ContainsAny('\n', '\r'))
            {
                return true;
            }
        }

        return false;
    }

    private static void CleanInPlace(string[] cells)
    {
        for (int index = 0; index < cells.Length; index++)
        {
            cells[index] = Cell.Clean(cells[index]);
        }
    }

    private static string[] Lines(string record) => record.ReplaceLineEndings("\n").TrimEnd('\n').Split('\n');

    private static Row ReadLine(string line, int number, char delimiter)
    {
        string[] cells = Read(new StringReader(line), delimiter).FirstOrDefault()?.Cells ?? [];
        if (QuotesAreClosed(line, delimiter))
        {
            return new Row(number, cells);
        }

        var unclosed = new Diagnostic("unclosed-quote", $"A quote is opened and not closed.");
        return new Row(number, cells, unclosed.WithRemedy($"Close it, or remove it."));
    }

    /// <summary>
    /// Whether a record spans lines by mistake. Either its quote is never closed, or it is closed by chance in a later
    /// row, such as by an inch mark. Then each line has the cells of a row, with numbers in the same places.
    /// </summary>
    private static bool HasStrayQuote(string record, char delimiter, int cellCount)
    {
        if (!QuotesAreClosed(record, delimiter))
        {
            return true;
        }

        string[] lines = Array.FindAll(Lines(record), line => line != "");
        if (!MayBeRows(lines, delimiter, cellCount))
        {
            return false;
        }

        string[] first = lines[0].Split(delimiter);
        return Array.TrueForAll(lines, line => first.Zip(line.Split(delimiter), AreAlike).All(isAlike => isAlike));
    }

    /// <summary>Whether each line has the separators of a row. Those of a sentence have a space after them.</summary>
    private static bool MayBeRows(string[] lines, char delimiter, int cellCount)
    {
        bool IsSpaced(string line) => line.AsSpan().Count($"{delimiter} ") == line.AsSpan().Count(delimiter);
        bool HasAllCells(string line) => line.AsSpan().Count(delimiter) >= cellCount - 1;

        bool rowsAreSpaced = IsSpaced(lines[0]);
        return cellCount >= FewestCellsToTellRows
            && Array.TrueForAll(lines, line => line == "" || (HasAllCells(line) && IsSpaced(line) == rowsAreSpaced));
    }

    /// <summary>Whether two cells fit one column: both are numbers, or neither is, or one is blank.</summary>
    private static bool AreAlike(string one, string other)
    {
        static bool IsNumber(string cell) => !cell.Any(char.IsLetter);
        static bool IsBlank(string cell) => cell.Trim(' ', '"') == "";

        return IsBlank(one) || IsBlank(other) || IsNumber(one) == IsNumber(other);
    }

    private static Diagnostic LinesInOneCell() =>
        new Diagnostic(
            "lines-in-one-cell",
            $"several lines are read as one cell, since they stand in quotes."
        ).WithRemedy($"If they are rows of their own, remove the quotes.");

    /// <summary>Whether every cell that starts with a quote also ends with one.</summary>
    private static bool QuotesAreClosed(ReadOnlySpan<char> text, char delimiter)
    {
        while (true)
        {
            text = text.TrimStart(' ');
            if (text.StartsWith('"'))
            {
                text = AfterClosedQuotes(text);
                var following = text.TrimStart(" \r\n");
                bool cellEnds = following.IsEmpty || following[0] == delimiter;
                if (!cellEnds)
                {
                    return false;
                }
            }

            int cellEnd = text.IndexOf(delimiter);
            if (cellEnd < 0)
            {
                return true;
            }

            text = text[(cellEnd + 1)..];
        }
    }

    /// <summary>Skips pairs of quotes and what is between them. A doubled quote closes and opens again.</summary>
    private static ReadOnlySpan<char> AfterClosedQuotes(ReadOnlySpan<char> text)
    {
        while (text is ['"', .. var inside])
        {
            int closingQuote = inside.IndexOf('"');
            if (closingQuote < 0)
            {
                break;
            }

            text = inside[(closingQuote + 1)..];
        }

        return text;
    }
}
