using Lotwise.Model;

namespace Lotwise.Files.Reading.Calendars;

/// <summary>Gives a calendar the working days and hours that were typed. What was not typed stays as it is.</summary>
/// <param name="days">The working days.</param>
/// <param name="hours">The working hours, which may differ by weekday.</param>
internal sealed class WeekReader(WeekSetting days, WeekSetting hours)
{
    /// <exception cref="UnreadableException">A text is not understood, or the two contradict each other.</exception>
    public WorkingCalendar ApplyTo(WorkingCalendar calendar)
    {
        RequireSomeWork(days);
        RequireSomeWork(hours);
        var workingDays = days.Text is null ? null : WorkingDays.Read(days.Text, days.Name);
        if (hours.Text is null)
        {
            return workingDays is null ? calendar : WithDays(calendar, workingDays);
        }

        if (HoursByDay.NamesDays(hours.Text))
        {
            return WithHoursByDay(calendar, HoursByDay.Read(hours.Text, hours.Name), workingDays);
        }

        return calendar with
        {
            WorkingDays = workingDays ?? WorkingWeek.DaysOf(calendar),
            Shifts = WorkingHours.Read(hours.Text, hours.Name),
            ShiftsByDay = new Dictionary<DayOfWeek, IReadOnlyList<Shift>>(),
        };
    }

    private static void RequireSomeWork(WeekSetting setting)
    {
        if (setting.Text is { } text && WorkingWeek.MeansNone(text))
        {
            throw NoWorkingTime(setting);
        }
    }

    private static UnreadableException NoWorkingTime(WeekSetting setting) =>
        new(
            new Diagnostic(
                "no-working-time",
                $"{setting.Name} is {Words.Quote(setting.Text ?? "")}, so the line has no working time."
            )
                .WithValue("value", setting.Text)
                .WithRemedy($"Enter its usual week, such as mon-fri and 08:00-16:00, and its closures as holidays.")
        );

    /// <summary>Where hours differ by weekday, each of the days keeps its own.</summary>
    private WorkingCalendar WithDays(WorkingCalendar calendar, DayOfWeek[] workingDays)
    {
        if (calendar.ShiftsByDay.Count == 0)
        {
            return calendar with { WorkingDays = workingDays };
        }

        RequireHours(workingDays, calendar.ShiftsByDay);
        var kept = calendar.ShiftsByDay.Where(day => workingDays.Contains(day.Key));
        return calendar with { WorkingDays = workingDays, ShiftsByDay = kept.ToDictionary() };
    }

    private WorkingCalendar WithHoursByDay(
        WorkingCalendar calendar,
        Dictionary<DayOfWeek, IReadOnlyList<Shift>> week,
        DayOfWeek[]? workingDays
    )
    {
        if (week.Count == 0)
        {
            throw NoWorkingTime(hours);
        }

        if (workingDays is not null && !workingDays.ToHashSet().SetEquals(week.Keys))
        {
            Phrase ofHours = $"{hours.Name} is {Words.Quote(hours.Text ?? "")}";
            throw new UnreadableException(
                new Diagnostic(
                    "working-days-differ",
                    $"{days.Name} is {Words.Quote(days.Text ?? "")} and {ofHours}, which names other days."
                )
                    .WithValue("value", days.Text)
                    .WithRemedy($"Leave out {days.Name}, since the hours name the days.")
            );
        }

        return calendar with
        {
            WorkingDays = week.Keys,
            ShiftsByDay = week,
        };
    }

    private void RequireHours(DayOfWeek[] workingDays, IReadOnlyDictionary<DayOfWeek, IReadOnlyList<Shift>> week)
    {
        foreach (var day in workingDays)
        {
            if (!week.ContainsKey(day))
            {
                Phrase finding = $"{days.Name} is {Words.Quote(days.Text ?? "")}";
                throw new UnreadableException(
                    new Diagnostic("day-without-hours", $"{finding}, but the plant has no hours for {day.ToString()}.")
                        .WithValue("value", days.Text)
                        .WithRemedy($"Give the line its own {hours.Name}.")
                );
            }
        }
    }
}
