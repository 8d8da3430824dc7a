using Lotwise.Model;

namespace Lotwise.Files.Writing.Studies;

/// <summary>Sums up the reproduced thesis as text: the verdicts on each subject, and the headline claims.</summary>
internal static class ThesisSummary
{
    /// <summary>
    /// Some costs are printed as whole numbers, so they may lie this far below the optimum by rounding.
    /// </summary>
    private const double PrintedRounding = 1;

    public static void Write(TextBuffer output, IReadOnlyList<ReproducedRow> rows, IEnumerable<ReproducedClaim> claims)
    {
        foreach (var subject in rows.GroupBy(row => ThesisWords.Subject(row.Table)))
        {
            ReproducedRow[] ofSubject = [.. subject];
            string?[] sentences = [Verdicts(ofSubject), SavingsOnBeaten(ofSubject), CostsBelowOptimum(ofSubject)];
            Display.Paragraph(output, string.Join(' ', sentences.OfType<string>()));
        }

        if (rows.Any(row => row.Optimum.Status != Status.Optimal))
        {
            Display.Paragraph(
                output,
                "Some optima are not proven within this work limit, so verdicts and claims may be wrong."
            );
        }

        output.Line();
        string[] header = ["Claim", "Stated", "Its rows", "Optima", ""];
        Display.Grid(output, "LRRRL", [header, .. claims.Select(ClaimLine)]);
    }

    private static string Verdicts(ReproducedRow[] rows)
    {
        string first = rows[0].Table;
        string last = rows[^1].Table;
        string tables = ThesisWords.Tables(first == last ? first : $"{first}-{last}");
        var counts = rows.CountBy(row => row.Verdict).OrderBy(count => count.Key);
        var verdicts = counts.Select(count => $"{count.Value} {ThesisWords.Verdict(count.Key)}");
        return $"{tables}, {Words.Count(rows.Length, "row", "rows")}: {string.Join(", ", verdicts)}.";
    }

    private static string? SavingsOnBeaten(ReproducedRow[] rows)
    {
        var beaten = rows.Where(row => row.Verdict is RowVerdict.Beaten or RowVerdict.CostDiffersAndBeaten);
        double[] savings = [.. beaten.Select(row => 1 - (row.Optimum.Cost / row.PrintedPlan!.Cost))];
        if (savings.Length == 0)
        {
            return null;
        }

        return $"The optimum is {Words.Percent(savings.Average(), 2)} cheaper than a beaten plan on average, "
            + $"and up to {Words.Percent(savings.Max())}.";
    }

    private static string? CostsBelowOptimum(ReproducedRow[] rows)
    {
        int count = rows.Count(row =>
            row.Verdict != RowVerdict.Reproduced && row.PrintedCost < row.Optimum.Cost - PrintedRounding
        );
        return count == 0 ? null : $"{Words.Count(count, "printed cost is", "printed costs are")} below the optimum.";
    }

    private static string[] ClaimLine(ReproducedClaim claim) =>
        [
            claim.Subject,
            Words.Percent(claim.Claimed),
            PercentWithTenths(claim.FromPrinted),
            PercentWithTenths(claim.Recomputed),
            ThesisWords.Verdict(claim),
        ];

    private static string PercentWithTenths(double share) => FormattableString.Invariant($"{100 * share:0.0}%");
}
