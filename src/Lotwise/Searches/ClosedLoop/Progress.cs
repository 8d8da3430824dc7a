namespace Lotwise.Searches.ClosedLoop;

/// <summary>The start of a sequence: where its staircase stands, and what it has cost.</summary>
/// <param name="New">New batches made.</param>
/// <param name="Remanufactured">Remanufactured batches made.</param>
/// <param name="BuyerOpening">The least I0 so far.</param>
/// <param name="ReturnsOpening">The least J0 so far.</param>
/// <param name="Area">The area under the staircase, in cells of the lattice: whole numbers, so that rounding does not build up.</param>
/// <param name="Waiting">The area between it and the material staircase.</param>
/// <param name="OrderHeight">The remanufactured batches before the latest new run that orders material.</param>
/// <param name="Top">The most that finished stock has been above I0, or will be as the last batch ends.</param>
internal readonly record struct Progress(
    int New,
    int Remanufactured,
    double BuyerOpening,
    double ReturnsOpening,
    long Area,
    long Waiting,
    int OrderHeight,
    double Top
)
{
    /// <summary>The highest stock at the buyer, as far as this start decides it.</summary>
    public double Peak => BuyerOpening + Top;
}
