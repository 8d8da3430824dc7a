using System.Text;
using System.Text.RegularExpressions;
using Lotwise.Files.Reading.Calendars.ICalendar;
using Lotwise.Files.Reading.Plants;
using Lotwise.Files.Reading.Workbooks;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Calendars;

/// <summary>Reads the times at which the plant is closed: from a list, a table or an iCalendar file.</summary>
public static partial class Holidays
{
    private const int BlockCharacters = 16 * 1024;

    internal static readonly OptionName Option = new("--holidays");

    /// <summary>Dates and ranges, such as 2027-05-01,2027-08-02..2027-08-20,2027-12-24 12:00-16:00.</summary>
    /// <exception cref="UnreadableException">An entry is not understood.</exception>
    public static ClosedTimes FromList(string text) => FromList(text, $"{Option}");

    /// <summary>The same for a list that stands in a cell. Its messages start with the name of that cell.</summary>
    /// <inheritdoc cref="FromList(string)"/>
    public static ClosedTimes FromCell(string text, Phrase name) => FromList(text, name);

    /// <summary>
    /// The holidays in a workbook, a text table or an iCalendar file. Its content decides which it is.
    /// </summary>
    /// <param name="stream">The file.</param>
    /// <param name="name">What to call it in messages.</param>
    /// <param name="horizon">The schedule, over which repeating events are listed.</param>
    /// <param name="warn">Takes a warning.</param>
    /// <param name="options">What the user said about workbooks, if anything.</param>
    /// <exception cref="UnreadableException">The file is not understood, or is too long.</exception>
    public static ClosedTimes FromFile(
        Stream stream,
        string name,
        ScheduleOptions horizon,
        Action<Diagnostic> warn,
        ReadOptions? options = null
    )
    {
        byte[] firstBytes = Input.Start(stream);
        if (WorkbookFile.IsWorkbook(firstBytes))
        {
            return new HolidayTable(name, warn).Read(
                RowsOfSheet(WorkbookFile.Open(firstBytes, stream, name, options ?? new(), warn))
            );
        }

        string text = WholeText(TextSource.Open(firstBytes, stream, name, null, warn));
        if (HolidayCalendar.IsCalendar(text))
        {
            return new HolidayCalendar(name, horizon, warn).Read(text);
        }

        return new HolidayTable(name, warn).Read(HolidayCells.Split(text, name));
    }

    /// <summary>Reads a list that stands in some place other than the option.</summary>
    /// <param name="text">The list.</param>
    /// <param name="place">What a message starts with.</param>
    /// <param name="texts">Reads its entries, if other lists help to settle the order of day and month.</param>
    internal static ClosedTimes FromList(string text, Phrase place, HolidayText? texts = null)
    {
        string[] entries = Entries(text);
        texts ??= HolidayText.Of(entries);
        var closed = new ClosedTimes(place) { CoversYears = false };
        foreach (string entry in entries)
        {
            texts.Read(entry, place).AddTo(closed, place);
        }

        return closed;
    }

    /// <summary>The dates and ranges of a list, as texts. A date may have a comma, as in "May 1, 2027".</summary>
    internal static string[] Entries(string text) =>
        CommaOfDate()
            .Replace(text, " ")
            .Split([',', ';', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    /// <summary>The rows of the sheet that is called Holidays or, without one, of the first.</summary>
    private static IEnumerable<Row> RowsOfSheet(Workbook workbook)
    {
        var sheet = workbook.Named(PlantParts.Holidays) ?? workbook.Sheets.Find(each => each.IsVisible);
        if (sheet is null)
        {
            return [];
        }

        return new SheetReader(workbook, sheet).Rows();
    }

    private static string WholeText(TextSource source)
    {
        var text = new StringBuilder();
        char[] block = new char[BlockCharacters];
        int count = source.Read(block, 0, block.Length);
        while (count > 0)
        {
            text.Append(block, 0, count);
            if (text.Length > HolidayLimits.MostCharacters)
            {
                const string Code = "holiday-file-too-long";
                throw HolidayLimits.Exceeded(source.Name, HolidayLimits.MostCharacters, "characters", Code);
            }

            count = source.Read(block, 0, block.Length);
        }

        return text.ToString();
    }

    /// <summary>The comma before a year or a time, or after a weekday.</summary>
    [GeneratedRegex(
        @",\ ?(?=[0-9]{4}(?![-/0-9]|\.[0-9])|[0-9]{1,2}:[0-9]{2})|(?<=\b(mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}),\ ?",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex CommaOfDate();
}
