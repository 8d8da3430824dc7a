using Lotwise.Model;

namespace Lotwise.Studies;

/// <summary>Solves each pair of batch counts around the best, to show how flat the cost is there.</summary>
internal sealed class CountsComparison(Baseline baseline)
{
    private const int StepsToEachSide = 4;
    private const int CountsPerKind = (2 * StepsToEachSide) + 1;

    /// <summary>
    /// A step is the best count divided by this. The counts then run from a third of it to five thirds.
    /// </summary>
    private const int StepDivisor = 6;

    /// <summary>Other counts only beat the best plan if they are cheaper by this share.</summary>
    private const double Rounding = 1e-9;

    /// <summary>Counts that cost at most this share more are nearly as good.</summary>
    private const double NearShare = 0.01;

    private Result Best => baseline.Best;

    public Comparison Make()
    {
        // The best counts come first, and their plan is known already.
        Scenario[] scenarios = [.. PairsOfCounts().OrderByDescending(HasBestCounts)];
        var results = baseline.Solvers.Solve(scenarios.Length, (solver, index) =>
            index == 0 ? Best : solver.Best(scenarios[index])
        );
        var solved = scenarios.Zip(results, (scenario, result) =>
            new ComparedOption(NameOf(scenario), scenario, result)
        );

        // A best plan without a proof may be beaten here.
        var cheapest = results.Where(result => result.HasPlan).MinBy(CostFavouringBest);
        ComparedOption[] options = [.. solved.OrderByDescending(option => ReferenceEquals(option.Result, cheapest))];
        Phrase? caveat = null;
        if (!ReferenceEquals(cheapest, Best))
        {
            caveat = $"These counts beat the unproven plan that the free search found; fix them to get theirs.";
        }

        const string Title = "The best cost for each number of batches";
        return Findings.Conclude(Topic.Counts, Title, options, Finding(options), caveat);
    }

    /// <summary>A name such as "3 new, 4 remanufactured".</summary>
    private static string NameOf(Scenario scenario)
    {
        List<string> counts = [];
        if (scenario.FixNewBatches > 0)
        {
            counts.Add($"{Words.Count(scenario.FixNewBatches.Value)} {BatchKind.New.Word()}");
        }

        if (scenario.FixRemanufacturedBatches > 0)
        {
            counts.Add($"{Words.Count(scenario.FixRemanufacturedBatches.Value)} {BatchKind.Remanufactured.Word()}");
        }

        return string.Join(", ", counts);
    }

    private static string HowManyAre(int count) =>
        count switch
        {
            0 => "none is",
            1 => "one is",
            _ => $"{count} are",
        };

    private IEnumerable<Scenario> PairsOfCounts()
    {
        var scenario = baseline.AtBestRate;
        foreach (int made in CountsAround(Best.NewBatches))
        {
            foreach (int remade in CountsAround(Best.RemanufacturedBatches))
            {
                yield return scenario with
                {
                    FixNewBatches = made,
                    FixRemanufacturedBatches = remade,
                };
            }
        }
    }

    private IEnumerable<int> CountsAround(int best)
    {
        if (best == 0)
        {
            return [0];
        }

        int step = Math.Max(1, best / StepDivisor);
        int first = Math.Max(1, best - (StepsToEachSide * step));
        var counts = Enumerable.Range(0, CountsPerKind).Select(steps => first + (steps * step));

        // Each buyer needs a batch of its own.
        int fewest = baseline.Free.Buyers?.Count ?? 1;
        return counts.Where(count => count >= fewest && count <= SizeLimits.Count);
    }

    private bool HasBestCounts(Scenario scenario) =>
        scenario.FixNewBatches == Best.NewBatches && scenario.FixRemanufacturedBatches == Best.RemanufacturedBatches;

    private double CostFavouringBest(Result result) =>
        ReferenceEquals(result, Best) ? result.Cost * (1 - Rounding) : result.Cost;

    private Phrase Finding(ComparedOption[] options)
    {
        var cheapest = options[0];
        ComparedOption[] others = [.. options.Skip(1).Where(option => option.HasCosts)];
        if (others.MinBy(option => option.TotalCost) is not { } next)
        {
            return $"The best batch counts are {cheapest.Name}. None of the other counts shown has a plan.";
        }

        int nearlyAsGood = others.Count(option => option.ExtraOver(cheapest) <= NearShare * cheapest.Subtotal);
        return $"The best batch counts are {cheapest.Name}. Of the others shown, the cheapest is {next.Name}, "
            + $"which costs {baseline.Wording.Relative(next, cheapest)}; "
            + $"{HowManyAre(nearlyAsGood)} within {Words.Percent(NearShare)}.";
    }
}
