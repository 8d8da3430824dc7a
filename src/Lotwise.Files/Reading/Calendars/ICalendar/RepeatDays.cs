using static Lotwise.Files.Reading.Calendars.WorkingWeek;

namespace Lotwise.Files.Reading.Calendars.ICalendar;

/// <summary>Tells which days a rule allows. What the rule leaves open is as on the first day of the event.</summary>
internal sealed class RepeatDays(RepeatRule rule, DateTime first)
{
    /// <summary>A week belongs to the year that holds its fourth day, which is so many days after its first.</summary>
    private const int DaysToMiddleOfWeek = 3;

    private readonly bool namesDays = rule.DaysOfYear.Count + rule.DaysOfMonth.Count + rule.Weekdays.Count > 0;

    public bool AllowsMonth(int month)
    {
        if (rule.Months.Count > 0)
        {
            return rule.Months.Contains(month);
        }

        bool isAnniversary = rule is { Frequency: Frequency.Yearly, Weeks.Count: 0 } && !namesDays;
        return !isAnniversary || month == first.Month;
    }

    /// <summary>Whether a day of an allowed month is allowed.</summary>
    public bool Allows(DateTime day)
    {
        if (!AllowsWeek(day))
        {
            return false;
        }

        if (!namesDays)
        {
            return IsLikeFirst(day);
        }

        return Has(rule.DaysOfMonth, day.Day, DaysInMonth(day))
            && Has(rule.DaysOfYear, day.DayOfYear, DaysInYear(day))
            && AllowsWeekday(day);
    }

    public DateTime StartOfWeek(DateTime day) =>
        day.Date.AddDays(-((day.DayOfWeek - rule.WeekStart + DaysInWeek) % DaysInWeek));

    /// <summary>Whether some places are all, or hold one of a number of places, counted from either end.</summary>
    private static bool Has(HashSet<int> places, int place, int count) =>
        places.Count == 0 || places.Contains(place) || places.Contains(place - count - 1);

    /// <summary>The same for a day's place among those with its weekday.</summary>
    private static bool HasWeekly(HashSet<int> places, int day, int days)
    {
        int place = ((day - 1) / DaysInWeek) + 1;
        return Has(places, place, place + ((days - day) / DaysInWeek));
    }

    private static int DaysInMonth(DateTime day) => DateTime.DaysInMonth(day.Year, day.Month);

    private static int DaysInYear(DateTime day) => new DateTime(day.Year, 12, 31).DayOfYear;

    private bool IsLikeFirst(DateTime day)
    {
        if (rule.Frequency == Frequency.Weekly || rule.Weeks.Count > 0)
        {
            return day.DayOfWeek == first.DayOfWeek;
        }

        return rule.Frequency < Frequency.Weekly || day.Day == first.Day;
    }

    private bool AllowsWeek(DateTime day)
    {
        if (rule.Weeks.Count == 0)
        {
            return true;
        }

        var middle = StartOfWeek(day).AddDays(DaysToMiddleOfWeek);
        return HasWeekly(rule.Weeks, middle.DayOfYear, DaysInYear(middle));
    }

    private bool AllowsWeekday(DateTime day)
    {
        if (!rule.Weekdays.TryGetValue(day.DayOfWeek, out var places))
        {
            return rule.Weekdays.Count == 0;
        }

        if (places.Contains(0) || rule.Frequency < Frequency.Monthly)
        {
            return true;
        }

        bool countsInMonth = rule.Frequency == Frequency.Monthly || rule.Months.Count > 0;
        return countsInMonth
            ? HasWeekly(places, day.Day, DaysInMonth(day))
            : HasWeekly(places, day.DayOfYear, DaysInYear(day));
    }
}
