using Lotwise.Searches.ClosedLoop;

namespace Lotwise.Tests.Searches;

/// <summary>The bounds under one and two stock constraints, against every lattice path on a small grid.</summary>
/// <remarks>A path is spelt with M for a cell to the right and R for a cell up.</remarks>
public class ConstraintBoundTests
{
    private const int GridSize = 6;

    private delegate AreaBound BoundUnderTest(LatticePaths paths, StockConstraint[] stocks, double price);

    [Fact]
    public void One_constraint_bound_is_below_every_path_and_reaches_some()
    {
        AssertBound(constraints: 1, (paths, stocks, price) => OneConstraintBound.For(paths, stocks[0]).At(price));
    }

    [Fact]
    public void Two_constraint_bound_is_below_every_path_and_reaches_some()
    {
        AssertBound(constraints: 2, (paths, stocks, price) =>
            TwoConstraintBound.At(paths, stocks[0], stocks[1], price)
        );
    }

    private static void AssertBound(int constraints, BoundUnderTest boundOf)
    {
        int tight = 0;
        foreach (var draw in Draw.Times(300))
        {
            var problem = DrawProblem(draw, constraints);
            foreach (var family in Enumeration.Sequences(GridSize, GridSize).GroupBy(problem.FamilyOf))
            {
                // Families of two segments hold a single path, which is priced and never bounded.
                var paths = family.Key;
                if (paths.VerticalSegments == 1 && paths.StartsHorizontal == paths.EndsVertical)
                {
                    continue;
                }

                var boundedPaths = problem.StartIsFeasible ? paths : paths.WithUnconstrainedStart();
                var endlessPaths = paths with { VerticalSegments = double.PositiveInfinity, EndsVertical = false };
                double least = family.Min(problem.CostOf);

                var bound = boundOf(boundedPaths, problem.Stocks, problem.Price);
                var endlessBound = boundOf(endlessPaths, problem.Stocks, problem.Price);

                Expect.AtMost(least, bound.Cost, context: paths);
                Expect.AtMost(least, endlessBound.Cost, context: paths);
                AssertUsesOnlyItsWeights(problem, family, bound);
                if (bound.Cost > 0.95 * least)
                {
                    tight++;
                }
            }
        }

        Assert.True(tight > 150, $"The bound came close only {tight} times.");
    }

    /// <summary>
    /// The bound holds with each holding cost cut to its weight, so the rest may go to another bound.
    /// </summary>
    private static void AssertUsesOnlyItsWeights(
        Problem problem,
        IGrouping<LatticePaths, string> family,
        AreaBound bound
    )
    {
        double[] weights = [bound.Weight, bound.SecondWeight];
        var cheaperStocks = problem.Stocks.Zip(weights, (stock, weight) => stock with { HoldingCost = weight });
        var cheaper = problem with { Stocks = [.. cheaperStocks] };

        Expect.AtMost(family.Min(cheaper.CostOf), bound.Cost, context: family.Key);
        Assert.All(problem.Stocks, (stock, index) => Expect.AtMost(stock.HoldingCost, weights[index]));
    }

    private static Problem DrawProblem(Draw draw, int constraints)
    {
        double x = draw.Chance(0.5) ? 0 : draw.Even(0, 0.7);
        double y = draw.Chance(0.5) ? 0 : draw.Even(0, 0.7);
        double price = draw.Log(0.1, 10);
        bool startIsFeasible = draw.Chance(0.5);

        var slopes = new List<double>();
        while (slopes.Count < constraints)
        {
            slopes.Add(draw.Log(0.2, 5));
        }

        var stocks = new List<StockConstraint>();
        foreach (double slope in slopes.OrderDescending())
        {
            double stockAtStart = draw.Even(startIsFeasible ? 0 : -0.3, 0.3);
            double holdingCost = draw.Log(0.1, 10);
            stocks.Add(new StockConstraint(slope, Outflow: 1, y - (slope * x) + stockAtStart, holdingCost));
        }

        // Two boundaries that coincide are the case in which their mean loses nothing.
        if (draw.Chance(0.3))
        {
            stocks[^1] = stocks[0] with { HoldingCost = stocks[^1].HoldingCost };
        }

        return new Problem(x, y, price, startIsFeasible, [.. stocks]);
    }

    /// <summary>Paths from (X, Y) to (1, 1) under some stocks, with a price for the area above them.</summary>
    private sealed record Problem(double X, double Y, double Price, bool StartIsFeasible, StockConstraint[] Stocks)
    {
        public LatticePaths FamilyOf(string path)
        {
            int verticalSegments = path.Split('M', StringSplitOptions.RemoveEmptyEntries).Length;
            return new LatticePaths(X, Y, verticalSegments, path[0] == 'M', path[^1] == 'R');
        }

        /// <summary>The price of the area above a path, plus the cost of the further opening stocks it needs.</summary>
        public double CostOf(string path)
        {
            double cellWidth = (1 - X) / GridSize;
            double cellHeight = (1 - Y) / GridSize;
            double x = X;
            double y = Y;
            double areaAbove = 0;
            double[] shortages = new double[Stocks.Length];
            foreach (char move in path)
            {
                if (move == 'M')
                {
                    x += cellWidth;
                    areaAbove += cellWidth * (1 - y);
                    continue;
                }

                y += cellHeight;
                for (int index = 0; index < Stocks.Length; index++)
                {
                    var stock = Stocks[index];
                    double shortage = (stock.Outflow * y) - (stock.Inflow * x) - stock.OpeningStock;
                    shortages[index] = Math.Max(shortages[index], shortage);
                }
            }

            double stockCost = Stocks.Zip(shortages, (stock, shortage) => stock.HoldingCost * shortage).Sum();
            return (Price * areaAbove) + stockCost;
        }
    }
}
