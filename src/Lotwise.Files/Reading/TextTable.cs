using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Opens delimited text with the separator that shows the most fields.</summary>
public static class TextTable
{
    public static Table Open(TextSource source, Headers headers)
    {
        (Row? Header, int Fields, char Delimiter) best = default;
        string start = source.Head[..Math.Min(source.Head.Length, 64 * 1024)];
        foreach (char delimiter in ",;\t|")
        {
            if (
                best.Fields < Table.SureFields
                && (delimiter == ',' || start.Contains(delimiter, StringComparison.Ordinal))
                && Table.FindHeader(Start(delimiter), headers) is var (header, fields)
                && fields > best.Fields
            )
            {
                best = (header, fields, delimiter);
            }
        }

        bool isTurned = best.Fields < 3 && ",;\t|".Any(delimiter => Table.IsTurned(Start(delimiter)));
        return best.Header is null || isTurned
            ? throw Table.NoHeader(source.Name, isTurned)
            : new(
                source.Name,
                best.Header,
                Records(source, best.Delimiter, best.Header.Number),
                best.Delimiter,
                source.EstimatedLines
            )
            {
                Titles = best.Header.Number == 1 ? [] : Start(best.Delimiter).Take(best.Header.Number - 1),
            };

        IEnumerable<Row> Start(char delimiter) => CsvRecords.Read(new StringReader(start), delimiter);
    }

    private static IEnumerable<Row> Records(TextSource source, char delimiter, int headerRow)
    {
        int last = 0;
        Func<string> tooLong = () =>
            $"{source.Name}, row {last + 1}: the row is longer than {Words.Count(Table.MostRowCharacters)} characters. Look for a quote that is not closed.";
        source.Allow(Table.MostRowCharacters, tooLong);
        foreach (var row in CsvRecords.Read(source, delimiter, headerRow))
        {
            last = row.Number;
            source.Allow(Table.MostRowCharacters, tooLong);
            if (row.Number > headerRow)
            {
                yield return row;
            }
        }
    }
}
