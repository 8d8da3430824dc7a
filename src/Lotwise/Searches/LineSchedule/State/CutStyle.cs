namespace Lotwise.Searches.LineSchedule;

/// <summary>How a run's packs for a buyer are cut into a given number of batches.</summary>
internal enum CutStyle
{
    /// <summary>So that the run can start as late as possible. Each batch is as large as is still in time.</summary>
    Growing,

    /// <summary>So that the run can start about as late, with batches that stop growing once they are equal.</summary>
    GrowingThenEqual,

    /// <summary>Into equal batches.</summary>
    Equal,
}
