using System.Globalization;
using System.Reflection;

namespace Lotwise.Model;

/// <summary>The numbers that a field allows.</summary>
internal enum NumberRange
{
    Positive,
    NotNegative,
    Share,
    CountFromZero,
    CountFromOne,
}

/// <summary>What a number measures, which decides the units that it may be typed in.</summary>
internal enum Measure
{
    /// <summary>Units per time.</summary>
    Rate,

    /// <summary>Money per unit and time.</summary>
    Holding,
    Duration,
    Money,
    Quantity,

    /// <summary>A count or a share.</summary>
    Plain,
}

/// <summary>A rate, cost, share or count.</summary>
internal sealed class NumberField(string name, NumberRange range, Measure measure, string help) : Field(name, help)
{
    private Action<Scenario, double>? fill;

    public NumberRange Range => range;

    public Measure Measure => measure;

    public bool IsCount => range is NumberRange.CountFromZero or NumberRange.CountFromOne;

    public override string Accepts =>
        range switch
        {
            NumberRange.Positive => "a number above 0",
            NumberRange.NotNegative => "a number, 0 or more",
            NumberRange.Share => "a share from 0 to 1, or a percentage",
            NumberRange.CountFromZero => "a whole number, 0 or more",
            _ => "a whole number, 1 or more",
        };

    /// <summary>Whether it is a standard deviation, which grows with the root of the time that it is taken over.</summary>
    public bool IsSpread => Name.EndsWith("_sd", StringComparison.Ordinal);

    /// <summary>Whether it is money for each unit of something.</summary>
    public bool IsPerUnit =>
        measure == Measure.Holding
        || Name.Contains("unit", StringComparison.Ordinal)
        || this == Fields.DisposalCost
        || this == Fields.CarbonPrice;

    public bool IsPerBuyer => Array.IndexOf(Fields.PerBuyer, this) >= 0;

    private PropertyInfo BuyerProperty => field ??= PropertyOf(typeof(Buyer));

    /// <summary>The scenario's own value, whatever its buyers have.</summary>
    public double? Given(Scenario scenario) =>
        Required
            ? scenario.Essential(this)
            : Property.GetValue(scenario) switch
            {
                double number => number,
                int count => count,
                _ => null,
            };

    /// <summary>With several buyers, their total demand, or the average of those that have a value.</summary>
    public double? Get(Scenario scenario) =>
        scenario.Buyers is { } buyers && IsPerBuyer ? Of(buyers) ?? Given(scenario) : Given(scenario);

    public double? Get(Buyer buyer) => (double?)BuyerProperty.GetValue(buyer);

    public double? Of(IEnumerable<Buyer> buyers) => this == Fields.Demand ? buyers.Sum(Get) : buyers.Average(Get);

    public bool Differs(Scenario scenario) => IsPerBuyer && scenario.Buyers?.DistinctBy(Get).Skip(1).Any() == true;

    /// <summary>What its numbers count in a scenario, such as "units per year"; empty for a count or a share.</summary>
    public string UnitIn(Scenario scenario) =>
        measure switch
        {
            Measure.Rate => $"{(this == Fields.EmissionsCap ? "emissions" : "units")} per {scenario.TimeUnit.Word()}",
            Measure.Holding => $"{scenario.Currency} per unit and {scenario.TimeUnit.Word()}".TrimStart(),
            Measure.Duration => $"{scenario.TimeUnit.Word()}s",
            Measure.Money => $"{scenario.Currency} {(IsPerUnit ? "per unit" : "")}".Trim(),
            Measure.Quantity => "units",
            _ => "",
        };

    /// <summary>A value that is per, or in, some days, for a unit of time with other days.</summary>
    public double Converted(double value, double days, double otherDays) =>
        measure switch
        {
            Measure.Rate when IsSpread => value * Math.Sqrt(otherDays / days),
            Measure.Rate or Measure.Holding => value * otherDays / days,
            Measure.Duration => value * days / otherDays,
            _ => value,
        };

    public override string? Text(Scenario scenario) => Get(scenario)?.ToString(CultureInfo.InvariantCulture);

    /// <summary>Several buyers keep their proportions, and their blanks if any of them has a value.</summary>
    public Scenario With(Scenario scenario, double value)
    {
        var copy = scenario with { };
        if (scenario.Buyers is null || !IsPerBuyer || Required)
        {
            Fill(copy, value);
        }

        return scenario.Buyers is not { } buyers || !IsPerBuyer
            ? copy
            : BuyerList.Resolve(
                copy with
                {
                    Buyers =
                    [
                        .. buyers.Select(buyer =>
                            With(
                                buyer,
                                Of(buyers) is > 0 and var before
                                    ? Get(buyer) * (value / before) is > 0 and var scaled
                                        ? Math.Clamp(
                                            scaled,
                                            SizeLimits.SmallestAmount,
                                            range == NumberRange.Share ? 1 : SizeLimits.LargestAmount
                                        )
                                        : Get(buyer) * value
                                    : value
                            )
                        ),
                    ],
                }
            );
    }

    public Buyer With(Buyer buyer, double? value)
    {
        var copy = buyer with { };
        BuyerProperty.SetValue(copy, value);
        return copy;
    }

    public override Scenario Without(Scenario scenario) =>
        base.Without(
            scenario.Buyers is { } buyers && IsPerBuyer
                ? scenario with
                {
                    Buyers = [.. buyers.Select(buyer => With(buyer, null))],
                }
                : scenario
        );

    /// <summary>Sets the value in place. Only for a copy that nobody else has seen: it saves a reader a copy per cell.</summary>
    public void Fill(Scenario fresh, double value) => (fill ??= Bind())(fresh, value);

    /// <summary>Why the value is out of range, or null.</summary>
    public string? Objection(double value) =>
        value switch
        {
            _ when !double.IsFinite(value) => "which is not a finite number",
            < 0 => "which is negative",
            0 => range is NumberRange.Positive or NumberRange.CountFromOne ? "which is too small" : null,
            > 1 when range == NumberRange.Share => "which is more than the whole",
            _ when IsCount && !double.IsInteger(value) => "which is not a whole number",
            > SizeLimits.Count when IsCount => $"which is past the limit of {Words.Count(SizeLimits.Count)}",
            < SizeLimits.SmallestAmount or > SizeLimits.LargestAmount => "which is outside the limits of 1e-15 to 1e15",
            _ => null,
        };

    // Adding 0 turns a negative zero into a plain one.
    public double Check(double value) =>
        Objection(value) is { } why
            ? throw new ArgumentOutOfRangeException(Name, Refuse(Words.Exact(value), why))
            : value + 0.0;

    public double? Check(double? value) => value is { } given ? Check(given) : null;

    public int? Check(int? value) => value is { } given ? (int)Check((double)given) : null;

    private Action<Scenario, double> Bind()
    {
        var setter = Property.SetMethod!;
        if (Property.PropertyType == typeof(double))
        {
            return setter.CreateDelegate<Action<Scenario, double>>();
        }

        if (IsCount)
        {
            var setCount = setter.CreateDelegate<Action<Scenario, int?>>();
            return (scenario, value) => setCount(scenario, (int)Check(value));
        }

        var setOptional = setter.CreateDelegate<Action<Scenario, double?>>();
        return (scenario, value) => setOptional(scenario, value);
    }
}
