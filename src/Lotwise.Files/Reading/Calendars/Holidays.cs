using Lotwise.Files.Reading.Plants;
using Lotwise.Files.Reading.Workbooks;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Calendars;

/// <summary>Reads the days on which the line is closed: from a list, a table or an iCalendar file.</summary>
public static class Holidays
{
    private const string Delimiters = ",;\t";

    internal static readonly OptionName Option = new("--holidays");

    /// <summary>
    /// Dates and ranges, such as 2027-05-01,2027-08-02..2027-08-20. They are read as they are asked for.
    /// </summary>
    public static IEnumerable<DateOnly> FromList(string text) => FromList(text, $"{Option}");

    /// <summary>The days in a workbook, a text table or an iCalendar file. Its content decides which it is.</summary>
    /// <param name="stream">The file.</param>
    /// <param name="name">What to call it in messages.</param>
    /// <param name="start">The first day of the horizon, from which repeating events are listed.</param>
    /// <param name="until">The last day of the horizon.</param>
    /// <param name="warn">Takes a warning.</param>
    /// <exception cref="UnreadableException">The file is not understood, or is too long.</exception>
    public static List<DateOnly> FromFile(
        Stream stream,
        string name,
        DateOnly start,
        DateOnly until,
        Action<Diagnostic> warn
    )
    {
        byte[] firstBytes = Input.Start(stream);
        if (WorkbookArchive.IsWorkbook(firstBytes))
        {
            return HolidayTable.Read(RowsOfSheet(WorkbookArchive.Open(firstBytes, stream, name)), name);
        }

        var source = TextSource.Open(firstBytes, stream, name, null, warn);
        if (!source.IsWhole)
        {
            throw new UnreadableException(TooLong(name));
        }

        if (HolidayCalendar.IsCalendar(source.Head))
        {
            return HolidayCalendar.Read(source.Head, name, start, until);
        }

        return HolidayTable.Read(RowsOfText(source.Head), name);
    }

    /// <summary>The same for a list that stands in some place other than the option.</summary>
    internal static IEnumerable<DateOnly> FromList(string text, Phrase place) =>
        Entries(text).SelectMany(entry => ReadEntry(entry, place));

    /// <summary>The dates and ranges of a list, as texts.</summary>
    internal static string[] Entries(string text) =>
        text.Split([',', ';', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private static IEnumerable<DateOnly> ReadEntry(string entry, Phrase place)
    {
        string[] ends = DateRanges.Ends(entry);
        return DateRanges.Days(Dates.Read(ends[0], place), Dates.Read(ends[^1], place), place);
    }

    /// <summary>The rows of the sheet that is called Holidays or, without one, of the first.</summary>
    private static List<Row> RowsOfSheet(WorkbookArchive archive)
    {
        var workbook = Workbook.Read(archive);
        var sheet = workbook.Named(PlantParts.Holidays) ?? workbook.Sheets.Find(each => each.IsVisible);
        if (sheet is null)
        {
            return [];
        }

        // One row past the limit is enough to have the file refused.
        return [.. new SheetReader(workbook, sheet).Rows().Take(DateRanges.MostDays + 1)];
    }

    /// <summary>Splits a text at the delimiter that most of its lines have.</summary>
    private static List<Row> RowsOfText(string text)
    {
        string[] lines = text.Split('\n');
        char delimiter = Delimiters.MaxBy(each => lines.Count(line => line.Contains(each, StringComparison.Ordinal)));
        return [.. CsvRecords.Read(new StringReader(text), delimiter)];
    }

    private static Diagnostic TooLong(string file) =>
        new Diagnostic("holiday-file-too-long", $"{file} is longer than 256 KB, the limit for holidays.")
            .InFile(file)
            .WithRemedy($"Remove the years that you do not need.");
}
