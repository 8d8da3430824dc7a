using Lotwise.Benchmarks.InstalledTool;

namespace Lotwise.Benchmarks.Schedules;

/// <summary>How time and memory grow with the lines of a plant.</summary>
internal static class ScaleBenchmark
{
    private static readonly int[] UsualLines = [5, 10, 50];

    /// <summary>Each plant gets a process of its own, since a process has only one peak of memory.</summary>
    public static void Run(ScheduleArguments arguments)
    {
        Table.Header("Lines", "Items", "Time", "Time per line", "Peak memory");
        foreach (int lines in arguments.Lines.Count > 0 ? arguments.Lines : UsualLines)
        {
            string[] plant = ["--lines", $"{lines}", "--only", "lines", "--seed", $"{arguments.Seed}"];
            string[] work = ["--work-limit", $"{arguments.Solve.WorkLimit}", "--threads", $"{arguments.Solve.Threads}"];
            string program = typeof(ScaleBenchmark).Assembly.Location;
            var run = ProcessRun.Of("dotnet", [program, "schedule", "once", .. plant, .. work]);
            Table.Row(
                $"{lines}",
                $"{lines * PlantFamily.Large.Items:N0}",
                Table.Time(run.Seconds),
                Table.Time(run.Seconds / lines),
                Table.Memory(run.PeakBytes)
            );
        }
    }

    /// <summary>Schedules each chosen case once, cold, and does nothing else. It suits a profiler too.</summary>
    public static void RunOnce(ScheduleArguments arguments)
    {
        var cases = arguments.ChosenCases();
        Table.Header("Case", "Time", "Waiting", "Total cost");
        foreach (var plant in cases)
        {
            var timed = TimedSchedule.Of(plant.Plant, plant.Options, arguments.Solve);
            Table.Row(
                plant.Name,
                Table.Time(timed.Seconds),
                $"{timed.WaitingUnitDays:0.##}",
                $"{timed.Cost.Total:0.00}"
            );
        }
    }
}
