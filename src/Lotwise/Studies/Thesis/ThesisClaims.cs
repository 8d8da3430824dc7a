using Lotwise.Model;

namespace Lotwise.Studies;

/// <summary>The headline claims of the thesis, each worked out from its printed rows and from the optima.</summary>
internal static class ThesisClaims
{
    /// <summary>
    /// How much more the forward chain costs than the closed loop, which the thesis calls its saving.
    /// </summary>
    /// <param name="printed">The closed loop's rows as they are printed, without unit costs.</param>
    /// <param name="againstForward">The same rows with unit costs, beside the forward chain.</param>
    public static ReproducedClaim[] AboutSavings(ReproducedRow[] printed, ReproducedRow[] againstForward)
    {
        double[] fromPrinted = [.. printed.Zip(againstForward, SavingByPrintedCost)];
        double[] recomputed = Array.ConvertAll(againstForward, row => row.CounterpartExcess ?? 0);
        return
        [
            new("The closed loop's least saving", claimed: 0.07, fromPrinted.Min(), recomputed.Min()),
            new("Its greatest saving", claimed: 0.33, fromPrinted.Max(), recomputed.Max()),
            new("Its average saving", claimed: 0.21, fromPrinted.Average(), recomputed.Average()),
        ];
    }

    /// <summary>How often each kind of sequence is the best.</summary>
    public static ReproducedClaim[] AboutSequences(ReproducedRow[] closedLoop, ReproducedRow[] twoStages) =>
        [
            ShareOf("Closed-loop optima: all new first", claimed: 0.33, closedLoop, IsNewFirst),
            ShareOf("Closed-loop optima: all remanufactured first", claimed: 0.65, closedLoop, IsRemanufacturedFirst),
            ShareOf("Closed-loop optima: interleaved", claimed: 0.02, closedLoop, IsInterleaved),
            ShareOf("Two-stage optima: all new first", claimed: 0.02, twoStages, IsNewFirst),
            ShareOf("Two-stage optima: all remanufactured first", claimed: 0.85, twoStages, IsRemanufacturedFirst),
        ];

    private static double SavingByPrintedCost(ReproducedRow printed, ReproducedRow againstForward)
    {
        double? closedLoop = printed.PrintedCost + againstForward.Optimum.Costs?.Units;
        double? ratio = againstForward.Counterpart?.TotalCost / closedLoop;
        return (ratio ?? 0) - 1;
    }

    private static ReproducedClaim ShareOf(string subject, double claimed, ReproducedRow[] rows, Predicate<string> fits)
    {
        double printed = rows.Count(row => fits(row.PrintedSequence ?? ""));
        double recomputed = rows.Count(row => fits(row.Optimum.Sequence));
        return new(subject, claimed, printed / rows.Length, recomputed / rows.Length);
    }

    private static bool IsInterleaved(string sequence) => PlanOutline.RunsOf(sequence).Length > 2;

    private static bool IsNewFirst(string sequence) => !IsInterleaved(sequence) && sequence.StartsWith('M');

    private static bool IsRemanufacturedFirst(string sequence) => !IsInterleaved(sequence) && sequence.StartsWith('R');
}
