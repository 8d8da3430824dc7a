using Lotwise.Numerics;

namespace Lotwise.Searches.Buyers;

/// <summary>
/// The multipliers of a Lagrangian relaxation of the line's capacity: a price per unit of time for each of some equal
/// periods, in a cycle of length 1.
/// </summary>
/// <remarks>
/// Any prices give a bound. A subgradient method looks for those with the highest. It raises them where the buyers'
/// choices overlap, and lowers them where the line would stand.
/// </remarks>
/// <param name="search">The search that the work is counted in.</param>
/// <param name="prices">The prices to start from. They are changed in place.</param>
/// <param name="busyTime">The time that all periods take together.</param>
internal sealed class LinePrices(SearchState search, double[] prices, double busyTime)
{
    // The prices move by a share of what would reach the target if the bound were linear (Polyak's step size).
    private const double FirstStepSize = 0.5;
    private const double ShrinkFactor = 0.7;
    private const int IterationsBeforeShrinking = 12;

    /// <summary>The weight of the latest subgradient in the running mean that keeps prices from zigzagging.</summary>
    private const double Smoothing = 0.1;

    /// <summary>
    /// At 1, all prices would count alike in their mean. At 3, they count by their iteration squared.
    /// </summary>
    private const double PreferenceForLatePrices = 3;

    /// <summary>The prices suit the cycle times within this factor, so the counts of all of them are allowed.</summary>
    private const double NearbyCycles = 1.05;

    private readonly double periodLength = busyTime / prices.Length;

    /// <summary>The running mean of the subgradients, along which the prices move.</summary>
    private readonly double[] direction = new double[prices.Length];

    public double[] ByPeriod => prices;

    /// <summary>
    /// How often the buyers' choices take up each period. Less 1, that is a subgradient of the bound.
    /// </summary>
    public double[] Load { get; } = new double[prices.Length];

    /// <summary>Adds a batch to the load. Its start and its end are counted in periods.</summary>
    public void AddLoad(double start, double end)
    {
        for (int period = (int)start; period < Math.Min(end, Load.Length); period++)
        {
            Load[period] += Math.Min(end, period + 1) - Math.Max(start, period);
        }
    }

    /// <summary>Gives a quarter of each period's load to either neighbour, so that the prices stay smooth.</summary>
    public void SpreadLoad()
    {
        double before = Load[0];
        for (int period = 0; period < Load.Length; period++)
        {
            double own = Load[period];
            double after = Load[Math.Min(period + 1, Load.Length - 1)];
            Load[period] = (before + (2 * own) + after) / 4;
            before = own;
        }
    }

    /// <summary>The same prices, with each period cut into some parts.</summary>
    public double[] InParts(int parts) => [.. prices.SelectMany(price => Enumerable.Repeat(price, parts))];

    /// <summary>
    /// Prices for some parts of each period, on straight lines between the middles of the periods. Steps between prices
    /// would let very small batches pick the cheap side of each.
    /// </summary>
    public double[] Interpolated(int parts)
    {
        double[] finer = new double[prices.Length * parts];
        for (int part = 0; part < finer.Length; part++)
        {
            double place = ((part + 0.5) / parts) - 0.5;
            int before = Math.Clamp((int)place, 0, prices.Length - 2);
            finer[part] = prices[before] + ((place - before) * (prices[before + 1] - prices[before]));
        }

        return finer;
    }

    /// <summary>Moves the prices towards the best for one cycle time.</summary>
    /// <param name="letBuyersChoose">
    /// Lets every buyer choose its batches and their times at the present prices, and adds their load. It returns the
    /// cost of these choices, less the price of all periods. That only guides the prices. It is no true bound, because
    /// each buyer tries only a few counts.
    /// </param>
    /// <param name="goal">The cycle time, the cost to aim at, and the work that this may take.</param>
    public void Improve(Func<WindowEnd, double> letBuyersChoose, PricingGoal goal)
    {
        var nearby = new TimeWindow(goal.CycleTime / NearbyCycles, goal.CycleTime * NearbyCycles);
        var atCycleTime = WindowEnd.Exactly(goal.CycleTime) with { Window = nearby };
        long workLimit = search.Steps + goal.MostSteps;
        double[] bestPrices = [.. prices];
        double[] meanPrices = [.. prices];
        double bestBound = double.NegativeInfinity;
        double stepSize = Math.ScaleB(FirstStepSize, -goal.Halvings);
        int iterationsWithoutGain = 0;
        for (int iteration = 0; iteration < goal.MostIterations && search.Steps < workLimit; iteration++)
        {
            Array.Clear(Load);
            double bound = letBuyersChoose(atCycleTime);

            // The prices move less far once their moves stop raising the bound.
            iterationsWithoutGain = bound > bestBound ? 0 : iterationsWithoutGain + 1;
            if (iterationsWithoutGain > IterationsBeforeShrinking)
            {
                stepSize *= ShrinkFactor;
                iterationsWithoutGain = 0;
            }

            if (bound > bestBound)
            {
                bestBound = bound;
                prices.CopyTo(bestPrices, 0);
            }

            AddToMean(meanPrices, iteration);
            UpdateDirection();
            if (bound < goal.Target)
            {
                // Prices are holding costs at a cycle of length 1, so the gap is scaled to that cycle.
                Move(stepSize * (goal.Target - bestBound) / goal.CycleTime);
            }
        }

        double[] finalPrices = goal.EndsWithMean ? meanPrices : bestPrices;
        finalPrices.CopyTo(prices, 0);
    }

    /// <summary>Keeps a weighted mean, in which the zigzag of the prices cancels out (Polyak averaging).</summary>
    private void AddToMean(double[] mean, int iteration)
    {
        double weight = PreferenceForLatePrices / (iteration + PreferenceForLatePrices);
        for (int period = 0; period < prices.Length; period++)
        {
            mean[period] += weight * (prices[period] - mean[period]);
        }
    }

    private void UpdateDirection()
    {
        for (int period = 0; period < prices.Length; period++)
        {
            double overlap = Load[period] - 1;
            direction[period] += Smoothing * (overlap - direction[period]);
        }
    }

    /// <summary>Moves the prices as far along the direction as would raise a linear bound by some amount.</summary>
    private void Move(double wantedRise)
    {
        // The latest subgradient counts too. That keeps the step short where the running mean is near 0.
        double squaredNorm = 0;
        for (int period = 0; period < prices.Length; period++)
        {
            double overlap = Load[period] - 1;
            double squares = (direction[period] * direction[period]) + (Smoothing * overlap * overlap);
            squaredNorm += squares * periodLength;
        }

        if (squaredNorm > 0)
        {
            for (int period = 0; period < prices.Length; period++)
            {
                prices[period] += wantedRise * direction[period] / squaredNorm;
            }
        }
    }
}
