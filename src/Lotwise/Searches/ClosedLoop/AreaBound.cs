namespace Lotwise.Searches.ClosedLoop;

/// <summary>
/// A lower bound on what a lattice path under stock constraints costs: a price for the area above it, plus the holding
/// cost of any further opening stock that it needs.
/// </summary>
/// <param name="Cost">The bound.</param>
/// <param name="Weight">
/// The part of the first constraint's holding cost that the bound uses, which is its shadow price for opening stock.
/// With a unit more of that stock the bound still holds, less Weight. With a unit less it holds plus Weight, unless the
/// paths both start horizontal and end vertical. No weight is above its constraint's holding cost.
/// </param>
/// <param name="SecondWeight">The same for the second constraint, if there is one.</param>
internal readonly record struct AreaBound(double Cost, double Weight, double SecondWeight = 0)
{
    /// <summary>The higher of two bounds, or the first if they tie.</summary>
    public static AreaBound Max(AreaBound first, AreaBound second) => second.Cost > first.Cost ? second : first;

    /// <summary>The weighted mean of two bounds, with the given share on the second.</summary>
    public static AreaBound Mix(AreaBound first, AreaBound second, double share) =>
        new(
            first.Cost + (share * (second.Cost - first.Cost)),
            first.Weight + (share * (second.Weight - first.Weight)),
            first.SecondWeight + (share * (second.SecondWeight - first.SecondWeight))
        );
}
