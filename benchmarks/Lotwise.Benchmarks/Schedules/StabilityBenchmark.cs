namespace Lotwise.Benchmarks.Schedules;

/// <summary>How much of a schedule stays when a week has passed as forecast, and what it costs to keep it.</summary>
internal sealed class StabilityBenchmark(ScheduleArguments arguments)
{
    private const int DaysThatPass = 7;
    private const int DaysCompared = 28;

    /// <summary>Quantities that differ by fewer units than this are the same.</summary>
    private const double Tolerance = 1e-6;

    /// <summary>Prints a table for a horizon that moves on with the week, and one for a fixed end.</summary>
    public void Run()
    {
        var cases = arguments.ChosenCases();
        Print("Rolling horizon", cases, isRolling: true);
        Console.WriteLine();
        Print("Fixed end", cases, isRolling: false);
    }

    /// <summary>The runs that start within the compared days.</summary>
    private static List<ItemRun> RunsFrom(DateTime now, TimedSchedule timed)
    {
        List<ItemRun> runs = [];
        foreach (var (item, events) in timed.Events.Index())
        {
            var soon = events.Where(entry => entry.Start >= now && entry.Start < now.AddDays(DaysCompared));
            runs.AddRange(soon.Where(entry => entry.Kind == EventKind.Run).Select(run => new ItemRun(item, run)));
        }

        return runs;
    }

    private static string Share(int kept, int runs) => runs == 0 ? "" : Table.Percent(kept / (double)runs);

    private static void PrintRow(string name, List<Replanned> rows)
    {
        int runs = rows.Sum(row => row.Runs);
        Table.Row(
            name,
            $"{runs}",
            Share(rows.Sum(row => row.Kept), runs),
            Share(rows.Sum(row => row.KeptAfresh), runs),
            Table.SignedPercent(rows.Average(row => row.ExtraCost)),
            $"{rows.Sum(row => row.ExtraWaiting):0.##}"
        );
    }

    private void Print(string title, List<PlantCase> cases, bool isRolling)
    {
        Table.Header(title, "Runs in four weeks", "Kept", "Kept when planned afresh", "Extra cost", "Extra waiting");
        List<Replanned> rows = [];
        foreach (var plant in cases)
        {
            rows.Add(Replan(plant, isRolling));
            PrintRow(plant.Name, [rows[^1]]);
        }

        PrintRow("all", rows);
    }

    private Replanned Replan(PlantCase plant, bool isRolling)
    {
        var options = plant.Options with { LookAheadDays = isRolling ? null : 0 };
        var original = TimedSchedule.Of(plant.Plant, options, arguments.Solve);

        var nextWeek = options with
        {
            Start = options.Start.AddDays(DaysThatPass),
            Until = options.LastDay.AddDays(isRolling ? DaysThatPass : 0),
        };
        var now = nextWeek.Start.ToDateTime(TimeOnly.MinValue);
        var items = plant.Items.Zip(original.Schedule.Items, (item, own) => PassingTime.Until(now, item, own)).ToList();
        var withPrevious = items.Zip(original.Events, (item, events) => item with { PreviousEvents = events });
        var afresh = TimedSchedule.Of(new() { Items = items }, nextWeek, arguments.Solve);
        var close = TimedSchedule.Of(new() { Items = [.. withPrevious] }, nextWeek, arguments.Solve);

        var runs = RunsFrom(now, original);
        return new(
            runs.Count,
            Kept: runs.Count(run => run.IsKeptIn(close)),
            KeptAfresh: runs.Count(run => run.IsKeptIn(afresh)),
            ExtraCost(close.Cost, afresh.Cost, isRolling),
            ExtraWaiting: close.WaitingUnitDays - afresh.WaitingUnitDays
        );
    }

    /// <summary>
    /// With a look-ahead, a run may fall just before the last day or just after it. Its unit costs would swamp the
    /// difference between two schedules, so they are left out there.
    /// </summary>
    private static double ExtraCost(ScheduleCost close, ScheduleCost afresh, bool isRolling) =>
        isRolling ? (close.Subtotal / afresh.Subtotal) - 1 : close.ExcessOver(afresh);

    private sealed record Replanned(int Runs, int Kept, int KeptAfresh, double ExtraCost, double ExtraWaiting);

    /// <summary>A run, with the place of its item in the plant.</summary>
    private sealed record ItemRun(int Item, ScheduledEvent Run)
    {
        public bool IsKeptIn(TimedSchedule later) => later.Schedule.Items[Item].Events.Any(IsSame);

        private bool IsSame(ScheduledEvent other) =>
            other.Kind == EventKind.Run
            && other.BatchKind == Run.BatchKind
            && other.Start.Date == Run.Start.Date
            && Math.Abs(other.Quantity - Run.Quantity) < Tolerance;
    }
}
