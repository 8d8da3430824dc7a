using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Searches.LineSchedule;

namespace Lotwise.Planning.Schedules;

/// <summary>Schedules a plant line by line. Lines do not depend on each other, so several are done at once.</summary>
internal sealed class PlantScheduler(
    Plant plant,
    ScheduleOptions options,
    SolveOptions solving,
    ScheduleProgress progress,
    CancellationToken cancellation
)
{
    /// <summary>
    /// The cycles of a shared line get the work limit divided by this, all together. They only give the search its
    /// start, and a proof for each would take longer than the schedule.
    /// </summary>
    private const int SharedCycleDivisor = 20;

    private readonly Schedule[] schedules = new Schedule[plant.Items.Count];
    private readonly TimePeriod sharedWithPrevious = ScheduleChanges.SharedTime(plant, options);

    /// <summary>An allowance counts steps on one thread only.</summary>
    private readonly int threads = solving.Allowance is null ? solving.Threads : 1;

    public PlantSchedule Schedule()
    {
        var placesByLine = GroupByLine();
        var lines = new ScheduledLine?[placesByLine.Count];
        var meter = new ProgressMeter([.. placesByLine.Select(places => places.Count)], progress.OnProgress);
        Workers.For(lines.Length, threads, line => lines[line] = ScheduleLine(line), cancellation);
        return new()
        {
            Start = options.Start,
            Until = options.LastDay,
            Items = schedules,
            Lines = [.. lines.OfType<ScheduledLine>()],
            WasStopped = progress.Stop.IsCancellationRequested && !meter.IsComplete,
        };

        ScheduledLine? ScheduleLine(int line)
        {
            var effort = new SearchEffort(new WorkBudget(solving.WorkLimit, solving.Allowance, cancellation))
            {
                Threads = Math.Max(1, threads / lines.Length),
                OnProgress = share => meter.Report(line, share),
                Stop = progress.Stop,
            };
            var scheduled = Schedule(TaskOf(placesByLine[line]), effort);
            if (!progress.Stop.IsCancellationRequested)
            {
                meter.Report(line, share: 1);
            }

            return scheduled;
        }
    }

    /// <summary>The places of each line's items, in the order of the lines' first items.</summary>
    private List<List<int>> GroupByLine()
    {
        List<List<int>> lines = [];
        var byName = new Dictionary<string, List<int>>(SameName.IgnoringCase);
        foreach (var (place, item) in plant.Items.Index())
        {
            string? name = item.Scenario.Line;
            if (name is not null && byName.TryGetValue(name, out var others))
            {
                others.Add(place);
                continue;
            }

            lines.Add([place]);
            if (name is not null)
            {
                byName[name] = lines[^1];
            }
        }

        return lines;
    }

    private LineTask TaskOf(List<int> places)
    {
        long divisor = places.Count == 1 ? 1 : (long)SharedCycleDivisor * places.Count;
        var forCycles = solving with { WorkLimit = Math.Max(1, solving.WorkLimit / divisor) };
        var items = new LineItem?[places.Count];
        Workers.For(items.Length, threads, index => items[index] = WithCycle(places[index], forCycles), cancellation);

        string? name = plant.Items[places[0]].Scenario.Line;
        var calendar = name is null ? options.Calendar : plant.Calendars.GetValueOrDefault(name, options.Calendar);
        return new(name, calendar, options, [.. items.OfType<LineItem>()]);
    }

    /// <summary>An item with its cycle, or null if it is refused.</summary>
    private LineItem? WithCycle(int place, SolveOptions forCycles)
    {
        var given = plant.Items[place];
        var result = CycleOf(given.Scenario);
        var scenario = BuyerList.Resolve(given.Scenario);
        var cycle = IdealCycle.Of(scenario, result);

        // A cap that no cycle can meet does not stop the plant. The schedule says by how much it is over.
        if (cycle is null && result.Status == Status.Infeasible && scenario.EmissionsCap is not null)
        {
            var uncapped = IdealCycle.Of(scenario, CycleOf(given.Scenario with { EmissionsCap = null }));
            cycle = uncapped is null ? null : uncapped with { Result = result };
        }

        if (cycle is null)
        {
            schedules[place] = ItemSchedules.Refused(result, options);
            return null;
        }

        return new(place, EventIds.WithPreviousIds(given), scenario, cycle);

        Result CycleOf(Scenario chain) =>
            given.Plan is { } plan
                ? Planner.PriceDecisions(chain, plan, forCycles, cancellation)
                : Planner.Solve(chain, forCycles, cancellation);
    }

    /// <summary>Fills in the schedules of a line's items. It returns the line, or null if none has one.</summary>
    private ScheduledLine? Schedule(LineTask task, SearchEffort effort)
    {
        var outcome = new LineScheduler(task, effort).Schedule();
        foreach (var (place, reason) in outcome.Refused)
        {
            schedules[place] = ItemSchedules.Refused(reason, options);
        }

        if (outcome is not { Frame: { } frame, Scheduled.Count: > 0 })
        {
            return null;
        }

        var problems = LineProblems.Of(task, frame, outcome.Scheduled, effort);
        foreach (var item in outcome.Scheduled)
        {
            schedules[item.Item.Place] = ItemSchedules.Of(item, frame, problems, sharedWithPrevious);
        }

        return new()
        {
            Name = task.Name,
            Calendar = task.Calendar,
            ItemIndexes = [.. outcome.Scheduled.Select(item => item.Item.Place)],
            Weeks = LineLoad.ByWeek(outcome.Scheduled, frame),
            Problems = problems.All,
        };
    }
}
