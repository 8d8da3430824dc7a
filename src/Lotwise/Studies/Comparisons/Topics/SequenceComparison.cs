using Lotwise.Model;

namespace Lotwise.Studies;

/// <summary>Sets the best sequence beside the two plain ones, which make all of one kind and then the other.</summary>
internal sealed class SequenceComparison(Baseline baseline)
{
    public Comparison Make()
    {
        BatchKind[] firstKinds = [BatchKind.New, BatchKind.Remanufactured];
        var results = baseline.Solvers.Solve(firstKinds.Length, (solver, index) =>
            solver.InTwoRuns(baseline.AtBestRate, firstKinds[index])
        );

        var best = baseline.BestAs("Best sequence");
        ComparedOption[] plain =
        [
            new("All new first", baseline.Free, results[0]),
            new("All remanufactured first", baseline.Free, results[1]),
        ];
        return Findings.Conclude(Topic.Sequence, "The order of the batches", [best, .. plain], Finding(best, plain));
    }

    private Phrase Finding(ComparedOption best, ComparedOption[] plain)
    {
        List<Phrase> sentences = [$"The best sequence is {baseline.Best.Plan?.ShortSequence}."];
        foreach (var other in plain.Where(option => option.HasCosts))
        {
            sentences.Add($"{other.Name} costs {baseline.Wording.Relative(other, best)}.");
        }

        return Findings.Sentences(sentences);
    }
}
