namespace Lotwise.Files.Writing;

/// <summary>
/// The currency and the unit of time in which a cost is given. Only costs with the same basis add up.
/// </summary>
public readonly record struct CostBasis(TimeUnit Unit, string? Currency)
{
    /// <summary>Whether it is the same as another, however the currency is spelt.</summary>
    public bool Matches(CostBasis other) => Unit == other.Unit && SameLabel.Comparer.Equals(Currency, other.Currency);
}
