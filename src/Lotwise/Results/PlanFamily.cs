namespace Lotwise;

/// <summary>A part of the search: all plans with the same pattern of runs, whatever their batch counts.</summary>
public sealed record PlanFamily
{
    internal PlanFamily()
    {
    }

    /// <summary>Which plans it holds, in words.</summary>
    public string Plans { get; internal init; } = "";

    /// <summary>The bound that closed it, in words, or null if the search left it open.</summary>
    public string? ClosedBy { get; internal init; }

    /// <summary>No plan in it has a lower <see cref="Result.TotalCost"/>, to one part in 10⁹.</summary>
    public double LowerBound { get; internal init; }

    /// <summary>How many combinations of batch and order counts were examined one by one.</summary>
    public long CountsExamined { get; internal init; }

    /// <summary>How many plans were priced in full.</summary>
    public long PlansPriced { get; internal init; }

    /// <summary>Whether it holds all plans from some number of runs on.</summary>
    internal bool IsTail { get; init; }

    internal static PlanFamily Join(IReadOnlyList<PlanFamily> families) => new()
    {
        Plans = "other numbers of runs",
        ClosedBy = families.Any(family => family.ClosedBy is null) ? null : "shape, count and stock bounds",
        LowerBound = families.Min(family => family.LowerBound),
        CountsExamined = families.Sum(family => family.CountsExamined),
        PlansPriced = families.Sum(family => family.PlansPriced),
    };
}
