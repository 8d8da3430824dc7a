namespace Lotwise.Numerics;

/// <summary>The statistics that the simulations need.</summary>
/// <remarks>
/// The random numbers that are taken here, and their order, decide every saved result with safety stock. They must not
/// change.
/// </remarks>
internal static class Statistics
{
    /// <summary>
    /// A long simulation is cut into this many stretches, whose means are taken as independent. The literature calls
    /// this the method of batch means.
    /// </summary>
    public const int Stretches = 20;

    /// <summary>
    /// A 95% confidence interval reaches this many standard errors to each side. It is the quantile of Student's t with
    /// one degree of freedom less than there are <see cref="Stretches"/>.
    /// </summary>
    public const double Confidence = 2.093024054408263;

    /// <summary>The constant in Marsaglia and Tsang's quick test, which spares most logarithms.</summary>
    private const double Squeeze = 0.0331;

    /// <summary>Far more than rounding can change in their full test, for each unit of the shape.</summary>
    private const double TestRounding = 1e-12;

    /// <summary>Beyond this many standard deviations, the tail of the normal distribution counts as empty.</summary>
    private const double EndOfTail = 6;

    // The constants p, a1, a2 and a3 of formula 26.2.16 in Abramowitz and Stegun (1964), for the normal tail.
    private const double TailP = 0.33267;
    private const double TailA1 = 0.4361836;
    private const double TailA2 = -0.1201676;
    private const double TailA3 = 0.937298;

    /// <summary>A sample of the gamma distribution with scale 1, by the method of Marsaglia and Tsang (2000).</summary>
    public static double Gamma(RandomStream random, double shape)
    {
        if (shape < 1)
        {
            // The method needs a shape of at least 1. Gamma(a) is distributed as Gamma(a + 1)·U^(1/a).
            double ofLargerShape = Gamma(random, shape + 1);
            return ofLargerShape * Math.Pow(random.Uniform(), 1 / shape);
        }

        // For a normal x, d·(1 + c·x)³ is nearly gamma distributed. Rejecting a few samples makes that exact.
        double d = shape - (1.0 / 3);
        double c = 1 / Math.Sqrt(9 * d);
        while (true)
        {
            double normal = random.Normal();
            double uniform = random.Uniform();
            double root = 1 + (c * normal);
            if (root <= 0)
            {
                continue;
            }

            double square = normal * normal;
            bool passesQuickTest = uniform < 1 - (Squeeze * square * square);
            if (passesQuickTest || PassesFullTest(uniform, square, root, d))
            {
                return d * (root * root * root);
            }
        }
    }

    /// <summary>The normal loss function: the mean amount by which a normally distributed level is below 0.</summary>
    /// <param name="level">The level's mean.</param>
    /// <param name="spread">Its standard deviation.</param>
    public static double Loss(double level, double spread)
    {
        // The distribution is symmetric, so a negative mean loses its own size more than its mirror image does.
        double distance = Math.Abs(level) / spread;
        double standardLoss = distance < EndOfTail ? StandardLoss(distance) : 0;
        return Math.Max(0, -level) + (spread * standardLoss);
    }

    /// <summary>The standard error of the average of some independent means.</summary>
    public static double StandardError(double[] means)
    {
        double average = means.Average();
        double squares = means.Sum(mean => (mean - average) * (mean - average));
        double variance = squares / (means.Length - 1);
        return Math.Sqrt(variance / means.Length);
    }

    /// <summary>
    /// Marsaglia and Tsang's test, ln u &lt; x²/2 + d·(1 − v + ln v), where v is the cube of the root.
    /// </summary>
    /// <remarks>
    /// With the root 1 + y, the right side is 3d times what the series of ln(1 + y) has after its third term. So it is
    /// at least −x⁴/(108·d·min(1, 1 + y)). Since ln u ≤ u − 1, that settles most samples without a logarithm.
    /// </remarks>
    private static bool PassesFullTest(double uniform, double square, double root, double d)
    {
        double room = 1 - uniform - (TestRounding * (1 + d));
        if (square * square < 108 * d * Math.Min(1, root) * room)
        {
            return true;
        }

        double cube = root * root * root;
        return Math.Log(uniform) < (square / 2) + (d * (1 - cube + Math.Log(cube)));
    }

    /// <summary>φ(z) − z·Q(z), where φ is the standard normal density and Q its tail.</summary>
    /// <remarks>The tail is approximated as Q(z) = φ(z)·(a1·t + a2·t² + a3·t³), with t = 1/(1 + p·z).</remarks>
    private static double StandardLoss(double z)
    {
        double density = Math.Exp(-z * z / 2) / Math.Sqrt(2 * Math.PI);
        double t = 1 / (1 + (TailP * z));
        double polynomial = TailA1 + (t * ((TailA3 * t) + TailA2));
        return density * (1 - (z * t * polynomial));
    }
}
