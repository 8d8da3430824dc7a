using Lotwise.Model;

namespace Lotwise.Files.Reading.Calendars;

/// <summary>
/// Reads holidays from the rows of a table, which need not have a header. A row with one date is a day. A row with two
/// is a range, unless a header calls them something else. Other cells, such as a holiday's name, are passed over.
/// </summary>
internal sealed class HolidayTable
{
    private const int DigitsOfYear = 4;

    /// <summary>A number from this size up, such as a year, is not taken for a holiday's length in days.</summary>
    private const int LongestHoliday = 400;

    private readonly string file;
    private readonly DateOrder order;
    private readonly HashSet<DateOnly> days = [];

    /// <summary>The words of the header; none if the table has no header with several columns.</summary>
    private string[] headerWords = [];

    private HolidayTable(string file, DateOrder order)
    {
        this.file = file;
        this.order = order;
    }

    /// <exception cref="UnreadableException">
    /// A row is not understood, or there are no dates or too many rows.
    /// </exception>
    public static List<DateOnly> Read(List<Row> rows, string file)
    {
        var order = Dates.OrderOf(rows.SelectMany(row => row.Cells).SelectMany(DateRanges.Ends));
        var table = new HolidayTable(file, order);
        foreach (var row in rows.Where(row => !IsBlankOrComment(row)))
        {
            table.Add(row);
        }

        if (table.days.Count == 0 || rows.Count > DateRanges.MostDays)
        {
            throw new UnreadableException(WrongNumberOfDates(file));
        }

        return [.. table.days];
    }

    /// <summary>A backtick starts the fence that comes along when a list is copied from Markdown.</summary>
    private static bool IsBlankOrComment(Row row)
    {
        string? firstCell = Array.Find(row.Cells, cell => cell != "");
        return firstCell is null || firstCell[0] is '#' or '`';
    }

    private static IEnumerable<string> WordsOf(Row row) => row.Cells.SelectMany(UnitWords.Split);

    /// <summary>A title may name a year. A row with any other number was probably meant to hold a date.</summary>
    private static bool MayBeHeading(Row row) =>
        !WordsOf(row).Any(word => char.IsDigit(word[0]) && word.Length != DigitsOfYear);

    private static bool IsLengthInDays(string cell) =>
        int.TryParse(cell, out int length) && length is > 1 and < LongestHoliday;

    private void Add(Row row)
    {
        Phrase place = $"{file}, row {row.Number}";
        var dates = DatesIn(row, place);
        if (dates.Count == 0 && days.Count == 0 && MayBeHeading(row))
        {
            // A heading in a single cell is a title, and says nothing about columns.
            bool hasColumns = row.Cells.Count(cell => cell != "") > 1;
            headerWords = hasColumns ? [.. WordsOf(row)] : [];
            return;
        }

        days.UnionWith(DaysOf(row, dates, place));
    }

    /// <summary>The different dates in a row. A time or a name may follow a date in its cell.</summary>
    private List<DateOnly> DatesIn(Row row, Phrase place)
    {
        List<DateOnly> dates = [];
        foreach (string text in row.Cells.SelectMany(DateRanges.Ends))
        {
            var date = Dates.TryRead(text, place, order) ?? Dates.TryRead(text.Split(' ')[0], place, order);
            if (date is not null)
            {
                dates.Add(date.Value);
            }
        }

        return [.. dates.Distinct()];
    }

    private IEnumerable<DateOnly> DaysOf(Row row, List<DateOnly> dates, Phrase place)
    {
        if (dates.Count == 0)
        {
            throw new UnreadableException(NoDate(row, place));
        }

        if (dates.Count == 1 && HasLength(row))
        {
            throw new UnreadableException(DateWithLength(row, place));
        }

        if (dates.Count == 2 && IsRange(row, place))
        {
            return DateRanges.Days(dates.Min(), dates.Max(), place);
        }

        if (dates.Count > 1 && headerWords.Length > 0)
        {
            throw new UnreadableException(SeveralDates(row, place));
        }

        return dates;
    }

    /// <summary>
    /// Whether a row says how long its holiday lasts. Taking only its date would lose days in silence.
    /// </summary>
    private bool HasLength(Row row) =>
        headerWords.Any(word => word is "days" or "duration" or "length") && row.Cells.Any(IsLengthInDays);

    private bool IsRange(Row row, Phrase place) =>
        headerWords.Length == 0 || headerWords.Any(NamesEndOfRange) || row.Cells.Any(cell => HoldsRange(cell, place));

    private static bool NamesEndOfRange(string word) =>
        word is "from" or "start" or "begin" or "first" or "von" or "to" or "until" or "end" or "bis";

    private bool HoldsRange(string cell, Phrase place) =>
        DateRanges.Ends(cell).Count(end => Dates.TryRead(end, place, order) is not null) == 2;

    private Diagnostic NoDate(Row row, Phrase place)
    {
        string text = string.Join(' ', row.Cells).Trim();
        return AboutRow("holiday-without-date", row, $"{place}: {Words.Quote(text)} has no date.")
            .WithValue("value", text)
            .WithRemedy(Dates.Advice);
    }

    private Diagnostic DateWithLength(Row row, Phrase place) =>
        AboutRow("holiday-with-length", row, $"{place} has a date and a number of days.")
            .WithRemedy($"Give the first and the last day, in columns called from and to.");

    private Diagnostic SeveralDates(Row row, Phrase place) =>
        AboutRow("holiday-with-several-dates", row, $"{place} has several dates.")
            .WithRemedy($"Keep one column of dates or, for ranges, two that are called from and to.");

    private Diagnostic AboutRow(string code, Row row, Phrase problem) =>
        new Diagnostic(code, problem).InRow(file, row.Number);

    public static Diagnostic WrongNumberOfDates(string file)
    {
        string most = Words.Count(DateRanges.MostDays);
        Phrase problem = $"{file} must hold from 1 to {most} dates, one or a range on each row.";
        return new Diagnostic("holiday-count-out-of-range", problem)
            .InFile(file)
            .WithValue("limit", DateRanges.MostDays);
    }
}
