using Lotwise.Numerics;

namespace Lotwise.Searches.TimedRuns.Setups;

/// <summary>A set of plans, given by a window for the cycle time and one for each kind's batch interval.</summary>
/// <param name="Cycle">The window for T.</param>
/// <param name="New">The window for T/n1, the average interval between new batches.</param>
/// <param name="Remanufactured">The window for T/n2.</param>
internal readonly record struct SetupCell(TimeWindow Cycle, TimeWindow New, TimeWindow Remanufactured)
{
    public bool IsEmpty => Cycle.IsEmpty || New.IsEmpty || Remanufactured.IsEmpty;

    public TimeWindow Interval(BatchKind kind) => kind == BatchKind.New ? New : Remanufactured;
}
