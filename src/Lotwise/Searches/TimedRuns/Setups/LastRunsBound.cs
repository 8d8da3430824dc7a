using Lotwise.Numerics;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.TimedRuns.Setups;

/// <summary>Bounds the plans without pauses that have given counts, and end with runs of given lengths.</summary>
/// <remarks>
/// <para><b>Claim.</b> However the earlier runs are completed, no such plan costs less than <see cref="With"/>.</para>
/// <para>
/// <b>Argument.</b> Without pauses, the last runs have known times, counted back from the idle time. So both stocks are
/// known in them, up to their opening levels, and these must avoid a shortage there. The earlier runs hold their
/// triangles, and must take both stocks from the opening levels to where the last runs begin (see
/// <see cref="FastRuns"/>). Material adds its even split and its <see cref="WaitTable"/>. Every part is linear in the
/// cycle time, so the best cycle time has a closed form.
/// </para>
/// <para><b>In the literature.</b> This is a completion bound.</para>
/// </remarks>
internal sealed class LastRunsBound(SearchState search, Shape shape)
{
    /// <summary>Fewer runs have so few lengths to choose that the bound is not worth its work.</summary>
    public const int FewestRuns = 4;

    /// <summary>The work of one bound without its tables, in steps.</summary>
    private const int StepsPerBound = 3;

    /// <summary>So many entries of the tables take a step.</summary>
    private const int EntriesPerStep = 2;

    /// <summary>What is taken off a bound for rounding.</summary>
    private const double RoundingShare = 1e-11;

    private readonly Chain chain = search.Chain;

    /// <summary>For each run, what is known once it has its length. The last entry is for the idle time.</summary>
    private readonly Ending[] endings = new Ending[shape.Runs + 1];

    private FixedCounts counts;

    /// <summary>The holding cost at T = 1 that depends on the counts alone.</summary>
    private double baseHolding;

    /// <summary>The waiting through remanufacturing, which grows with the cycle.</summary>
    private WaitTable ForRemanufacturing => field ??= new(shape.RunsOf(BatchKind.New));

    /// <summary>The waiting through setups, which does not.</summary>
    private WaitTable ForSetups => field ??= new(shape.RunsOf(BatchKind.New));

    private double GapShare => 1 - chain.Remanufacturing.Time;

    /// <summary>Turns to other counts.</summary>
    /// <param name="newCounts">The counts.</param>
    /// <param name="likelyHolding">A guess at the holding cost at T = 1. Any positive number will do.</param>
    public void Reset(in FixedCounts newCounts, double likelyHolding)
    {
        counts = newCounts;
        double materialInUse = EvenSplit.MaterialHolding(chain, counts.NewBatches, counts.Orders, counts.NewBatches);
        baseHolding = materialInUse + ForVendor(BatchKind.New) + ForVendor(BatchKind.Remanufactured);

        var idleTime = new LinearFunction(chain.Idle) - Constant(new SetupRuns(chain, shape).SetupTime);
        var firstSetup = Constant(chain[shape.First].SetupTime);
        endings[^1] = new Ending(
            Finished: new StockTrace(new LinearFunction(BatchTime(shape.First)), idleTime + firstSetup),
            Returns: new StockTrace(Opening: default, Offset: default).Before(idleTime),
            counts.NewBatches,
            counts.RemanufacturedBatches,
            CycleTime: Usable(counts.Price(likelyHolding).CycleTime, otherwise: 1)
        );
    }

    /// <summary>Gives a run its length, once all later runs have theirs, and bounds the cost.</summary>
    public double With(int run, int length)
    {
        search.Spend(StepsPerBound);
        var ending =
            shape.KindOf(run) == BatchKind.New ? BeforeNewRun(run, length) : BeforeRemanufacturing(run, length);
        var earlier = new Shape(shape.First, run);
        var finished = ending.Finished.Waits + EarlierFinished(ending, earlier);
        var returns = ending.Returns.Waits + EarlierReturns(ending, earlier);
        var holding =
            new LinearFunction(baseHolding)
            + (chain.BuyerHolding * chain.Demand * finished)
            + (chain.ReturnsHolding * chain.Remanufacturing.Output * returns)
            + (chain.MaterialHolding * chain.New.Output * ending.MaterialWaits);
        endings[run] = ending;

        // The price is only right for a holding cost that grows with the cycle.
        if (holding.Slope <= chain.HoldingDiscount)
        {
            return 0;
        }

        var priced = counts.Price(holding.Slope);
        endings[run].CycleTime = Usable(priced.CycleTime, ending.CycleTime);
        return (priced.Cost * (1 - RoundingShare)) + holding.Intercept;
    }

    private static LinearFunction Constant(double time) => new(0, time);

    private static double Usable(double time, double otherwise) => time is > 0 and < double.MaxValue ? time : otherwise;

    private int Batches(BatchKind kind) => kind == BatchKind.New ? counts.NewBatches : counts.RemanufacturedBatches;

    private double BatchTime(BatchKind kind) => chain[kind].Time / Batches(kind);

    /// <summary>The time that a batch lasts, which is also its share of all finished units.</summary>
    private double BatchShare(BatchKind kind) => chain[kind].Output / (chain.Demand * Batches(kind));

    private double Gain(BatchKind kind) => chain[kind].Surplus / chain[kind].Output;

    /// <summary>What it changes that a batch is at the vendor while it is made, and not at the buyer.</summary>
    private double ForVendor(BatchKind kind) =>
        (chain.VendorHolding - chain.BuyerHolding) * chain[kind].Output * BatchTime(kind) / 2;

    private Ending BeforeNewRun(int run, int length)
    {
        ref readonly var later = ref endings[run + 1];
        var duration = new LinearFunction(length * BatchTime(BatchKind.New), chain.New.SetupTime);
        return later with
        {
            Finished = FinishedBefore(later, BatchKind.New, length),
            Returns = later.Returns.Before(duration),
            NewLeft = later.NewLeft - length,
            MaterialWaits = MaterialWaits(run, length, later.RemanufacturingTime),
        };
    }

    private Ending BeforeRemanufacturing(int run, int length)
    {
        ref readonly var later = ref endings[run + 1];
        double share = (double)length / counts.RemanufacturedBatches;
        var returns = later.Returns.Needing(level: 0, later.CycleTime).BeforeRun(share, -GapShare * share);
        return later with
        {
            Finished = FinishedBefore(later, BatchKind.Remanufactured, length),
            Returns = returns.Before(Constant(chain.Remanufacturing.SetupTime)),
            RemanufacturedLeft = later.RemanufacturedLeft - length,
            RemanufacturingTime = length * BatchTime(BatchKind.Remanufactured),
        };
    }

    /// <summary>A run ends with a batch in stock, and starts with enough for the time that its first takes.</summary>
    private StockTrace FinishedBefore(in Ending later, BatchKind kind, int length)
    {
        double share = length * BatchShare(kind);
        var atEnd = later.Finished.Needing(BatchShare(kind), later.CycleTime);
        var atStart = atEnd.BeforeRun(share, Gain(kind) * share).Needing(BatchTime(kind), later.CycleTime);
        return atStart.Before(Constant(-chain[kind].SetupTime));
    }

    private LinearFunction MaterialWaits(int run, int length, double remanufacturingAfter)
    {
        if (counts.Orders == 0 || counts.Orders >= shape.RunsOf(BatchKind.New))
        {
            return default;
        }

        search.Spend(1 + (counts.Orders / EntriesPerStep));
        double batch = 1.0 / counts.NewBatches;
        double leastWait = batch * BatchTime(BatchKind.Remanufactured);
        double slope = ForRemanufacturing.With(run / 2, length * batch, remanufacturingAfter, counts.Orders, leastWait);
        double setups = chain.New.SetupTime + chain.Remanufacturing.SetupTime;
        return new(slope, ForSetups.With(run / 2, length * batch, setups, counts.Orders, batch * setups));
    }

    private LinearFunction EarlierFinished(in Ending ending, Shape earlier)
    {
        var fastNew = FastRunsOf(BatchKind.New, ending, earlier);
        var fastRemanufacturing = FastRunsOf(BatchKind.Remanufactured, ending, earlier);
        double start = BatchTime(shape.First);
        var peak = new LinearFunction(start) + ending.Finished.Offset;
        return FastRuns.Waits(fastNew, fastRemanufacturing, start, peak, ending.CycleTime)
            + SlowRuns(BatchKind.New, ending, earlier)
            + SlowRuns(BatchKind.Remanufactured, ending, earlier);
    }

    private FastRuns FastRunsOf(BatchKind kind, in Ending ending, Shape earlier)
    {
        int runs = earlier.RunsOf(kind);
        if (runs == 0 || Gain(kind) <= 0)
        {
            return default;
        }

        return new FastRuns(ending.Left(kind) * BatchShare(kind), runs, Gain(kind), BatchTime(kind));
    }

    /// <summary>A slow run ends with a batch in stock, and with enough for the next setup and batch.</summary>
    private LinearFunction SlowRuns(BatchKind kind, in Ending ending, Shape earlier)
    {
        if (Gain(kind) > 0)
        {
            return default;
        }

        double batch = BatchShare(kind);
        var forNext = new LinearFunction(BatchTime(kind.Other()), chain[kind.Other()].SetupTime);
        var end = forNext.At(ending.CycleTime) > batch * ending.CycleTime ? forNext : new LinearFunction(batch);
        double squares = batch * batch * EvenSplit.SumOfSquares(ending.Left(kind), earlier.RunsOf(kind));
        return (ending.Left(kind) * batch * end) - new LinearFunction(Gain(kind) * squares / 2);
    }

    /// <summary>The earlier runs bring the returns down to where the last runs begin, which is 0 or more.</summary>
    private LinearFunction EarlierReturns(in Ending ending, Shape earlier)
    {
        double share = (double)ending.RemanufacturedLeft / counts.RemanufacturedBatches;
        var runs = new FastRuns(share, earlier.RunsOf(BatchKind.Remanufactured), GapShare, Cover: 0);
        var untilFirstRun = Constant(chain.Remanufacturing.SetupTime);
        if (shape.First == BatchKind.New)
        {
            untilFirstRun += new LinearFunction(BatchTime(BatchKind.New), chain.New.SetupTime);
        }

        return FastRuns.Waits(runs, default, start: 0, untilFirstRun - ending.Returns.Offset, ending.CycleTime);
    }

    /// <summary>What is known of a plan from the setup of some run on.</summary>
    /// <param name="Finished">The finished stock.</param>
    /// <param name="Returns">The returns.</param>
    /// <param name="NewLeft">The new batches of the earlier runs.</param>
    /// <param name="RemanufacturedLeft">Their remanufactured batches.</param>
    /// <param name="CycleTime">The cycle time at which the next bound is to be closest.</param>
    /// <param name="RemanufacturingTime">The time of the first known remanufacturing run at T = 1.</param>
    /// <param name="MaterialWaits">The least average time that material waits between runs.</param>
    private record struct Ending(
        StockTrace Finished,
        StockTrace Returns,
        int NewLeft,
        int RemanufacturedLeft,
        double CycleTime,
        double RemanufacturingTime = 0,
        LinearFunction MaterialWaits = default
    )
    {
        public readonly int Left(BatchKind kind) => kind == BatchKind.New ? NewLeft : RemanufacturedLeft;
    }
}
