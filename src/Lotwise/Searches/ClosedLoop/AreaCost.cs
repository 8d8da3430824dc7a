namespace Lotwise.Searches.ClosedLoop;

/// <summary>A lower bound on (cost of raising the lines) + price·(area above the stairs).</summary>
/// <param name="Cost">The bound.</param>
/// <param name="Weight">
/// The part of the first line's price that it uses. It still holds, less Weight per unit, when that line's level is higher;
/// when it is lower too, unless the stairs have both a first tread and a last rise.
/// </param>
/// <param name="SecondWeight">The same for the second line. No weight is above its line's price.</param>
internal readonly record struct AreaCost(double Cost, double Weight, double SecondWeight = 0)
{
    public static AreaCost Max(AreaCost a, AreaCost b) => b.Cost > a.Cost ? b : a;

    /// <summary>The weighted mean of two bounds, with the given share on the second.</summary>
    public static AreaCost Mix(AreaCost a, AreaCost b, double share) =>
        new(
            a.Cost + (share * (b.Cost - a.Cost)),
            a.Weight + (share * (b.Weight - a.Weight)),
            a.SecondWeight + (share * (b.SecondWeight - a.SecondWeight))
        );
}
