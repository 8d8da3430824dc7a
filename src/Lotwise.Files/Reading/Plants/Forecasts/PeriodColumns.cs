using Lotwise.Model;

namespace Lotwise.Files.Reading.Plants;

/// <summary>Finds the columns of a forecast that have a day, a week or a month for their header.</summary>
internal static class PeriodColumns
{
    private const int DigitsOfYear = 4;

    /// <summary>The period of each such column, by its place. Columns of totals are named and left out.</summary>
    /// <exception cref="UnreadableException">There is none, or a header among them cannot be read.</exception>
    public static OrderedDictionary<int, DayRange> Read(FactTable table, ReadContext context, DateOnly start)
    {
        string[] headers = table.Header.Cells;
        List<int> candidates = [.. table.OtherColumns.Where(index => !context.Headers.Ignores(headers[index]))];
        var totals = candidates.FindAll(index => IsTotal(headers[index]));
        candidates.RemoveAll(totals.Contains);

        OrderedDictionary<int, DayRange> periods;
        try
        {
            var texts = candidates.ConvertAll(index => headers[index]);
            var list = PeriodList.Read(texts, TableDates.Of(texts), "the header", length: null, start);
            periods = FindPeriods(headers, candidates, list);
            list.Warnings.ForEach(warning => context.Warn(warning.PrefixedWithFile(table.Name)));
        }
        catch (UnreadableException unreadable)
        {
            throw new UnreadableException(table.At(table.Header, unreadable.Diagnostics[0]));
        }

        if (periods.Count == 0)
        {
            throw table.Lacks("a period");
        }

        if (totals.Count > 0)
        {
            context.Warn(TotalsSkipped(totals.ConvertAll(index => headers[index])).PrefixedWithFile(table.Name));
        }

        table.WarnOfUnused(candidates.Except(periods.Keys), context.Headers, context.Warn);
        return periods;
    }

    /// <summary>A year alone stands over the sum of its months or weeks.</summary>
    private static bool IsTotal(string header) =>
        TotalLabels.IsTotal(header) || (header.Length == DigitsOfYear && header.All(char.IsAsciiDigit));

    private static OrderedDictionary<int, DayRange> FindPeriods(string[] headers, List<int> candidates, PeriodList list)
    {
        OrderedDictionary<int, DayRange> periods = [];
        foreach (int index in candidates)
        {
            string header = headers[index];
            if (list.Find(header) is { } days)
            {
                periods[index] = days;
            }
            else if (WasMeantAsPeriod(header, followsPeriod: periods.Count > 0))
            {
                throw new UnreadableException(NoPeriod(header));
            }
        }

        return periods;
    }

    /// <summary>To pass over such a column would put the steady rate in place of its quantities.</summary>
    private static bool WasMeantAsPeriod(string header, bool followsPeriod)
    {
        if (!header.Any(char.IsDigit))
        {
            return false;
        }

        string firstWord = string.Concat(header.TakeWhile(char.IsLetter));
        bool startsAsPeriod = firstWord == "" || MonthNames.Find(firstWord) is not null;
        return followsPeriod || startsAsPeriod || PeriodLabel.Read(header) is not null;
    }

    private static Diagnostic NoPeriod(string header) =>
        new Diagnostic("invalid-period", $"the header {Words.Quote(header)} is no day, week or month of the calendar.")
            .WithValue("value", header)
            .WithRemedy(PeriodList.Advice)
            .WithRemedy($"If the column is something else, remove it.");

    private static Diagnostic TotalsSkipped(List<string> names) =>
        new Diagnostic("total-column", $"totals are skipped: {Headers.Quoted(names)}.").WithValue("columns", names);
}
