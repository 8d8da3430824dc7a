using Lotwise.Model;

namespace Lotwise.Studies;

/// <summary>Solves a grid of scenarios, and compares each plan with its neighbours.</summary>
internal static class Sweeper
{
    public static Sweep Run(VariedScenario subject, IReadOnlyList<Variation> variations, ParallelSolver workshop)
    {
        int[] strides =
        [
            .. variations.Select(
                (_, axis) => variations.Skip(axis + 1).Aggregate(1, (product, later) => product * later.Values.Count)
            ),
        ];

        // A share is set before the field that it follows, and an amount after it.
        int[] order =
        [
            .. Enumerable
                .Range(0, variations.Count)
                .OrderBy(axis =>
                    variations[axis].IsShare ? 0
                    : variations[axis].Target.Basis is null ? 1
                    : 2
                ),
        ];
        var values = new double[strides[0] * variations[0].Values.Count][];
        var results = workshop.Solve(values.Length, (solver, point) =>
        {
            var varied = subject;
            string? problem = null;
            values[point] = [.. variations.Select((variation, axis) => variation.Values[Step(point, axis)])];
            foreach (int axis in order)
            {
                varied = varied?.With(
                    variations[axis].Target,
                    values[point][axis],
                    variations[axis].IsShare,
                    out problem
                );
            }

            if (varied is null)
            {
                return Result.Refused(subject.Scenario.Item, Status.Invalid, problem ?? "");
            }

            values[point] = [.. variations.Select(variation => variation.Target.Get(varied.Scenario) ?? 0)];
            return solver.Solve(varied.Scenario);
        });

        return new(
            [.. variations],
            [
                .. results.Select(
                    (result, point) =>
                        new SweepPoint(values[point], result)
                        {
                            Changes =
                            [
                                .. strides.Select(
                                    (stride, axis) =>
                                        Step(point, axis) == 0
                                            ? ShapeChanges.None
                                            : Between(results[point - stride], result)
                                ),
                            ],
                        }
                ),
            ]
        );

        int Step(int point, int axis) => point / strides[axis] % variations[axis].Values.Count;
    }

    public static ShapeChanges Between(Result one, Result other)
    {
        if (!one.HasPlan || !other.HasPlan)
        {
            return one.HasPlan == other.HasPlan ? ShapeChanges.None : ShapeChanges.Status;
        }

        var (first, second) = (one.Plan.Outline, other.Plan.Outline);
        bool counts = Counts(one) != Counts(other);
        bool sequence =
            first.WholeRuns.Length != second.WholeRuns.Length
            || first.Runs[0].Kind != second.Runs[0].Kind
            || (
                !counts
                && !(
                    first
                        .WholeRuns.Zip(second.WholeRuns)
                        .All(pair => (pair.First.Kind, pair.First.Batches) == (pair.Second.Kind, pair.Second.Batches))
                    && first.MaterialBefore.AsSpan().SequenceEqual(second.MaterialBefore)
                )
            );
        return (one.MaterialPolicy != other.MaterialPolicy ? ShapeChanges.Policy : 0)
            | (counts ? ShapeChanges.Counts : 0)
            | (sequence ? ShapeChanges.Sequence : 0);

        static (int, int, int, int) Counts(Result result) =>
            (
                result.NewBatches,
                result.RemanufacturedBatches,
                result.MaterialOrdersPerCycle,
                result.CyclesPerMaterialOrder
            );
    }
}
