using Lotwise.Model;

namespace Lotwise.Files.Reading.Cleaning;

/// <summary>The units that are offered to a planner for a column, in the words that follow a field in a map.</summary>
public static class HeaderUnits
{
    private static readonly string[] WorkingTimes = ["working hour", "working minute", "shift", "working day"];
    private static readonly string[] LongTimes = ["week", "month", "year"];

    /// <summary>The units of a field, with the likeliest first. There are none if time does not matter to it.</summary>
    public static IReadOnlyList<string> Of(Field field)
    {
        if (field is not NumberField number || !Unit.DependsOnTime(number))
        {
            return [];
        }

        if (number.Measure == Measure.Holding)
        {
            return ["% per year", "% per month", "per year", "per month", "per week", "per day"];
        }

        string[] times = IsOfLine(number)
            ? [.. WorkingTimes, .. LongTimes, "calendar day", "calendar hour", "calendar minute"]
            : ["day", .. LongTimes, "hour", "minute", .. WorkingTimes];
        return Array.ConvertAll(times, time => number.Measure == Measure.Duration ? $"in {time}s" : $"per {time}");
    }

    /// <summary>
    /// A value that a planner has typed for all items, with what it leaves unsaid: a line's hours are working hours,
    /// and a holding cost in percent is for a year.
    /// </summary>
    public static string Completed(string fieldName, string text)
    {
        if (FieldNames.Find(fieldName) is not NumberField field)
        {
            return text;
        }

        if (field.Measure == Measure.Holding && text.TrimEnd().EndsWith('%'))
        {
            return $"{text.Trim()}/year";
        }

        if (OfCell(text, field) is { } unit && MayBeWorkingTime(unit, field))
        {
            return $"{NumberIn(text).Trim()} {Offered(unit, field)}";
        }

        return text;
    }

    /// <summary>The unit that a header shows for a field, or null.</summary>
    internal static string? ShownBy(string header, NumberField field)
    {
        var time = TimeIn(header, field);
        if (field.Measure == Measure.Holding && UnitWords.Split(header).Exists(UnitWords.IsPercent))
        {
            return Offered(new(time?.Days ?? TimeUnit.Year.Days(), IsPercent: true), field);
        }

        return time is { } unit ? Offered(unit, field) : null;
    }

    /// <summary>The words for a unit. A line runs and is set up only while it works.</summary>
    internal static string Offered(Unit unit, NumberField field)
    {
        var meant = MayBeWorkingTime(unit, field) ? unit with { Kind = TimeKind.Working } : unit;
        return meant.Describe(field.Measure);
    }

    internal static bool MayBeWorkingTime(Unit unit, NumberField field) =>
        IsOfLine(field) && unit is { Kind: TimeKind.Unstated, Days: > 0 and <= 1 };

    /// <summary>The unit after a cell's number. It is null if there is no number, or the unit is not known.</summary>
    internal static Unit? OfCell(string cell, NumberField field)
    {
        string number = NumberIn(cell);
        bool hasAmount = number.Any(character => character is >= '1' and <= '9');
        return hasAmount ? Unit.Parse(cell[number.Length..], field) : null;
    }

    /// <summary>The one time that a header names, or null. A header with a count, as in "3 months", has none.</summary>
    internal static Unit? TimeIn(string header, NumberField field)
    {
        if (!Unit.DependsOnTime(field))
        {
            return null;
        }

        // Before a name, "Std" is short for standard and not for Stunde.
        var named = UnitWords.Split(header).SkipWhile(word => word == "std");
        List<string> words = [.. named.SelectMany(InEnglish)];
        for (int index = 1; index < words.Count; index++)
        {
            bool isUnit = field.Measure == Measure.Duration || UnitWords.MeansPer(words[index - 1]);
            if (isUnit && words[index] is "min" or "h" or "d")
            {
                words[index] = UnitWords.NameOfTime(UnitWords.DaysOf(words[index]));
            }
        }

        if (field.Measure == Measure.Duration && words is [_, .., var last] && UnitWords.IsShift(last))
        {
            return Unit.Parse(last, field);
        }

        if (Unit.Mentioned(string.Join(' ', words), field) is not { Days: > 0 } unit)
        {
            return null;
        }

        return words.Contains("calendar") ? unit with { Kind = TimeKind.Calendar } : unit;
    }

    internal static bool IsTime(string word) => UnitWords.DaysOf(InEnglish(word)[^1]) > 0;

    internal static bool IsOfLine(NumberField field) =>
        field == Fields.ProductionRate
        || field == Fields.RemanufacturingRate
        || field == Fields.SetupTime
        || field == Fields.RemanufacturingSetupTime;

    private static string NumberIn(string cell) =>
        string.Concat(cell.TakeWhile(each => char.IsAsciiDigit(each) || char.IsWhiteSpace(each) || IsMark(each)));

    private static bool IsMark(char character) => character is '.' or ',' or ':' or '\'';

    private static string[] InEnglish(string word) =>
        word switch
        {
            "pro" or "je" => ["per"],
            "minuten" => ["minute"],
            "std" or "stunde" or "stunden" or "stundenleistung" or "pph" or "uph" => ["hour"],
            "schicht" or "schichten" => ["shift"],
            "tag" or "tage" or "tagen" or "tagesbedarf" => ["day"],
            "arbeitstag" or "arbeitstage" or "werktage" => ["working", "day"],
            "woche" or "wochen" or "wochenbedarf" => ["week"],
            "monat" or "monate" or "monatsbedarf" or "monatsverbrauch" => ["month"],
            "jahr" or "jahresbedarf" or "jahresverbrauch" or "jahresmenge" or "eau" => ["year"],
            _ => UnitWords.Expand(word),
        };
}
