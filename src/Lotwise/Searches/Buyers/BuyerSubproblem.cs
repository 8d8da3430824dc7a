namespace Lotwise.Searches.Buyers;

/// <summary>
/// One buyer's part of the Lagrangian relaxation in <see cref="LagrangianBound"/>: the least that it pays for its stock
/// and for the line's time, if it may have any part of a single run at a price.
/// </summary>
/// <remarks>
/// <para>
/// The cycle has the length 1, and the run is cut into equal periods, each with a price per unit of time. A
/// <i>boundary</i> is where a period starts or ends. A buyer's batches take the same share of the run as it has of all
/// demand, and each is delivered as it ends.
/// </para>
/// <para>
/// Take a buyer with the demand D and n batches, whose opening stock runs out at Z. Batch k (from 0) is <i>due</i> at
/// Z + k/n, when the stock before it is used up. Its units are used from then on, so on average all units are used at
/// Z + 1/2. The buyer therefore holds D·(Z + 1/2 − the mean end of its batches). A batch that is due after the run has
/// the <i>free choice</i> of any end.
/// </para>
/// <para><b>Claim.</b> No ends of the batches that avoid a shortage cost less than <see cref="Cost"/>.</para>
/// <para>
/// <b>Argument.</b> Let the buyer's batches overlap, which only adds choices. For a given Z, each batch then takes its
/// own best end before it is due. Z is tried period by period. Its cost is rounded down to the start of its period and
/// the due times are rounded up, so the grid can only lower the result.
/// </para>
/// <para><b>In the literature.</b> This is the Lagrangian subproblem of a time-indexed formulation.</para>
/// </remarks>
internal sealed class BuyerSubproblem(SearchState search)
{
    /// <summary>Keeps a batch shorter than the whole run, so that it has an end on the grid.</summary>
    private const double LargestShare = 1 - 1e-15;

    // The work of one solution. It passes over the periods once for each batch that can be due, and some more times.
    private const int StepsPerSolution = 2;
    private const int OtherPasses = 8;
    private const int PeriodsPerStep = 48;

    /// <summary>The length of the run. A chain with a single run has only one kind.</summary>
    private readonly double runTime = search.Chain[search.Chain.Kinds[0]].Time;
    private double[] prices = [];

    // These arrays have an entry for each boundary of a period, from the start of the run to its end.

    /// <summary>The price of all time up to a boundary.</summary>
    private double[] priceUpTo = [];

    /// <summary>The least cost of a batch that is due at a boundary.</summary>
    private double[] leastCostIfDue = [];

    /// <summary>The end of that batch, in periods.</summary>
    private double[] bestEndIfDue = [];

    /// <summary>What the due times add to all batches, if the opening stock runs out at a boundary.</summary>
    private double[] costOfDueTimes = [];

    public double PeriodLength { get; private set; }

    /// <summary>The price of the whole run.</summary>
    public double TotalPrice => priceUpTo[^1];

    private int Periods => prices.Length;

    /// <summary>Cuts the run into as many periods as there are prices.</summary>
    public void SetPrices(double[] pricesByPeriod)
    {
        prices = pricesByPeriod;
        PeriodLength = runTime / Periods;
        int boundaries = Periods + 1;
        if (priceUpTo.Length != boundaries)
        {
            priceUpTo = new double[boundaries];
            leastCostIfDue = new double[boundaries];
            bestEndIfDue = new double[boundaries];
            costOfDueTimes = new double[boundaries];
        }

        for (int period = 0; period < Periods; period++)
        {
            priceUpTo[period + 1] = priceUpTo[period] + (prices[period] * PeriodLength);
        }
    }

    /// <summary>The bound for some number of batches. It includes their stock at the vendor.</summary>
    public double Cost(ChainBuyer buyer, int batches) => Solve(buyer, batches).Cost;

    /// <summary>Adds to each period the share of it that the buyer's best choice of times takes up.</summary>
    public void AddLoad(ChainBuyer buyer, int batches, LinePrices line)
    {
        int runsOut = Solve(buyer, batches).RunsOut;
        double batchPeriods = PeriodsPerBatch(buyer, batches);
        for (int batch = 0; batch < batches; batch++)
        {
            int due = Math.Min(Periods, runsOut + PeriodsUntilDue(batch, batches));
            double end = bestEndIfDue[due];
            line.AddLoad(Math.Max(0, end - batchPeriods), end);
        }
    }

    /// <summary>
    /// A bound for any number of batches: each unit takes its own best period, no later than it is used. The caller
    /// adds (hv − hb)·D·t/2, since a batch that takes the time t is at the vendor meanwhile, at the holding cost hv,
    /// and not at the buyer, at hb.
    /// </summary>
    /// <remarks>
    /// <para><b>Claim.</b> With that addition, no number of batches costs less.</para>
    /// <para>
    /// <b>Argument.</b> The units of a batch are made one after another, and all before the batch is due. So their
    /// times are among the choices that single units have.
    /// </para>
    /// <para><b>In the literature.</b> This is a preemptive relaxation, in which a job may be split at will.</para>
    /// </remarks>
    public double CostOfSingleUnits(ChainBuyer buyer)
    {
        double holdingPerTime = buyer.Holding * buyer.Demand;

        // For each due time, find the cheapest period up to it. Costs are as if all the buyer's units took that period.
        double leastCost = double.PositiveInfinity;
        for (int period = 0; period < Periods; period++)
        {
            double price = buyer.Share * runTime * prices[period];
            double holdingSaved = holdingPerTime * (period + 1) * PeriodLength;
            leastCost = Math.Min(leastCost, price - holdingSaved);
            leastCostIfDue[period + 1] = leastCost;
        }

        // Units that are used after the run have the free choice. Those used during it pay more for being due.
        double costOfUnitsDue = 0;
        double best = double.PositiveInfinity;
        for (int runsOut = Periods; runsOut > 0; runsOut--)
        {
            // This is the holding cost of D·(Z + 1/2), with Z rounded down.
            double holdingUntilUse = holdingPerTime * (((runsOut - 1) * PeriodLength) + 0.5);
            best = Math.Min(best, holdingUntilUse + leastCost + costOfUnitsDue);
            costOfUnitsDue += (leastCostIfDue[runsOut] - leastCost) * PeriodLength;
        }

        return best;
    }

    private double PeriodsPerBatch(ChainBuyer buyer, int batches) =>
        Math.Min(buyer.Share, LargestShare) * Periods / batches;

    /// <summary>The periods from the end of the opening stock until a batch is due, rounded up.</summary>
    private int PeriodsUntilDue(int batch, int batches) =>
        (int)Math.Min(Periods, Math.Ceiling(batch / (batches * PeriodLength)));

    private Solution Solve(ChainBuyer buyer, int batches)
    {
        double holdingPerPeriod = buyer.Holding * buyer.Demand * PeriodLength;
        double batchPeriods = PeriodsPerBatch(buyer, batches);
        FindBestEnds(holdingPerPeriod / batches, batchPeriods);
        int batchesDue = SumCostOfDueTimes(batches);
        search.Spend(StepsPerSolution + (Periods * (batchesDue + OtherPasses) / PeriodsPerStep));

        // More opening stock costs holding, and makes the batches due later.
        double leastCost = double.PositiveInfinity;
        int bestRunsOut = Periods;
        for (int runsOut = 1; runsOut <= Periods; runsOut++)
        {
            double cost = (holdingPerPeriod * (runsOut - 1)) + costOfDueTimes[runsOut];
            if (cost < leastCost)
            {
                leastCost = cost;
                bestRunsOut = runsOut;
            }
        }

        // Two parts do not depend on Z. One is what all batches would cost with the free choice. The other is the D/2
        // in the buyer's stock, and the half of a batch that is at the vendor on average while it is made.
        double costWithFreeChoice = batches * leastCostIfDue[Periods];
        double atVendor = search.Chain.VendorHolding * batchPeriods * PeriodLength;
        double holdingAtAnyTimes = buyer.Demand * (buyer.Holding + atVendor) / 2;
        return new Solution(leastCost + costWithFreeChoice + holdingAtAnyTimes, bestRunsOut);
    }

    /// <summary>
    /// Finds the best end of one batch for each due time. A batch costs the price of its time, less the holding that a
    /// late end saves. That is linear between the places where it starts or ends on a boundary, so only these are
    /// tried.
    /// </summary>
    private void FindBestEnds(double savingPerPeriod, double batchPeriods)
    {
        int wholePeriods = (int)batchPeriods;
        double timeInPartPeriod = (batchPeriods - wholePeriods) * PeriodLength;
        double leastCost = double.PositiveInfinity;
        double bestEnd = batchPeriods;

        // No batch can be finished this early.
        leastCostIfDue.AsSpan(0, wholePeriods + 1).Fill(double.PositiveInfinity);
        for (int due = wholePeriods + 1; due <= Periods; due++)
        {
            // Two new ends lie in the period before this due time. Both batches start in the same period.
            int startPeriod = due - 1 - wholePeriods;
            double earlyEnd = startPeriod + batchPeriods;
            double priceIfStartingOnBoundary =
                priceUpTo[due - 1] + (timeInPartPeriod * prices[due - 1]) - priceUpTo[startPeriod];
            double earlyCost = priceIfStartingOnBoundary - (savingPerPeriod * earlyEnd);
            if (earlyCost < leastCost)
            {
                leastCost = earlyCost;
                bestEnd = earlyEnd;
            }

            double priceIfEndingOnBoundary =
                priceUpTo[due] - priceUpTo[startPeriod + 1] + (timeInPartPeriod * prices[startPeriod]);
            double lateCost = priceIfEndingOnBoundary - (savingPerPeriod * due);
            if (lateCost < leastCost)
            {
                leastCost = lateCost;
                bestEnd = due;
            }

            leastCostIfDue[due] = leastCost;
            bestEndIfDue[due] = bestEnd;
        }
    }

    /// <summary>Fills <see cref="costOfDueTimes"/>. A batch that is due after the run has the free choice.</summary>
    /// <returns>The number of batches that can be due during the run.</returns>
    private int SumCostOfDueTimes(int batches)
    {
        Array.Clear(costOfDueTimes);
        double costWithFreeChoice = leastCostIfDue[Periods];
        for (int batch = 0; batch < batches; batch++)
        {
            int delay = PeriodsUntilDue(batch, batches);
            if (delay >= Periods)
            {
                return batch;
            }

            for (int runsOut = 1; runsOut <= Periods - delay; runsOut++)
            {
                costOfDueTimes[runsOut] += leastCostIfDue[runsOut + delay] - costWithFreeChoice;
            }
        }

        return batches;
    }

    /// <summary>The least cost, and the boundary at which the opening stock then runs out.</summary>
    private readonly record struct Solution(double Cost, int RunsOut);
}
