using Lotwise.Searches.ClosedLoop;

namespace Lotwise.Tests.Solving;

/// <summary>The geometric bounds against every staircase on a small grid.</summary>
public class LineBoundTests
{
    [Fact]
    public void One_line_bound_is_below_every_staircase_and_reaches_some()
    {
        AssertBound(lines: 1, (stairs, lines, price) => new LineBound(stairs, lines[0]).At(price));
    }

    [Fact]
    public void Two_line_bound_is_below_every_staircase_and_reaches_some()
    {
        AssertBound(lines: 2, (stairs, lines, price) => TwoLineBound.At(stairs, lines[0], lines[1], price));
    }

    private static void AssertBound(int lines, Func<Stairs, StockLine[], double, AreaCost> bound)
    {
        int tight = 0;
        foreach (var draw in Draw.Times(300))
        {
            double x = draw.Chance(0.5) ? 0 : draw.Even(0, 0.7),
                y = draw.Chance(0.5) ? 0 : draw.Even(0, 0.7),
                price = draw.Log(0.1, 10);
            bool startIsCorner = draw.Chance(0.5);
            var stocks = Enumerable
                .Range(0, lines)
                .Select(_ => draw.Log(0.2, 5))
                .OrderDescending()
                .Select(slope => new StockLine(
                    slope,
                    1,
                    y - (slope * x) + draw.Even(startIsCorner ? 0 : -0.3, 0.3),
                    draw.Log(0.1, 10)
                ))
                .ToArray();

            // Two lines that coincide are the case in which their mean loses nothing.
            stocks[^1] = draw.Chance(0.3) ? stocks[0] with { Price = stocks[^1].Price } : stocks[^1];

            foreach (
                var family in Enumeration
                    .Sequences(6, 6)
                    .GroupBy(path =>
                        (
                            Across: path[0] == 'M',
                            Up: path[^1] == 'R',
                            Rises: path.Split('M', StringSplitOptions.RemoveEmptyEntries).Length
                        )
                    )
            )
            {
                var (across, up, rises) = family.Key;
                if (rises == 1 && across == up)
                {
                    continue;
                }

                var stairs = new Stairs(x, y, rises, across, up);
                double least = family.Min(path => Cost(path, x, y, stocks, price));
                var (value, weight, secondWeight) = bound(
                    startIsCorner ? stairs : stairs.StartingFree(),
                    stocks,
                    price
                );
                Expect.AtMost(least, value, context: stairs);
                Expect.AtMost(
                    least,
                    bound(stairs with { Rises = double.PositiveInfinity, EndsUp = false }, stocks, price).Cost,
                    context: stairs
                );

                // The bound uses no more of each price than its weights say, so the rest may go to another bound.
                StockLine[] used =
                [
                    .. stocks.Zip([weight, secondWeight], (line, spent) => line with { Price = spent }),
                ];
                Expect.AtMost(family.Min(path => Cost(path, x, y, used, price)), value, context: stairs);
                Assert.All(stocks.Zip(used), line => Expect.AtMost(line.First.Price, line.Second.Price));
                tight += value > 0.95 * least ? 1 : 0;
            }
        }

        Assert.True(tight > 150, $"The bound came close only {tight} times.");
    }

    private static double Cost(string path, double x, double y, StockLine[] lines, double price)
    {
        double across = (1 - x) / 6,
            up = (1 - y) / 6,
            above = 0;
        double[] raised = new double[lines.Length];
        foreach (char step in path)
        {
            (x, y, above) = step == 'M' ? (x + across, y, above + (across * (1 - y))) : (x, y + up, above);
            for (int line = 0; line < lines.Length && step == 'R'; line++)
            {
                raised[line] = Math.Max(
                    raised[line],
                    (lines[line].Drain * y) - (lines[line].Gain * x) - lines[line].Level
                );
            }
        }

        return (price * above) + lines.Zip(raised, (line, by) => line.Price * by).Sum();
    }
}
