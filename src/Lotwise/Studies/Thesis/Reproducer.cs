using Lotwise.Model;

namespace Lotwise.Studies;

/// <summary>Prices each printed plan, solves each row, and tests the claims on both.</summary>
internal static class Reproducer
{
    /// <summary>What the thesis gives the closed-loop example, and its unit costs.</summary>
    private const double MaterialOrderCost = 200,
        MaterialHoldingCost = 2,
        NewUnitCost = 10,
        RemanufacturedUnitCost = 5;

    private const string AgainstForward = "25-30";

    public static Reproduction Run(ParallelSolver workshop)
    {
        var printed = PrintedRow.All();
        var (optima, plans) = (
            workshop.Best([.. printed.Select(row => row.Scenario)]),
            workshop.Best([.. printed.Select(row => row.Plan)])
        );
        var rows = printed.Select((row, index) => (row.Table, Row: Judge(row, plans[index], optima[index]))).ToList();
        ReproducedRow[] Tables(int first, int last) =>
            [.. rows.Where(row => row.Table >= first && row.Table <= last).Select(row => row.Row)];

        ReproducedRow[] sources = [.. Tables(19, 22), .. Tables(24, 24)];
        Scenario[] priced =
        [
            .. sources.Select(row =>
                row.Scenario with
                {
                    NewUnitCost = NewUnitCost,
                    RemanufacturedUnitCost = RemanufacturedUnitCost,
                }
            ),
        ];
        var (closed, forward) = (
            workshop.Best(priced),
            workshop.Best([.. priced.Select(scenario => scenario with { Returns = null })])
        );
        ReproducedRow[] savings =
        [
            .. priced.Select(
                (scenario, index) =>
                    new ReproducedRow(AgainstForward, scenario, closed[index]) { Counterpart = forward[index] }
            ),
        ];

        var threeStages = workshop.Best([
            .. Tables(31, 36)
                .Select(row =>
                    row.Scenario with
                    {
                        MaterialOrderCost = MaterialOrderCost,
                        MaterialHoldingCost = MaterialHoldingCost,
                    }
                ),
        ]);
        ReproducedRow[] stages =
        [
            .. Tables(31, 36).Select((row, index) => row with { Counterpart = threeStages[index] }),
        ];

        double[] fromPrinted =
        [
            .. sources.Select(
                (row, index) => (forward[index].TotalCost / (row.PrintedCost + closed[index].Costs?.Units) ?? 0) - 1
            ),
        ];
        double[] recomputed = [.. savings.Select(row => row.CounterpartExcess ?? 0)];
        return new(
            [.. Tables(5, 24), .. savings, .. stages],
            [
                new("The closed loop's least saving", 0.07, fromPrinted.Min(), recomputed.Min()),
                new("Its greatest saving", 0.33, fromPrinted.Max(), recomputed.Max()),
                new("Its average saving", 0.21, fromPrinted.Average(), recomputed.Average()),
                Share("Closed-loop optima: all new first", 0.33, Tables(19, 24), 'M'),
                Share("Closed-loop optima: all remanufactured first", 0.65, Tables(19, 24), 'R'),
                Share("Closed-loop optima: interleaved", 0.02, Tables(19, 24), null),
                Share("Two-stage optima: all new first", 0.02, stages, 'M'),
                Share("Two-stage optima: all remanufactured first", 0.85, stages, 'R'),
            ]
        );
    }

    private static ReproducedRow Judge(PrintedRow row, Result plan, Result optimum) =>
        new(Words.Count(row.Table), row.Scenario, optimum)
        {
            PrintedCost = row.Cost,
            PrintedCycleTime = row.CycleTime,
            PrintedSequence = row.Sequence,
            PrintedPlan = plan,
            Verdict = (Math.Abs(plan.Cost - row.Cost) > row.Precision, plan.Cost > optimum.Cost * (1 + 1e-8)) switch
            {
                _ when !plan.HasPlan => RowVerdict.PlanInconsistent,
                (false, false) => RowVerdict.Reproduced,
                (true, false) => RowVerdict.CostDiffers,
                (false, true) => RowVerdict.Beaten,
                (true, true) => RowVerdict.CostDiffersAndBeaten,
            },
        };

    /// <summary>The share of rows whose sequence is two runs with a given letter first or, for null, more than two.</summary>
    private static ReproducedClaim Share(string subject, double claimed, ReproducedRow[] rows, char? first)
    {
        return new(
            subject,
            claimed,
            rows.Average(row => Counts(row.PrintedSequence ?? "")),
            rows.Average(row => Counts(row.Optimum.Sequence))
        );

        int Counts(string sequence) =>
            (PlanOutline.RunsOf(sequence).Length > 2 ? null : sequence.FirstOrDefault()) == first ? 1 : 0;
    }
}
