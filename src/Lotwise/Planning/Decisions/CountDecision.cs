using Lotwise.Searches.Counts;

namespace Lotwise.Planning;

/// <summary>One of a plan's counts, while the fixed decisions narrow it down.</summary>
/// <param name="name">What a message calls the count, such as "new batches".</param>
/// <param name="range">The values that the chain allows.</param>
/// <param name="source">What in the chain allows only these.</param>
internal sealed class CountDecision(string name, CountRange range, DecisionSource source)
{
    public string Name => name;

    /// <summary>The values that are still allowed.</summary>
    public CountRange Range { get; private set; } = range;

    /// <summary>What narrowed them last.</summary>
    public DecisionSource Source { get; private set; } = source;

    /// <summary>Keeps only the values that are also in another range. If there is none, nothing changes.</summary>
    /// <returns>Whether any value is in both.</returns>
    public bool TryNarrow(CountRange wanted, DecisionSource wantedBy)
    {
        var both = Range & wanted;
        if (both.IsEmpty)
        {
            return false;
        }

        if (both != Range)
        {
            Range = both;
            Source = wantedBy;
        }

        return true;
    }
}
