using Lotwise.Model;

namespace Lotwise;

/// <summary>A part of the search: all plans with the same pattern of runs, whatever their batch counts.</summary>
public sealed record PlanFamily
{
    internal PlanFamily() { }

    /// <summary>Which plans it holds, in words.</summary>
    public string Plans { get; internal init; } = "";

    /// <summary>The bounds that closed it; none if the search left it open.</summary>
    internal Bounds ClosingBounds { get; init; }

    /// <summary>The bound that closed it, in words, or null if the search left it open.</summary>
    public string? ClosedBy => ClosingBounds == Bounds.None ? null : BoundWords.Describe(ClosingBounds);

    /// <summary>No plan in it has a lower <see cref="Result.TotalCost"/>, to one part in 10⁹.</summary>
    public double LowerBound { get; internal init; }

    /// <summary>How many combinations of batch and order counts were examined one by one.</summary>
    public long CountsExamined { get; internal init; }

    /// <summary>How many plans were priced in full.</summary>
    public long PlansPriced { get; internal init; }

    /// <summary>Whether it holds all the remaining plans, such as all those from some number of runs on.</summary>
    public bool IsTail { get; internal init; }

    /// <summary>Sums up some families of a closed loop as one, which keeps a long explanation short.</summary>
    /// <param name="families">One family or more.</param>
    public static PlanFamily Join(IReadOnlyList<PlanFamily> families)
    {
        bool allAreClosed = families.All(family => family.ClosingBounds != Bounds.None);
        return new()
        {
            Plans = "other numbers of runs",
            ClosingBounds = allAreClosed ? Bounds.Shape | Bounds.Count | Bounds.Stock : Bounds.None,
            LowerBound = families.Min(family => family.LowerBound),
            CountsExamined = families.Sum(family => family.CountsExamined),
            PlansPriced = families.Sum(family => family.PlansPriced),
        };
    }
}
