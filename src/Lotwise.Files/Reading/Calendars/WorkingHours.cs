using System.Globalization;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Calendars;

/// <summary>Reads the hours in which the line works on a working day.</summary>
internal static class WorkingHours
{
    private const double FewestHours = 0.1;
    private const double HoursInDay = 24;
    private const double MinutesInHour = 60;
    private const double UsualStartHour = 8;
    private const int Noon = 12;

    /// <summary>A shift that ends by this hour, such as 10-2, is believed to end in the night.</summary>
    private const int LatestEndInNight = 2;

    private static readonly string[] TimeFormats = ["%H", "H:mm", "H.mm", "HHmm", "htt", "h:mmtt"];

    public static OptionName Option { get; } = new("--working-hours");

    /// <summary>Reads shifts such as "8-16", "06:00-14:00,14:00-22:00" or "22-6", or a number of hours.</summary>
    /// <param name="text">The text.</param>
    /// <param name="name">What it was typed for, if that is not the option.</param>
    /// <exception cref="UnreadableException">The text is not understood, or its shifts overlap.</exception>
    public static Shift[] Read(string text, ITerm? name = null)
    {
        name ??= Option;
        if (ReadNumberOfHours(text) is { } hours)
        {
            return [ShiftLasting(hours)];
        }

        var shifts = Array.ConvertAll(WorkingWeek.SplitRanges(text), range => ReadShift(range, text, name));

        // Times with minutes, such as 09:00-05:00, are taken as they stand.
        int suspect = Array.FindIndex(shifts, LooksLikeTwelveHourClock);
        if (suspect >= 0 && !text.Contains(':', StringComparison.Ordinal))
        {
            throw new UnreadableException(RunsThroughNight(name, text, shifts[suspect]));
        }

        if (!WorkingCalendar.AreValidShifts(shifts))
        {
            throw new UnreadableException(
                name.Refuse("shifts-overlap", text)
                    .WithRemedy($"Enter one shift or more that do not overlap, such as 6-14,14-22.")
            );
        }

        return shifts;
    }

    private static double? ReadNumberOfHours(string text)
    {
        string number = text.Replace("hours", "h", StringComparison.Ordinal).Trim().TrimEnd('h', ' ');
        var culture = CultureInfo.InvariantCulture;
        bool isNumber = double.TryParse(number, NumberStyles.AllowDecimalPoint, culture, out double hours);
        return isNumber && hours is >= FewestHours and <= HoursInDay ? hours : null;
    }

    /// <summary>A shift that starts at 08:00, or earlier if it would not end by midnight.</summary>
    private static Shift ShiftLasting(double hours)
    {
        double startHour = Math.Min(UsualStartHour, HoursInDay - hours);
        var start = TimeOnly.MinValue.AddMinutes(Math.Round(MinutesInHour * startHour));
        return new(start, start.AddMinutes(Math.Round(MinutesInHour * hours)));
    }

    private static Shift ReadShift(string range, string wholeText, ITerm name)
    {
        string[] ends = range.Split('-');
        if (ends.Length == 2 && ReadTime(ends[0]) is { } start && ReadTime(ends[1]) is { } end)
        {
            return new(start, end);
        }

        throw new UnreadableException(
            name.Refuse("invalid-working-hours", wholeText)
                .WithRemedy($"Enter hours such as 08:00-16:30 or 6-14,14-22, or their number, such as 8.")
        );
    }

    private static TimeOnly? ReadTime(string text)
    {
        if (text is "24" or "24:00")
        {
            return TimeOnly.MinValue;
        }

        var culture = CultureInfo.InvariantCulture;
        return TimeOnly.TryParseExact(text, TimeFormats, culture, DateTimeStyles.None, out var time) ? time : null;
    }

    /// <summary>9-5 is far more often an office day than a shift of twenty hours.</summary>
    private static bool LooksLikeTwelveHourClock(Shift shift) =>
        shift.Start.Hour is > 0 and <= Noon && shift.End <= shift.Start && shift.End.Hour > LatestEndInNight;

    private static Diagnostic RunsThroughNight(ITerm name, string text, Shift shift)
    {
        Phrase problem = $"{name} is {Words.Quote(text)}, which would run through the night.";
        Phrase byDay = $"{shift.Start.Hour}-{shift.End.Hour + Noon}";
        return new Diagnostic("ambiguous-working-hours", problem)
            .WithValue("value", text)
            .WithRemedy($"Use the 24-hour clock: {byDay}, or {WorkingWeek.Describe(shift)} if that is meant.");
    }
}
