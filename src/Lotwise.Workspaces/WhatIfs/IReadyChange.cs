using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Lines;

namespace Lotwise.Workspaces.WhatIfs;

/// <summary>A change that a what-if can start with.</summary>
public interface IReadyChange
{
    /// <summary>A few words for it, such as "20% more demand".</summary>
    string Title { get; }

    /// <summary>Makes the change to a plant's rows.</summary>
    /// <exception cref="WorkspaceException">One of its values cannot be used.</exception>
    void Make(PlantLines plant, PlantEditor editor);
}
