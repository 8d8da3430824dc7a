namespace Lotwise.Searches.Buyers;

/// <summary>
/// What <see cref="FamilyPricing"/> proves of the shipments and the finished stock of a family. It holds for every part
/// of that family too.
/// </summary>
/// <param name="Terms">A term for each buyer.</param>
/// <param name="Refund">The price of all the line's time at T = 1.</param>
internal sealed record PricedBuyers(TwoKindTerm[] Terms, double Refund)
{
    /// <summary>Puts these terms in the place of the deliveries of a bound that pools no finished stock.</summary>
    public CostBound Into(CostBound unpriced) =>
        unpriced with
        {
            Deliveries = [],
            Covered = null,
            Buyers = Terms,
            Refund = Refund,
        };
}
