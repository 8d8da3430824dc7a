namespace Lotwise.Benchmarks.Schedules;

/// <summary>A constant plus multiples of some variables of a <see cref="MixedIntegerProgram"/>.</summary>
/// <param name="Constant">Its value if all variables are 0.</param>
/// <param name="Factors">The factor of each variable, by its column.</param>
internal sealed record Linear(double Constant, IReadOnlyDictionary<int, double> Factors)
{
    public static implicit operator Linear(double constant) => new(constant, new Dictionary<int, double>());

    public static Linear operator +(Linear left, Linear right) => Sum([left, right]);

    public static Linear operator -(Linear left, Linear right) => left + (-1 * right);

    public static Linear operator *(double factor, Linear sum) =>
        new(factor * sum.Constant, sum.Factors.ToDictionary(term => term.Key, term => factor * term.Value));

    public static Linear Variable(int column) => new(0, new Dictionary<int, double> { [column] = 1 });

    public static Linear Sum(IEnumerable<Linear> parts)
    {
        double constant = 0;
        Dictionary<int, double> factors = [];
        foreach (var part in parts)
        {
            constant += part.Constant;
            foreach (var (column, factor) in part.Factors)
            {
                factors[column] = factors.GetValueOrDefault(column) + factor;
            }
        }

        return new(constant, factors);
    }
}
