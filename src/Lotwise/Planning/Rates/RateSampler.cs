namespace Lotwise.Planning;

/// <summary>Looks for a plan to beat at single remanufactured rates, in rounds of ever longer searches.</summary>
/// <remarks>
/// A round goes through a grid of rates, and then tries ever shorter steps to both sides of the best one. No search
/// depends on the work limit, which only decides how many of them are run.
/// </remarks>
internal sealed class RateSampler(Scenario scenario, RateInterval allRates, RateTrials trials)
{
    private const int GridIntervals = 16;

    /// <summary>
    /// The steps around the grid's best rate are halved until they are this many times finer than it.
    /// </summary>
    private const int FinestRefinement = 1 << 12;

    /// <summary>The searches of each round get this many times the steps of those before.</summary>
    private const int StepsFactor = 4;

    /// <summary>Rounds with longer searches than this are for the best rate alone.</summary>
    private const int MostStepsOnGrid = 16 * RateNode.FirstSteps;

    /// <summary>The best rate has no search longer than this.</summary>
    private const int MostStepsAtBestRate = 512 * RateNode.FirstSteps;

    /// <summary>For such a chain, the first round finds about as good plans as any.</summary>
    private bool FindsPlansQuickly => scenario is { Buyers: null, HasSetupTimes: false, MayPause: false };

    /// <summary>The rates of the grid, from the highest down.</summary>
    public IEnumerable<double> Grid()
    {
        // The top of the grid is given exactly, since rounding might take the sum past it.
        yield return allRates.High;
        for (int point = GridIntervals - 1; point >= 0; point--)
        {
            yield return allRates.Low + (allRates.Width * point / GridIntervals);
        }
    }

    /// <summary>Rates ever closer to the best one. Each must be tried before the next is asked for.</summary>
    public IEnumerable<double> AroundBestRate()
    {
        double gridStep = allRates.Width / GridIntervals;
        for (double step = gridStep / 2; step > gridStep / FinestRefinement; step /= 2)
        {
            if (trials.BestRate is not { } bestRate)
            {
                yield break;
            }

            if (bestRate + step < allRates.High)
            {
                yield return bestRate + step;
            }

            if (bestRate - step > allRates.Low)
            {
                yield return bestRate - step;
            }
        }
    }

    /// <summary>The searches after the first round. Each must be run before the next is asked for.</summary>
    public IEnumerable<RateSample> LaterRounds()
    {
        for (long steps = 2 * StepsFactor * RateNode.FirstSteps; steps <= MostStepsAtBestRate; steps *= StepsFactor)
        {
            if (trials.BestRate is { } bestRate)
            {
                yield return new(bestRate, steps);
            }

            long stepsOnGrid = steps / 2;
            if (FindsPlansQuickly || stepsOnGrid > MostStepsOnGrid)
            {
                continue;
            }

            foreach (double rate in Grid().Concat(AroundBestRate()))
            {
                yield return new(rate, stepsOnGrid);
            }
        }
    }
}
