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

    private PeriodList periods = null!;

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

    /// <exception cref="UnreadableException">The dates leave open how long their periods are.</exception>
    public static RowPeriods Read(FactTable table, DateOnly start, Action<Diagnostic> warn)
    {
        // The form of a table may be kept with columns that nobody fills in.
        var filled = Array.Find(Choices, column => table.Texts(column).Any());
        var reader = new RowPeriods(table, filled ?? Array.Find(Choices, table.Has)!);
        try
        {
            reader.ReadTexts(start);
        }
        catch (UnreadableException unreadable)
        {
            throw new UnreadableException(reader.AtItsRow(unreadable.Diagnostics[0]));
        }

        reader.periods.Warnings.ForEach(warning => warn(warning.PrefixedWithFile(table.Name)));
        return reader;
    }

    /// <exception cref="UnreadableException">The row names no period.</exception>
    public DayRange Of(Row row)
    {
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

    private void ReadTexts(DateOnly start)
    {
        var texts = table.Rows.SelectMany(row => new[] { TextOf(row, first), TextOf(row, last) });
        string header = first == last ? table.Header.Cells[table.IndexOf(first)] : "the period";
        periods = PeriodList.Read(texts, header, StatedLength(), start);
    }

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
        if (periods.Find(TextOf(row, column)) is { } days)
        {
            return days;
        }

        Phrase why = $"which is no day, week or month of the calendar";
        var refusal = table.Refuse("invalid-period", row, table.IndexOf(column), why);
        throw new UnreadableException(refusal.WithRemedy(PeriodList.Advice));
    }

    /// <summary>Puts the first row that has a problem's value before it or, without such a row, the file.</summary>
    private Diagnostic AtItsRow(Diagnostic problem)
    {
        object? value = problem.Values.GetValueOrDefault("value");
        var row = table.Rows.Find(row => DateSpelling.Of(TextOf(row, first)).Date.Equals(value));
        return row is null ? problem.PrefixedWithFile(table.Name) : table.At(row, problem);
    }
}
