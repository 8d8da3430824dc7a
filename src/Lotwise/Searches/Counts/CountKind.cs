namespace Lotwise.Searches.Counts;

/// <summary>
/// The counts that a search branches on. The cycles that a material order lasts are not among them, because their best
/// number has a closed form.
/// </summary>
internal enum CountKind
{
    /// <summary>n1: the new batches in a cycle.</summary>
    New,

    /// <summary>n2: the remanufactured batches in a cycle.</summary>
    Remanufactured,

    /// <summary>m: the material orders in a cycle.</summary>
    Orders,
}
