namespace Lotwise.Searches.ClosedLoop;

/// <summary>The stock bound: the least holding cost that any completion of a partial sequence adds.</summary>
/// <remarks>
/// <para>
/// A completion is a lattice path that goes right for new batches and up for remanufactured ones. Each unit of the area
/// w under it saves AreaValue. The stocks that must not run out are boundaries that it may not cross, and paying for
/// more opening stock moves them away. A second path shows where material is ordered: it results if every new batch is
/// moved into the run that orders its material.
/// </para>
/// <code>
///                  ______|     This path has three new runs, of which the first and the third order.
///           ______|            Its material path stays level under the second. The dotted area between
///    ______|::::::|            the two is material that waits through remanufacturing.
///   |
/// </code>
/// <para>
/// <b>Claim.</b> No completion has a lower hb·I0 + hr·J0 − AreaValue·w + WaitingCost·(area between the two paths). Here
/// I0 and J0 are the opening stocks at the buyer and of returns, and hb and hr are their holding costs.
/// </para>
/// <para>
/// <b>Argument.</b> Which boundaries there are depends on which kind is slower than demand, and each case has a class
/// of its own. All treat material alike. The material path turns right only at corners of the path, so it stays under
/// the same upper boundaries, with fewer segments. The area between the two is never negative, so any part of
/// WaitingCost may be charged for it. That moves as much of the price of area from the path to the material path.
/// </para>
/// <para><b>In the literature.</b> This is a completion bound from a continuous relaxation of the run lengths.</para>
/// </remarks>
internal static class StockBound
{
    // The work of a bound, in steps of the work budget.
    private const int StepsWithOneUpperBoundary = 2;
    private const int StepsWithTwoUpperBoundaries = 3;
    private const int StepsWithMaterialAndOneBoundary = 8;
    private const int StepsWithMaterialAndTwoBoundaries = 6;

    /// <summary>The work of one bound, in steps of the work budget.</summary>
    public static int Steps(PathGeometry geometry, bool withMaterial)
    {
        bool hasTwoUpperBoundaries = geometry.SlowKind == BatchKind.Remanufactured;
        if (hasTwoUpperBoundaries)
        {
            return withMaterial ? StepsWithMaterialAndTwoBoundaries : StepsWithTwoUpperBoundaries;
        }

        return withMaterial ? StepsWithMaterialAndOneBoundary : StepsWithOneUpperBoundary;
    }

    /// <summary>The bound. Its weight is the part of hb that it puts on the required finished stock.</summary>
    public static AreaBound Of(PathGeometry geometry, in Completions completions)
    {
        var chain = geometry.Chain;
        double settled =
            (chain.BuyerHolding * completions.BuyerOpening) + (chain.ReturnsHolding * completions.ReturnsOpening);
        double price = geometry.AreaValue;
        var materialPaths = completions.MaterialPaths;
        if (materialPaths is { VerticalSegments: 1 } knownPath)
        {
            // No order is left, so the material path stays level to the right edge. All of its cost can be charged.
            settled -= geometry.WaitingCost * knownPath.Y * completions.Paths.Width;
            price -= geometry.WaitingCost;
            materialPaths = null;
        }

        var returns = new StockConstraint(
            geometry.ReturnsInflow,
            geometry.ReturnsOutflow,
            completions.ReturnsOpening,
            chain.ReturnsHolding
        );
        var bound = geometry.SlowKind switch
        {
            BatchKind.New => SlowProductionBound.Of(geometry, completions, materialPaths, returns, price),
            BatchKind.Remanufactured => SlowRemanufacturingBound.Of(
                geometry,
                completions,
                materialPaths,
                returns,
                price
            ),
            _ => NoSlowKindBound.Of(geometry, completions, materialPaths, returns, price),
        };
        return bound with { Cost = settled + bound.Cost };
    }
}
