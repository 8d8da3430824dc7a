using Lotwise.Model;

namespace Lotwise.Files.Writing;

/// <summary>An explanation in words: what was searched, what closed the rest, and what comes next.</summary>
public static class ProofText
{
    private const int FamiliesInFull = 12;

    private static readonly (string Bound, string Meaning)[] Bounds =
    [
        ("count", "beyond the counts examined, even fractional counts of batches and orders cost more."),
        ("stock", "within those counts, each start of a sequence leaves too much stock to be completed more cheaply."),
        ("shape", "with this many runs, setups and unavoidable stock cost more at any counts."),
        ("pattern", "with these runs, setups and the stock of runs that come just in time cost more."),
        ("timing", "with these lengths of runs, even the latest times that avoid a shortage cost more."),
        (
            "cycle",
            "at any cycle time, each buyer's best number of batches costs more, with a price on the line's time."
        ),
        (
            "rate",
            "in each interval of remanufactured rates, the best plan at its middle costs more, less all that the rate can change."
        ),
        ("tail", "from this many runs on, even endless interleaving cannot repay the setups and shipments."),
    ];

    public static void Write(TextBuffer output, Result result, Explanation explanation)
    {
        output.Line(
            $"\nThe search took {Words.Count(explanation.Steps, "step", "steps")}. Every plan belongs to one of these families:"
        );
        Display.Paragraph(
            output,
            result.Stocks?.Safety > 0
                ? $"All costs here are without safety stock, and are set against the best such plan, at {Words.Money(explanation.Baseline)}."
                : "",
            indent: "  "
        );
        var families = explanation.Families;

        // The first families, the one with the best plan and the tails get a line each; the others share one.
        var later = families
            .Skip(FamiliesInFull)
            .ToLookup(family => family.IsTail || (family.PlansPriced > 0 && Over(result, family.LowerBound) == "0%"));
        PlanFamily[] joined = later[false].Skip(1).Any() ? [PlanFamily.Join([.. later[false]])] : [.. later[false]];
        Display.Grid(
            output,
            "LRRRRL",
            [
                ["Plans with", "Cost at least", "Over best", "Counts", "Priced", "Closed by"],
                .. families
                    .Take(FamiliesInFull)
                    .Concat(later[true])
                    .Concat(joined)
                    .Select(family => Line(result, family)),
            ]
        );
        Display.Paragraph(
            output,
            "Counts: combinations of counts examined one by one. Priced: plans priced in full.",
            indent: "  "
        );
        foreach (
            var (bound, meaning) in Bounds.Where(known =>
                families.Any(family => family.ClosedBy?.Contains(known.Bound, StringComparison.Ordinal) == true)
            )
        )
        {
            Display.Paragraph(output, $"The {bound} bound: {meaning}", indent: "  ");
        }

        if (explanation.Alternatives.Count == 0)
        {
            output.Line("\nThere is no alternative with another sequence or number of material orders.");
            return;
        }

        output.Line(
            $"\nThe nearest alternatives{(explanation.AlternativesProven ? "" : " that the search found")}, each at its best cycle time:"
        );
        Display.Grid(
            output,
            "LLRRRR",
            [
                ["Sequence", "Orders", "Cycle", "Total cost", "Extra", ""],
                .. explanation
                    .Alternatives.Where(other => other.HasPlan)
                    .Select(other =>
                        new[]
                        {
                            other.Plan!.ShortSequence.Name + Deliveries(other.Plan),
                            Display.Material(other),
                            Words.Rounded(other.CycleTime),
                            Words.Money(other.TotalCost),
                            Words.Money(other.TotalCost - explanation.Baseline),
                            Over(result, other.TotalCost),
                        }
                    ),
            ]
        );
    }

    /// <summary>The buyers of the first batches, by their places in the list.</summary>
    private static string Deliveries(Plan plan) =>
        plan.Outline.Buyers.Length == 0
            ? ""
            : " to "
                + Words.Cut(
                    string.Join(
                        ',',
                        plan.Runs.SelectMany(run => Enumerable.Repeat(run.BuyerIndex + 1, run.Batches)).Take(20)
                    ),
                    24
                );

    private static string[] Line(Result result, PlanFamily family) =>
        [
            family.Plans,
            Words.Money(family.LowerBound),
            Over(result, family.LowerBound),
            Words.Count(family.CountsExamined),
            Words.Count(family.PlansPriced),
            family.ClosedBy ?? "left open",
        ];

    private static string Over(Result result, double totalCost) =>
        (totalCost - result.Explanation?.Baseline ?? 0) / (result.Cost - result.Costs?.SafetyStock ?? 0) is var share
        && Math.Abs(share) < 1e-9
            ? "0%"
            : (share > 0 ? "+" : "") + Words.Percent(share, 2);
}
