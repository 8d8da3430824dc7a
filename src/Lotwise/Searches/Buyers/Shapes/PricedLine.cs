namespace Lotwise.Searches.Buyers;

/// <summary>
/// The line as a buyer sees it in a Lagrangian relaxation: when each kind can be made, and what the time costs. It
/// tells the best end of a single batch for each time at which it may be due.
/// </summary>
/// <remarks>
/// The cycle has the length 1, and the line's work is cut into equal periods, in which all times here are counted. A
/// batch costs the price of its time, less the buyer's holding cost for its units from 0 to the middle of the batch.
/// </remarks>
internal sealed class PricedLine
{
    /// <summary>Slots are widened by this many periods, so that rounding shuts out no batch that just fits.</summary>
    private const double Rounding = 1e-9;

    private const int PeriodsPerStep = 4;

    private readonly SearchState search;
    private readonly double[] prices;

    /// <summary>The price of all time up to the start of each period, and up to the end of the last.</summary>
    private readonly double[] priceUpTo;

    /// <summary>By kind: the slots of its runs, in periods.</summary>
    private readonly List<RunFamily.Slot>[] slots;

    public PricedLine(SearchState search, RunFamily family, double[] prices)
    {
        this.search = search;
        this.prices = prices;
        PeriodLength = family.BusyTime / prices.Length;
        slots = Array.ConvertAll(search.Chain.Kinds, kind => family.SlotsOf(kind).ConvertAll(InPeriods));
        priceUpTo = new double[prices.Length + 1];
        for (int period = 0; period < prices.Length; period++)
        {
            priceUpTo[period + 1] = priceUpTo[period] + (prices[period] * PeriodLength);
        }
    }

    public double PeriodLength { get; }

    public int Periods => prices.Length;

    /// <summary>The price of all the time for which the line works.</summary>
    public double TotalPrice => priceUpTo[^1];

    /// <summary>A buyer's equal batches of a kind.</summary>
    /// <remarks>
    /// The cost of a batch is linear between the places where it starts or ends with a period or a slot, so only these
    /// are tried.
    /// </remarks>
    public DueBatches Batches(ChainBuyer buyer, BatchKind kind, int count)
    {
        var batches = WithoutEnds(buyer, kind, count);
        double saving = SavingPerPeriod(buyer, batches);
        double partPeriod = batches.Duration % 1;
        foreach (var slot in slots[(int)kind])
        {
            double earliest = slot.Start + batches.Duration;
            if (earliest > slot.End)
            {
                continue;
            }

            for (int period = (int)earliest; period <= slot.End; period++)
            {
                Try(Math.Clamp(period, earliest, slot.End));
                Try(Math.Clamp(period + partPeriod, earliest, slot.End));
            }

            Try(slot.End);
        }

        batches.AllowEarlierEnds();
        return batches;

        void Try(double end)
        {
            double price = PriceUpTo(end) - PriceUpTo(end - batches.Duration);
            batches.Offer(end, price - (saving * (end - (batches.Duration / 2))));
        }
    }

    /// <summary>Stands for any number of a buyer's batches of a kind: pieces whose units are made one by one.</summary>
    /// <remarks>
    /// <para><b>Claim.</b> With their <see cref="DueBatches.Delay"/>, the pieces cost no more than batches.</para>
    /// <para>
    /// <b>Argument.</b> Cut the kind's units into equal pieces, in the order of their use. Each unit is made before its
    /// piece is used up, and pays no less than in the best period until then. Put the pieces and the other kind's
    /// batches in the order in which they are used up. What comes before one of them in truth, but not in this order,
    /// is at most one piece of each kind that has pieces. The delay allows for that.
    /// </para>
    /// <para><b>In the literature.</b> This is a preemptive relaxation, in which a job may be split at will.</para>
    /// </remarks>
    public DueBatches SingleUnits(ChainBuyer buyer, BatchKind kind, int pieceCount)
    {
        var pieces = WithoutEnds(buyer, kind, pieceCount);
        double saving = SavingPerPeriod(buyer, pieces);
        foreach (var slot in slots[(int)kind])
        {
            for (int period = (int)slot.Start; period < Math.Min(slot.End, Periods); period++)
            {
                double price = pieces.Duration * PeriodLength * prices[period];
                pieces.Offer(period + 1, price - (saving * (period + 1)));
            }
        }

        pieces.AllowEarlierEnds();
        return pieces with { Delay = pieces.Lasts };
    }

    private DueBatches WithoutEnds(ChainBuyer buyer, BatchKind kind, int count)
    {
        search.Spend(Periods / PeriodsPerStep);
        var process = search.Chain[kind];
        double duration = process.Time * buyer.Share / count / PeriodLength;
        double lasts = process.Output / search.Chain.Demand / count / PeriodLength;
        return DueBatches.WithoutEnds(count, duration, lasts, Periods);
    }

    /// <summary>What the buyer saves in holding if a batch comes one period later.</summary>
    private double SavingPerPeriod(ChainBuyer buyer, DueBatches batches)
    {
        double units = buyer.Demand * batches.Lasts * PeriodLength;
        return buyer.Holding * units * PeriodLength;
    }

    private double PriceUpTo(double time)
    {
        int period = Math.Clamp((int)time, 0, Periods - 1);
        return priceUpTo[period] + ((time - period) * PeriodLength * prices[period]);
    }

    private RunFamily.Slot InPeriods(RunFamily.Slot slot) =>
        new((slot.Start / PeriodLength) - Rounding, (slot.End / PeriodLength) + Rounding);
}
