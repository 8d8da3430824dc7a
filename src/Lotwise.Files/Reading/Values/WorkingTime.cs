using Lotwise.Files.Reading.Calendars;
using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Converts units of working time with the regular week of a line's calendar.</summary>
internal static class WorkingTime
{
    private const string AssumedCode = "working-time-assumed";

    private const double DaysPerWeek = 7;
    private const double MinutesPerDay = 1440;
    private const double MinutesPerHour = 60;

    /// <summary>The calendar that holds where none is given.</summary>
    public static WorkingCalendar Usual => field ??= new();

    /// <summary>The field that says which time counts towards a delay, or null for a field that is no delay.</summary>
    public static ChoiceField? ClockOf(NumberField field)
    {
        if (field == Fields.TransitTime)
        {
            return Fields.TransitClock;
        }

        return field == Fields.MaterialLeadTime ? Fields.MaterialLeadClock : null;
    }

    /// <summary>The calendar time in which a line gets through one unit of its working time, on average.</summary>
    public static Unit InCalendarTime(Unit unit, WorkingCalendar calendar)
    {
        // A working week or month takes as long as any other.
        double days = unit switch
        {
            { Kind: TimeKind.Shifts } => DaysPerWeek / calendar.ShiftsPerWeek,
            { Days: < 1 } => unit.Days / calendar.WorkingShare,
            { Days: 1 } => DaysPerWeek / calendar.WorkingDaysPerWeek,
            _ => unit.Days,
        };
        return new(days, unit.IsPercent);
    }

    /// <summary>The clock on which a delay in a unit of working time is counted.</summary>
    public static DelayClock ClockOf(Unit unit) =>
        unit.Kind == TimeKind.Shifts || unit.Days < 1 ? DelayClock.WorkingHours : DelayClock.WorkingDays;

    /// <summary>The length of a unit of working time on its own clock.</summary>
    public static Unit OnItsClock(Unit unit, WorkingCalendar calendar)
    {
        double days = unit switch
        {
            { Kind: TimeKind.Shifts } => calendar.MinutesPerWeek / MinutesPerDay / calendar.ShiftsPerWeek,
            { Days: <= 1 } => unit.Days,
            _ => unit.Days * calendar.WorkingDaysPerWeek / DaysPerWeek,
        };
        return new(days);
    }

    /// <summary>Whether a warning says which hours were taken, and a row's remarks say so already.</summary>
    public static bool IsRepeated(Diagnostic warning, List<Remark>? remarks) =>
        warning.Code == AssumedCode && remarks?.Exists(remark => remark.Diagnostic.Code == AssumedCode) == true;

    /// <summary>Says which hours were taken, since no calendar was given.</summary>
    public static Diagnostic AssumedHours(NumberField field)
    {
        double hours = Usual.MinutesPerWeek / MinutesPerHour;
        Phrase problem =
            $"Working time, as in {field}, is converted for a line that works Monday to Friday from 08:00 to 16:00, "
            + $"which is {Words.Rounded(hours)} hours and {Usual.ShiftsPerWeek} shifts a week.";
        return new Diagnostic(AssumedCode, problem)
            .About(field)
            .WithValue("hours_per_week", hours)
            .WithRemedy($"For others, give {WorkingDays.Option} and {WorkingHours.Option}, or use calendar time.");
    }
}
