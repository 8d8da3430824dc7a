using Ical.Net;
using Ical.Net.DataTypes;
using Lotwise.Files.Reading.Workbooks;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Calendars;

/// <summary>Reads the days on which the line is closed: from a list, a table or an iCalendar file.</summary>
public static class Holidays
{
    private const int MostDays = 20_000;

    /// <summary>Dates and ranges, such as 2027-05-01,2027-08-02..2027-08-20.</summary>
    public static IEnumerable<DateOnly> FromList(string text, string place = "--holidays") =>
        text.Split([',', ';', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .SelectMany(entry =>
                Ends(entry) is var ends ? Between(Dates.Read(ends[0], place), Dates.Read(ends[^1], place), place) : []
            );

    /// <summary>In a table, a row with one date is a day. One with two is a range, unless a header calls them something else.</summary>
    public static List<DateOnly> FromFile(
        Stream stream,
        string name,
        DateOnly start,
        DateOnly until,
        Action<Diagnostic> warn
    )
    {
        byte[] first = Input.Start(stream);
        List<Row> rows;
        if (WorkbookArchive.IsWorkbook(first))
        {
            var archive = WorkbookArchive.Open(first, stream, name);
            var workbook = Workbook.Read(archive);
            rows =
            [
                .. workbook
                    .Sheets.Where(sheet => sheet.IsVisible)
                    .Take(1)
                    .SelectMany(sheet => new SheetReader(workbook, sheet).Rows())
                    .Take(MostDays + 1),
            ];
        }
        else
        {
            var source = TextSource.Open(first, stream, name, null, warn);
            string text = source.IsWhole
                ? source.Head
                : throw new UnreadableException(
                    $"{name} is longer than 256 KB, the limit for holidays. Remove the years that you do not need."
                );
            if (text.AsSpan().TrimStart().StartsWith("BEGIN:VCALENDAR", StringComparison.OrdinalIgnoreCase))
            {
                return FromCalendar(text, name, start, until);
            }

            rows =
            [
                .. CsvRecords.Read(
                    new StringReader(text),
                    ",;\t".MaxBy(delimiter =>
                        text.Split('\n').Count(line => line.Contains(delimiter, StringComparison.Ordinal))
                    )
                ),
            ];
        }

        HashSet<DateOnly> days = [];
        string[] header = [];
        bool? dayIsFirst = Dates.DayIsFirst(rows.SelectMany(row => row.Cells).SelectMany(Ends));
        foreach (
            var row in rows.Where(row => Array.Find(row.Cells, cell => cell != "") is not (null or ['#' or '`', ..]))
        )
        {
            string place = $"{name}, row {row.Number}";
            var dates = row
                .Cells.SelectMany(Ends)
                .Select(cell =>
                    Dates.TryRead(cell, place, dayIsFirst) ?? Dates.TryRead(cell.Split(' ')[0], place, dayIsFirst)
                )
                .OfType<DateOnly>()
                .ToList();
            if (
                dates.Count == 0
                && days.Count == 0
                && !row.Cells.SelectMany(Unit.Split).Any(word => char.IsDigit(word[0]) && word.Length != 4)
            )
            {
                header =
                    Array.FindAll(row.Cells, cell => cell != "").Length > 1
                        ? [.. row.Cells.SelectMany(Unit.Split)]
                        : [];
                continue;
            }

            bool isRange =
                header.Length == 0
                || row.Cells.Any(cell =>
                    Ends(cell).Count(end => Dates.TryRead(end, place, dayIsFirst) is not null) == 2
                )
                || header.Any(word =>
                    word is "from" or "start" or "begin" or "first" or "von" or "to" or "until" or "end" or "bis"
                );
            days.UnionWith(
                dates.Distinct().ToList() switch
                {
                    [] => throw new UnreadableException(
                        $"{place}: {Words.Quote(string.Join(' ', row.Cells).Trim())} has no date. Write it as year-month-day, such as 2027-01-04."
                    ),
                    [_]
                        when header.Any(word => word is "days" or "duration" or "length")
                            && row.Cells.Any(cell => int.TryParse(cell, out int length) && length is > 1 and < 400) =>
                        throw new UnreadableException(
                            $"{place} has a date and a number of days. Give the first and the last day, in columns called from and to."
                        ),
                    [_] => dates,
                    [_, _] when isRange => Between(dates.Min(), dates.Max(), place),
                    _ when header.Length == 0 => dates,
                    _ => throw new UnreadableException(
                        $"{place} has several dates. Keep one column of dates or, for ranges, two that are called from and to."
                    ),
                }
            );
        }

        return days.Count > 0 && rows.Count <= MostDays
            ? [.. days]
            : throw new UnreadableException(
                $"{name} must hold from 1 to {Words.Count(MostDays)} dates, one or a range on each row."
            );
    }

    private static string[] Ends(string range) =>
        range.Split(["..", " to ", " - ", "\u2013"], 2, StringSplitOptions.TrimEntries);

    private static IEnumerable<DateOnly> Between(DateOnly first, DateOnly last, string place) =>
        last.DayNumber - first.DayNumber is >= 0 and < MostDays and var more
            ? Enumerable.Range(first.DayNumber, more + 1).Select(DateOnly.FromDayNumber)
            : throw new UnreadableException(
                $"{place}: a range must run forwards, for at most {Words.Count(MostDays)} days. Give its first day, then its last."
            );

    /// <summary>Every day that an event touches, repeats included, up to a year after the horizon.</summary>
    private static List<DateOnly> FromCalendar(string text, string name, DateOnly start, DateOnly until)
    {
        try
        {
            var occurrences = Calendar
                .Load(text)
                ?.GetOccurrences(new CalDateTime(start.AddDays(-1)), new() { MaxUnmatchedIncrementsLimit = 1000 })
                ?? [];
            return
            [
                .. occurrences
                    .Select(occurrence => occurrence.Period)
                    .TakeWhile(period => period.StartTime.Date <= until.AddYears(1))
                    .Take(MostDays)
                    .SelectMany(period =>
                    {
                        var (from, to) = (period.StartTime.Value, (period.EffectiveEndTime ?? period.StartTime).Value);
                        return Between(
                            DateOnly.FromDateTime(from),
                            DateOnly.FromDateTime(to > from ? to.AddTicks(-1) : from),
                            name
                        );
                    })
                    .Distinct(),
            ];
        }
        catch (Exception error) when (error is not (UnreadableException or OutOfMemoryException))
        {
            // The library throws all manner of exceptions at a broken file.
            throw new UnreadableException(
                $"{name} cannot be read as a calendar. Export it again, or list its dates in a text file."
            );
        }
    }
}
