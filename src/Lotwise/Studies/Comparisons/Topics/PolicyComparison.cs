using Lotwise.Model;

namespace Lotwise.Studies;

/// <summary>Sets the best plans of the three material policies side by side, with the cheapest first.</summary>
/// <remarks>
/// Many-to-one and one-to-many both include one-to-one. Where one of them is best at one order per cycle, the nearest
/// plan that is truly its own is shown as well.
/// </remarks>
internal sealed class PolicyComparison(Baseline baseline)
{
    public Comparison Make()
    {
        var scenario = baseline.AtBestRate;
        Scenario[] byPolicy =
        [
            .. Enum.GetValues<MaterialPolicy>().Select(policy => scenario with { FixMaterialPolicy = policy }),
        ];
        var policies = baseline.Options(byPolicy, NameOfPolicy);
        Scenario[] nearestOwn = [.. policies.Where(ComesDownToOneOrder).Select(NearestOwnPlan)];

        ComparedOption[] options =
        [
            .. policies.OrderByDescending(option => option.Scenario.FixMaterialPolicy == baseline.Best.MaterialPolicy),
            .. baseline.Options(nearestOwn, NameOfNearestOwnPlan),
        ];
        var finding = Findings.MissingPlan(options[0]) ?? Finding(options);
        return Findings.Conclude(Topic.Policies, "The three material policies", options, finding);
    }

    private static string NameOfPolicy(Scenario scenario) =>
        Words.Capital(Fields.FixMaterialPolicy.Text(scenario) ?? "");

    private static string NameOfNearestOwnPlan(Scenario scenario) =>
        scenario.FixCyclesPerMaterialOrder is null ? "Two orders in a cycle" : "Two cycles to an order";

    private static bool ComesDownToOneOrder(ComparedOption option) =>
        option.HasCosts && option.Scenario.FixMaterialPolicy is { } policy && option.Result?.MaterialPolicy != policy;

    private Scenario NearestOwnPlan(ComparedOption policy)
    {
        if (policy.Scenario.FixMaterialPolicy == MaterialPolicy.ManyToOne)
        {
            return baseline.AtBestRate with { FixMaterialOrdersPerCycle = 2 };
        }

        return baseline.AtBestRate with
        {
            FixCyclesPerMaterialOrder = 2,
        };
    }

    private Phrase Finding(ComparedOption[] options)
    {
        var cheapest = options[0];
        List<Phrase> sentences = [$"{cheapest.Name} is the cheapest."];
        foreach (var other in options.Skip(1))
        {
            if (ComesDownToOneOrder(other))
            {
                sentences.Add($"{other.Name} comes down to one order per cycle.");
            }
            else if (other.HasCosts)
            {
                sentences.Add($"{other.Name} costs {baseline.Wording.Relative(other, cheapest)}.");
            }
        }

        return Findings.Sentences(sentences);
    }
}
