using System.Diagnostics;

namespace Lotwise.Benchmarks.Schedules;

/// <summary>A schedule in which every item is scheduled, with the time that the whole call took.</summary>
internal sealed record TimedSchedule(PlantSchedule Schedule, double Seconds)
{
    public ScheduleCost Cost => ScheduleCost.Of([.. Schedule.Items.Select(item => item.Costs!)]);

    public double WaitingUnitDays => Schedule.Items.Sum(item => item.WaitingUnitDays);

    public IReadOnlyList<IReadOnlyList<ScheduledEvent>> Events => [.. Schedule.Items.Select(item => item.Events)];

    /// <exception cref="InvalidDataException">Lotwise refuses an item.</exception>
    public static TimedSchedule Of(
        Plant plant,
        ScheduleOptions options,
        SolveOptions solve,
        ScheduleProgress? progress = null
    )
    {
        var clock = Stopwatch.StartNew();
        var schedule = Planner.SchedulePlant(plant, options, solve, progress);
        double seconds = clock.Elapsed.TotalSeconds;
        if (schedule.Items.FirstOrDefault(item => !item.IsScheduled) is { } refused)
        {
            throw new InvalidDataException($"{refused.Cycle.Item} is not scheduled: {refused.Cycle.Message}");
        }

        return new(schedule, seconds);
    }

    /// <summary>The schedule that a user gets who stops the search as soon as it reports any progress.</summary>
    public static TimedSchedule First(PlantCase plant, SolveOptions solve)
    {
        using CancellationTokenSource stop = new();
        ScheduleProgress progress = new() { OnProgress = _ => stop.Cancel(), Stop = stop.Token };
        return Of(plant.Plant, plant.Options, solve, progress);
    }

    /// <summary>Schedules one small plant, so that the runtime has compiled the search before it is timed.</summary>
    public static void WarmUp(SolveOptions solve)
    {
        var plant = new PlantGenerator(seed: 1).Families(count: 1)[0];
        Of(plant.Plant, plant.Options, solve);
    }
}
