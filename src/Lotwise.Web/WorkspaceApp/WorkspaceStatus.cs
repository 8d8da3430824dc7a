using Lotwise.Workspaces;
using Lotwise.Workspaces.Planning;

namespace Lotwise.Web.WorkspaceApp;

/// <summary>What the bar above every screen shows. The browser asks for it every second.</summary>
internal sealed record WorkspaceStatus
{
    public required string Id { get; init; }

    public required string Name { get; init; }

    /// <inheritdoc cref="Snapshot.Identity"/>
    public required string Identity { get; init; }

    /// <inheritdoc cref="Snapshot.Stamp"/>
    public required Guid Stamp { get; init; }

    /// <inheritdoc cref="Snapshot.Revision"/>
    public required long Revision { get; init; }

    public required DateOnly Start { get; init; }

    public required DateOnly Until { get; init; }

    /// <summary>Whether it has no item yet.</summary>
    public required bool IsEmpty { get; init; }

    /// <inheritdoc cref="Snapshot.WhatIfOf"/>
    public required string? WhatIfOf { get; init; }

    public required LoggedChange? Undo { get; init; }

    public required LoggedChange? Redo { get; init; }

    public required PlanningStatus Planning { get; init; }

    /// <summary>The status. It also starts the planning of whatever another program has changed.</summary>
    public static WorkspaceStatus Of(ScreenRequest request)
    {
        var planning = request.Planner.Update();
        var snapshot = request.Workspace.Read();
        return new()
        {
            Id = request.Workspace.Id,
            Name = snapshot.Data.Settings.Name,
            Identity = snapshot.Identity,
            Stamp = snapshot.Stamp,
            Revision = snapshot.Revision,
            Start = snapshot.Start,
            Until = snapshot.Until,
            IsEmpty = snapshot.Lines.Count == 0,
            WhatIfOf = snapshot.WhatIfOf,
            Undo = snapshot.LastChange,
            Redo = snapshot.UndoneChange,
            Planning = planning,
        };
    }
}
