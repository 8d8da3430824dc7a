using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Actions;

/// <summary>What a planner has typed or pasted into one table, in one step.</summary>
public sealed record TableEdit
{
    public required PlantTable Table { get; init; }

    public IReadOnlyList<Cell> Cells { get; init; } = [];

    /// <summary>The cells of each new row, by their columns.</summary>
    public IReadOnlyList<IReadOnlyDictionary<string, string>> Added { get; init; } = [];

    /// <summary>The rows to remove, as the planner saw them.</summary>
    public IReadOnlyList<TableRow> Removed { get; init; } = [];

    /// <summary>The row ids of the open orders that the planner agrees to remove with an item or a buyer.</summary>
    public IReadOnlyList<int> OrdersAlong { get; init; } = [];

    /// <summary>How the planner writes numbers and dates, or null if the texts are to be saved as they are.</summary>
    public TypingHabits? Habits { get; init; }

    /// <summary>A new text for a cell.</summary>
    /// <param name="Row">The id of its row.</param>
    /// <param name="Column">Its column.</param>
    /// <param name="Was">The saved text that the planner saw. If there is another by now, the edit is refused.</param>
    /// <param name="Text">What was typed.</param>
    public sealed record Cell(int Row, string Column, string Was, string Text)
    {
        /// <summary>Whether <see cref="Was"/> is what was typed for an earlier edit that has no answer yet.</summary>
        public bool WasTyped { get; init; }

        /// <summary>
        /// The item that the planner saw in its row, or null. If there is another by now, the edit is refused.
        /// </summary>
        public string? Item { get; init; }
    }
}
