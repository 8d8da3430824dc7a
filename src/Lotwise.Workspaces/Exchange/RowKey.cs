using Lotwise.Files;

namespace Lotwise.Workspaces.Exchange;

/// <summary>What tells a row of a forecast or of firm events from the others. Names match as labels do.</summary>
/// <param name="Item">Its item.</param>
/// <param name="Buyer">Its buyer, or empty.</param>
/// <param name="Rest">Whatever else must be the same.</param>
internal sealed record RowKey(string Item, string Buyer, string Rest)
{
    public bool Equals(RowKey? other) =>
        Rest == other?.Rest
        && SameLabel.Comparer.Equals(Item, other.Item)
        && SameLabel.Comparer.Equals(Buyer, other.Buyer);

    public override int GetHashCode() => HashCode.Combine(SameLabel.Comparer.GetHashCode(Item), Rest);
}
