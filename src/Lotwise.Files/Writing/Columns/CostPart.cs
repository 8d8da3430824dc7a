namespace Lotwise.Files.Writing;

/// <summary>A component of cost.</summary>
/// <param name="Name">Its name for people.</param>
/// <param name="Key">Its name in files.</param>
/// <param name="Of">Reads its amount.</param>
public sealed record CostPart(string Name, string Key, Func<CostBreakdown, double> Of)
{
    /// <summary>How much of it the buyer pays. The vendor pays the rest.</summary>
    public Func<CostBreakdown, double> OfBuyer { get; init; } = _ => 0;
}
