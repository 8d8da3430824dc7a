namespace Lotwise.Benchmarks.Schedules;

/// <summary>The best solution that was found for a <see cref="MixedIntegerProgram"/>.</summary>
/// <param name="Values">The value of each variable, by its column.</param>
/// <param name="Cost">The value of the objective.</param>
internal sealed record ProgramSolution(IReadOnlyList<double> Values, double Cost)
{
    public double ValueOf(Linear sum) => sum.Constant + sum.Factors.Sum(term => term.Value * Values[term.Key]);

    /// <summary>The value of a sum of integers, without the solver's rounding errors.</summary>
    public int CountOf(Linear sum) => (int)Math.Round(ValueOf(sum));
}
