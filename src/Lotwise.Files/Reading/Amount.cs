using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Converts a number with its unit, or a percentage, to what a scenario holds: an amount per its own unit of time.</summary>
public static class Amount
{
    /// <summary>Sets a field of a scenario that is being read.</summary>
    /// <returns>Why that cannot be done, worded to follow the value, or null.</returns>
    public static string? Fill(Scenario scenario, NumberField field, Typed typed, Unit inHeader, out string? warning)
    {
        warning = null;
        double value = typed.Value;
        string? why = typed.Problem?.ToString();
        if (why is null && (typed.IsPercent || typed.Unit is not null || inHeader != default))
        {
            why = Convert(scenario, field, typed, inHeader, out value, out warning);
        }

        if ((why ??= field.Objection(value)?.ToString()) is null)
        {
            field.Fill(scenario, value);
        }

        return why;
    }

    /// <returns>Why the number cannot be converted, worded to follow the value, or null.</returns>
    public static string? Convert(
        Scenario scenario,
        NumberField field,
        Typed typed,
        Unit inHeader,
        out double value,
        out string? warning
    )
    {
        (value, warning) = (typed.Value, null);
        if (
            (typed.Unit is null ? default(Unit) : Unit.Parse(typed.IsPercent ? "% " + typed.Unit : typed.Unit, field))
            is not { } own
        )
        {
            return $"whose unit {Words.Quote(typed.Unit ?? "")} is not understood here"
                + field.Measure switch
                {
                    Measure.Rate or Measure.Holding => " (use a calendar unit, as in 500/week)",
                    Measure.Duration => " (use a calendar unit, as in 3 days)",
                    _ => "",
                };
        }

        var unit = new Unit(
            own.Days > 0 ? own.Days : inHeader.Days,
            typed.IsPercent || own.IsPercent || inHeader.IsPercent
        );
        var (basis, time) = (field.Basis, scenario.TimeUnit);
        if (!unit.IsPercent)
        {
            value = unit.Convert(value, field, time);
            bool isOfLine = field == Fields.ProductionRate || field == Fields.RemanufacturingRate;
            warning =
                field.Group == FieldGroup.Line && unit.Days is > 0 and < 1
                    ? $"{field.Name} is read as calendar time. On a line that works 40 hours a week, an hour of work is 4.2 of these."
                : field.Measure != Measure.Rate
                || field.IsSpread
                || unit.Days is 0 or > 1
                || (unit.Days == 1 && !isOfLine)
                    ? null
                : $"{field.Name} is read as running {(unit.Days < 1 ? "round the clock" : "seven days a week")}, {Words.Rounded(typed.Value * 7 / unit.Days)} a week. If it does not, enter what a week brings.";
            return null;
        }

        if (basis is null)
        {
            value /= 100;
            return field.Range == NumberRange.Share ? null : "but cannot be a percentage";
        }

        if ((basis.Get(scenario) ?? (field == Fields.ReturnsSd ? 0 : null)) is not { } whole)
        {
            return $"a percentage of {basis.Name}, which is not given";
        }

        // Multiplying first keeps 7% of 100 at exactly 7, and 100% is the whole itself.
        value = value == 100 ? whole : value * whole / 100;
        value *= field.IsSpread && unit.Days > 0 ? Math.Sqrt(unit.Days / time.Days()) : 1;
        if (field.Measure == Measure.Holding)
        {
            value = unit.Convert(value, field, time);
            warning =
                unit.Days == 0 && time != TimeUnit.Year
                    ? $"{field.Name} is read as {Words.Exact(typed.Value)}% per {time.Word()}. For a yearly rate, write {Words.Exact(typed.Value)}%/year."
                    : null;
        }

        return null;
    }
}
