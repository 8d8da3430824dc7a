using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>
/// Converts a number with a unit, or a percentage, to what a scenario holds: a plain amount in the scenario's own unit
/// of time. It is a struct because a table may have millions of such cells.
/// </summary>
/// <param name="field">The field that the number is for.</param>
/// <param name="timeUnit">The scenario's unit of time.</param>
/// <param name="basisValue">The scenario's value of the field's <see cref="NumberField.Basis"/>, if it has one.</param>
/// <param name="calendar">When the item's line works, or null if that is not given.</param>
internal readonly struct AmountConverter(
    NumberField field,
    TimeUnit timeUnit,
    double? basisValue,
    WorkingCalendar? calendar
)
{
    private const double Hundred = 100;
    private const double MinutesPerHour = 60;

    private bool IsDelay => WorkingTime.ClockOf(@field) is not null;

    /// <summary>Whether a number has anything to convert. Most have not.</summary>
    public static bool IsNeeded(Typed typed, Unit headerUnit) =>
        typed.IsPercent || typed.Unit is not null || headerUnit != default;

    /// <summary>Converts a number. A unit of time beside it goes before that of its column's header.</summary>
    public Amount Convert(Typed typed, Unit headerUnit)
    {
        if (OwnUnit(typed) is not { } own)
        {
            return Amount.Refused(UnitObjection.UnknownUnit(typed.Unit ?? "", field.Measure));
        }

        var unit = (own with { IsPercent = typed.IsPercent || own.IsPercent }).Under(headerUnit);
        if (unit.IsWorkingTime)
        {
            return ConvertWorkingTime(typed.Value, unit);
        }

        if (unit.IsPercent)
        {
            return ConvertPercentage(typed.Value, unit);
        }

        double value = unit.Convert(typed.Value, field, timeUnit);
        if (unit.Kind == TimeKind.Calendar)
        {
            return new(value) { Clock = IsDelay ? DelayClock.Calendar : null };
        }

        return new(value, CalendarTimeWarning(typed.Value, unit));
    }

    /// <summary>A delay keeps its length, on a clock that stops. All else is spread over the regular week.</summary>
    private Amount ConvertWorkingTime(double value, Unit unit)
    {
        var hours = calendar ?? WorkingTime.Usual;
        var assumed = calendar is null ? WorkingTime.AssumedHours(field) : null;
        if (IsDelay && !unit.IsPercent)
        {
            bool needsCalendar = unit.Kind == TimeKind.Shifts || unit.Days > 1;
            double length = WorkingTime.OnItsClock(unit, hours).Convert(value, field, timeUnit);
            return new(length, needsCalendar ? assumed : null) { Clock = WorkingTime.ClockOf(unit) };
        }

        var inCalendarTime = WorkingTime.InCalendarTime(unit, hours);
        if (unit.IsPercent)
        {
            return ConvertPercentage(value, inCalendarTime) with { Warning = assumed };
        }

        return new(inCalendarTime.Convert(value, field, timeUnit), assumed);
    }

    /// <summary>The unit beside the number, or null if it is not understood.</summary>
    private Unit? OwnUnit(Typed typed)
    {
        if (typed.Unit is null)
        {
            return default(Unit);
        }

        // Words such as "of demand" are only understood after a percent sign.
        string words = typed.IsPercent ? "% " + typed.Unit : typed.Unit;
        return Unit.Parse(words, field);
    }

    private Amount ConvertPercentage(double percent, Unit unit)
    {
        if (field.Basis is { } basis)
        {
            return PercentageOf(basis, percent, unit);
        }

        if (field.Range != NumberRange.Share)
        {
            return Amount.Refused(UnitObjection.PercentageNotAllowed());
        }

        return new(percent / Hundred);
    }

    private Amount PercentageOf(NumberField basis, double percent, Unit unit)
    {
        // An item without returns has no spread of returns, whatever the percentage.
        if (basisValue is null && field != Fields.ReturnsSd)
        {
            return Amount.Refused(UnitObjection.MissingBasis(basis));
        }

        // Multiplying first keeps 7% of 100 at exactly 7, and 100% is the whole itself.
        double whole = basisValue ?? 0;
        double value = percent == Hundred ? whole : percent * whole / Hundred;
        if (field.IsStandardDeviation && unit.Days > 0)
        {
            // A mean grows with the time and a spread with its root, so their ratio falls with the root.
            value *= Math.Sqrt(unit.Days / timeUnit.Days());
        }

        if (field.Measure != Measure.Holding)
        {
            return new(value);
        }

        return new(unit.Convert(value, field, timeUnit), HoldingRateWarning(percent, unit));
    }

    /// <summary>Hours and days are converted as calendar time, but a planner may mean working time.</summary>
    private Diagnostic? CalendarTimeWarning(double value, Unit unit)
    {
        bool isPartOfDay = unit.Days is > 0 and < 1;
        if (isPartOfDay && field.Group == FieldGroup.Line)
        {
            return ReadAsCalendarTime(value, unit);
        }

        if (field.Measure != Measure.Rate || field.IsStandardDeviation)
        {
            return null;
        }

        if (isPartOfDay)
        {
            return ReadAsRunning("round the clock", value, unit);
        }

        bool isRateOfLine = field == Fields.ProductionRate || field == Fields.RemanufacturingRate;
        return isRateOfLine && unit.Days == 1 ? ReadAsRunning("seven days a week", value, unit) : null;
    }

    /// <summary>Null for a line that never stops, on which both kinds of time are the same.</summary>
    private Diagnostic? ReadAsCalendarTime(double value, Unit unit)
    {
        var week = calendar ?? WorkingTime.Usual;
        if (week.WorkingShare == 1)
        {
            return null;
        }

        double minutes = value * unit.Days * TimeSpan.MinutesPerDay;
        double workingMinutes = minutes * week.WorkingShare;
        bool isInHours = Math.Round(unit.Days * TimeSpan.HoursPerDay) == 1;
        string amount = isInHours ? Words.Exact(value) : Words.Rounded(minutes);
        string singular = isInHours ? "hour" : "minute";
        string word = amount == "1" ? singular : singular + "s";
        string weeklyHours = Words.Rounded(week.MinutesPerWeek / MinutesPerHour);
        Phrase problem =
            $"{field} is read as calendar time. On a line that works {weeklyHours} hours a week, "
            + $"that is only {Words.Rounded(workingMinutes, 2)} working minutes.";
        return new Diagnostic("read-as-calendar-time", problem)
            .About(field)
            .WithValue("working_minutes", workingMinutes)
            .WithRemedy($"For the line's own time, write '{amount} working {word}'.");
    }

    private Diagnostic ReadAsRunning(string when, double rate, Unit unit)
    {
        double perWeek = rate * TimeUnit.Week.Days() / unit.Days;
        Phrase problem = $"{field} is read as running {when}, {Words.Rounded(perWeek)} a week.";
        return new Diagnostic("read-as-continuous-rate", problem)
            .About(field)
            .WithValue("per_week", perWeek)
            .WithRemedy($"If it does not, enter what a week, a shift or a working hour brings.");
    }

    /// <summary>Holding rates are usually quoted per year, but a bare one is read per the scenario's unit.</summary>
    private Diagnostic? HoldingRateWarning(double percent, Unit unit)
    {
        if (unit.Days != 0 || timeUnit == TimeUnit.Year)
        {
            return null;
        }

        string rate = Words.Exact(percent);
        return new Diagnostic("holding-rate-not-yearly", $"{field} is read as {rate}% per {timeUnit.Word()}.")
            .About(field)
            .WithValue("percent", percent)
            .WithValue("time_unit", timeUnit.Word())
            .WithRemedy($"For a yearly rate, write {rate}%/year.");
    }
}
