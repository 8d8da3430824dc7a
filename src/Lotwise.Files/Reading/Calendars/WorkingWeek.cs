using System.Globalization;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Calendars;

/// <summary>Reads and describes working days and hours.</summary>
public static class WorkingWeek
{
    /// <summary>Days and ranges such as mon-fri or sun-thu,sat; a count from Monday; or all.</summary>
    public static DayOfWeek[] Days(string text, string place = "--working-days")
    {
        string typed = text.Trim().ToLowerInvariant() switch
        {
            "all" or "daily" => "mon-sun",
            "weekdays" => "mon-fri",
            [>= '1' and <= '7' and var count] => $"1-{count}",
            var other => other,
        };
        var days = Ranges(typed)
            .SelectMany(range =>
                range.Split('-') is { Length: <= 2 } ends && Day(ends[0]) is { } first && Day(ends[^1]) is { } last
                    ? Enumerable.Range(first, ((last - first + 7) % 7) + 1).Select(day => (DayOfWeek)(day % 7))
                    : throw Refusal()
            )
            .ToArray();
        return days.Length > 0 ? days : throw Refusal();

        static int? Day(string name) =>
            name is [>= '1' and <= '7' and var number] ? (number - '0') % 7
            : name.Length >= 2
            && Array.FindIndex(Enum.GetNames<DayOfWeek>(), day =>
                day.StartsWith(name, StringComparison.OrdinalIgnoreCase)
            )
                is var index
                    and >= 0
                ? index
            : null;

        UnreadableException Refusal() =>
            new($"{place} is {Words.Quote(text)}. Enter days such as mon-fri, sun-thu or mon,wed,fri, or all.");
    }

    /// <summary>Shifts such as 8-16, 06:00-14:00,14:00-22:00 or 22-6; or a number of hours, which start at 08:00 if they fit.</summary>
    public static Shift[] Hours(string text, string place = "--working-hours")
    {
        if (
            double.TryParse(
                text.Trim().TrimEnd('h'),
                NumberStyles.AllowDecimalPoint,
                CultureInfo.InvariantCulture,
                out double hours
            ) && hours is >= 0.1 and <= 24
        )
        {
            var start = new TimeOnly(0).AddMinutes(Math.Round(60 * Math.Min(8, 24 - hours)));
            return [new(start, start.AddMinutes(Math.Round(60 * hours)))];
        }

        Shift[] shifts =
        [
            .. Ranges(text)
                .Select(range =>
                    range.Split('-') is [var from, var until] && Time(from) is { } start && Time(until) is { } end
                        ? new Shift(start, end)
                        : throw new UnreadableException(
                            $"{place} is {Words.Quote(text)}. Enter hours such as 08:00-16:30 or 6-14,14-22, or their number, such as 8."
                        )
                ),
        ];

        // 9-5 is far more often an office day than twenty hours.
        return Array.Find(shifts, shift =>
                shift.Start.Hour is > 0 and <= 12
                && shift.End <= shift.Start
                && shift.End.Hour is > 2
                && !text.Contains(':', StringComparison.Ordinal)
            )
                is { Start.Hour: > 0 } doubtful
                ? throw new UnreadableException(
                    $"{place} is {Words.Quote(text)}, which would run through the night. Use the 24-hour clock: {doubtful.Start.Hour}-{doubtful.End.Hour + 12}, or {Describe(doubtful)} if that is meant."
                )
            : ScheduleOptions.AreApart(shifts) ? shifts
            : throw new UnreadableException(
                $"{place} is {Words.Quote(text)}. Enter one shift or more that do not overlap, such as 6-14,14-22."
            );

        static TimeOnly? Time(string time) =>
            time is "24" or "24:00" ? TimeOnly.MinValue
            : TimeOnly.TryParseExact(
                time.Replace(" ", "", StringComparison.Ordinal),
                ["%H", "H:mm", "H.mm", "HHmm", "htt", "h:mmtt"],
                CultureInfo.InvariantCulture,
                DateTimeStyles.None,
                out var read
            )
                ? read
            : null;
    }

    public static string Describe(ScheduleOptions options)
    {
        int closed = options.Holidays.Count(day =>
            day >= options.Start && day <= options.LastDay && options.WorkingDays.Contains(day.DayOfWeek)
        );
        string days =
            options.WorkingDays.Count == 7
                ? "every day"
                : string.Join(' ', options.WorkingDays.Select(day => day.ToString()[..3]));
        return $"The line works {days}, {string.Join(" and ", options.Shifts.Select(Describe))}{(closed > 0 ? $", less {Words.Count(closed, "holiday", "holidays")}" : "")}.";
    }

    private static string Describe(Shift shift) =>
        FormattableString
            .Invariant($"{shift.Start:HH:mm}-{shift.End:HH:mm}")
            .Replace("-00:00", "-24:00", StringComparison.Ordinal);

    private static string[] Ranges(string text) =>
        text.Replace('\u2013', '-')
            .Replace("..", "-", StringComparison.Ordinal)
            .Replace(" to ", "-", StringComparison.Ordinal)
            .Replace(" - ", "-", StringComparison.Ordinal)
            .Replace(" am", "am", StringComparison.OrdinalIgnoreCase)
            .Replace(" pm", "pm", StringComparison.OrdinalIgnoreCase)
            .Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries);
}
