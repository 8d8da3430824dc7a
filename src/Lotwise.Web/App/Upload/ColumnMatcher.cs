using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Workbooks;
using Lotwise.Model;
using Lotwise.Web.Server;

namespace Lotwise.Web.App.Upload;

/// <summary>Finds the table in an upload, and tells or guesses which field each of its columns holds.</summary>
/// <param name="work">The request whose body is the file.</param>
/// <param name="fileName">What messages call the file.</param>
/// <param name="options">The sheet and the encoding that the planner chose.</param>
internal sealed class ColumnMatcher(RequestWork work, string fileName, ReadOptions options)
{
    private const int MostColumns = 300;
    private const int SampleRows = 3;
    private const int RowsSearchedForSamples = 50;
    private const int LongestSample = 20;

    /// <summary>A row that names fewer fields than this may be a title, with the real header below it.</summary>
    private const int FewestFieldsInHeader = 2;

    /// <summary>Knows the fields by their own names and their usual aliases.</summary>
    private readonly Headers usualHeaders = new(new ReadOptions());

    /// <summary>Null for JSON, which has no columns.</summary>
    public ColumnMatching? Match()
    {
        string[] sheets = SheetNames();
        try
        {
            if (FindTable() is not { } table)
            {
                return null;
            }

            return new ColumnMatching(options, sheets) { Columns = ColumnsOf(table) };
        }
        catch (UnreadableException error) when (sheets.Length > 1)
        {
            // Another sheet may do, so the planner gets the list of sheets along with the problem.
            return new ColumnMatching(options, sheets) { Problems = error.Diagnostics };
        }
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

    private static string Samples(List<Row> rows, int column)
    {
        var cells = rows.Select(row => row.Cells.ElementAtOrDefault(column) ?? "").Where(cell => cell != "");
        return string.Join(" · ", cells.Select(cell => Words.Cut(cell, LongestSample)));
    }

    private string[] SheetNames()
    {
        var stream = work.Open();
        var start = Input.Start(stream);
        if (!WorkbookFile.IsWorkbook(start))
        {
            return [];
        }

        var workbook = WorkbookFile.Open(start, stream, fileName, options, _ => { });
        return [.. workbook.Sheets.Select(sheet => sheet.Name)];
    }

    /// <summary>Looks for a header that names fields. Failing that, any row of words is taken as the header.</summary>
    private Table? FindTable()
    {
        try
        {
            var table = Open(usualHeaders);
            if (table is null || usualHeaders.Count(table.Header.Cells) >= FewestFieldsInHeader)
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

    private Table? Open(Headers headers) => Input.Open(work.Open(), fileName, options, headers, _ => { }, out _);

    private List<MatchedColumn> ColumnsOf(Table table)
    {
        var filledRows = table.Records.Take(RowsSearchedForSamples).Where(row => row.Cells.Any(cell => cell != ""));
        var sampleRows = filledRows.Take(SampleRows).ToList();
        var matches = Array.ConvertAll(table.Header.Cells, usualHeaders.Match);
        var taken = matches.Select(match => match?.Field).ToHashSet();
        var free = Fields.All.Where(field => !field.IsDecision && !taken.Contains(field)).ToList();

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

            var guess = Guess(header, free, ResultColumnNames.AreIn(table.Header.Cells));
            free.RemoveAll(field => field == guess);
            columns.Add(new MatchedColumn(header, samples, guess, IsGuess: guess is not null));
        }

        return columns;
    }
}
