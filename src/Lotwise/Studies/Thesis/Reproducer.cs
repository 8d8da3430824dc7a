using Lotwise.Model;

namespace Lotwise.Studies;

/// <summary>
/// Recomputes the thesis. It prices each printed plan, solves each row, and tests the claims on both.
/// </summary>
/// <remarks>
/// Tables 5 to 10 hold the forward chain, 11 to 18 the closed loop with given batch counts, and 19 to 24 the closed
/// loop. Tables 25 to 30 set that against the forward chain, and 31 to 36 set two stages against three.
/// </remarks>
internal static class Reproducer
{
    // The costs of material and of a unit in the thesis's closed-loop example.
    private const double MaterialOrderCost = 200;
    private const double MaterialHoldingCost = 2;
    private const double NewUnitCost = 10;
    private const double RemanufacturedUnitCost = 5;

    /// <summary>A printed plan is beaten if it costs more than the optimum by this share.</summary>
    private const double CostTolerance = 1e-8;

    /// <summary>These tables have no printed rows here. They are recomputed together, from the closed loop's.</summary>
    private const string AgainstForwardTables = "25-30";

    public static Reproduction Run(ParallelSolver solvers)
    {
        var tables = SolvePrintedRows(solvers);
        ReproducedRow[] comparedWithForward = [.. RowsOf(tables, 19, 22), .. tables[24]];
        var againstForward = AgainstForward(comparedWithForward, solvers);
        var twoStages = AgainstThreeStages(RowsOf(tables, 31, 36), solvers);

        ReproducedRow[] rows = [.. RowsOf(tables, 5, 24), .. againstForward, .. twoStages];
        ReproducedClaim[] claims =
        [
            .. ThesisClaims.AboutSavings(comparedWithForward, againstForward),
            .. ThesisClaims.AboutSequences(closedLoop: RowsOf(tables, 19, 24), twoStages),
        ];
        return new(rows, claims);
    }

    /// <summary>The printed rows with their verdicts, by the number of their table.</summary>
    private static ILookup<int, ReproducedRow> SolvePrintedRows(ParallelSolver solvers)
    {
        var printed = PrintedTables.Read();
        var optima = solvers.Best(Array.ConvertAll(printed, row => row.Scenario));
        var plans = solvers.Best(Array.ConvertAll(printed, row => row.WithPrintedPlan()));
        return Enumerable
            .Range(0, printed.Length)
            .ToLookup(index => printed[index].Table, index => Reproduce(printed[index], plans[index], optima[index]));
    }

    private static ReproducedRow[] RowsOf(ILookup<int, ReproducedRow> tables, int first, int last) =>
        [.. Enumerable.Range(first, last - first + 1).SelectMany(table => tables[table])];

    private static ReproducedRow Reproduce(PrintedRow row, Result printedPlan, Result optimum) =>
        new(Words.Count(row.Table), row.Scenario, optimum)
        {
            PrintedCost = row.Cost,
            PrintedCycleTime = row.CycleTime,
            PrintedSequence = row.Sequence,
            PrintedPlan = printedPlan,
            Verdict = Judge(row, printedPlan, optimum),
        };

    private static RowVerdict Judge(PrintedRow row, Result printedPlan, Result optimum)
    {
        if (!printedPlan.HasPlan)
        {
            return RowVerdict.PlanInconsistent;
        }

        bool costDiffers = Math.Abs(printedPlan.Cost - row.Cost) > row.CostPrecision;
        bool isBeaten = printedPlan.Cost > optimum.Cost * (1 + CostTolerance);
        if (isBeaten)
        {
            return costDiffers ? RowVerdict.CostDiffersAndBeaten : RowVerdict.Beaten;
        }

        return costDiffers ? RowVerdict.CostDiffers : RowVerdict.Reproduced;
    }

    /// <summary>Closed-loop rows with unit costs, each beside the same chain without returns.</summary>
    private static ReproducedRow[] AgainstForward(ReproducedRow[] rows, ParallelSolver solvers)
    {
        var scenarios = Array.ConvertAll(rows, row => WithUnitCosts(row.Scenario));
        var closedLoops = solvers.Best(scenarios);
        var forwardChains = solvers.Best(Array.ConvertAll(scenarios, scenario => scenario with { Returns = null }));

        var compared = new ReproducedRow[rows.Length];
        for (int row = 0; row < rows.Length; row++)
        {
            compared[row] = new(AgainstForwardTables, scenarios[row], closedLoops[row])
            {
                Counterpart = forwardChains[row],
            };
        }

        return compared;
    }

    /// <summary>Rows that plan no material, each beside the same chain with material.</summary>
    private static ReproducedRow[] AgainstThreeStages(ReproducedRow[] rows, ParallelSolver solvers)
    {
        var threeStages = solvers.Best(Array.ConvertAll(rows, row => WithMaterial(row.Scenario)));
        return [.. rows.Zip(threeStages, (row, counterpart) => row with { Counterpart = counterpart })];
    }

    private static Scenario WithUnitCosts(Scenario scenario) =>
        scenario with
        {
            NewUnitCost = NewUnitCost,
            RemanufacturedUnitCost = RemanufacturedUnitCost,
        };

    private static Scenario WithMaterial(Scenario scenario) =>
        scenario with
        {
            MaterialOrderCost = MaterialOrderCost,
            MaterialHoldingCost = MaterialHoldingCost,
        };
}
