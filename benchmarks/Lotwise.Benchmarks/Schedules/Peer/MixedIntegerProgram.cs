using System.Globalization;

namespace Lotwise.Benchmarks.Schedules;

/// <summary>A mixed-integer linear program to minimise with HiGHS. No variable is negative.</summary>
internal sealed class MixedIntegerProgram : IDisposable
{
    /// <summary>A solve ends once it is within this much money of its optimum.</summary>
    private const double Tolerance = 1;

    private readonly nint solver = Highs.Create();
    private readonly List<double> upperBounds = [];
    private readonly List<double> costs = [];

    public MixedIntegerProgram(int threads)
    {
        Check(Highs.SetOption(solver, "output_flag", "false"));
        Set("threads", threads);
        Set("mip_rel_gap", 0);
        Set("mip_abs_gap", Tolerance);
    }

    public Linear Number(double most)
    {
        Check(Highs.AddColumn(solver, 0, most));
        upperBounds.Add(most);
        costs.Add(0);
        return Linear.Variable(costs.Count - 1);
    }

    public Linear Integer(double most)
    {
        var variable = Number(most);
        Check(Highs.SetColumnKind(solver, costs.Count - 1, Highs.IntegerColumn));
        return variable;
    }

    public void AddCost(Linear cost)
    {
        foreach (var (column, factor) in cost.Factors)
        {
            costs[column] += factor;
            Check(Highs.SetCost(solver, column, costs[column]));
        }
    }

    public void AtMost(Linear left, Linear right)
    {
        var excess = left - right;
        var terms = excess.Factors.Where(term => term.Value != 0).ToList();
        int[] used = [.. terms.Select(term => term.Key)];
        double[] factors = [.. terms.Select(term => term.Value)];
        Check(Highs.AddRow(solver, double.NegativeInfinity, -excess.Constant, used.Length, used, factors));
    }

    public void AtLeast(Linear left, Linear right) => AtMost(right, left);

    /// <summary>The best solution within a time limit, or null if none is found.</summary>
    /// <param name="seconds">The time limit.</param>
    /// <param name="fixedValues">The variables that are held, for this solve only.</param>
    /// <param name="start">A solution with those values to improve on, or null.</param>
    public ProgramSolution? Solve(double seconds, IEnumerable<FixedValue> fixedValues, ProgramSolution? start)
    {
        Hold(fixedValues);
        if (start is not null)
        {
            Check(Highs.SetSolution(solver, [.. start.Values], 0, 0, 0));
        }

        Check(Highs.ResetClocks(solver));
        Set("time_limit", seconds);
        Check(Highs.Run(solver));
        Check(Highs.GetInteger(solver, "primal_solution_status", out int status));
        if (status != Highs.FeasibleSolution)
        {
            return null;
        }

        double[] values = new double[costs.Count];
        Check(Highs.GetSolution(solver, values, 0, 0, 0));
        Check(Highs.GetNumber(solver, "objective_function_value", out double best));
        return new(values, best);
    }

    public void Dispose() => Highs.Destroy(solver);

    private static void Check(int status)
    {
        if (status < 0)
        {
            throw new InvalidOperationException("HiGHS reports an error.");
        }
    }

    private void Hold(IEnumerable<FixedValue> fixedValues)
    {
        foreach (var (column, most) in upperBounds.Index())
        {
            Check(Highs.SetBounds(solver, column, 0, most));
        }

        foreach (var (variable, value) in fixedValues)
        {
            // A constant, which has no column, may stand in place of a variable.
            foreach (int column in variable.Factors.Keys)
            {
                Check(Highs.SetBounds(solver, column, value, value));
            }
        }
    }

    private void Set(string option, double value) =>
        Check(Highs.SetOption(solver, option, value.ToString(CultureInfo.InvariantCulture)));
}
