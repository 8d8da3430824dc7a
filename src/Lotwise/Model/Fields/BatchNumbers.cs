using System.Collections.ObjectModel;

namespace Lotwise.Model;

/// <summary>A read-only list of batch numbers that compares by content, so that equal scenarios are equal.</summary>
internal sealed class BatchNumbers(int[] numbers) : ReadOnlyCollection<int>(numbers)
{
    public static bool AreValid(IReadOnlyList<int> numbers) =>
        numbers.Count > 0 && numbers[0] >= 1 && numbers[^1] <= SizeLimits.Count && Rise(numbers);

    public static bool Rise(IReadOnlyList<int> numbers) =>
        numbers.Zip(numbers.Skip(1)).All(pair => pair.First < pair.Second);

    public override bool Equals(object? obj) => obj is BatchNumbers other && this.SequenceEqual(other);

    public override int GetHashCode() => this.Aggregate(0, HashCode.Combine);

    public override string ToString() => string.Join(' ', this);
}
