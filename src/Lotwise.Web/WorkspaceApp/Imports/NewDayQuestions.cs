namespace Lotwise.Web.WorkspaceApp.Imports;

/// <summary>What a planner is shown and asked before a new day. <c>new-day.js</c> has the same type.</summary>
internal sealed record NewDayQuestions
{
    /// <summary>The workspace's revision, which the move must still find.</summary>
    public required long Revision { get; init; }

    public required ImportPreview? Import { get; init; }

    /// <summary>Whether the file lists the open orders, and so says by itself what is under way.</summary>
    public required bool HasOpenOrders { get; init; }

    public required IReadOnlyList<OverdueView> Overdue { get; init; }

    public required IReadOnlyList<EventView> Unconfirmed { get; init; }

    public required int ItemsWithOldStocks { get; init; }

    public required bool CanExpectStocks { get; init; }
}
