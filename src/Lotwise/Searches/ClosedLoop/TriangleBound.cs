namespace Lotwise.Searches.ClosedLoop;

/// <summary>
/// The triangle bound: a lower bound on the cost of every plan with at least as many runs as a shape. It needs no idle
/// time, so it keeps the gap small on a line so full that the tail bound says little.
/// </summary>
/// <remarks>
/// <para>
/// A plan costs 2√(A·B) at best, where A is the fixed cost of a cycle and B its holding cost at a length of 1.
/// </para>
/// <para>
/// <b>Claim.</b> With p runs of one kind and at most p + 1 of the other, √(A·B) is at least
/// √(S·Δ·p/(p + 1)) + Σ √(Ob·b) + a like root for material. S is the cost of a setup of each kind, Ob that of a
/// shipment, and the sum is over the two kinds. Δ and b are explained on the methods that compute them.
/// </para>
/// <para>
/// <b>Argument.</b> No stock is negative. So a run that moves a stock at a steady rate holds at least the triangle
/// between that stock and zero, and the triangles are least when the runs of a kind are equal. With n batches of a
/// kind, B ≥ Δ/(p + 1) + Σ b/n and A ≥ S·p + Σ Ob·n. The root of their product is at least the sum of the roots of the
/// matching terms. That rises with p, so it holds for plans with more runs too.
/// </para>
/// <para><b>In the literature.</b> The step to the sum of roots is the Cauchy–Schwarz inequality.</para>
/// </remarks>
internal static class TriangleBound
{
    public static double Of(PathGeometry geometry, Shape shape)
    {
        var chain = geometry.Chain;
        int runPairs = shape.Runs / 2;
        double singleRunTriangles =
            TriangleHolding(chain, chain.New, geometry.ReturnsInflow)
            + TriangleHolding(chain, chain.Remanufacturing, geometry.ReturnsOutflow);

        // The matching terms of A and B for the runs, and the sum of the roots of all other matching terms.
        double runCost = chain.New.SetupCost + chain.Remanufacturing.SetupCost;
        double runHolding = (singleRunTriangles * runPairs / (runPairs + 1)) - geometry.RoundingMargin;
        double otherRoots = Math.Sqrt(chain.OrderCost * chain.MaterialInUse);

        double newHolding = BatchHolding(chain, chain.New);
        double remanufacturedHolding = BatchHolding(chain, chain.Remanufacturing);
        ReadOnlySpan<double> lowestFirst =
        [
            Math.Min(newHolding, remanufacturedHolding),
            Math.Max(newHolding, remanufacturedHolding),
        ];
        foreach (double batchHolding in lowestFirst)
        {
            bool wantsFewerBatchesThanRuns =
                batchHolding <= 0 || batchHolding * runCost < runHolding * chain.ShipmentCost;
            if (wantsFewerBatchesThanRuns)
            {
                // Every run needs a batch. So this kind has one batch per run, and its terms join those of the runs.
                runCost += chain.ShipmentCost;
                runHolding += batchHolding;
            }
            else
            {
                otherRoots += Math.Sqrt(chain.ShipmentCost * batchHolding);
            }
        }

        return runHolding >= 0 ? 2 * (otherRoots + Math.Sqrt(runCost * runHolding)) : 0;
    }

    /// <summary>A kind's part of Δ: the triangles of finished stock and returns, if it is made in one run.</summary>
    private static double TriangleHolding(Chain chain, BatchProcess process, double changeOfReturns)
    {
        double costOfChange =
            (chain.BuyerHolding * Math.Abs(process.Surplus)) + (chain.ReturnsHolding * changeOfReturns);
        return costOfChange * process.Time / 2;
    }

    /// <summary>
    /// b: what a kind adds to B, beyond its triangles, if it is made in one batch. It may be negative.
    /// </summary>
    /// <remarks>
    /// The vendor holds a batch while it is made, and the buyer holds the demand of that time. The buyer's stock moves
    /// in jumps and not steadily, so a run of length a in batches of length t holds |rate − demand|·a·(a − t)/2 there.
    /// That is less than the triangle, and the difference is taken off here.
    /// </remarks>
    private static double BatchHolding(Chain chain, BatchProcess process)
    {
        double atVendor = chain.VendorHolding * process.Output;
        double atBuyer = chain.BuyerHolding * ((chain.Demand * process.Time) - Math.Abs(process.Surplus));
        return (atVendor + atBuyer) * process.Time / 2;
    }
}
