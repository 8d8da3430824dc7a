using Lotwise.Model;

namespace Lotwise;

/// <summary>
/// What a search covered, what closed the rest, and which plans come next. All its costs are without safety stock.
/// </summary>
public sealed class Explanation
{
    internal Explanation() { }

    /// <summary>The work done, in the unit of <see cref="SolveOptions.WorkLimit"/>.</summary>
    public long Steps { get; internal init; }

    /// <summary>Families of plans that together make up all plans, and how each was dealt with.</summary>
    public IReadOnlyList<PlanFamily> Families { get; internal init; } = [];

    /// <summary>
    /// The next cheapest plans, cheapest first. Each differs in its sequence or its number of material orders, and has
    /// the best cycle time and order timing for those.
    /// </summary>
    public IReadOnlyList<Result> Alternatives { get; internal init; } = [];

    /// <summary>Whether it is proven that no other such plan is cheaper than the last alternative.</summary>
    public bool AlternativesProven { get; internal init; }

    /// <summary>The total cost of the best plan that the search found.</summary>
    public double BestTotalCost { get; internal init; }

    /// <summary>Why each bound that closed a family rules plans out, by the bound's name.</summary>
    public IReadOnlyDictionary<string, string> BoundMeanings => BoundWords.MeaningsIn(Families);
}
