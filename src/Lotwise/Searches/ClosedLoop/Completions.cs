namespace Lotwise.Searches.ClosedLoop;

/// <summary>
/// All ways to finish a partial sequence that has three runs or more to go, as <see cref="StockBound"/> sees them.
/// </summary>
/// <param name="Paths">Their lattice paths, which go right for new batches and up for remanufactured ones.</param>
/// <param name="BuyerOpening">The least opening stock at the buyer that the runs so far need.</param>
/// <param name="ReturnsOpening">The least opening stock of returns that the runs so far need.</param>
/// <param name="RequiredStock">
/// The least finished stock where a run ends whose kind is slower than demand. If neither kind is, it is the least
/// finished stock where the first run ends.
/// </param>
/// <param name="StartsWithRequiredStock">
/// Whether finished stock is known to be at least that where the paths start. If so, the weight of the stock bound
/// holds only for a higher opening stock or a lower required stock.
/// </param>
/// <param name="MaterialPaths">
/// The paths that result if every new batch is moved into the run that orders its material, or null if each new run may
/// order its own. The area between a path and its material path is material that waits through remanufacturing.
/// </param>
internal readonly record struct Completions(
    LatticePaths Paths,
    double BuyerOpening,
    double ReturnsOpening,
    double RequiredStock,
    bool StartsWithRequiredStock,
    LatticePaths? MaterialPaths
)
{
    /// <summary>Whether a long search follows if the bound falls short, so that it should try all its forms.</summary>
    public bool DeservesBestBound { get; init; }

    /// <summary>The opening stock at the buyer beyond the required stock. It may be negative.</summary>
    public double BuyerSlack => BuyerOpening - RequiredStock;

    /// <summary>Some paths from this start, in the form that is safe to bound under the buyer's constraint.</summary>
    public LatticePaths ForBuyerConstraint(in LatticePaths paths) =>
        StartsWithRequiredStock ? paths : paths.WithUnconstrainedStart();
}
