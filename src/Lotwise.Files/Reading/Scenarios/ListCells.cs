using Lotwise.Files.Reading.Calendars;
using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Reads the cells that hold lists: weekdays, dates, and the periods of a forecast.</summary>
/// <remarks>Each method throws an <see cref="UnreadableException"/> for a cell that it does not understand.</remarks>
internal static class ListCells
{
    private static readonly string[] QuantityNames = [Fields.Demand.Name, Fields.Returns.Name];

    public static DayOfWeek[] ReadWeekdays(Field field, string cell)
    {
        if (cell.All(char.IsAsciiDigit))
        {
            throw new UnreadableException(Refuse(field, cell, $"which could be one weekday or a number of days"));
        }

        try
        {
            return WorkingDays.Read(cell);
        }
        catch (UnreadableException)
        {
            throw new UnreadableException(Refuse(field, cell, $"which is not understood"));
        }
    }

    public static List<DateOnly> ReadDates(Field field, string cell)
    {
        Phrase place = $"{field}";
        string[][] ranges = Array.ConvertAll(Holidays.Entries(cell), DateRanges.Ends);
        var order = Dates.OrderOf(ranges.SelectMany(ends => ends).Select(WholeDay));
        List<DateOnly> days = [];
        foreach (string[] ends in ranges)
        {
            if (
                Dates.TryRead(WholeDay(ends[0]), place, order) is not { } first
                || Dates.TryRead(WholeDay(ends[^1]), place, order) is not { } last
            )
            {
                string entry = string.Join("..", ends);
                Phrase why = $"in which {Words.Quote(entry)} is not a date or a range";
                throw new UnreadableException(
                    Refuse(field, cell, entry == cell ? $"which is not a date or a range" : why)
                );
            }

            days.AddRange(DateRanges.Days(first, last, place));
            if (days.Count > DateRanges.MostDays)
            {
                throw new UnreadableException(
                    Refuse(field, cell, $"which is past the limit of {Words.Count(DateRanges.MostDays)} days")
                );
            }
        }

        return days;
    }

    /// <summary>Reads periods such as "2027-01-04..2027-01-10 demand 420 returns 90; 2027-01-11 demand 60".</summary>
    public static List<ForecastPeriod> ReadForecast(string cell, NumberStyle style) =>
        [.. Split(cell, ';', '\n').Select(entry => ReadPeriod(entry, style))];

    /// <summary>A date in any usual spelling. One with a time stays as it is, and so is refused.</summary>
    private static string WholeDay(string text) =>
        Plants.DateSpelling.Of(text) is { Time: null } spelling ? spelling.Date : text;

    private static ForecastPeriod ReadPeriod(string entry, NumberStyle style)
    {
        string[] words = Split(entry, ' ', '\t');
        int firstName = Array.FindIndex(words, word => QuantityNames.Contains(word, StringComparer.OrdinalIgnoreCase));
        int dateWords = firstName < 0 ? words.Length : firstName;
        string[] ends = DateRanges.Ends(string.Join(' ', words[..dateWords]));
        Phrase place = $"{Fields.Forecast}";
        if (Dates.TryRead(ends[0], place) is not { } first || Dates.TryRead(ends[^1], place) is not { } last)
        {
            throw NoPeriod(entry);
        }

        var period = new ForecastPeriod(first, last);
        foreach (string[] pair in words[dateWords..].Chunk(2))
        {
            if (pair is not [var name, var number])
            {
                throw NoPeriod(entry);
            }

            double units = ReadUnits(number, entry, style);
            period = name.ToLowerInvariant() switch
            {
                "demand" when period.Demand is null => period with { Demand = units },
                "returns" when period.Returns is null => period with { Returns = units },
                _ => throw NoPeriod(entry),
            };
        }

        return period;
    }

    private static double ReadUnits(string number, string entry, NumberStyle style)
    {
        var typed = style.Read(number);
        if (typed is { Problem: null, IsPercent: false, Unit: null })
        {
            return typed.Value;
        }

        Phrase why = typed.Problem ?? $"which is not a plain number";
        throw new UnreadableException(InvalidPeriod(entry, $"{Words.Quote(number)} in {Words.Quote(entry)}, {why}"));
    }

    private static UnreadableException NoPeriod(string entry) =>
        new(InvalidPeriod(entry, $"{Words.Quote(entry)}, which is not a period"));

    private static Diagnostic InvalidPeriod(string entry, Phrase finding) =>
        new Diagnostic("invalid-forecast-period", $"{Fields.Forecast} has {finding}.")
            .WithValue("value", entry)
            .WithRemedy($"Enter {Fields.Forecast.Accepts}.");

    private static Diagnostic Refuse(Field field, string cell, Phrase why) =>
        field.Refuse(Words.Quote(cell), why).WithValue("value", cell);

    private static string[] Split(string text, params char[] separators) =>
        text.Split(separators, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
}
