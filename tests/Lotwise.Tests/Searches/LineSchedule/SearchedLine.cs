using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Planning.Schedules;
using Lotwise.Replay.Schedules;
using Lotwise.Searches.LineSchedule;

namespace Lotwise.Tests.Searches;

/// <summary>The items of a plant on one line, as the search gets them.</summary>
internal sealed record SearchedLine(List<LineItem> Items, LineFrame Frame)
{
    /// <summary>The line, or null if none of the items can be scheduled.</summary>
    public static SearchedLine? Of(PlantCase plant)
    {
        var items = plant.Plant.Items.Select(WithCycle).OfType<LineItem>().ToList();
        var task = new LineTask(Name: null, plant.Plant.Calendars.Values.Single(), plant.Options, items);
        var withoutSearch = new SearchEffort(new WorkBudget(Steps: 1)) { Stop = new(canceled: true) };
        var outcome = new LineScheduler(task, withoutSearch).Schedule();
        if (outcome.Scheduled.Count == 0)
        {
            return null;
        }

        return new([.. outcome.Scheduled.Select(scheduled => scheduled.Item)], outcome.Frame!);
    }

    public LineState FirstSchedule() => LineScheduler.FirstScheduleOf(Items, Frame)!;

    /// <summary>What the replay says that a schedule costs over the whole horizon. It must find no fault.</summary>
    public double ReplayedCost(LineState state)
    {
        var written = Items.Select((item, index) => Written(item, state, index)).ToList();
        var options = Frame.Options;
        var replayed = LineReplay.Walk(written, Frame.Timeline.Calendar, options.Start, options.LastDay);
        Assert.Empty(replayed.SelectMany(item => item.Faults));
        return Items.Zip(replayed, OverHorizon).Sum();

        double OverHorizon(LineItem item, ReplayedItem walked) =>
            walked.Costs.Total * Frame.Horizon.ShownDays / item.Scenario.TimeUnit.Days();
    }

    private static LineItem? WithCycle(PlantItem item, int place)
    {
        var scenario = BuyerList.Resolve(item.Scenario);
        var cycle = IdealCycle.Of(scenario, Planner.Solve(item.Scenario, new() { WorkLimit = 500 }));
        return cycle is null ? null : new(place, item, scenario, cycle);
    }

    private ItemEvents Written(LineItem item, LineState state, int index) =>
        LineScheduler.ForReplay(item, new EventWriter(item, Frame, state.Pricer).Write(state.Items[index]));
}
