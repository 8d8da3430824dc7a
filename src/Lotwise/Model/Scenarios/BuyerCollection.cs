using System.Collections.ObjectModel;

namespace Lotwise.Model;

/// <summary>A read-only list of buyers that compares by content, so that equal scenarios are equal.</summary>
internal sealed class BuyerCollection(Buyer[] buyers) : ReadOnlyCollection<Buyer>(buyers)
{
    /// <summary>A copy of a list that a scenario allows. It throws for any other.</summary>
    public static BuyerCollection? Check(IReadOnlyList<Buyer>? given)
    {
        if (given is null)
        {
            return null;
        }

        if (given.Count is 0 or > SizeLimits.Buyers || given.Any(buyer => buyer?.Name is null))
        {
            string problem = $"buyers must list from 1 to {SizeLimits.Buyers} buyers, each with a name.";
            throw new ArgumentException(problem, nameof(given));
        }

        return new([.. given]);
    }

    public override bool Equals(object? obj) => obj is BuyerCollection other && this.SequenceEqual(other);

    public override int GetHashCode() => this.Aggregate(0, HashCode.Combine);

    public override string ToString() => string.Join(", ", this);
}
