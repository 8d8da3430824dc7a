using Lotwise.Files.Reading.Calendars;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Plants;

/// <summary>
/// Reads the texts that name the periods of one forecast. They are read together, since a text may leave open what the
/// others show: how long a date lasts, whether "2027-01" is a week or a month, and in which year "KW01" lies.
/// </summary>
internal sealed class PeriodList
{
    private readonly Dictionary<string, DayRange> periods = [];
    private readonly Dictionary<string, Diagnostic> problems = [];
    private readonly List<string> texts;
    private readonly TableDates dates;
    private readonly string column;

    private PeriodList(List<string> texts, TableDates dates, string column)
    {
        this.texts = texts;
        this.column = column;
        this.dates = dates;
    }

    /// <summary>What to do about a text that names no period.</summary>
    public static Phrase Advice => $"Write a day as 2027-01-04, an ISO week as 2027-W01, or a month as 2027-01.";

    /// <summary>What has been assumed, for the user to check.</summary>
    public List<Diagnostic> Warnings { get; } = [];

    /// <summary>How long the dates were taken to be from their distances. Null if that was not needed.</summary>
    public PeriodLength? InferredLength { get; private set; }

    /// <summary>The length that the header of the texts gives them, as "week" does.</summary>
    private PeriodLength? StatedLength { get; init; }

    /// <summary>The first day of the schedule, near which a period without a year is taken to lie.</summary>
    private DateOnly Start { get; init; }

    /// <summary>Reads some texts, in the order in which they stand.</summary>
    /// <param name="texts">The texts.</param>
    /// <param name="dates">Reads the dates of their table.</param>
    /// <param name="column">What a message about one of them starts with.</param>
    /// <param name="length">How long each is, if that is known.</param>
    /// <param name="start">The first day of the schedule.</param>
    /// <exception cref="UnreadableException">The texts leave open how long their periods are.</exception>
    public static PeriodList Read(
        IEnumerable<string> texts,
        TableDates dates,
        string column,
        PeriodLength? length,
        DateOnly start
    )
    {
        var list = new PeriodList([.. texts.Distinct()], dates, column) { StatedLength = length, Start = start };
        list.ReadDates();
        list.ReadLabels();
        return list;
    }

    /// <summary>The days of one of the texts, or null if it names no period.</summary>
    /// <exception cref="UnreadableException">The text could be two dates, or runs backwards.</exception>
    public DayRange? Find(string text)
    {
        if (problems.TryGetValue(text, out var problem))
        {
            throw new UnreadableException(problem);
        }

        return periods.GetValueOrDefault(text);
    }

    private void ReadDates()
    {
        Dictionary<string, DateOnly> single = [];
        foreach (string text in texts)
        {
            try
            {
                ReadDate(text, single);
            }
            catch (UnreadableException unreadable)
            {
                problems[text] = unreadable.Diagnostics[0];
            }
        }

        // With some dates unread, the distances between the others would mislead.
        if (StatedLength is null && problems.Count > 0 && single.Count > 0)
        {
            var first = texts.Find(problems.ContainsKey)!;
            throw new UnreadableException(problems[first]);
        }

        List<DateOnly> days = [.. single.Values.Distinct().Order()];
        var length = StatedLength ?? InferLength(days);
        bool areCalendarMonths =
            length == PeriodLength.Month && (StatedLength is not null || DateSpacing.AreMonthEnds(days));
        foreach (var (text, day) in single)
        {
            periods[text] = areCalendarMonths ? DayRange.MonthOf(day) : DayRange.Starting(day, length);
        }

        if (length == PeriodLength.Week && days.Count > 0 && days[0].DayOfWeek != DayOfWeek.Monday)
        {
            Warnings.Add(WeeksStartOn(days[0]));
        }
    }

    private void ReadDate(string text, Dictionary<string, DateOnly> single)
    {
        string[] ends = DateRanges.Ends(text);
        if (dates.TryRead(ends[0], column) is not { } first || dates.TryRead(ends[^1], column) is not { } last)
        {
            return;
        }

        if (ends.Length == 1)
        {
            single[text] = first.Day;
            return;
        }

        periods[text] = new(first.Day, DateRanges.Days(first.Day, last.Day, $"{column}").Last());
    }

    private PeriodLength InferLength(List<DateOnly> days)
    {
        var length = DateSpacing.LengthOf(days) ?? throw new UnreadableException(UnclearLength(days));
        InferredLength = days.Count > 0 ? length : null;
        bool lacksDays = days.Count > 0 && new DayRange(days[0], days[^1]).Days > days.Count;
        if (length == PeriodLength.Day && (lacksDays || days.Count == 1))
        {
            Warnings.Add(
                new Diagnostic(
                    "forecast-of-single-days",
                    $"each date is taken as one day. On the days that have no date, the steady rate holds."
                ).WithRemedy($"If nothing is used on those days, list them with 0.")
            );
        }

        return length;
    }

    private void ReadLabels()
    {
        OrderedDictionary<string, PeriodLabel> labels = [];
        foreach (string text in texts.Where(text => !periods.ContainsKey(text) && !problems.ContainsKey(text)))
        {
            if ((PeriodLabel.Read(text) ?? ReadBareNumber(text)) is { } label)
            {
                labels[text] = label;
            }
        }

        RequireNoDaysOfOneMonth(labels);
        var lengthOfNumbers = LengthOfNumbers(labels.Values);
        List<PeriodLabel> complete =
        [
            .. labels.Values.Select(label => label with { Length = label.Length ?? lengthOfNumbers }),
        ];
        var ranges = PeriodYears.Place(complete, Start);
        foreach (var (text, range) in labels.Keys.Zip(ranges))
        {
            if (range is not null)
            {
                periods[text] = range;
            }
        }

        if (complete is [{ Year: null }, ..] && ranges[0] is { } first)
        {
            Warnings.Add(YearAssumed(labels.GetAt(0).Key, first));
        }
    }

    /// <summary>Under the header "week" or "month", a number alone is enough.</summary>
    private PeriodLabel? ReadBareNumber(string text)
    {
        bool isCounted = StatedLength is PeriodLength.Week or PeriodLength.Month;
        bool isNumber = text.Length is 1 or 2 && text.All(char.IsAsciiDigit);
        return isCounted && isNumber ? new(StatedLength, DateSpelling.Number(text), Year: null) : null;
    }

    /// <summary>
    /// Labels such as "2027-01" are months, unless their header or a run past 12 shows them to be weeks.
    /// </summary>
    private PeriodLength LengthOfNumbers(IEnumerable<PeriodLabel> labels)
    {
        if (StatedLength is PeriodLength.Week or PeriodLength.Month)
        {
            return StatedLength.Value;
        }

        // A single number past 12 is more likely a slip of the finger.
        int pastMonths = labels.Count(label => label is { Length: null, Number: > PeriodLabel.MonthsInYear });
        return pastMonths > 1 ? PeriodLength.Week : PeriodLength.Month;
    }

    /// <summary>"Jan 27" is a month of 2027. Followed by "Jan 28", it is a day whose year is missing.</summary>
    private static void RequireNoDaysOfOneMonth(OrderedDictionary<string, PeriodLabel> labels)
    {
        foreach (var (first, next) in labels.Zip(labels.Skip(1)))
        {
            bool isSameMonth = first.Value.Length == PeriodLength.Month && first.Value.Number == next.Value.Number;
            bool hasShortYear = first.Key.Count(char.IsAsciiDigit) == 2 && char.IsLetter(first.Key[0]);
            if (isSameMonth && hasShortYear && next.Value.Year > first.Value.Year)
            {
                string both = $"{Words.Quote(first.Key)} and {Words.Quote(next.Key)}";
                throw new UnreadableException(
                    new Diagnostic("ambiguous-period", $"{both} could be days or months.")
                        .WithValue("value", first.Key)
                        .WithRemedy(Advice)
                );
            }
        }
    }

    private static Diagnostic UnclearLength(List<DateOnly> days)
    {
        string range = $"{Dates.Write(days[0])} to {Dates.Write(days[^1])}";
        Phrase problem =
            $"the dates from {range} are not a day, a week or a month apart, so their periods are unclear.";
        return new Diagnostic("unclear-periods", problem)
            .WithRemedy($"Give each period's first and last day, as in 2027-01-04..2027-01-17.")
            .WithRemedy($"A column of dates can also be called day, week or month.");
    }

    private static Diagnostic WeeksStartOn(DateOnly first)
    {
        Phrase finding = $"{Dates.Write(first)} is a {first.DayOfWeek.ToString()}";
        return new Diagnostic("weeks-not-from-monday", $"{finding}. Each date is taken as the first day of its week.")
            .WithValue("value", Dates.Write(first))
            .WithRemedy($"If the dates end their weeks, write the weeks as 2027-W01.");
    }

    private static Diagnostic YearAssumed(string text, DayRange first)
    {
        Phrase finding = $"{Words.Quote(text)} has no year, and is taken as {first.ToString()}";
        return new Diagnostic("period-without-year", $"{finding}. The other periods follow it.")
            .WithValue("value", text)
            .WithRemedy($"If that is wrong, give the first period its year.");
    }
}
