using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>What a unit beside a number, or in its header, says about it. Only time is converted; other words must merely fit the field.</summary>
/// <param name="Days">The length of its unit of time, or 0 if it names none.</param>
/// <param name="IsPercent">Whether it is a percentage.</param>
public readonly record struct Unit(double Days = 0, bool IsPercent = false)
{
    private const string CurrencySigns = "$€£¥₹₩₺₽₪₫฿";

    /// <summary>The unit that a text states for a field, or null if it has a word that is not known or does not fit.</summary>
    public static Unit? Parse(string text, NumberField field)
    {
        Unit unit = default;
        bool per = false,
            isMoney = field.Measure is Measure.Money or Measure.Holding,
            perUnit = field.IsPerUnit;
        foreach (string word in Split(text))
        {
            double days = DaysOf(word);
            bool fits = word switch
            {
                "/" or "per" or "each" or "in" or "of" or "and" => true,
                "a" => !per,
                "%" or "percent" or "pct" => true,
                "demand" or "value" or "cost" or "price" => unit.IsPercent
                    && (word == "demand") == (field.Measure == Measure.Rate),
                _ when days > 0 => unit.Days == 0
                    && (
                        field.Measure is Measure.Rate or Measure.Holding || (field.Measure == Measure.Duration && !per)
                    ),
                "unit"
                or "units"
                or "piece"
                or "pieces"
                or "pc"
                or "pcs"
                or "ea"
                or "item"
                or "items"
                or "qty"
                or "kg"
                or "lb"
                or "lbs" => per ? perUnit : field.Measure is Measure.Rate or Measure.Quantity or Measure.Holding,
                "order" or "setup" or "run" or "shipment" or "delivery" or "trip" or "truck" => per
                    && !perUnit
                    && field.Measure is Measure.Money or Measure.Quantity,
                _ => isMoney && IsCurrency(word),
            };
            if (!fits)
            {
                return null;
            }

            per = word is "/" or "per" or "a" or "each" or "and";
            unit = new(Math.Max(days, unit.Days), unit.IsPercent || word is "%" or "percent" or "pct");
        }

        return unit;
    }

    /// <summary>The unit that shows in a header of any wording, such as "Monthly usage". Null if it names several times, a multiple of one, or thousands.</summary>
    public static Unit? Mentioned(string header, NumberField field)
    {
        Unit unit = default;
        string previous = "";
        foreach (string word in Split(header))
        {
            bool isTimed = field.Measure is Measure.Rate or Measure.Holding or Measure.Duration;
            double days = isTimed && (word.Length > 1 || previous == "/") && word != "min" ? DaysOf(word) : 0;
            if (
                word is "thousand" or "thousands" or "million" or "millions" or "000" or "1000"
                || (isTimed && word is "shift" or "fortnight" or "semiannual" or "biweekly")
            )
            {
                return null;
            }

            if (
                days > 0
                && (
                    unit.Days > 0
                    || previous is "working" or "work" or "business" or "half" or "semi" or "bi"
                    || (previous is [>= '0' and <= '9', ..] && previous.Length < 4)
                )
            )
            {
                return null;
            }

            (unit, previous) = (
                new(Math.Max(days, unit.Days), unit.IsPercent || word is "%" or "percent" or "pct"),
                word
            );
        }

        return unit;
    }

    public static bool IsCurrency(string word) =>
        (word.Length == 1 && CurrencySigns.Contains(word[0], StringComparison.Ordinal))
        || word.ToLowerInvariant()
            is "usd"
                or "eur"
                or "gbp"
                or "chf"
                or "jpy"
                or "cny"
                or "rmb"
                or "inr"
                or "aed"
                or "sar"
                or "cad"
                or "aud"
                or "nzd"
                or "sek"
                or "nok"
                or "dkk"
                or "pln"
                or "czk"
                or "huf"
                or "brl"
                or "mxn"
                or "zar"
                or "krw"
                or "sgd"
                or "hkd"
                or "try"
                or "kr"
                or "zł"
                or "kč"
                or "fr"
                or "rs"
                or "euro"
                or "euros"
                or "dollar"
                or "dollars"
                or "us$"
                or "r$"
                or "a$"
                or "c$"
                or "ca$"
                or "円"
                or "元";

    /// <summary>A number in this unit, per or in another unit of time.</summary>
    public double Convert(double value, NumberField field, TimeUnit timeUnit) =>
        Days == 0 || Days == timeUnit.Days() ? value : field.Converted(value, Days, timeUnit.Days());

    /// <summary>The unit as it could be typed after a number.</summary>
    public string Describe(Measure measure)
    {
        string time = Days switch
        {
            0 => "",
            < 0.01 => "minute",
            < 1 => "hour",
            1 => "day",
            7 => "week",
            < 31 => "month",
            < 365 => "quarter",
            _ => "year",
        };
        return $"{(IsPercent ? "% " : "")}{(time == "" ? "" : measure == Measure.Duration ? $"in {time}s" : $"per {time}")}".Trim();
    }

    /// <summary>Words and numbers in lower case, and each sign that means something on its own.</summary>
    public static List<string> Split(string text)
    {
        List<string> words = [];
        text = text.Replace("p.a", "pa", StringComparison.OrdinalIgnoreCase)
            .Replace("US$", "$", StringComparison.Ordinal);
        for (int start = 0, end; start < text.Length; start = end)
        {
            char first = text[start];
            for (end = start + 1; end < text.Length && ContinuesWord(text[end - 1], text[end]); end++) { }

            if (!(char.IsWhiteSpace(first) || "()[]{}.,:;_-*·".Contains(first, StringComparison.Ordinal)))
            {
                words.Add(text[start..end].ToLowerInvariant());
            }
        }

        return words;

        static bool ContinuesWord(char last, char next) =>
            char.IsDigit(last)
                ? char.IsDigit(next)
                : char.IsLetter(last) && char.IsLetter(next) && !(char.IsLower(last) && char.IsUpper(next));
    }

    private static double DaysOf(string word) =>
        word switch
        {
            "minute" or "minutes" or "min" or "mins" => 1.0 / 1440,
            "hour" or "hours" or "hourly" or "h" or "hr" or "hrs" => 1.0 / 24,
            "day" or "days" or "daily" or "d" => 1,
            "week" or "weeks" or "weekly" or "w" or "wk" or "wks" => 7,
            "month" or "months" or "monthly" or "mo" or "mth" or "mths" => TimeUnit.Month.Days(),
            "quarter" or "quarters" or "quarterly" or "qtr" => 365.0 / 4,
            "year" or "years" or "yearly" or "annual" or "annually" or "annum" or "pa" or "y" or "yr" or "yrs" => 365,
            _ => 0,
        };
}
