using static Lotwise.Files.Reading.Calendars.WorkingWeek;

namespace Lotwise.Files.Reading.Calendars.ICalendar;

/// <summary>
/// Lists the times of a rule, on the clock of its event. It goes through the rule's years, months, weeks or days, and
/// keeps those days of each that the rule allows.
/// </summary>
/// <param name="rule">The rule. Its UNTIL is left to the caller, who knows the zones.</param>
/// <param name="first">When the event first takes place.</param>
/// <param name="budget">Bounds the work.</param>
internal sealed class Repeats(RepeatRule rule, DateTime first, ExpansionBudget budget)
{
    private const int MonthsInYear = 12;
    private const int HoursInDay = 24;

    private readonly RepeatDays days = new(rule, first);

    /// <summary>The times from one to another, in order. The event's own start is among them only if it fits.</summary>
    public IEnumerable<DateTime> Between(DateTime from, DateTime until)
    {
        // The event's own start counts as the first, whether it fits the rule or not.
        int count = 1;
        int step = rule.Frequency == Frequency.Hourly ? 1 : rule.Interval;
        var timesOfDay = TimesOfDay();

        // Only a rule with a count has to be followed from its beginning.
        long firstPeriod = rule.Count is null ? Math.Max(0, PeriodOf(from)) / step * step : 0;
        for (long period = firstPeriod; period <= PeriodOf(until); period += step)
        {
            foreach (var time in TimesIn((int)period, timesOfDay).Where(time => time >= first))
            {
                count += time > first ? 1 : 0;
                if (time > until || count > rule.Count)
                {
                    yield break;
                }

                if (time >= from)
                {
                    yield return time;
                }
            }
        }
    }

    /// <summary>The period in which a time lies, counted from that of the first time.</summary>
    private int PeriodOf(DateTime time) =>
        rule.Frequency switch
        {
            Frequency.Yearly => time.Year - first.Year,
            Frequency.Monthly => (MonthsInYear * (time.Year - first.Year)) + time.Month - first.Month,
            Frequency.Weekly => (days.StartOfWeek(time) - days.StartOfWeek(first)).Days / DaysInWeek,
            _ => (time.Date - first.Date).Days,
        };

    private DateTime StartOf(int period) =>
        rule.Frequency switch
        {
            Frequency.Yearly => new(first.Year + period, 1, 1),
            Frequency.Monthly => new DateTime(first.Year, first.Month, 1).AddMonths(period),
            Frequency.Weekly => days.StartOfWeek(first).AddDays(DaysInWeek * period),
            _ => first.Date.AddDays(period),
        };

    private List<TimeSpan> TimesOfDay()
    {
        IEnumerable<int> usualHours =
            rule.Frequency == Frequency.Hourly ? Enumerable.Range(0, HoursInDay) : [first.Hour];
        var hours = rule.Hours.Count > 0 ? rule.Hours : usualHours;
        var minutes = rule.Minutes.DefaultIfEmpty(first.Minute);
        var times = hours.SelectMany(hour => minutes.Select(minute => new TimeSpan(hour, minute, first.Second)));
        List<TimeSpan> ordered = [.. times.Order()];
        budget.Spend(ordered.Count);
        return ordered;
    }

    private List<DateTime> TimesIn(int period, List<TimeSpan> timesOfDay)
    {
        List<DateTime> times = [];
        var day = StartOf(period);
        var end = StartOf(period + 1);
        while (day < end)
        {
            budget.Spend();
            if (!days.AllowsMonth(day.Month))
            {
                day = new DateTime(day.Year, day.Month, 1).AddMonths(1);
                continue;
            }

            if (days.Allows(day))
            {
                budget.Spend(timesOfDay.Count);
                times.AddRange(timesOfDay.Select(day.Add).Where(IsInStep));
            }

            day = day.AddDays(1);
        }

        return rule.Positions.Count == 0 ? times : [.. times.Where((_, index) => IsChosen(index, times.Count))];
    }

    private bool IsChosen(int index, int count) =>
        rule.Positions.Contains(index + 1) || rule.Positions.Contains(index - count);

    private bool IsInStep(DateTime time)
    {
        long hours = (time.Ticks / TimeSpan.TicksPerHour) - (first.Ticks / TimeSpan.TicksPerHour);
        return rule.Frequency != Frequency.Hourly || hours % rule.Interval == 0;
    }
}
