using System.Runtime.CompilerServices;

namespace Lotwise.Searches.Counts;

/// <summary>
/// A set of choices for a plan's counts, given as a range for each. A plan has several orders in a cycle or several
/// cycles to an order, never both, so only the combinations with m = 1 or u = 1 belong to the box.
/// </summary>
/// <param name="New">n1: the new batches in a cycle.</param>
/// <param name="Remanufactured">n2: the remanufactured batches in a cycle.</param>
/// <param name="Orders">m: the material orders in a cycle.</param>
/// <param name="Cycles">u: the cycles that one material order lasts.</param>
internal readonly record struct CountBox(
    CountRange New,
    CountRange Remanufactured,
    CountRange Orders,
    CountRange Cycles
)
{
    public bool IsEmpty => New.IsEmpty || Remanufactured.IsEmpty || Orders.IsEmpty || Cycles.IsEmpty;

    /// <summary>Whether only u is left to choose.</summary>
    public bool HasSingleCounts => New.IsSingle && Remanufactured.IsSingle && Orders.IsSingle;

    public CountRange this[CountKind count] =>
        count switch
        {
            CountKind.New => New,
            CountKind.Remanufactured => Remanufactured,
            _ => Orders,
        };

    /// <summary>The part of this box in which one count is within a range.</summary>
    public CountBox Within(CountKind count, CountRange range)
    {
        var newBatches = count == CountKind.New ? New & range : New;
        var remanufactured = count == CountKind.Remanufactured ? Remanufactured & range : Remanufactured;
        var orders = count == CountKind.Orders ? Orders & range : Orders;
        return Tightened(newBatches, remanufactured, orders, Cycles);
    }

    /// <summary>The part of this box with m ≤ n1, which holds for every plan with several runs.</summary>
    public CountBox WithWholeBatchesPerOrder() =>
        Tightened(New & CountRange.From(Orders.Low), Remanufactured, Orders & CountRange.UpTo(New.High), Cycles);

    /// <summary>Narrows the ranges by the rules that tie the counts together.</summary>
    public CountBox Tightened() => Tightened(New, Remanufactured, Orders, Cycles);

    // Every branch of a search comes through here, and a box that is built only once need not be copied.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static CountBox Tightened(
        CountRange newBatches,
        CountRange remanufactured,
        CountRange orders,
        CountRange cycles
    )
    {
        if (cycles.Low > 1)
        {
            orders &= CountRange.UpTo(1);
        }

        if (orders.Low > 1)
        {
            cycles &= CountRange.UpTo(1);
        }

        // In a closed loop an order holds whole batches, so m ≤ n1.
        if (remanufactured.High > 0)
        {
            newBatches &= CountRange.From(orders.Low);
            orders &= CountRange.UpTo(newBatches.High);
        }

        return new(newBatches, remanufactured, orders, cycles);
    }
}
