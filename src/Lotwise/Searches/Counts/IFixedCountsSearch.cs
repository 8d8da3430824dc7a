namespace Lotwise.Searches.Counts;

/// <summary>
/// The level below a <see cref="CountSearch{TBounds}"/>. It finds the best plans for given counts, and offers them to
/// the shortlist.
/// </summary>
internal interface IFixedCountsSearch
{
    /// <summary>Whether it takes this range of orders in one go. Otherwise it is given one number at a time.</summary>
    bool Takes(CountRange orders) => orders.IsSingle;

    /// <summary>Searches the plans with these counts.</summary>
    /// <param name="setups">The setup costs per cycle.</param>
    /// <param name="counts">A single number of batches of each kind, and a range of orders that it takes.</param>
    void Examine(double setups, in CountBox counts);
}
