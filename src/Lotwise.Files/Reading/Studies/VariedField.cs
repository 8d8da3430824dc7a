using Lotwise.Model;
using Lotwise.Studies;

namespace Lotwise.Files.Reading;

/// <summary>
/// A field and the values that a sweep gives it, as they were typed for <c>--vary</c>. The values may have units, or
/// depend on today's value, so they only become numbers for a given scenario.
/// </summary>
public sealed class VariedField
{
    private const double Hundred = 100;

    private readonly string text;
    private readonly List<Typed> values;

    /// <summary>Whether the values are changes to today's value, in percent, such as -20% and +20%.</summary>
    private readonly bool isChange;

    internal VariedField(string text, NumberField field, List<Typed> values, bool isChange)
    {
        this.text = text;
        this.values = values;
        this.isChange = isChange;
        Field = field;
    }

    public NumberField Field { get; }

    /// <summary>Its first value as <c>--set</c> would take it, or null if that is a percentage.</summary>
    public string? First
    {
        get
        {
            var first = values[0];
            return isChange || first.IsPercent ? null : $"{Field.Name}={Words.Exact(first.Value)} {first.Unit}";
        }
    }

    /// <summary>Reads all the fields of a sweep.</summary>
    /// <exception cref="UnreadableException">A text is not understood, or the grid is too large.</exception>
    public static VariedField[] Read(IEnumerable<string> texts, int mostPoints = SweepRules.MostPoints)
    {
        VariedField[] varied = [.. texts.Select(text => VariedFieldParser.Parse(text, mostPoints))];
        double[] counts = Array.ConvertAll(varied, each => (double)each.values.Count);
        var problem = SweepRules.CheckFields(varied.Select(each => each.Field))
            ?? SweepRules.CheckSize(counts, mostPoints);
        if (problem is not null)
        {
            throw new UnreadableException(problem);
        }

        return varied;
    }

    /// <summary>Reads <c>--by</c>: the share by which each input is changed where no field is named.</summary>
    /// <exception cref="UnreadableException">The text is no percentage between 0 and 100.</exception>
    public static double Change(string? by)
    {
        if (by is null)
        {
            return ScenarioStudy.UsualChange;
        }

        var typed = NumberStyle.Usual.Read(by.TrimStart('±', '+', '-'));
        if (typed is { Problem: null, IsPercent: true, Value: > 0 and < Hundred })
        {
            return typed.Value / Hundred;
        }

        throw new UnreadableException(VaryDiagnostics.InvalidChange(by));
    }

    /// <summary>
    /// Its values in a scenario's own units, or null and the reason. The calendar converts working time.
    /// </summary>
    public Variation? For(Scenario scenario, WorkingCalendar? calendar, out Diagnostic? refusal)
    {
        List<double> amounts = [];
        foreach (var typed in values)
        {
            double amount = AmountIn(scenario, calendar, typed, out refusal);
            if (refusal is not null)
            {
                return null;
            }

            amounts.Add(Words.Tidy(amount));
        }

        refusal = null;
        bool isShare = !isChange && Field.Basis is not null && values.TrueForAll(typed => typed.IsPercent);
        return new(Field.Name, amounts) { IsPercentage = isShare };
    }

    /// <summary>Whether a percentage has a meaning in a field anyway, as "returns=40%" has.</summary>
    internal static bool TakesPercentages(NumberField field) =>
        field.Basis is not null || field.Range == NumberRange.Share;

    private double AmountIn(Scenario scenario, WorkingCalendar? calendar, Typed typed, out Diagnostic? refusal)
    {
        if (isChange)
        {
            return PercentOfToday(scenario, Hundred + typed.Value, out refusal);
        }

        if (typed.IsPercent && !TakesPercentages(Field))
        {
            return PercentOfToday(scenario, typed.Value, out refusal);
        }

        var converter = new AmountConverter(Field, scenario.TimeUnit, Field.Basis?.Get(scenario), calendar);
        var amount = converter.Convert(typed, headerUnit: default);
        refusal = null;
        if (amount.Objection is { } objection)
        {
            refusal = VaryDiagnostics.UnsuitableUnit(text, Field, objection, typed.IsPercent);
        }

        return amount.Value;
    }

    private double PercentOfToday(Scenario scenario, double percent, out Diagnostic? refusal)
    {
        double today = Field.Get(scenario) ?? 0;
        refusal = today > 0 ? null : VaryDiagnostics.NothingToChange(text, Field, Field.Text(scenario));

        double amount = today * percent / Hundred;
        return Field.IsCount ? Math.Round(amount) : amount;
    }
}
