using Lotwise.Files.Reading.Calendars;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Plants;

/// <summary>
/// Reads the dates of one table. If one of them shows whether the day or the month comes first, as 13/1/2027 does,
/// that settles the others.
/// </summary>
internal sealed class TableDates
{
    private readonly DateOrder order;

    /// <summary>A table repeats its dates for every item, so each is read only once.</summary>
    private readonly Dictionary<string, Moment?> known = [];

    private TableDates(DateOrder order) => this.order = order;

    /// <summary>A reader for the dates among some texts, which may be ranges.</summary>
    public static TableDates Of(IEnumerable<string> texts)
    {
        var dates = texts.Distinct().SelectMany(DateRanges.Ends).Select(text => DateSpelling.Of(text).Date);
        return new(Dates.OrderOf(dates.Distinct()));
    }

    /// <summary>Whether a text is a date, even if it could be two.</summary>
    public static bool IsDate(string text)
    {
        string date = DateSpelling.Of(text).Date;
        return Dates.TryRead(date, Phrase.Empty, DateOrder.DayFirst) is not null
            || Dates.TryRead(date, Phrase.Empty, DateOrder.MonthFirst) is not null;
    }

    /// <summary>The date with any time, or null if the text is no date at all.</summary>
    /// <param name="text">The text.</param>
    /// <param name="column">What a message starts with.</param>
    /// <exception cref="UnreadableException">The text could be two dates.</exception>
    public Moment? TryRead(string text, string column)
    {
        if (!known.TryGetValue(text, out var moment))
        {
            var spelling = DateSpelling.Of(text);
            moment = Dates.TryRead(spelling.Date, $"{column}", order) is { } day ? new(day, spelling.Time) : null;
            known[text] = moment;
        }

        return moment;
    }
}
