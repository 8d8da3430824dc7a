using System.Reflection;
using Lotwise.Model;
using Lotwise.Workspaces.Lines;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Workspaces.Planning;

/// <summary>Schedules one line of a workspace.</summary>
/// <param name="line">The line's rows.</param>
/// <param name="previous">The schedule to stay close to, or null to plan afresh.</param>
public sealed class LinePlanner(LineInput line, LinePlan? previous)
{
    /// <summary>The steps of a short search. They take a fraction of a second for a line of twenty items.</summary>
    private const long FirstSteps = 1_000_000;

    /// <summary>What <c>lotwise --version</c> prints.</summary>
    private static readonly string? OwnVersion = typeof(LinePlanner)
        .Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()
        ?.InformationalVersion;

    /// <summary>The line's part of a schedule from elsewhere. It only serves as a previous one.</summary>
    internal static LinePlan Imported(LineInput line, IReadOnlyDictionary<string, IReadOnlyList<ScheduledEvent>> events)
    {
        var items = line.Items.Where(item => events.ContainsKey(item.Name)).Select(ItemOf);
        return Empty(line, PlanState.Finished) with { Fingerprint = "", LotwiseVersion = null, Items = [.. items] };

        ItemPlan ItemOf(ItemInput item) =>
            new() { Name = item.Name, Events = [.. events[item.Name].Select(PlannedEvent.Of)] };
    }

    /// <summary>A schedule that can be run, from a short search.</summary>
    public LinePlan PlanFirst(SolveOptions options, CancellationToken cancellation)
    {
        var brief = options with { WorkLimit = Math.Min(options.WorkLimit, FirstSteps) };
        var plan = Plan(brief, progress: null, cancellation);
        return brief == options ? plan : plan with { State = PlanState.First };
    }

    /// <summary>The best schedule that the work limit allows. An item that has none says why.</summary>
    public LinePlan Plan(SolveOptions options, ScheduleProgress? progress, CancellationToken cancellation)
    {
        var reading = line.Reading;
        List<ItemReading> readable = [.. reading.Items.Where(item => item.Item is not null)];
        var plant = new Plant { Items = readable.ConvertAll(WithPrevious) };
        var horizon = line.Calendar.Options with { Calendar = reading.Calendar };
        var schedule = Planner.SchedulePlant(plant, horizon, options, progress, cancellation);

        var schedules = readable.Zip(schedule.Items).ToDictionary(pair => pair.First.Input, pair => pair.Second);
        var names = readable.ConvertAll(item => item.Input.Name);
        return Empty(line, schedule.WasStopped ? PlanState.Stopped : PlanState.Finished) with
        {
            Items = [.. reading.Items.Select(item => ItemOf(item, schedules.GetValueOrDefault(item.Input)))],
            Weeks = schedule.Lines is [var scheduled, ..] ? scheduled.Weeks : [],
            Problems = [.. schedule.Problems.Select(problem => PlanParts.Of(problem, names))],
            Before = FiguresOfPrevious(horizon),
        };
    }

    /// <summary>A schedule without any item, for when Lotwise itself has failed.</summary>
    internal LinePlan Failed(Exception error)
    {
        Phrase problem = $"Lotwise failed on this line; please report it. {error.Message}";
        var refusal = Sentence.Of(problem);
        var items = line.Items.ConvertAll(item => Refused(item.Name, refusal));
        return Empty(line, PlanState.Stopped) with { Items = items };
    }

    private static LinePlan Empty(LineInput line, PlanState state) =>
        new()
        {
            Line = line.Key,
            Fingerprint = line.Fingerprint,
            LotwiseVersion = OwnVersion,
            Start = line.Calendar.Options.Start,
            Until = line.Calendar.Options.LastDay,
            State = state,
            Items = [],
        };

    private PlanFigures? FiguresOfPrevious(ScheduleOptions horizon)
    {
        if (previous is not { Fingerprint: not "" })
        {
            return null;
        }

        bool coversSameDays = previous.Start == horizon.Start && previous.Until == horizon.LastDay;
        return coversSameDays ? PlanFigures.Of(previous) : null;
    }

    private IReadOnlyList<PlannedEvent>? PreviousEventsOf(string item) =>
        previous?.FindItem(item) is { } last ? last.LastEvents ?? last.Events : null;

    private PlantItem WithPrevious(ItemReading item) =>
        item.Item! with
        {
            PreviousEvents = PreviousEventsOf(item.Input.Name)?.Select(entry => entry.ToScheduled()).ToList(),
        };

    private ItemPlan ItemOf(ItemReading item, Schedule? schedule)
    {
        string name = item.Input.Name;
        if (schedule is not { IsScheduled: true })
        {
            return Refused(name, Sentence.Of(schedule?.Cycle.Diagnostics ?? item.Errors));
        }

        return PlanParts.Of(name, item.Item!.Scenario, schedule);
    }

    private ItemPlan Refused(string name, Sentence refusal) =>
        new()
        {
            Name = name,
            Refusal = refusal,
            LastEvents = PreviousEventsOf(name),
        };
}
