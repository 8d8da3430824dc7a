namespace Lotwise.Scenarios;

/// <summary>The numbers that a field allows.</summary>
internal enum NumberRange
{
    Positive,
    NotNegative,
    Share,
    CountFromZero,
    CountFromOne,
}

/// <summary>A rate, cost, share or count.</summary>
internal sealed class NumberField(string name, NumberRange range, string help, Func<Scenario, double, Scenario> set)
    : Field(name, help)
{
    public NumberRange Range => range;

    public override string Accepts => range switch
    {
        NumberRange.Positive => "a number above 0",
        NumberRange.NotNegative => "a number, 0 or more",
        NumberRange.Share => "a share from 0 to 1, or a percentage",
        NumberRange.CountFromZero => "a whole number, 0 or more",
        _ => "a whole number, 1 or more",
    };

    public Scenario Set(Scenario scenario, double value) => set(scenario, value);

    /// <summary>Why the value is out of range, or null.</summary>
    public string? Objection(double value)
    {
        bool isCount = range is NumberRange.CountFromZero or NumberRange.CountFromOne;
        return value switch
        {
            _ when !double.IsFinite(value) => "which is not a finite number",
            < 0 => "which is negative",
            0 => range is NumberRange.Positive or NumberRange.CountFromOne ? "which is too small" : null,
            > 1 when range == NumberRange.Share => "which is more than the whole",
            _ when isCount && !double.IsInteger(value) => "which is not a whole number",
            > Limits.Count when isCount => $"which is past the limit of {Words.Count(Limits.Count)}",
            < Limits.SmallestAmount or > Limits.LargestAmount => "which is outside the limits of 1e-15 to 1e15",
            _ => null,
        };
    }

    // Adding 0 turns a negative zero into a plain one.
    public double Check(double value) =>
        Objection(value) is { } why ? throw new ArgumentOutOfRangeException(Name, Refuse(Words.Exact(value), why)) : value + 0.0;

    public double? Check(double? value) => value is { } given ? Check(given) : null;

    public int? Check(int? value) => value is { } given ? (int)Check((double)given) : null;
}
