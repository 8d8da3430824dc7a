namespace Lotwise.Benchmarks.Schedules;

/// <summary>How long each case takes, and how its schedule compares with the known one.</summary>
internal sealed class QualityBenchmark(ScheduleArguments arguments, List<string> failures)
{
    private static readonly string[] CaseColumns =
    [
        "Case",
        "Time",
        "First schedule",
        "Waiting in it",
        "Its excess over the last",
        "Waiting",
        "Total cost",
        "Excess over the known",
    ];

    private static readonly string[] FamilyColumns =
    [
        "Family",
        "Cases",
        "Mean time",
        "Slowest",
        "Slowest first schedule",
        "Cases with waiting",
        "Mean excess",
        "Worst excess",
    ];

    /// <summary>Prints both tables, and notes each case in which demand waits although it need not.</summary>
    public void Run()
    {
        var cases = arguments.ChosenCases();
        TimedSchedule.WarmUp(arguments.Solve);
        Table.Header(CaseColumns);
        var measured = cases.ConvertAll(Measure);

        Console.WriteLine();
        Table.Header(FamilyColumns);
        foreach (var family in measured.GroupBy(row => row.Plant.Family))
        {
            SumUp(family.Key, [.. family]);
        }

        SumUpOrigins(measured);
    }

    /// <summary>The synthetic families together, and those from published data together.</summary>
    private static void SumUpOrigins(List<Measured> measured)
    {
        foreach (var origin in measured.GroupBy(row => PlantFamily.All.Any(family => family.Name == row.Plant.Family)))
        {
            SumUp(origin.Key ? "all synthetic" : "all others", [.. origin]);
        }
    }

    private static void SumUp(string name, List<Measured> rows)
    {
        Table.Row(
            name,
            $"{rows.Count}",
            Table.Time(rows.Average(row => row.Last.Seconds)),
            Table.Time(rows.Max(row => row.Last.Seconds)),
            Table.Time(rows.Max(row => row.First.Seconds)),
            $"{rows.Count(row => row.Last.WaitingUnitDays > 0)}",
            Table.SignedPercent(rows.Average(row => row.Excess)),
            Table.SignedPercent(rows.Max(row => row.Excess))
        );
    }

    private Measured Measure(PlantCase plant)
    {
        var last = TimedSchedule.Of(plant.Plant, plant.Options, arguments.Solve);
        var first = TimedSchedule.First(plant, arguments.Solve);
        EventFile.Save(arguments.Events, $"{plant.Name}.lotwise", plant.Items, last.Events);
        if (plant.Known is not null && last.WaitingUnitDays > 0)
        {
            failures.Add($"Demand waits in {plant.Name}, although it does not in the known schedule.");
        }

        Measured row = new(plant, first, last);
        Table.Row(
            plant.Name,
            Table.Time(last.Seconds),
            Table.Time(first.Seconds),
            $"{first.WaitingUnitDays:0.##}",
            Table.SignedPercent(first.Cost.ExcessOver(last.Cost)),
            $"{last.WaitingUnitDays:0.##}",
            $"{last.Cost.Total:0.00}",
            Table.SignedPercent(row.Excess)
        );
        return row;
    }

    private sealed record Measured(PlantCase Plant, TimedSchedule First, TimedSchedule Last)
    {
        public double? Excess => Plant.Known is { } known ? Last.Cost.ExcessOver(known) : null;
    }
}
