using Lotwise.Files.Reading.Plants;

namespace Lotwise.Files.Reading.Cleaning;

/// <summary>Lists the columns of a plant's file.</summary>
public static class FileColumns
{
    /// <summary>The columns, with what each is when read as some part. There are none if no table is found.</summary>
    public static IReadOnlyList<FileColumn> Of(PlantFile file, PlantPart part)
    {
        try
        {
            return part switch
            {
                PlantPart.Items => new ItemColumns(file).List(),
                PlantPart.Forecast => OfFacts(file, ForecastColumns.Layout),
                PlantPart.Firm => OfFacts(file, CleanFirm.Layout),
                PlantPart.Lines => OfFacts(file, LineReader.Layout),
                _ => [],
            };
        }
        catch (UnreadableException)
        {
            // Reading the file says why.
            return [];
        }
    }

    /// <summary>The periods of a forecast need no matching, so they are left out.</summary>
    private static List<FileColumn> OfFacts(PlantFile file, FactLayout layout)
    {
        var options = file.Options with { Sheet = file.Options.Sheet ?? file.Workbook?.Named(layout.Sheet)?.Name };
        if (new ColumnFinder(file.Open, file.Name, options).FindTable(file.Headers) is not { } table)
        {
            return [];
        }

        var samples = ColumnFinder.RowsForSamples(table.Records);
        List<FactColumn> lacking = [.. layout.Columns];
        lacking.RemoveAll(column => table.Header.Cells.Any(header => column.Matches(header, file.Headers)));
        List<FileColumn> columns = [];
        foreach (var (index, header) in table.Header.Cells.Index())
        {
            if (header == "" || (layout.MayHavePeriodColumns && PeriodLabel.LooksLikeOne(header)))
            {
                continue;
            }

            var match = Array.Find(layout.Columns, column => column.Matches(header, file.Headers));
            string? name = file.Headers.Ignores(header) ? null : match?.Name;
            var guess = match is null && !file.Headers.Ignores(header) ? OrderListSigns.Guess(header) : null;
            bool isGuess = guess is not null && lacking.Remove(guess);
            columns.Add(new(header, ColumnFinder.Samples(samples, index), isGuess ? guess!.Name : name, isGuess));
        }

        return WithSuggestions(columns, layout.Columns.Select(column => column.Name), file.Headers);
    }

    /// <summary>Suggests the usual meanings of unknown headers. Those go before a guess from the spelling.</summary>
    internal static List<FileColumn> WithSuggestions(
        List<FileColumn> columns,
        IEnumerable<string> names,
        Headers headers
    )
    {
        var unknown = columns.FindAll(IsUnknown);
        var taken = columns.Except(unknown).Select(column => column.Name).OfType<string>();
        var suggested = UsualHeaders.Suggest(unknown.ConvertAll(column => column.Header), names.Except(taken));
        return columns.ConvertAll(WithSuggestion);

        bool IsUnknown(FileColumn column) =>
            !headers.Ignores(column.Header)
            && (column.Name is null || (column.IsGuess && headers.Match(column.Header) is null));

        FileColumn WithSuggestion(FileColumn column)
        {
            if (suggested.TryGetValue(column.Header, out string? name))
            {
                return column with { Name = name, IsGuess = true };
            }

            bool isOutdone = column.Name is { } guess && suggested.ContainsValue(guess);
            return isOutdone ? column with { Name = null, IsGuess = false } : column;
        }
    }
}
