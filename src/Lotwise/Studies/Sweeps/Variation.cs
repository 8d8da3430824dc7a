using Lotwise.Model;

namespace Lotwise;

/// <summary>A numeric field, and the values that a sweep gives it.</summary>
public sealed class Variation
{
    /// <summary>
    /// Names a field and its values. A value that the field does not allow gives a point without a plan.
    /// </summary>
    /// <param name="field">The field, as <c>setup_cost</c> or as <c>nameof(Scenario.SetupCost)</c>.</param>
    /// <param name="values">One value or more.</param>
    /// <exception cref="ArgumentException">
    /// There is no such numeric field, there are no values, or one is not finite.
    /// </exception>
    public Variation(string field, params IEnumerable<double> values)
    {
        Target = Fields.All.OfType<NumberField>().FirstOrDefault(each => IsCalled(each, field))
            ?? throw new ArgumentException($"{field} is not a numeric field of a scenario.", nameof(field));
        Values = [.. values];
        if (Values.Count == 0 || !Values.All(double.IsFinite))
        {
            throw new ArgumentException("A variation needs one finite value or more.", nameof(values));
        }
    }

    /// <summary>The field, as files name it.</summary>
    public string Field => Target.Name;

    /// <summary>Its values.</summary>
    public IReadOnlyList<double> Values { get; }

    /// <summary>The field.</summary>
    public NumberField Target { get; }

    /// <summary>
    /// Whether the values were entered as percentages of another field, and follow it if that is varied too.
    /// </summary>
    public bool IsPercentage { get; init; }

    private static bool IsCalled(NumberField field, string name)
    {
        string propertyName = field.Name.Replace("_", "", StringComparison.Ordinal);
        return field.Name == name || propertyName.Equals(name, StringComparison.OrdinalIgnoreCase);
    }
}
