using Lotwise.Files.Reading.Workbooks;
using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Finds the table in a file, and tells or guesses which field each of its columns holds.</summary>
/// <param name="open">Opens the file anew.</param>
/// <param name="fileName">What messages call the file.</param>
/// <param name="options">The sheet and the encoding that the planner chose.</param>
public sealed class ColumnFinder(Func<Stream> open, string fileName, ReadOptions options)
{
    private const int MostColumns = 300;
    private const int SampleRows = 3;
    private const int RowsSearchedForSamples = 50;
    private const int LongestSample = 20;

    /// <summary>A row that names fewer fields than this may be a title, with the real header below it.</summary>
    private const int FewestFieldsInHeader = 2;

    /// <summary>The names of a workbook's sheets. A text has none.</summary>
    public string[] SheetNames()
    {
        var stream = open();
        var start = Input.Start(stream);
        if (!WorkbookFile.IsWorkbook(start))
        {
            return [];
        }

        var workbook = WorkbookFile.Open(start, stream, fileName, options, _ => { });
        return [.. workbook.Sheets.Select(sheet => sheet.Name)];
    }

    /// <summary>The columns, or null for JSON, which has none.</summary>
    /// <param name="headers">Knows the headers that need no guess.</param>
    /// <exception cref="UnreadableException">No table is found.</exception>
    public IReadOnlyList<MatchedColumn>? Find(Headers headers) =>
        FindTable(headers) is { } table ? ColumnsOf(table, headers) : null;

    /// <summary>The first rows that hold anything.</summary>
    internal static List<Row> RowsForSamples(IEnumerable<Row> records) =>
        [.. records.Take(RowsSearchedForSamples).Where(row => row.FilledWidth() > 0).Take(SampleRows)];

    internal static string Samples(List<Row> rows, int column)
    {
        var cells = rows.Select(row => row.Cells.ElementAtOrDefault(column) ?? "").Where(cell => cell != "");
        return string.Join(" · ", cells.Select(cell => Words.Cut(cell, LongestSample)));
    }

    /// <summary>Looks for a header that names fields. Failing that, any row of words is taken as the header.</summary>
    internal Table? FindTable(Headers headers)
    {
        try
        {
            var table = Open(headers);
            if (table is null || headers.Count(table.Header.Cells) >= FewestFieldsInHeader)
            {
                return table;
            }
        }
        catch (UnreadableException error) when (error.Diagnostics[0].Code == Table.NoHeaderCode)
        {
            // The headers may be in another language.
        }

        return Open(new Headers(new ReadOptions()) { TakesAnyWords = true });
    }

    /// <summary>
    /// The free field that an unknown header is most like, or null. A column of a saved result holds none.
    /// </summary>
    private static Field? Guess(string header, List<Field> free, bool isSavedResult)
    {
        if (isSavedResult && ResultColumnNames.All.Contains(header))
        {
            return null;
        }

        var candidates = free.Where(field => field is not LabelField);
        var similar = FieldNames.Misspelt(header, candidates) ?? FieldNames.Resembled(header, candidates);
        if (similar is null && FieldNames.IsLikeItem(header) && free.Contains(Fields.Item))
        {
            return Fields.Item;
        }

        return similar;
    }

    private static List<MatchedColumn> ColumnsOf(Table table, Headers headers)
    {
        var sampleRows = RowsForSamples(table.Records);
        var matches = Array.ConvertAll(table.Header.Cells, headers.Match);
        var taken = matches.Select(match => match?.Field).ToHashSet();
        var free = Fields.All.Where(field => !field.IsDecision && !taken.Contains(field)).ToList();
        bool isSavedResult = ResultColumnNames.AreIn(table.Header.Cells);

        List<MatchedColumn> columns = [];
        foreach (var (index, header) in table.Header.Cells.Index().Where(cell => cell.Item != "").Take(MostColumns))
        {
            string samples = Samples(sampleRows, index);
            if (matches[index] is { } match)
            {
                // A header whose unit is not understood needs a look too.
                columns.Add(new MatchedColumn(header, samples, match.Field, IsGuess: match.UnknownUnit is not null));
                continue;
            }

            var guess = headers.Ignores(header) ? null : Guess(header, free, isSavedResult);
            free.RemoveAll(field => field == guess);
            columns.Add(new MatchedColumn(header, samples, guess, IsGuess: guess is not null));
        }

        return columns;
    }

    private Table? Open(Headers headers) => Input.Open(open(), fileName, options, headers, _ => { }, out _);
}
