using Lotwise.Model;

namespace Lotwise.Files.Writing;

/// <summary>
/// Writes an <see cref="Explanation"/> for a terminal: which families of plans were searched, which bounds ruled them
/// out, and which plans come next.
/// </summary>
internal sealed class ProofText(TextBuffer output, Result result, Explanation explanation)
{
    private const string Indent = "  ";

    /// <summary>So many families get a line each in any case.</summary>
    private const int FamiliesInFull = 12;

    /// <summary>A cost within this share of the best is the same, but for rounding.</summary>
    private const double SameCostShare = 1e-9;

    /// <summary>An alternative's order of deliveries is cut short, to keep its column narrow.</summary>
    private const int MostDeliveries = 20;
    private const int LongestDeliveryText = 24;

    public void Write()
    {
        WriteFamilies();
        WriteMeaningsOfBounds();
        WriteAlternatives();
    }

    /// <summary>The buyers of a plan's first batches by their places in the list, such as " to 1,2,1".</summary>
    private static string Deliveries(Plan plan)
    {
        bool hasOneBuyer = plan.Runs[0].Buyer is null;
        if (hasOneBuyer)
        {
            return "";
        }

        var buyerOfEachBatch = plan.Runs.SelectMany(run => Enumerable.Repeat(run.BuyerIndex + 1, run.Batches));
        string places = string.Join(',', buyerOfEachBatch.Take(MostDeliveries));
        return $" to {Words.Cut(places, LongestDeliveryText)}";
    }

    private void WriteFamilies()
    {
        string steps = Words.Count(explanation.Steps, "step", "steps");
        output.Line();
        output.Line($"The search took {steps}. Every plan belongs to one of these families:");
        if (result.Stocks?.Safety > 0)
        {
            string note =
                "All costs here are without safety stock, "
                + $"and are set against the best such plan, at {Words.Money(explanation.BestTotalCost)}.";
            Display.Paragraph(output, note, Indent);
        }

        string[] header = ["Plans with", "Cost at least", "Over best", "Counts", "Priced", "Closed by"];
        Display.Grid(output, "LRRRRL", [header, .. FamiliesToShow().Select(FamilyRow)]);
        Display.Paragraph(
            output,
            "Counts: combinations of counts examined one by one. Priced: plans priced in full.",
            Indent
        );
    }

    /// <summary>
    /// The first families, the one with the best plan and the tails get a line each. The rest share one.
    /// </summary>
    private List<PlanFamily> FamiliesToShow()
    {
        List<PlanFamily> shown = [.. explanation.Families.Take(FamiliesInFull)];
        List<PlanFamily> rest = [];
        foreach (var family in explanation.Families.Skip(FamiliesInFull))
        {
            bool hasBestPlan = family.PlansPriced > 0 && IsSameAsBest(family.LowerBound);
            if (family.IsTail || hasBestPlan)
            {
                shown.Add(family);
            }
            else
            {
                rest.Add(family);
            }
        }

        if (rest.Count > 1)
        {
            return [.. shown, PlanFamily.Join(rest)];
        }

        return [.. shown, .. rest];
    }

    private string[] FamilyRow(PlanFamily family) =>
        [
            family.Plans,
            Words.Money(family.LowerBound),
            OverBest(family.LowerBound),
            Words.Count(family.CountsExamined),
            Words.Count(family.PlansPriced),
            family.ClosedBy ?? "left open",
        ];

    private void WriteMeaningsOfBounds()
    {
        foreach (var (name, meaning) in explanation.BoundMeanings)
        {
            Display.Paragraph(output, $"The {name} bound: {meaning}", Indent);
        }
    }

    private void WriteAlternatives()
    {
        output.Line();
        if (explanation.Alternatives.Count == 0)
        {
            output.Line("There is no alternative with another sequence or number of material orders.");
            return;
        }

        string caveat = explanation.AlternativesProven ? "" : " that the search found";
        output.Line($"The nearest alternatives{caveat}, each at its best cycle time:");

        string[] header = ["Sequence", "Orders", "Cycle", "Total cost", "Extra", ""];
        List<string[]> rows = [header];
        foreach (var alternative in explanation.Alternatives)
        {
            if (alternative.HasPlan)
            {
                rows.Add(AlternativeRow(alternative, alternative.Plan));
            }
        }

        Display.Grid(output, "LLRRRR", rows);
    }

    private string[] AlternativeRow(Result alternative, Plan plan) =>
        [
            plan.ShortSequence.Name + Deliveries(plan),
            Display.Material(alternative),
            Words.Rounded(alternative.CycleTime),
            Words.Money(alternative.TotalCost),
            Words.Money(alternative.TotalCost - explanation.BestTotalCost),
            OverBest(alternative.TotalCost),
        ];

    /// <summary>How far a total cost is above the best, such as "+1.5%".</summary>
    private string OverBest(double totalCost)
    {
        if (IsSameAsBest(totalCost))
        {
            return "0%";
        }

        double share = ShareOverBest(totalCost);
        string sign = share > 0 ? "+" : "";
        return sign + Words.Percent(share, 2);
    }

    private bool IsSameAsBest(double totalCost) => Math.Abs(ShareOverBest(totalCost)) < SameCostShare;

    /// <summary>
    /// It is a share of the cost before charges, as a gap is, and without safety stock, as the search was.
    /// </summary>
    private double ShareOverBest(double totalCost)
    {
        double costInSearch = result.Costs is { } costs ? result.Cost - costs.SafetyStock : 0;
        return (totalCost - explanation.BestTotalCost) / costInSearch;
    }
}
