namespace Lotwise.Searches.ClosedLoop;

/// <summary>
/// The triangle bound: a lower bound on the cost of every plan with at least as many runs as a shape. It needs no idle
/// time, so it keeps the gap small on a line so full that the tail bound says little.
/// </summary>
/// <remarks>
/// No stock is negative, so a run of length a leaves a triangle of returns, and a staircase |rate − D|·a·(a − t)/2 at the buyer,
/// under the D·t²/2 of each batch. With p runs of one kind and at most p + 1 of the other, B ≥ triangles/(p + 1) + Σ b/n and
/// A ≥ setups·p + Σ Ob·n. By Cauchy and Schwarz √(A·B) is at least the sum of the roots of these pairs, which rises with p.
/// </remarks>
internal static class TriangleBound
{
    public static double Of(Loop loop, Shape shape)
    {
        var chain = loop.Chain;
        double pairs = shape.Runs / 2,
            setups = chain.New.SetupCost + chain.Remanufacturing.SetupCost;
        double triangles =
            (
                (Triangle(chain.New, loop.ReturnsGain) + Triangle(chain.Remanufacturing, loop.ReturnsDrain))
                * pairs
                / (pairs + 1)
            ) - loop.Rounding;
        double roots = Math.Sqrt(chain.OrderCost * chain.MaterialInUse);

        // A kind that would be best with fewer batches than runs has one batch per run instead, and joins the runs' pair.
        double made = Batches(chain.New),
            remade = Batches(chain.Remanufacturing);
        foreach (double batches in (ReadOnlySpan<double>)[Math.Min(made, remade), Math.Max(made, remade)])
        {
            bool onePerRun = batches <= 0 || batches * setups < triangles * chain.ShipmentCost;
            (setups, triangles) = onePerRun ? (setups + chain.ShipmentCost, triangles + batches) : (setups, triangles);
            roots += onePerRun ? 0 : Math.Sqrt(chain.ShipmentCost * batches);
        }

        return triangles >= 0 ? 2 * (roots + Math.Sqrt(setups * triangles)) : 0;

        double Triangle(BatchProcess kind, double returns) =>
            ((chain.BuyerHolding * Math.Abs(kind.Surplus)) + (chain.ReturnsHolding * returns)) * kind.Time / 2;

        double Batches(BatchProcess kind) =>
            (
                (chain.VendorHolding * kind.Output)
                + (chain.BuyerHolding * ((chain.Demand * kind.Time) - Math.Abs(kind.Surplus)))
            )
            * kind.Time
            / 2;
    }
}
