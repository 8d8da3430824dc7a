namespace Lotwise.Searches.LineSchedule;

/// <summary>
/// All about a run that a move of <i>another</i> run can change. It is saved whole before such a move, and put back if
/// the move is rejected. Times are worked times.
/// </summary>
internal struct RunPlace
{
    /// <summary>The run before it on the line.</summary>
    public PlannedRun Before;

    /// <summary>The run after it on the line.</summary>
    public PlannedRun After;

    public RunSupply Supply;

    /// <summary>The last start that suits it and all runs after it, but not before the earliest.</summary>
    public long LateStart;

    /// <summary>When it does start: at its late start, unless the run before it is still on the line.</summary>
    public long Start;

    public Price Price;

    public readonly long EarliestStart => Supply.EarliestStart;

    public readonly RunOrders Orders => Supply.Orders;
}
