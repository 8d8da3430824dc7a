using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Workspaces.Jobs;

/// <summary>What a job tells of a workspace's schedule. Of each line it takes the newest one.</summary>
/// <param name="snapshot">The workspace.</param>
public sealed class ScheduleReport(Snapshot snapshot)
{
    public string Name => snapshot.Data.Settings.Name;

    public DateOnly Start => snapshot.Start;

    public DateOnly Until => snapshot.Until;

    public int Lines => snapshot.Lines.Count;

    /// <summary>The lines whose search has not come to its end for their present rows.</summary>
    public int UnfinishedLines => snapshot.Lines.Count(line => line.State != PlanState.Finished);

    public List<PlannedItem> Items { get; } = snapshot.PlannedItems();

    public PlanFigures Figures() => PlanFigures.Of(snapshot.Plans());

    /// <summary>The versions of Lotwise that planned its lines.</summary>
    public IEnumerable<string> LotwiseVersions() =>
        snapshot.Plans().Select(plan => plan.LotwiseVersion).OfType<string>().Distinct();

    /// <summary>All events, item by item.</summary>
    public IEnumerable<ItemEvent> Events() =>
        Items.SelectMany(item => item.Events.Select(entry => new ItemEvent(item, entry)));

    /// <summary>The problems by day, and then by kind.</summary>
    public List<LineProblem> Problems()
    {
        return [.. snapshot.Lines.SelectMany(ProblemsOf).OrderBy(DayOf).ThenBy(each => each.Problem.Kind)];

        static IEnumerable<LineProblem> ProblemsOf(PlantLine line) =>
            (line.Plan?.Problems ?? []).Select(problem => new LineProblem(line.Input, problem));

        static DateTime DayOf(LineProblem each) => each.Problem.Start.Date;
    }

    /// <summary>The items that cannot be scheduled, each with the reason.</summary>
    public List<ItemRemark> Unscheduled() =>
        [
            .. from item in Items
            where item.Plan?.Refusal is not null
            select new ItemRemark(item.Input.Name, item.Plan!.Refusal!.ToString()),
        ];

    /// <summary>The rows that take no part, and what was assumed for each item.</summary>
    public List<ItemRemark> Notes() =>
        [
            .. from unused in snapshot.Plant.UnusedRows
            select new ItemRemark(Item: null, $"In {CellNames.Of(unused.Table)}: {unused.Diagnostic.Message}"),
            .. from item in Items
            from note in item.Plan?.Notes ?? []
            select new ItemRemark(item.Input.Name, note.ToString()),
        ];
}
