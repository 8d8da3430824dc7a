using Lotwise.Model;
using Lotwise.Planning;

namespace Lotwise.Studies;

/// <summary>Traces cost against emissions, by solving the scenario under ever lower caps.</summary>
/// <remarks>
/// This is the ε-constraint method. The caps lie evenly between the cheapest plan's emissions and the least that any
/// plan can have.
/// </remarks>
internal sealed class EmissionsComparison(Baseline baseline)
{
    private const int Caps = 10;

    /// <summary>If emissions cannot fall by this share, no caps are tried.</summary>
    private const double SmallestCut = 1e-6;

    /// <summary>Of plans whose emissions agree in this many digits, only the first is shown.</summary>
    private const int ComparedDigits = 9;

    private const int ShownDigits = 6;

    public Comparison Make()
    {
        var free = baseline.Free;
        var uncapped = free with { EmissionsCap = null };
        var cheapest = baseline.Option("No cap", uncapped, isBaseline: free.EmissionsCap is null);
        var capped = baseline.Options(CappedBelow(Emitted(cheapest)), NameOf);

        ComparedOption[] plans = [cheapest, .. capped.Where(option => option.HasCosts)];
        ComparedOption[] options = [.. plans.DistinctBy(option => Words.Rounded(Emitted(option), ComparedDigits))];
        var finding = Findings.MissingPlan(cheapest) ?? Finding(options);
        return Findings.Conclude(Topic.Emissions, "Cost against emissions", options, finding);
    }

    private static double Emitted(ComparedOption option) => option.Result?.Emissions?.Total ?? 0;

    private static string NameOf(Scenario capped) => $"A cap of {Words.Rounded(capped.EmissionsCap ?? 0, ShownDigits)}";

    private List<Scenario> CappedBelow(double most)
    {
        double least = LeastEmissions.Of(baseline.Free, baseline.Solvers.NewSolver().Budget)?.Value ?? most;
        List<Scenario> scenarios = [];
        if (least < most * (1 - SmallestCut))
        {
            for (int step = 1; step <= Caps; step++)
            {
                double cut = (most - least) * step / (Caps + 1);
                scenarios.Add(baseline.Free with { EmissionsCap = Words.Tidy(most - cut) });
            }
        }

        return scenarios;
    }

    /// <summary>Tells what the smallest and the largest cut cost.</summary>
    private Phrase Finding(ComparedOption[] options)
    {
        var cheapest = options[0];
        string emitted = $"{Words.Rounded(Emitted(cheapest), ShownDigits)} per {baseline.Given.TimeUnit.Word()}";
        if (options.Length == 1)
        {
            return $"The cheapest plan emits {emitted}, and no plan emits much less.";
        }

        List<Phrase> sentences = [$"The cheapest plan emits {emitted}.", CostOfCut(options[1], cheapest)];
        if (options.Length > 2)
        {
            sentences.Add(CostOfCut(options[^1], cheapest));
        }

        return Findings.Sentences(sentences);
    }

    private Phrase CostOfCut(ComparedOption capped, ComparedOption cheapest)
    {
        double share = 1 - (Emitted(capped) / Emitted(cheapest));
        double extra = capped.ExtraOver(cheapest);
        double perUnit = extra / (Emitted(cheapest) - Emitted(capped));
        string cost = baseline.Wording.Rate(extra, whole: cheapest.TotalCost);
        return $"Cutting that by {Words.Percent(share, 2)} costs {cost} more, "
            + $"which is {Words.Rounded(perUnit, 3)} for each unit avoided.";
    }
}
