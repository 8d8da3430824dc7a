using Lotwise.Workspaces;
using Lotwise.Workspaces.Planning;
using Lotwise.Workspaces.Plans;
using Lotwise.Workspaces.WhatIfs;

namespace Lotwise.Web.WorkspaceApp.Screens;

/// <summary>A plant or a what-if, as a column of the comparison. <c>what-if-figures.js</c> has the same type.</summary>
internal sealed record ComparedView
{
    private const int MostChanges = 30;
    private const int MostOwners = 4;
    private const int MostRefusals = 3;

    public required string Id { get; init; }

    public required string Name { get; init; }

    public required string Identity { get; init; }

    public required long Revision { get; init; }

    public required DateOnly Start { get; init; }

    public required DateOnly Until { get; init; }

    public required PlanningStatus Planning { get; init; }

    /// <summary>The figures of all lines. They are null until each has a schedule for its present rows.</summary>
    public required PlanFigures? Total { get; init; }

    public required IReadOnlyList<LineView> Lines { get; init; }

    /// <summary>The items that have no schedule.</summary>
    public required Excerpt<RefusalView> Refusals { get; init; }

    public Excerpt<ChangeView> Changes { get; init; } = new([], Count: 0);

    public Unfairness? Unfairness { get; init; }

    public static ComparedView Of(string id, Snapshot snapshot, PlanningStatus planning)
    {
        var lines = snapshot.Lines.AsParallel().AsOrdered().Select(LineView.Of).ToList();
        var plans = snapshot.Lines.Where(line => line.IsUpToDate).Select(line => line.Plan!).ToList();
        var refused = plans.SelectMany(plan => plan.Items).Where(item => item.Refusal is not null);
        bool isWhole = plans.Count == lines.Count;
        return new()
        {
            Id = id,
            Name = snapshot.Data.Settings.Name,
            Identity = snapshot.Identity,
            Revision = snapshot.Revision,
            Start = snapshot.Start,
            Until = snapshot.Until,
            Planning = planning,
            Total = isWhole ? PlanFigures.Of(plans) : null,
            Lines = lines,
            Refusals = Excerpt.Of(refused, MostRefusals, item => new RefusalView(item.Name, item.Refusal!)),
        };
    }

    public static ComparedView Of(string id, WhatIfSnapshot whatIf, PlanningStatus planning, Snapshot plant) =>
        Of(id, whatIf.Now, planning) with
        {
            Changes = Excerpt.Of(whatIf.Describe(), MostChanges, ChangeView.Of),
            Unfairness = whatIf.UnfairnessAgainst(plant),
        };

    /// <param name="Label">What the line is called. It stays the same when an item's own line gets a name.</param>
    /// <param name="Figures">They are null while it has no schedule for its present rows.</param>
    internal sealed record LineView(string Label, PlanFigures? Figures)
    {
        public static LineView Of(PlantLine line) =>
            new(line.Input.Label, line.IsUpToDate ? PlanFigures.Of(line.Plan!) : null);
    }

    internal sealed record RefusalView(string Item, Sentence Reason);

    internal sealed record ChangeView(string Subject, Excerpt<string> Owners, Sentence How)
    {
        public static ChangeView Of(DescribedChange change) =>
            new(change.Subject, Excerpt.Of(change.Owners, MostOwners, owner => owner), change.How);
    }
}
