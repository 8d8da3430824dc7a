namespace Lotwise.Files.Reading;

/// <summary>The words that units are made of. Each test takes a word as <see cref="Split"/> gives it.</summary>
internal static class UnitWords
{
    private const string Punctuation = "()[]{}.,:;_-*·";

    private const double Minute = 1.0 / (24 * 60);
    private const double Hour = 1.0 / 24;

    private static double Quarter => TimeUnit.Year.Days() / 4;

    /// <summary>
    /// A text's words and numbers in lower case, and each sign that means something on its own, such as / or %.
    /// A capital after a small letter starts a new word, as in "AnnualDemand".
    /// </summary>
    public static List<string> Split(string text)
    {
        text = text.Replace("p.a", "pa", StringComparison.OrdinalIgnoreCase);
        text = text.Replace("US$", "$", StringComparison.Ordinal);

        List<string> words = [];
        int start = 0;
        while (start < text.Length)
        {
            int end = EndOfWord(text, start);
            if (!IsSeparator(text[start]))
            {
                words.Add(text[start..end].ToLowerInvariant());
            }

            start = end;
        }

        return words;
    }

    /// <summary>The calendar days in the time that a word names, or 0 if it names none.</summary>
    public static double DaysOf(string word) =>
        word switch
        {
            "minute" or "minutes" or "min" or "mins" => Minute,
            "hour" or "hours" or "hourly" or "h" or "hr" or "hrs" => Hour,
            "day" or "days" or "daily" or "d" => TimeUnit.Day.Days(),
            "shift" or "shifts" => TimeUnit.Day.Days(),
            "week" or "weeks" or "weekly" or "w" or "wk" or "wks" => TimeUnit.Week.Days(),
            "month" or "months" or "monthly" or "mo" or "mth" or "mths" => TimeUnit.Month.Days(),
            "quarter" or "quarters" or "quarterly" or "qtr" => Quarter,
            "year" or "years" or "yearly" or "y" or "yr" or "yrs" => TimeUnit.Year.Days(),
            "annual" or "annually" or "annum" or "pa" => TimeUnit.Year.Days(),
            _ => 0,
        };

    /// <summary>The words that one word stands for, such as "working" and "day" for "workday".</summary>
    public static string[] Expand(string word) =>
        word switch
        {
            "workday" or "workdays" or "workingday" or "workingdays" or "wd" => ["working", "day"],
            "workhour" or "workhours" or "workinghour" or "workinghours" => ["working", "hour"],
            _ => [word],
        };

    /// <summary>The kind of time that a word makes of the time beside it, if any.</summary>
    public static TimeKind KindOf(string word)
    {
        if (IsWorking(word) || word is "worked" or "operating" or "machine")
        {
            return TimeKind.Working;
        }

        return word == "calendar" ? TimeKind.Calendar : TimeKind.Unstated;
    }

    public static bool IsWorking(string word) => word is "working" or "work" or "business";

    public static bool IsShift(string word) => word is "shift" or "shifts";

    /// <summary>The name of a time that <see cref="DaysOf"/> gave.</summary>
    public static string NameOfTime(double days) =>
        days switch
        {
            < Hour => "minute",
            < 1 => "hour",
            1 => "day",
            7 => "week",
            < 31 => "month",
            < 365 => "quarter",
            _ => "year",
        };

    /// <summary>Whether a word names a time that <see cref="DaysOf"/> does not convert.</summary>
    public static bool IsUnsupportedTime(string word) => word is "fortnight" or "semiannual" or "biweekly";

    public static bool IsMultiplier(string word) =>
        word is "thousand" or "thousands" or "million" or "millions" or "000" or "1000";

    public static bool IsPercent(string word) => word is "%" or "percent" or "pct";

    /// <summary>Whether a word divides by the next, as "a" and "and" do in "a unit and year".</summary>
    public static bool MeansPer(string word) => word is "/" or "per" or "a" or "each" or "and";

    public static bool IsWeight(string word) => word is "kg" or "lb" or "lbs";

    public static bool IsAmountOfGoods(string word) =>
        word is "unit" or "units" or "piece" or "pieces" or "pc" or "pcs" or "ea" or "item" or "items" or "qty"
        || word is "stk" or "stück" or "pce" or "pces" or "pz" or "uds" or "szt"
        || IsWeight(word);

    /// <summary>Whether a word names something that a cost or a quantity is counted per.</summary>
    public static bool IsEvent(string word) =>
        word is "order" or "setup" or "run" or "shipment" or "delivery" or "trip" or "truck";

    private static bool IsSeparator(char character) =>
        char.IsWhiteSpace(character) || Punctuation.Contains(character, StringComparison.Ordinal);

    private static int EndOfWord(string text, int start)
    {
        int end = start + 1;
        while (end < text.Length && ContinuesWord(text[end - 1], text[end]))
        {
            end++;
        }

        return end;
    }

    private static bool ContinuesWord(char last, char next)
    {
        if (char.IsDigit(last))
        {
            return char.IsDigit(next);
        }

        bool startsCapitalisedWord = char.IsLower(last) && char.IsUpper(next);
        return char.IsLetter(last) && char.IsLetter(next) && !startsCapitalisedWord;
    }
}
