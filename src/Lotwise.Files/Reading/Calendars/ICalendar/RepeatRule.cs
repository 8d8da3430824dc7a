using System.Globalization;

namespace Lotwise.Files.Reading.Calendars.ICalendar;

/// <summary>The parts of a rule such as <c>FREQ=YEARLY;BYMONTH=5;BYDAY=-1MO</c> (RFC 5545, 3.3.10).</summary>
/// <remarks>A set that is empty allows everything. A negative number counts from the end.</remarks>
internal sealed class RepeatRule
{
    private const int DaysInLeapYear = 366;
    private const int MostWeeksInYear = 53;

    private static readonly string[] WeekdayCodes = ["SU", "MO", "TU", "WE", "TH", "FR", "SA"];

    private readonly ContentLine property;

    private RepeatRule(ContentLine property) => this.property = property;

    public Frequency Frequency { get; private set; }

    public int Interval { get; private set; } = 1;

    public int? Count { get; private set; }

    public WrittenTime? Until { get; private set; }

    public DayOfWeek WeekStart { get; private set; } = DayOfWeek.Monday;

    public HashSet<int> Months { get; private set; } = [];

    public HashSet<int> Weeks { get; private set; } = [];

    public HashSet<int> DaysOfYear { get; private set; } = [];

    public HashSet<int> DaysOfMonth { get; private set; } = [];

    /// <summary>For each weekday, which of them in the month or the year are meant. 0 stands for all.</summary>
    public Dictionary<DayOfWeek, HashSet<int>> Weekdays { get; } = [];

    public HashSet<int> Hours { get; private set; } = [];

    public HashSet<int> Minutes { get; private set; } = [];

    /// <summary>Which of the times that the other parts allow in a period are taken.</summary>
    public HashSet<int> Positions { get; private set; } = [];

    /// <exception cref="BadEventException">The rule is not understood, or repeats more often than hourly.</exception>
    public static RepeatRule Of(ContentLine property)
    {
        var rule = new RepeatRule(property);
        var options = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        foreach (string part in property.Text.ToUpperInvariant().Split(';', options))
        {
            string[] pair = part.Split('=', 2, StringSplitOptions.TrimEntries);
            rule.Set(pair[0], pair[^1]);
        }

        if (rule.Frequency == Frequency.None || rule is { Frequency: Frequency.Hourly, Positions.Count: > 0 })
        {
            throw rule.NotUnderstood();
        }

        return rule;
    }

    private void Set(string name, string value)
    {
        switch (name)
        {
            case "FREQ":
                Frequency = ReadFrequency(value);
                break;
            case "INTERVAL":
                Interval = Number(value, 1, int.MaxValue);
                break;
            case "COUNT":
                Count = Number(value, 1, int.MaxValue);
                break;
            case "UNTIL":
                Until = WrittenTime.Of(property, value);
                break;
            case "WKST":
                WeekStart = Weekday(value);
                break;
            case "BYMONTH":
                Months = Numbers(value, 1, 12);
                break;
            case "BYWEEKNO":
                Weeks = Places(value, MostWeeksInYear);
                break;
            case "BYYEARDAY":
                DaysOfYear = Places(value, DaysInLeapYear);
                break;
            case "BYMONTHDAY":
                DaysOfMonth = Places(value, 31);
                break;
            case "BYDAY":
                Array.ForEach(value.Split(',', StringSplitOptions.TrimEntries), AddWeekday);
                break;
            case "BYHOUR":
                Hours = Numbers(value, 0, 23);
                break;
            case "BYMINUTE":
                Minutes = Numbers(value, 0, 59);
                break;
            case "BYSETPOS":
                Positions = Places(value, DaysInLeapYear);
                break;
            case "BYSECOND" when !value.Contains(',', StringComparison.Ordinal):
            case "RSCALE" when value == "GREGORIAN":
            case ['X', '-', ..]:
                break;
            default:
                throw NotUnderstood();
        }
    }

    private Frequency ReadFrequency(string value) =>
        value switch
        {
            "YEARLY" => Frequency.Yearly,
            "MONTHLY" => Frequency.Monthly,
            "WEEKLY" => Frequency.Weekly,
            "DAILY" => Frequency.Daily,
            "HOURLY" => Frequency.Hourly,
            "MINUTELY" or "SECONDLY" => throw BadEventException.Of(property, "and the limit is an hourly repeat"),
            _ => throw NotUnderstood(),
        };

    /// <summary>Takes an entry such as MO, 2TU or -1FR.</summary>
    private void AddWeekday(string entry)
    {
        int codeStart = Math.Max(0, entry.Length - 2);
        var weekday = Weekday(entry[codeStart..]);
        Weekdays.TryAdd(weekday, []);
        Weekdays[weekday].Add(codeStart == 0 ? 0 : Number(entry[..codeStart], -MostWeeksInYear, MostWeeksInYear));
    }

    private DayOfWeek Weekday(string code)
    {
        int index = Array.IndexOf(WeekdayCodes, code);
        return index >= 0 ? (DayOfWeek)index : throw NotUnderstood();
    }

    private HashSet<int> Places(string list, int most)
    {
        var places = Numbers(list, -most, most);
        return places.Contains(0) ? throw NotUnderstood() : places;
    }

    private HashSet<int> Numbers(string list, int least, int most) =>
        [.. list.Split(',').Select(text => Number(text, least, most))];

    private int Number(string text, int least, int most)
    {
        bool isNumber = int.TryParse(text, CultureInfo.InvariantCulture, out int number);
        return isNumber && number >= least && number <= most ? number : throw NotUnderstood();
    }

    private BadEventException NotUnderstood() => BadEventException.Of(property, "which is not understood");
}
