namespace Lotwise.Numerics;

/// <summary>The little statistics that the simulations need. Their draws are a part of every saved result with safety stock, and must not change.</summary>
internal static class Statistics
{
    /// <summary>A long run is cut into this many stretches, whose means are taken as independent.</summary>
    public const int Stretches = 20;

    /// <summary>Student's t for 95% and one stretch less.</summary>
    public const double Confidence = 2.093024054408263;

    /// <summary>A gamma draw with scale 1, by the method of Marsaglia and Tsang (2000).</summary>
    public static double Gamma(Random dice, double shape)
    {
        if (shape < 1)
        {
            return Gamma(dice, shape + 1) * Math.Pow(dice.NextDouble(), 1 / shape);
        }

        double mode = shape - (1.0 / 3),
            step = 1 / Math.Sqrt(9 * mode);
        while (true)
        {
            double normal = Normal(dice),
                root = 1 + (step * normal),
                cube = root * root * root,
                square = normal * normal,
                chance = dice.NextDouble();
            if (
                root > 0
                && (
                    chance < 1 - (0.0331 * square * square)
                    || Math.Log(chance) < (square / 2) + (mode * (1 - cube + Math.Log(cube)))
                )
            )
            {
                return mode * cube;
            }
        }
    }

    /// <summary>The mean by which a normal level falls below 0. Its tail is that of Abramowitz and Stegun (1964), 26.2.16.</summary>
    public static double Loss(double level, double spread)
    {
        double distance = Math.Abs(level) / spread,
            term = 1 / (1 + (0.33267 * distance));
        double beyond =
            distance < 6
                ? Math.Exp(-distance * distance / 2)
                    / Math.Sqrt(2 * Math.PI)
                    * (1 - (distance * term * (0.4361836 + (term * ((0.937298 * term) - 0.1201676)))))
                : 0;
        return Math.Max(0, -level) + (spread * beyond);
    }

    public static double StandardError(double[] means) =>
        means.Average() is var mean
            ? Math.Sqrt(means.Sum(each => (each - mean) * (each - mean)) / (means.Length - 1) / means.Length)
            : 0;

    private static double Normal(Random dice)
    {
        while (true)
        {
            double x = (2 * dice.NextDouble()) - 1,
                y = (2 * dice.NextDouble()) - 1,
                radius = (x * x) + (y * y);
            if (radius is > 0 and < 1)
            {
                return x * Math.Sqrt(-2 * Math.Log(radius) / radius);
            }
        }
    }
}
