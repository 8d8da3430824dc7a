using Lotwise.Planning;

namespace Lotwise.Studies;

/// <summary>Solves a grid of scenarios, and compares each plan with its neighbours.</summary>
/// <remarks>Each variation is an axis of the grid. The points are numbered so that the last changes fastest.</remarks>
internal sealed class Sweeper
{
    private readonly VariedScenario original;
    private readonly IReadOnlyList<Variation> variations;

    /// <summary>For each axis, how far apart the numbers of two points are that are neighbours along it.</summary>
    private readonly int[] strides;

    /// <summary>The axes in the order in which their fields are set.</summary>
    private readonly int[] settingOrder;

    private Sweeper(VariedScenario original, IReadOnlyList<Variation> variations)
    {
        this.original = original;
        this.variations = variations;
        strides = Strides(variations);
        settingOrder = [.. Enumerable.Range(0, variations.Count).OrderBy(axis => TurnOf(variations[axis]))];
    }

    /// <summary>
    /// A percentage is set before its basis, so that it follows it. An amount is set after, to stand.
    /// </summary>
    private enum Turn
    {
        Percentage,
        WithoutBasis,
        AmountWithBasis,
    }

    private int PointCount => strides[0] * variations[0].Values.Count;

    public static Sweep Run(VariedScenario original, IReadOnlyList<Variation> variations, ParallelSolver solvers)
    {
        var sweeper = new Sweeper(original, variations);
        var points = solvers.Solve(sweeper.PointCount, sweeper.Solve, point => point.Result);
        for (int number = 0; number < points.Length; number++)
        {
            points[number] = points[number] with { Changes = sweeper.ChangesAt(number, points) };
        }

        return new([.. variations], points);
    }

    private static int[] Strides(IReadOnlyList<Variation> variations)
    {
        int[] strides = new int[variations.Count];
        int stride = 1;
        for (int axis = variations.Count - 1; axis >= 0; axis--)
        {
            strides[axis] = stride;
            stride *= variations[axis].Values.Count;
        }

        return strides;
    }

    private static Turn TurnOf(Variation variation)
    {
        if (variation.IsPercentage)
        {
            return Turn.Percentage;
        }

        return variation.Target.Basis is null ? Turn.WithoutBasis : Turn.AmountWithBasis;
    }

    /// <summary>Which of an axis's values a point has, from 0.</summary>
    private int PlaceOn(int axis, int number) => number / strides[axis] % variations[axis].Values.Count;

    private SweepPoint Solve(Solver solver, int number)
    {
        double[] asked = [.. variations.Select((variation, axis) => variation.Values[PlaceOn(axis, number)])];
        var varied = original;
        foreach (int axis in settingOrder)
        {
            varied = varied.With(variations[axis].Target, asked[axis], variations[axis].IsPercentage);
        }

        if (varied.Problem is { } problem)
        {
            return new(asked, Result.Refused(original.Scenario.Item, Status.Invalid, problem));
        }

        // A percentage has followed its basis, so the values are read back.
        var scenario = varied.Scenario;
        double[] values = [.. variations.Select(variation => variation.Target.Get(scenario) ?? 0)];
        return new(values, solver.Solve(scenario));
    }

    /// <summary>How a point's plan differs from that of the point before it on each axis.</summary>
    private ShapeChanges[] ChangesAt(int number, SweepPoint[] points)
    {
        var changes = new ShapeChanges[variations.Count];
        for (int axis = 0; axis < changes.Length; axis++)
        {
            if (PlaceOn(axis, number) > 0)
            {
                var previous = points[number - strides[axis]];
                changes[axis] = ShapeDifference.Between(previous.Result, points[number].Result);
            }
        }

        return changes;
    }
}
