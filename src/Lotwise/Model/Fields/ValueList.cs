using System.Collections.ObjectModel;

namespace Lotwise.Model;

/// <summary>A read-only list that compares by content, so that equal scenarios are equal.</summary>
internal sealed class ValueList<T>(T[] values) : ReadOnlyCollection<T>(values)
{
    public override bool Equals(object? obj) => obj is ValueList<T> other && this.SequenceEqual(other);

    public override int GetHashCode() => this.Aggregate(0, HashCode.Combine);

    public override string ToString() => string.Join(", ", this);
}
