namespace Lotwise.Searches.LineSchedule;

/// <summary>A run of an item's ideal cycle. The first schedule repeats these.</summary>
/// <param name="Kind">What it makes.</param>
/// <param name="Units">Its units for each buyer.</param>
/// <param name="Batches">Its batches for each buyer.</param>
/// <param name="MaterialOrders">The orders that arrive during it. With 0, it lives on an earlier one.</param>
internal sealed record CycleRun(BatchKind Kind, double[] Units, int[] Batches, int MaterialOrders)
{
    /// <summary>The mean units in a buyer's batches over a cycle.</summary>
    public static double UsualBatch(IReadOnlyList<CycleRun> cycle, int buyer) =>
        cycle.Sum(run => run.Units[buyer]) / cycle.Sum(run => run.Batches[buyer]);
}
