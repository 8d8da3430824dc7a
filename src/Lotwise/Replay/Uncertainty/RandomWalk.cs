using System.Runtime.CompilerServices;
using Lotwise.Numerics;

namespace Lotwise.Replay;

/// <summary>
/// Runs a plan cycle after cycle under random demand and returns. It keeps the cycle's length, sequence and counts.
/// <see cref="CycleQuantities"/> sizes the batches as each cycle starts.
/// </summary>
/// <remarks>
/// Demand and returns are gamma processes. Demand only ever adds up, so what waits between two deliveries follows
/// exactly from the stock at both ends. Stock between them is taken as a straight line, which is its mean. Safety stock
/// shifts a buyer's curve and changes nothing else.
/// </remarks>
internal sealed class RandomWalk
{
    private readonly Plan plan;
    private readonly RandomStream random;
    private readonly GammaProcess[] demands;
    private readonly PlannedBatch[] batches;
    private readonly CycleQuantities quantities;
    private readonly double cycleTime;

    /// <summary>The time of all the plan's pauses.</summary>
    private readonly double plannedPauses;

    /// <summary>The standard deviation of the returns, as a share of their mean.</summary>
    private readonly double returnsVariation;

    /// <summary>Each buyer's stock. It is negative while demand waits.</summary>
    private readonly double[] buyerStocks;

    /// <summary>The time in the cycle up to which each buyer's demand has been taken from its stock.</summary>
    private readonly double[] demandCountedUntil;

    /// <summary>The returns that are kept in the cycle that is running.</summary>
    private GammaProcess keptReturns;

    private double returnsStock;

    /// <summary>The time in the cycle up to which returns have been added to their stock.</summary>
    private double returnsCountedUntil;

    /// <summary>The totals of the cycle that is running.</summary>
    private CycleTotals totals;

    /// <param name="scenario">The chain.</param>
    /// <param name="plan">The plan.</param>
    /// <param name="levels">Its opening stocks.</param>
    /// <param name="random">The random numbers.</param>
    public RandomWalk(Scenario scenario, Plan plan, StockLevels levels, RandomStream random)
    {
        this.plan = plan;
        this.random = random;
        demands = [.. scenario.AllBuyers.Select(buyer => new GammaProcess(buyer.Demand, buyer.DemandSd ?? 0))];
        cycleTime = plan.CycleTime;
        batches = PlannedBatch.AllOf(scenario, plan);
        plannedPauses = batches.Sum(batch => batch.Pause);
        quantities = new(scenario, plan, levels, batches.Sum(batch => batch.SetupTime));
        buyerStocks = CycleQuantities.OpeningStocks(scenario, levels);
        demandCountedUntil = new double[demands.Length];
        returnsStock = levels.ReturnsOpening;
        if (plan.Outline.RemanufacturedRate > 0)
        {
            returnsVariation = (scenario.ReturnsSd / scenario.Returns) ?? 0;
        }
    }

    /// <summary>Is told that a buyer's stock fell, over some time, from one level to another.</summary>
    public delegate void Observer(int buyer, double time, double from, double to);

    /// <summary>
    /// Whether all demand is remanufactured at this rate, and there are returns to spare. The share of them that is
    /// kept then follows the buyers' need.
    /// </summary>
    public static bool KeepsAsNeeded(Scenario scenario, double rate) =>
        rate == scenario.Demand && scenario.Returns * (scenario.UsableReturnsShare ?? 1) > rate;

    /// <summary>Runs one cycle. Each buyer is observed before each of its deliveries, and at the end.</summary>
    public CycleTotals Next(Observer observe)
    {
        totals = default;
        returnsCountedUntil = 0;
        double openingReturns = returnsStock;
        quantities.Decide(buyerStocks, returnsStock);
        keptReturns = new(quantities.KeptReturnsRate, quantities.KeptReturnsRate * returnsVariation);

        var material = new MaterialUse(plan);
        RunBatches(ref material, observe);

        CollectReturns(until: cycleTime);
        for (int buyer = 0; buyer < demands.Length; buyer++)
        {
            MeetDemand(buyer, until: cycleTime, observe);
            demandCountedUntil[buyer] = 0;
        }

        // The returns' stock is counted as if each unit stayed to the end of the cycle, less the time after its use.
        totals.ReturnsStock += openingReturns * cycleTime;
        totals.MaterialStock = material.Stock(totals.NewUnits);
        return totals;
    }

    private void RunBatches(ref MaterialUse material, Observer observe)
    {
        double end = 0;
        for (int index = 0; index < batches.Length; index++)
        {
            var batch = batches[index];
            double size = quantities.SizeOf(batch);
            double duration = size / batch.Speed;
            double start = end + batch.SetupTime + PauseBefore(batch);
            end = start + duration;
            if (batch.Kind == BatchKind.New)
            {
                totals.NewUnits += size;
                material.Add(number: index + 1, size, start, duration);
            }
            else
            {
                CollectReturns(until: end);
                size = Math.Min(size, returnsStock);
                UseReturns(size, start, duration);
            }

            // A batch builds up at the vendor, and is delivered as it ends.
            totals.VendorStock += size * duration / 2;
            MeetDemand(batch.Buyer, until: end, observe);
            buyerStocks[batch.Buyer] += size;
        }
    }

    /// <summary>The pauses shrink in proportion if this cycle has too little idle time for them.</summary>
    private double PauseBefore(PlannedBatch batch) =>
        batch.Pause > 0 ? batch.Pause * Math.Min(1, quantities.IdleTime / plannedPauses) : 0;

    private void CollectReturns(double until)
    {
        double arrived = keptReturns.AmountIn(until - returnsCountedUntil, random);
        double meanArrival = (until + returnsCountedUntil) / 2;
        returnsStock += arrived;
        totals.ReturnsStock += arrived * (cycleTime - meanArrival);
        returnsCountedUntil = until;
    }

    private void UseReturns(double size, double start, double duration)
    {
        double meanTimeAfterUse = cycleTime - start - (duration / 2);
        returnsStock -= size;
        totals.RemanufacturedUnits += size;
        totals.ReturnsStock -= size * meanTimeAfterUse;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MeetDemand(int buyer, double until, Observer observe)
    {
        double time = until - demandCountedUntil[buyer];
        double from = buyerStocks[buyer];
        double to = from - demands[buyer].AmountIn(time, random);
        buyerStocks[buyer] = to;
        demandCountedUntil[buyer] = until;
        observe(buyer, double.MaxNative(time, 0), from, to);
    }
}
