namespace Lotwise.Benchmarks.Library;

/// <summary>
/// What goes beyond the thesis: how much of it is proven, how long it takes, and what it saves over the thesis's model.
/// Times are for the whole call.
/// </summary>
/// <remarks>Rows that draw from one generator get other cases if their order changes.</remarks>
internal sealed class ExtensionBenchmark(int seed)
{
    private const int CasesPerRow = 100;

    /// <summary>Cases with several buyers take far longer, so their rows have fewer.</summary>
    private const int CasesWithBuyers = 20;

    /// <summary>A saving is rounded to this many decimals, since costs are no more precise.</summary>
    private const int DecimalsOfSaving = 9;

    private static readonly int[] BuyerCounts = [2, 5, 20];

    private static readonly Baseline WithoutPauses = new("idle time at the end", scenario =>
        scenario with
        {
            IdleTime = null,
        }
    );

    private static readonly Baseline InBlocks = new("blocks", scenario =>
        scenario with
        {
            DeliveryOrder = DeliveryOrder.Blocks,
        }
    );

    private static readonly Baseline RemanufacturingAll = new("all", scenario =>
        scenario with
        {
            Remanufacture = null,
        }
    );

    private readonly Generator generator = new(seed);

    /// <summary>Prints the tables, and notes a reference case that is dearer than its known cost.</summary>
    public void Run(List<string> failures)
    {
        string[] titles =
        [
            "Cases",
            "Proven",
            "Median time",
            "Slowest",
            "Median gap",
            "Widest gap",
            "Saves, median",
            "Saves, most",
            "Over",
        ];
        Table.Header(titles, endsWithText: true);
        MeasurePausesAndSetupTimes();
        MeasureBuyers(failures);
        Measure("`remanufacture: best`", ClosedLoops(CasesPerRow).Select(generator.Choosing), RemanufacturingAll);
        Measure("a cap on emissions", ClosedLoops(CasesPerRow).Select(generator.Capped));
        var withSetupTimes = ClosedLoops(CasesPerRow).Select(generator.WithSetupTimes);
        Measure(
            "`remanufacture: best` with setup times",
            withSetupTimes.Select(generator.Choosing),
            RemanufacturingAll
        );

        Console.WriteLine();
        UncertaintyBenchmark.Run(generator);
    }

    private static Scenario WithPauses(Scenario scenario) => scenario with { IdleTime = IdleTime.Anywhere };

    /// <summary>Solves some scenarios, and prints their row.</summary>
    private static void Measure(string name, IEnumerable<Scenario> scenarios, Baseline? baseline = null)
    {
        var solves = TimedSolve.All(scenarios);
        var times = solves.ConvertAll(solve => solve.Seconds);
        var gaps = solves.ConvertAll(solve => solve.Result.Gap);
        int proven = solves.Count(solve => solve.Result.Status == Status.Optimal);
        string[] cells =
        [
            name,
            $"{proven} of {solves.Count}",
            Table.Time(times.Median()),
            Table.Time(times.Max()),
            Table.Percent(gaps.Median()),
            Table.Percent(gaps.Max()),
            .. SavingCells(solves, baseline),
        ];
        Table.Row(cells);
    }

    private static string[] SavingCells(List<TimedSolve> solves, Baseline? baseline)
    {
        if (baseline is null)
        {
            return ["", "", ""];
        }

        var savings = solves.ConvertAll(solve => Saving(solve, baseline));
        return [Table.Percent(savings.Median()), Table.Percent(savings.Max()), baseline.Name];
    }

    /// <summary>What a result saves, as a share of the baseline's cost.</summary>
    private static double Saving(TimedSolve solve, Baseline baseline)
    {
        var restricted = Planner.Solve(baseline.Restrict(solve.Scenario));
        double share = solve.Result.SavingOver(restricted) / restricted.Cost;
        return Math.Max(0, Math.Round(share, DecimalsOfSaving));
    }

    private void MeasurePausesAndSetupTimes()
    {
        var everyday = ReferenceCases.Generated.Where(row => ReferenceCases.FamilyOf(row) == CaseFamily.Everyday);
        var pausing = everyday.Select(row => WithPauses(row.Scenario));
        Measure("reference `everyday`, idle time anywhere", pausing, WithoutPauses);
        Measure("idle time anywhere", ClosedLoops(CasesPerRow).Select(WithPauses), WithoutPauses);
        Measure("setup times", ClosedLoops(CasesPerRow).Select(generator.WithSetupTimes));

        // This row has a generator of its own, so that it leaves the cases of the later rows alone.
        var own = new Generator(seed);
        var longSetups = own.ClosedLoops(CaseFamily.Everyday, CasesPerRow).Select(own.WithLongSetupTimes);
        Measure("setup times of 5% to 70% of the idle time", longSetups);
    }

    private void MeasureBuyers(List<string> failures)
    {
        foreach (int buyers in BuyerCounts)
        {
            var forward = generator
                .ForwardChains(CasesWithBuyers)
                .Select(scenario => generator.WithBuyers(scenario, buyers));
            Measure($"{buyers} buyers, forward", forward, InBlocks);
        }

        var reference = Cases.Extensions("buyers-5")[0];
        Measure("`buyers-5`, with 20 buyers", [reference.Scenario], InBlocks);
        if (Planner.Solve(reference.Scenario).Cost > reference.KnownCost)
        {
            failures.Add("buyers-5 is dearer than its known cost.");
        }

        var closedLoops = ClosedLoops(CasesWithBuyers).Select(scenario => generator.WithBuyers(scenario, 3));
        Measure("3 buyers, closed loop", closedLoops, InBlocks);
    }

    private IEnumerable<Scenario> ClosedLoops(int count) => generator.ClosedLoops(CaseFamily.Everyday, count);

    /// <summary>A narrower model that an extension is compared with.</summary>
    /// <param name="Name">Its name in the table.</param>
    /// <param name="Restrict">Takes the extension out of a scenario.</param>
    private sealed record Baseline(string Name, Func<Scenario, Scenario> Restrict);
}
