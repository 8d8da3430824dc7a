namespace Lotwise.Searches.TimedRuns.Setups;

/// <summary>
/// Bounds the cost of one <i>wait</i>: the material for one new run lies in stock while the line sets up, makes one
/// remanufacturing run, and sets up again.
/// </summary>
/// <remarks>
/// <para>
/// <b>Claim.</b> If no run takes part in more than K waits, each wait costs at least <see cref="Cost"/>.
/// </para>
/// <para>
/// <b>Argument.</b> With x new and y remanufactured units, a wait costs x·(ForSetups + PerRemanufactured·y). Short runs
/// lower that, but have a cost of their own, of which each wait takes the share 1/K. The least over x is concave in y,
/// and so lies above its chord from one batch to the usual run. The least over y then has the same form.
/// </para>
/// <para><b>In the literature.</b> Sharing a cost among subproblems is a Lagrangian decomposition.</para>
/// </remarks>
/// <param name="NewBatch">The least units in a new batch.</param>
/// <param name="RemanufacturedBatch">The least units in a remanufactured batch.</param>
/// <param name="ForSetups">What the material for a unit costs by waiting through the two setups.</param>
/// <param name="PerRemanufactured">What it costs by waiting for each remanufactured unit.</param>
/// <param name="ShortNew">The cost of a short new run.</param>
/// <param name="ShortRemanufacturing">The cost of a short remanufacturing run.</param>
internal readonly record struct MaterialWait(
    double NewBatch,
    double RemanufacturedBatch,
    double ForSetups,
    double PerRemanufactured,
    ShortRunCost ShortNew,
    ShortRunCost ShortRemanufacturing
)
{
    /// <summary>The cost with one batch in each run. It holds for any number of waits.</summary>
    public double LeastCost => NewBatch * PerUnit(RemanufacturedBatch);

    public double Cost(int waitsPerRun)
    {
        double share = 1.0 / waitsPerRun;
        var shortNew = share * ShortNew;
        double withOneBatch = shortNew.LeastWith(PerUnit(RemanufacturedBatch), NewBatch);
        double moreUnits = ShortRemanufacturing.Usual - RemanufacturedBatch;
        if (moreUnits <= 0)
        {
            return withOneBatch;
        }

        double withUsualRun = shortNew.LeastWith(PerUnit(ShortRemanufacturing.Usual), NewBatch);
        double slope = Math.Max(0, withUsualRun - withOneBatch) / moreUnits;
        var beyondOneBatch = new ShortRunCost(moreUnits, share * ShortRemanufacturing.Weight);
        return withOneBatch + beyondOneBatch.LeastWith(slope, batch: 0);
    }

    private double PerUnit(double remanufacturedUnits) => ForSetups + (PerRemanufactured * remanufacturedUnits);
}
