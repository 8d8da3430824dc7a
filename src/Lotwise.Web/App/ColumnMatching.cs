using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Workbooks;
using Lotwise.Files.Writing;
using Lotwise.Model;
using Lotwise.Web.Server;

namespace Lotwise.Web.App;

/// <summary>A column of an upload, with the field that it is known or guessed to hold.</summary>
internal sealed record MatchedColumn(string Header, string Samples, Field? Known, Field? Guessed);

/// <summary>What a user sees of an upload before it is planned: its columns, and how they would be read.</summary>
public sealed class ColumnMatching
{
    private const int MostShown = 300;

    private ColumnMatching(ReadOptions options, string[] sheets) => (Options, Sheets) = (options, sheets);

    internal ReadOptions Options { get; }

    /// <summary>A workbook's sheets; empty for text.</summary>
    internal string[] Sheets { get; }

    internal List<MatchedColumn> Columns { get; } = [];

    /// <summary>Why the columns cannot be shown yet, such as a sheet that must be chosen.</summary>
    internal string? Problem { get; private set; }

    /// <summary>The fields that an item needs, or that label its numbers, and that no column is known to hold.</summary>
    internal IEnumerable<Field> Absent =>
        Fields.All.Where(each =>
            (Template.IsEssential(each) || each == Fields.TimeUnit || each == Fields.Currency)
            && !Columns.Exists(column => (column.Known ?? column.Guessed) == each)
        );

    /// <summary>Whether it can be planned without a look.</summary>
    internal bool IsPlain =>
        Problem is null && !Absent.Any(Template.IsEssential) && Columns.TrueForAll(column => column.Guessed is null);

    /// <summary>Null for JSON.</summary>
    internal static ColumnMatching? Of(RequestWork work, string name, ReadOptions options)
    {
        var archive =
            WorkbookArchive.IsWorkbook(Input.Start(work.Open())) && work.Open() is var stream
                ? WorkbookArchive.Open(Input.Start(stream), stream, name)
                : null;
        var matching = new ColumnMatching(
            options,
            archive is null ? [] : [.. Workbook.Read(archive).Sheets.Select(sheet => sheet.Name)]
        );
        try
        {
            var headers = new Headers(new());
            Table? table;
            try
            {
                table =
                    Open(headers) is var known && known is not null && headers.Count(known.Header.Cells) < 2
                        ? Open(new(new()) { TakesAnyWords = true })
                        : known;
            }
            catch (UnreadableException error) when (error.Diagnostics[0].Code == Table.NoHeaderCode)
            {
                table = Open(new(new()) { TakesAnyWords = true });
            }

            return table is null ? null : matching.With(table, headers);
        }
        catch (UnreadableException error) when (matching.Sheets.Length > 1)
        {
            matching.Problem = Wording.ForApp(error.Message);
            return matching;
        }

        Table? Open(Headers headers) => Input.Open(work.Open(), name, options, headers, _ => { }, out _);
    }

    private ColumnMatching With(Table table, Headers headers)
    {
        var rows = table.Records.Take(50).Where(row => row.Cells.Any(cell => cell != "")).Take(3).ToList();
        var matches = Array.ConvertAll(table.Header.Cells, headers.Match);
        var free = Fields
            .All.Where(each => !each.IsDecision && !Array.Exists(matches, match => match?.Field == each))
            .ToList();
        foreach (var (index, header) in table.Header.Cells.Index().Where(cell => cell.Item != "").Take(MostShown))
        {
            var match = matches[index];
            var guessed = match is not null
                ? match.UnknownUnit is null
                    ? null
                    : match.Field
                : ResultColumnNames.All.Contains(header)
                    ? null
                    : FieldNames.Misspelt(header, free.Where(each => each is not LabelField))
                        ?? FieldNames.Resembled(header, free.Where(each => each is not LabelField))
                        ?? (FieldNames.IsLikeItem(header) && free.Contains(Fields.Item) ? Fields.Item : null);
            free.RemoveAll(each => each == guessed);
            string samples = string.Join(
                " · ",
                rows.Select(row => Words.Cut(row.Cells.ElementAtOrDefault(index) ?? "", 20)).Where(cell => cell != "")
            );
            Columns.Add(new(header, samples, guessed is null ? match?.Field : null, guessed));
        }

        return this;
    }
}
