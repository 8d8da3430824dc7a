using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>
/// What a unit beside a number, or in its header, says about that number. Only time is converted. Other words, such
/// as "pieces" or "EUR", must merely fit the field.
/// </summary>
/// <param name="Days">The length of its unit of time, or 0 if it names none.</param>
/// <param name="IsPercent">Whether it is a percentage.</param>
/// <param name="Kind">Which time it counts. A shift has the <paramref name="Days"/> 1, whatever its length.</param>
public readonly record struct Unit(double Days = 0, bool IsPercent = false, TimeKind Kind = TimeKind.Unstated)
{
    /// <summary>Whether it takes a line's calendar to convert it.</summary>
    public bool IsWorkingTime => Kind is TimeKind.Working or TimeKind.Shifts;

    /// <summary>Whether a field's numbers change with the unit of time.</summary>
    internal static bool DependsOnTime(NumberField field) =>
        field.Measure is Measure.Rate or Measure.Holding or Measure.Duration;

    /// <summary>A number with this many digits is taken for a year, as in "2027 monthly usage".</summary>
    private const int DigitsOfYear = 4;

    /// <summary>The unit that a text states for a field. Null if a word is not known or does not fit.</summary>
    public static Unit? Parse(string text, NumberField field)
    {
        Unit unit = default;
        bool followsPer = false;
        foreach (string word in UnitWords.Split(text).SelectMany(UnitWords.Expand))
        {
            // Such a word only qualifies the time, so a "per" before it still holds for the next word.
            var kind = UnitWords.KindOf(word);
            if (kind != TimeKind.Unstated)
            {
                unit = unit with { Kind = unit.Kind == TimeKind.Shifts ? unit.Kind : kind };
                continue;
            }

            double days = UnitWords.DaysOf(word);
            bool fits = days > 0 ? unit.TakesTime(field, followsPer) : unit.TakesWord(word, field, followsPer);
            if (!fits)
            {
                return null;
            }

            followsPer = UnitWords.MeansPer(word);
            unit = unit.With(word, days);
        }

        bool qualifiesNothing = unit.Kind != TimeKind.Unstated && unit.Days == 0;
        return qualifiesNothing ? null : unit;
    }

    /// <summary>
    /// The unit that shows in a header of any wording, such as "Monthly usage". Null if the header cannot be converted
    /// safely: it names several times, a multiple of one, or thousands.
    /// </summary>
    public static Unit? Mentioned(string header, NumberField field)
    {
        bool dependsOnTime = DependsOnTime(field);
        Unit unit = default;
        string previous = "";
        foreach (string word in UnitWords.Split(header).SelectMany(UnitWords.Expand))
        {
            // "Night shift output" does not say that the output is per shift.
            bool isUnclear =
                UnitWords.IsUnsupportedTime(word) || (UnitWords.IsShift(word) && !UnitWords.MeansPer(previous));
            if (UnitWords.IsMultiplier(word) || (dependsOnTime && isUnclear))
            {
                return null;
            }

            double days = dependsOnTime ? DaysInHeader(word, previous) : 0;
            if (days > 0 && (unit.Days > 0 || ChangesLength(previous)))
            {
                return null;
            }

            if (days > 0 && UnitWords.IsWorking(previous))
            {
                unit = unit with { Kind = TimeKind.Working };
            }

            unit = unit.With(word, days);
            previous = word;
        }

        return unit;
    }

    /// <summary>What a value's unit comes to under a header. Its own time goes first.</summary>
    public Unit Under(Unit header)
    {
        bool isPercent = IsPercent || header.IsPercent;
        if (Days == 0)
        {
            return header with { IsPercent = isPercent };
        }

        // Under "working days", a value of "3 days" or "4 hours" is working time too.
        bool inheritsKind = Kind == TimeKind.Unstated && Days <= 1 && header.IsWorkingTime;
        return new(Days, isPercent, inheritsKind ? TimeKind.Working : Kind);
    }

    /// <summary>Converts a number in this unit to another unit of time.</summary>
    public double Convert(double value, NumberField field, TimeUnit timeUnit)
    {
        if (Days == 0 || Days == timeUnit.Days())
        {
            return value;
        }

        return field.Convert(value, Days, timeUnit.Days());
    }

    /// <summary>The unit as it could be typed after a number, such as "% per year" or "in days".</summary>
    public string Describe(Measure measure)
    {
        if (Days == 0)
        {
            return IsPercent ? "%" : "";
        }

        string name = Kind switch
        {
            TimeKind.Shifts => "shift",
            TimeKind.Working => $"working {UnitWords.NameOfTime(Days)}",
            TimeKind.Calendar => $"calendar {UnitWords.NameOfTime(Days)}",
            _ => UnitWords.NameOfTime(Days),
        };
        string time = measure == Measure.Duration ? $"in {name}s" : $"per {name}";
        return IsPercent ? $"% {time}" : time;
    }

    /// <summary>In free text, "min" means a minimum, and a single letter is a time only after a slash.</summary>
    private static double DaysInHeader(string word, string previous)
    {
        bool mayBeTime = word != "min" && (word.Length > 1 || previous == "/");
        return mayBeTime ? UnitWords.DaysOf(word) : 0;
    }

    /// <summary>Whether a word changes the time that follows it, as in "half year" or "3 months".</summary>
    private static bool ChangesLength(string word)
    {
        bool isCount = word.Length is > 0 and < DigitsOfYear && char.IsAsciiDigit(word[0]);
        return isCount || word is "half" or "semi" or "bi";
    }

    /// <summary>A unit has one time at most. A duration is in a time, never per a time.</summary>
    private bool TakesTime(NumberField field, bool followsPer)
    {
        if (Days != 0)
        {
            return false;
        }

        return field.Measure is Measure.Rate or Measure.Holding || (field.Measure == Measure.Duration && !followsPer);
    }

    /// <summary>Whether a word other than a time may come next.</summary>
    private bool TakesWord(string word, NumberField field, bool followsPer)
    {
        var measure = field.Measure;
        if (UnitWords.IsAmountOfGoods(word))
        {
            return followsPer ? field.IsPerUnit : measure is Measure.Rate or Measure.Quantity or Measure.Holding;
        }

        if (UnitWords.IsEvent(word))
        {
            return followsPer && !field.IsPerUnit && measure is Measure.Money or Measure.Quantity;
        }

        return word switch
        {
            "/" or "per" or "each" or "in" or "of" or "and" => true,
            "a" => !followsPer,
            "time" => Kind != TimeKind.Unstated,
            "demand" => IsPercent && measure == Measure.Rate,
            "value" or "cost" or "price" => IsPercent && measure != Measure.Rate,
            _ when UnitWords.IsPercent(word) => true,
            _ => measure is Measure.Money or Measure.Holding && Currencies.IsCurrency(word),
        };
    }

    private Unit With(string word, double days)
    {
        var kind = days > 0 && UnitWords.IsShift(word) ? TimeKind.Shifts : Kind;
        return new(Math.Max(days, Days), IsPercent || UnitWords.IsPercent(word), kind);
    }
}
