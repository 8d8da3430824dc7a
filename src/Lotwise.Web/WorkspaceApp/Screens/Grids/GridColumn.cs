using Lotwise.Workspaces.Data;

namespace Lotwise.Web.WorkspaceApp.Screens.Grids;

/// <summary>A column of a grid, in the planner's words. <c>data-columns.js</c> has the same type.</summary>
internal sealed record GridColumn(string Name, string Label, string Help)
{
    public CellKind Kind { get; init; }

    /// <summary>What a bare number counts where the time unit is the year, or an empty text.</summary>
    public string Unit { get; init; } = "";

    /// <summary>The heading under which it is offered, or null if it is shown even while it is blank.</summary>
    public string? Group { get; init; }

    public IReadOnlyList<Choice> Choices { get; init; } = [];

    /// <param name="Value">What is saved.</param>
    /// <param name="Label">What the planner reads, and may paste.</param>
    internal sealed record Choice(string Value, string Label);
}
