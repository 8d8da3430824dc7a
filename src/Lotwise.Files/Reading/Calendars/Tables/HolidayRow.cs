using System.Globalization;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Calendars;

/// <summary>Reads the days and the hours of one row of a table of holidays.</summary>
/// <remarks>Each method throws an <see cref="UnreadableException"/> for a cell that it does not understand.</remarks>
/// <param name="row">The row, which is at least as wide as the header.</param>
/// <param name="place">What a message starts with.</param>
/// <param name="header">The header.</param>
/// <param name="texts">Reads the dates of the table.</param>
internal sealed class HolidayRow(Row row, Phrase place, HolidayHeader header, HolidayText texts)
{
    /// <summary>Lists for a payroll give each holiday its hours. From so many on, that is a whole day.</summary>
    private const double FewestHoursOfDay = 7;

    /// <summary>The one holiday of the row or, if it is a plain list of three dates or more, each of them.</summary>
    public List<HolidaySpan> Read(HolidayMarks marks)
    {
        var spans = ReadNamedEnds() is { } named ? [named] : ReadAnyDates();
        if (spans.Count > 1)
        {
            return spans;
        }

        var span = WithTimes(spans[0]);
        bool? isAllDay = marks.Says(row, HolidayColumn.IsAllDay);
        if (isAllDay == true)
        {
            return [span with { StartTime = null, EndTime = span.EndsAtMidnight ? TimeSpan.Zero : null }];
        }

        if (!span.HasHours)
        {
            RequireWholeDays(span, marks);
        }

        return [span];
    }

    /// <summary>Whether a cell is a number of hours that fills a working day.</summary>
    public static bool IsWholeDay(string hours) => NumberIn(hours) >= FewestHoursOfDay;

    private static double? NumberIn(string cell)
    {
        string number = cell.Split(' ')[0].TrimEnd('h', 'd').Replace(',', '.');
        var style = NumberStyles.AllowDecimalPoint;
        return double.TryParse(number, style, CultureInfo.InvariantCulture, out double value) ? value : null;
    }

    private string Cell(HolidayColumn column) => header.Has(column) ? row.Cells[header.IndexOf(column)] : "";

    /// <summary>
    /// With a column for the start and one for the end, other dates, such as a reminder's, do not count.
    /// </summary>
    private HolidaySpan? ReadNamedEnds()
    {
        string start = Cell(HolidayColumn.Start);
        string end = Cell(HolidayColumn.End);
        if (!header.Has(HolidayColumn.End) || texts.TryRead(start, place) is not { } first)
        {
            return null;
        }

        if (end is "" or "-" || ClockText.Read(end) is not null)
        {
            return first;
        }

        return Range(first, texts.TryRead(end, place) ?? throw HolidayText.NoDate(end, place));
    }

    private List<HolidaySpan> ReadAnyDates()
    {
        // A number is the date of a cell that has lost its format only if the row has no other.
        var spans = DatesIn(row.Cells.Where(cell => !IsSerial(cell)));
        spans = spans.Count > 0 ? spans : DatesIn(row.Cells);
        if (spans.Count == 0 && row.Cells.Any(IsYear))
        {
            // The comma of a date such as "May 3, 2027" was taken for a separator.
            spans = DatesIn([string.Join(", ", row.Cells).TrimEnd(',', ' ')]);
        }

        if (spans.Count == 0)
        {
            string text = string.Join(' ', row.Cells).Trim();
            var problem = new Diagnostic("holiday-without-date", $"{place}: {Words.Quote(text)} has no date.");
            throw new UnreadableException(problem.WithValue("value", text).WithRemedy(Dates.Advice));
        }

        if (Array.Find(row.Cells, IsImpossibleDate) is { } impossible)
        {
            throw HolidayText.NoDate(impossible, place);
        }

        bool hasHeader = header.Cells.Length > 0;
        string[] ends = [Cell(HolidayColumn.End), Cell(HolidayColumn.EndTime)];
        bool mayBeRange = !hasHeader || ends.Any(HolidayText.StartsWithDate);
        if (spans is [{ Last: null }, { Last: null }] && mayBeRange)
        {
            return [Range(spans[0], spans[1])];
        }

        if (spans.Count > 1 && hasHeader)
        {
            throw new UnreadableException(
                new Diagnostic("holiday-with-several-dates", $"{place} has several dates.").WithRemedy(
                    $"Keep one column of dates or, for ranges, two that are called from and to."
                )
            );
        }

        return spans;
    }

    private static bool IsYear(string cell) => cell.TakeWhile(char.IsAsciiDigit).Count() == "yyyy".Length;

    private static bool IsSerial(string cell) => cell.Length < "yyyyMMdd".Length && NumberIn(cell) is not null;

    private static bool IsImpossibleDate(string cell) =>
        HolidayText.LooksLikeDate(cell) && !HolidayText.StartsWithDate(cell);

    private List<HolidaySpan> DatesIn(IEnumerable<string> cells) =>
        [.. cells.Select(cell => texts.TryRead(cell, place)).OfType<HolidaySpan>().Distinct()];

    /// <summary>
    /// Without a header, either date may come first. Under one, a range that runs backwards is a slip.
    /// </summary>
    private HolidaySpan Range(HolidaySpan one, HolidaySpan other) =>
        header.Cells.Length == 0 && other.First < one.First ? other.Through(one) : one.Through(other);

    private HolidaySpan WithTimes(HolidaySpan span)
    {
        List<TimeSpan> unnamed = [];
        foreach (var (index, cell) in row.Cells.Index().Where(cell => cell.Item != ""))
        {
            var column = header[index];
            if (column is HolidayColumn.StartTime or HolidayColumn.EndTime or HolidayColumn.Start or HolidayColumn.End)
            {
                span = WithTime(span, cell, column);
            }
            else if (column is HolidayColumn.Hours || header.Cells.Length == 0)
            {
                var hours = ClockText.Hours().Match(cell);
                span = hours.Length == cell.Length ? HolidayText.WithHours(span, hours) ?? throw NoTime(cell) : span;
                unnamed.AddRange(ClockText.Read(cell) is { } time ? [time] : []);
            }
        }

        return unnamed switch
        {
            [] => span,
            [var start] => span with { StartTime = start },
            [var start, var end] => span with { StartTime = start, EndTime = end },
            _ => throw HolidaySpan.WhichHours(place, "there are more than two times"),
        };
    }

    /// <summary>
    /// Columns such as from and to may hold dates or times, and so may one that is called start time.
    /// </summary>
    private HolidaySpan WithTime(HolidaySpan span, string cell, HolidayColumn column)
    {
        if (HolidayText.StartsWithDate(cell))
        {
            return span;
        }

        if (ClockText.Read(cell, isExpected: true) is not { } time)
        {
            return cell.Any(char.IsDigit) ? throw NoTime(cell) : span;
        }

        bool isStart = column is HolidayColumn.Start or HolidayColumn.StartTime;
        return isStart ? span with { StartTime = time } : span with { EndTime = time };
    }

    /// <summary>Refuses a row that says that it lasts longer or shorter than its dates do.</summary>
    private void RequireWholeDays(HolidaySpan span, HolidayMarks marks)
    {
        double? days = NumberIn(Cell(HolidayColumn.Length));
        if (days > 1 && span.Last is null)
        {
            throw new UnreadableException(
                new Diagnostic("holiday-with-length", $"{place} has a date and a number of days.").WithRemedy(
                    $"Give the first and the last day, in columns called from and to."
                )
            );
        }

        string hours = Cell(HolidayColumn.Hours);
        bool isWhole = IsWholeDay(hours) || ClockText.Read(hours) == TimeSpan.Zero;
        RequireNot(HolidayColumn.Hours, hours.Any(char.IsDigit) && !isWhole && span.EndTime is null);
        RequireNot(HolidayColumn.OpenHours, Cell(HolidayColumn.OpenHours).Any(digit => digit is >= '1' and <= '9'));
        RequireNot(HolidayColumn.Length, days is > 0 and < 1);
        RequireNot(HolidayColumn.IsHalfDay, marks.Says(row, HolidayColumn.IsHalfDay) != false);
        RequireNot(HolidayColumn.IsAllDay, marks.Says(row, HolidayColumn.IsAllDay) == false && span.EndTime is null);
        RequireNot(HolidayColumn.Kind, HolidayWords.MentionsPartOfDay(Cell(HolidayColumn.Kind)));
    }

    private void RequireNot(HolidayColumn column, bool meansPartOfDay)
    {
        if (meansPartOfDay && Cell(column) is not ("" or "-"))
        {
            string finding = $"{Words.Quote(header.Cells[header.IndexOf(column)])} is {Words.Quote(Cell(column))}";
            throw HolidaySpan.WhichHours(place, $"{finding}, which means a part of the day");
        }
    }

    private UnreadableException NoTime(string cell) =>
        new(
            new Diagnostic("invalid-holiday-time", $"{place}: {Words.Quote(cell)} is neither a date nor a time.")
                .WithValue("value", cell)
                .WithRemedy($"Write a date as 2027-01-04, and a time as 14:30.")
        );
}
