using Lotwise.Model;

namespace Lotwise.Workspaces;

/// <summary>A workspace in the list of its folder.</summary>
/// <param name="Id">The name of its file, without the extension.</param>
/// <param name="Name">What the planner calls it.</param>
public sealed record WorkspaceEntry(string Id, string Name)
{
    /// <summary>The id of the workspace that it is a what-if of, or null.</summary>
    public string? WhatIfOf { get; init; }

    /// <summary>Why it cannot be opened, or null.</summary>
    public Diagnostic? Problem { get; init; }
}
