using System.Globalization;
using System.Runtime.CompilerServices;

namespace Lotwise.Model;

/// <summary>A field that holds a rate, a cost, a share or a count.</summary>
public sealed class NumberField : Field
{
    private Func<Scenario, double?>? getter;
    private Action<Scenario, double>? setter;

    internal NumberField(string name, FieldGroup group, NumberRange range, Measure measure, string help)
        : base(name, group, help)
    {
        Range = range;
        Measure = measure;
        IsPerUnit = measure == Measure.Holding;
    }

    /// <summary>The numbers that it allows.</summary>
    public NumberRange Range { get; }

    /// <summary>What its numbers measure.</summary>
    public Measure Measure { get; }

    /// <summary>Whether it takes only whole numbers.</summary>
    public bool IsCount => Range is NumberRange.CountFromZero or NumberRange.CountFromOne;

    /// <summary>
    /// Whether it is a standard deviation, which grows with the root of the time that it is taken over.
    /// </summary>
    public bool IsStandardDeviation { get; internal init; }

    /// <summary>Whether it is an amount for each unit of something.</summary>
    public bool IsPerUnit { get; internal init; }

    /// <summary>The field that a percentage in this one is taken of, or null.</summary>
    public NumberField? Basis => PercentOf?.Invoke();

    /// <inheritdoc/>
    public override string Accepts =>
        Range switch
        {
            NumberRange.Positive => "a number above 0",
            NumberRange.NotNegative => "a number, 0 or more",
            NumberRange.Any => "a number",
            NumberRange.Share => "a share from 0 to 1, or a percentage",
            NumberRange.CountFromZero => "a whole number, 0 or more",
            _ => "a whole number, 1 or more",
        };

    /// <summary>
    /// Gives the <see cref="Basis"/>. It is a function, since that field may be declared after this one.
    /// </summary>
    internal Func<NumberField>? PercentOf { get; init; }

    /// <summary>What a rate counts.</summary>
    internal string Counts { get; init; } = "units";

    /// <summary>
    /// Its value, or null if it is not given. With several buyers it is their total demand, or the average of those
    /// buyers that have a value.
    /// </summary>
    public double? Get(Scenario scenario)
    {
        if (IsPerBuyer && scenario.Buyers is { } buyers)
        {
            return Summarise(buyers) ?? Own(scenario);
        }

        return Own(scenario);
    }

    /// <summary>A buyer's own value, for a field that <see cref="Field.IsPerBuyer"/>.</summary>
    public double? Get(Buyer buyer) => (double?)ValueIn(buyer);

    /// <inheritdoc/>
    public override string? Text(Scenario scenario) => Get(scenario)?.ToString(CultureInfo.InvariantCulture);

    /// <summary>
    /// A copy of a scenario with another value. Several buyers keep their proportions. They also keep their blanks, if
    /// any of them has a value.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The field does not allow the value.</exception>
    public Scenario With(Scenario scenario, double value)
    {
        var copy = scenario with { };
        if (!IsPerBuyer || scenario.Buyers is not { } buyers)
        {
            Fill(copy, value);
            return copy;
        }

        // Of the buyers' fields, a scenario with several buyers keeps a summary of the required ones only.
        if (IsRequired)
        {
            Fill(copy, value);
        }

        double? oldValue = Summarise(buyers);
        Buyer[] scaled = [.. buyers.Select(buyer => WithNumber(buyer, Rescale(Get(buyer), oldValue, value)))];
        return BuyerList.Resolve(copy with { Buyers = scaled });
    }

    /// <summary>What its numbers count in a scenario, such as "units per year"; empty for a count or a share.</summary>
    public string UnitIn(Scenario scenario)
    {
        string time = scenario.TimeUnit.Word();
        return Measure switch
        {
            Measure.Rate => $"{Counts} per {time}",
            Measure.Holding => $"{scenario.Currency} per unit and {time}".TrimStart(),
            Measure.Duration => $"{time}s",
            Measure.Money when IsPerUnit => $"{scenario.Currency} per unit".Trim(),
            Measure.Money => $"{scenario.Currency}".Trim(),
            Measure.Quantity => "units",
            _ => "",
        };
    }

    /// <summary>Converts a value from one unit of time to another. Each unit is given by its length in days.</summary>
    public double Convert(double value, double days, double otherDays) =>
        Measure switch
        {
            Measure.Rate when IsStandardDeviation => value * Math.Sqrt(otherDays / days),
            Measure.Rate or Measure.Holding => value * otherDays / days,
            Measure.Duration => value * days / otherDays,
            _ => value,
        };

    /// <summary>Why the field does not allow a value, worded to follow that value; null if it does.</summary>
    public Phrase? Objection(double value) => IsOrdinaryAmount(value) ? null : ObjectionToUnusual(value);

    /// <summary>Whether a value is plainly allowed. Nearly every cell of a long table is, and needs no more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsOrdinaryAmount(double value) =>
        value is >= SizeLimits.SmallestAmount and <= SizeLimits.LargestAmount && !IsCount && Range != NumberRange.Share;

    private Phrase? ObjectionToUnusual(double value)
    {
        double size = Range == NumberRange.Any ? Math.Abs(value) : value;
        string? reason = size switch
        {
            _ when !double.IsFinite(value) => "is not a finite number",
            < 0 => "is negative",
            0 when Range is NumberRange.Positive or NumberRange.CountFromOne => "is too small",
            0 => null,
            > 1 when Range == NumberRange.Share => "is more than the whole",
            _ when IsCount && !double.IsInteger(value) => "is not a whole number",
            > SizeLimits.Count when IsCount => $"is past the limit of {Words.Count(SizeLimits.Count)}",
            < SizeLimits.SmallestAmount or > SizeLimits.LargestAmount => "is outside the limits of 1e-15 to 1e15",
            _ => null,
        };
        if (reason is null)
        {
            return null;
        }

        return $"which {reason}";
    }

    internal bool Allows(double value) => Objection(value) is null;

    /// <summary>The scenario's own value, whatever its buyers have.</summary>
    internal double? Own(Scenario scenario)
    {
        getter ??= BindGetter();
        return getter(scenario);
    }

    /// <summary>The buyers' total demand, or the average of those that have a value.</summary>
    internal double? Summarise(IEnumerable<Buyer> buyers) =>
        this == Fields.Demand ? buyers.Sum(Get) : buyers.Average(Get);

    internal bool DiffersBetweenBuyers(Scenario scenario) =>
        IsPerBuyer && scenario.Buyers is { } buyers && buyers.DistinctBy(Get).Skip(1).Any();

    /// <summary>Sets the value in place. This is only for a copy that nobody else has seen.</summary>
    internal void Fill(Scenario fresh, double value)
    {
        setter ??= BindSetter();
        setter(fresh, value);
    }

    /// <summary>Lets a value through if the field allows it, and throws if not.</summary>
    internal double Check(double value)
    {
        if (Objection(value) is { } why)
        {
            throw new ArgumentOutOfRangeException(Name, Refuse(Words.Exact(value), why).Message);
        }

        // Adding 0 turns a negative zero into a plain one.
        return value + 0.0;
    }

    internal double? Check(double? value) => value is { } given ? Check(given) : null;

    internal int? Check(int? value) => value is { } given ? (int)Check((double)given) : null;

    private protected override object? ValueIn(Scenario scenario) => Own(scenario);

    // A buyer's demand reads as 0 where it is not given.
    private protected override object? ValueIn(Buyer buyer) =>
        this == Fields.Demand && buyer.Demand == 0 ? null : base.ValueIn(buyer);

    /// <summary>One buyer's value, once the summary over all buyers has changed.</summary>
    private double? Rescale(double? own, double? oldSummary, double newSummary)
    {
        if (oldSummary is null or <= 0)
        {
            return newSummary;
        }

        if (own is null)
        {
            return null;
        }

        double scaled = own.Value * (newSummary / oldSummary.Value);
        double largest = Range == NumberRange.Share ? 1 : SizeLimits.LargestAmount;
        return Math.Sign(scaled) * Math.Clamp(Math.Abs(scaled), SizeLimits.SmallestAmount, largest);
    }

    // A file may have millions of cells, so the property is bound to delegates once instead of called by reflection.
    private Func<Scenario, double?> BindGetter()
    {
        if (IsRequired)
        {
            return scenario => scenario.RequiredValue(this);
        }

        var method = Property.GetMethod!;
        if (Property.PropertyType == typeof(double))
        {
            var getPlain = method.CreateDelegate<Func<Scenario, double>>();
            return scenario => getPlain(scenario);
        }

        if (IsCount)
        {
            var getCount = method.CreateDelegate<Func<Scenario, int?>>();
            return scenario => getCount(scenario);
        }

        return method.CreateDelegate<Func<Scenario, double?>>();
    }

    private Action<Scenario, double> BindSetter()
    {
        var method = Property.SetMethod!;
        if (Property.PropertyType == typeof(double))
        {
            return method.CreateDelegate<Action<Scenario, double>>();
        }

        if (IsCount)
        {
            var setCount = method.CreateDelegate<Action<Scenario, int?>>();
            return (scenario, value) => setCount(scenario, (int)Check(value));
        }

        var setOptional = method.CreateDelegate<Action<Scenario, double?>>();
        return (scenario, value) => setOptional(scenario, value);
    }
}
