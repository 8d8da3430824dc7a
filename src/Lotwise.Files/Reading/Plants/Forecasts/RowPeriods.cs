using Lotwise.Files.Reading.Calendars;
using Lotwise.Model;
using static Lotwise.Files.Reading.Plants.ForecastColumns;

namespace Lotwise.Files.Reading.Plants;

/// <summary>Reads the period of each row of a long forecast: from two columns, or from a single one.</summary>
internal sealed class RowPeriods
{
    /// <summary>The columns that can give a period, with the most exact first.</summary>
    private static readonly FactColumn[] Choices = [From, Day, Date, Week, Month];

    private readonly FactTable table;
    private readonly FactColumn first;

    /// <summary>The column of the last day, which may be that of the first.</summary>
    private readonly FactColumn last;

    /// <summary>The periods of the whole table or, where its dates must be told apart by item, of each item.</summary>
    private readonly Dictionary<Row, PeriodList> periodsOfRow = new(ReferenceEqualityComparer.Instance);

    /// <summary>For the rows of an item whose dates leave their periods open, why they do.</summary>
    private readonly Dictionary<Row, Diagnostic> problemOfRow = new(ReferenceEqualityComparer.Instance);

    private readonly List<PeriodList> lists = [];

    private RowPeriods(FactTable table, FactColumn first)
    {
        this.table = table;
        this.first = first;
        last = first == From && table.Has(To) ? To : first;
    }

    /// <summary>The places of the columns about time that take no part, since another one is more exact.</summary>
    public IEnumerable<int> UnusedColumns =>
        Choices.Append(To).Except([first, last]).Where(table.Has).Select(table.IndexOf);

    /// <summary>Whether a table has a period on each row.</summary>
    public static bool AreIn(FactTable table) => Array.Exists(Choices, table.Has);

    /// <summary>Reads the periods of all rows, and warns of what has been assumed about them.</summary>
    public static RowPeriods Read(FactTable table, DateOnly start, Action<Diagnostic> warn)
    {
        // The form of a table may be kept with columns that nobody fills in.
        var filled = Array.Find(Choices, column => table.Texts(column).Any());
        var reader = new RowPeriods(table, filled ?? Array.Find(Choices, table.Has)!);
        reader.ReadAll(start);
        foreach (var warning in reader.Warnings())
        {
            warn(warning.PrefixedWithFile(table.Name));
        }

        return reader;
    }

    /// <exception cref="UnreadableException">The row names no period.</exception>
    public DayRange Of(Row row)
    {
        if (problemOfRow.TryGetValue(row, out var problem))
        {
            throw new UnreadableException(problem);
        }

        var days = new DayRange(Find(row, first).First, Find(row, last).Last);
        if (days.Days is >= 1 and <= DateRanges.MostDays)
        {
            return days;
        }

        string distance = days.Days < 1 ? "before" : $"more than {Words.Count(DateRanges.MostDays)} days after";
        Phrase why = $"which is {distance} {Dates.Write(days.First)}";
        var refusal = table.Refuse("invalid-date-range", row, table.IndexOf(last), why);
        throw new UnreadableException(refusal.WithRemedy($"Give the period's first day, then its last."));
    }

    /// <summary>
    /// Weeks or months throughout settle even an item with a single date. But daily dates would hide that another item
    /// goes by weeks, and one item's slip must not spoil the others. So in those cases each item is read alone.
    /// </summary>
    private void ReadAll(DateOnly start)
    {
        var dates = TableDates.Of(TextsOf(table.Rows));
        if (TryRead(table.Rows, dates, start) is { InferredLength: not PeriodLength.Day })
        {
            return;
        }

        lists.Clear();
        problemOfRow.Clear();
        foreach (var rows in table.Rows.GroupBy(row => table.Text(row, FactColumn.Item), SameLabel.Comparer))
        {
            TryRead([.. rows], dates, start);
        }
    }

    /// <summary>Reads the periods of some rows together. It gives null if they leave their lengths open.</summary>
    private PeriodList? TryRead(List<Row> rows, TableDates dates, DateOnly start)
    {
        string header = first == last ? table.Header.Cells[table.IndexOf(first)] : "the period";
        try
        {
            var list = PeriodList.Read(TextsOf(rows), dates, header, StatedLength(), start);
            rows.ForEach(row => periodsOfRow[row] = list);
            lists.Add(list);
            return list;
        }
        catch (UnreadableException unreadable)
        {
            rows.ForEach(row => problemOfRow[row] = unreadable.Diagnostics[0]);
            return null;
        }
    }

    private IEnumerable<Diagnostic> Warnings()
    {
        var warnings = lists.SelectMany(list => list.Warnings).DistinctBy(warning => warning.Code);
        if (lists.Select(list => list.InferredLength).OfType<PeriodLength>().Distinct().Count() <= 1)
        {
            return warnings;
        }

        Phrase finding = $"the items differ in how far their dates are apart, so their periods differ in length.";
        var mixed = new Diagnostic("mixed-periods", finding);
        return warnings.Append(mixed.WithRemedy($"If each date is one day, call the column day."));
    }

    private IEnumerable<string> TextsOf(List<Row> rows) =>
        rows.SelectMany(row => new[] { TextOf(row, first), TextOf(row, last) });

    private PeriodLength? StatedLength()
    {
        if (first == Week)
        {
            return PeriodLength.Week;
        }

        if (first == Month)
        {
            return PeriodLength.Month;
        }

        return first == Day || last == To ? PeriodLength.Day : null;
    }

    /// <summary>A cell, joined with the row's year if it is a week or a month without one.</summary>
    private string TextOf(Row row, FactColumn column)
    {
        string text = table.Text(row, column);
        string year = table.Text(row, Year);
        if (text == "" || year == "")
        {
            return text;
        }

        bool lacksYear = text.Length <= 2 || PeriodLabel.Read(text) is { Year: null };
        return lacksYear ? $"{text} {year}" : text;
    }

    private DayRange Find(Row row, FactColumn column)
    {
        if (periodsOfRow[row].Find(TextOf(row, column)) is { } days)
        {
            return days;
        }

        Phrase why = $"which is no day, week or month of the calendar";
        var refusal = table.Refuse("invalid-period", row, table.IndexOf(column), why);
        throw new UnreadableException(refusal.WithRemedy(PeriodList.Advice));
    }
}
