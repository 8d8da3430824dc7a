using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.Layouts;

/// <summary>
/// A plan without its times: the order of its batches, their buyers, and where material arrives. It sums these up in
/// the few numbers for each run that the choice of the times depends on.
/// </summary>
/// <remarks>
/// <para>
/// Let T be the cycle time, s the start of a run, Z the time at which a buyer's opening stock runs out, and Y the time
/// at which the returns were last at 0. A buyer has the demand D and the holding cost hb; returns come at the rate r
/// and have the holding cost hr. Then the holding cost per time is linear in all these times:
/// </para>
/// <code>(BaseHolding + MaterialHolding)·T + Σ hb·D·Z − hr·r·Y + Σ TotalWeight·s</code>
/// <para>
/// <see cref="BuyerService"/> ties each Z to the starts, and <see cref="LayoutRun.ReturnsLead"/> ties Y to them.
/// <see cref="RunTimes"/> chooses the times. One object holds many layouts in turn, so that the searches allocate
/// nothing for each.
/// </para>
/// </remarks>
internal sealed class Layout(Chain chain)
{
    /// <summary>Stands for a pause in a stretch until the pricer has chosen its length.</summary>
    public const double UntimedPause = 1;

    private const int KindCount = 2;

    /// <summary>The runs that there is room for at first.</summary>
    private const int FirstCapacity = 4;

    private readonly ChainBuyer[] buyers = chain.Buyers;

    /// <summary>The number of batches, by buyer and kind.</summary>
    private readonly int[] batchCounts = new int[KindCount * chain.Buyers.Length];

    /// <summary>For each buyer, the time that its deliveries so far last, at T = 1.</summary>
    private readonly double[] coveredTime = new double[chain.Buyers.Length];

    /// <summary>By run and buyer.</summary>
    private BuyerService[] services = new BuyerService[FirstCapacity];
    private Stretch[] stretches = new Stretch[FirstCapacity];
    private int stretchCount;
    private double setupTime;
    private double remanufacturedUnits;

    /// <summary>The runs in order. Only the first <see cref="RunCount"/> belong to this layout.</summary>
    public LayoutRun[] Runs { get; private set; } = new LayoutRun[FirstCapacity];

    public int RunCount { get; private set; }

    public int Batches { get; private set; }

    /// <summary>The cost of setups and shipments per cycle.</summary>
    public double FixedCost { get; private set; }

    /// <summary>The holding cost at T = 1 that depends on none of the times, without material.</summary>
    public double BaseHolding { get; private set; }

    /// <summary>The same for material, if an order lasts one cycle at most.</summary>
    public double MaterialHolding { get; private set; }

    /// <summary>The least u·T that keeps to the minimum order, where u is the number of cycles per order.</summary>
    public double LeastOrderDuration { get; private set; }

    /// <summary>The cycle times that the setup times and the limits on shipments allow.</summary>
    public TimeWindow CycleTimes { get; private set; }

    /// <summary>About the work of laying it out, in steps.</summary>
    public int Steps => 2 + (stretchCount / 5) + (RunCount * buyers.Length / 6);

    private double OrderInterval => chain.Limits?.OrderInterval ?? 0;

    public BuyerService Service(int run, int buyer) => services[(run * buyers.Length) + buyer];

    /// <summary>Starts a new layout, which has no material orders yet.</summary>
    /// <param name="outlines">
    /// Stretches of equal batches for one buyer. Each goes on with the run before it, unless it changes the kind or has
    /// a pause, of any length.
    /// </param>
    public void SetBatches(ReadOnlySpan<RunOutline> outlines)
    {
        Reset(outlines.Length);
        foreach (ref readonly var outline in outlines)
        {
            BatchCount(outline.BuyerIndex, outline.Kind) += outline.Batches;
        }

        for (int index = 0; index < outlines.Length; index++)
        {
            ref readonly var outline = ref outlines[index];
            if (index == 0 || outline.Pause > 0 || outline.Kind != outlines[index - 1].Kind)
            {
                StartRun(outline.Kind);
            }

            AddStretch(index, outline);
        }

        foreach (var buyer in buyers)
        {
            BaseHolding += buyer.Holding * buyer.Demand / 2;
        }

        CycleTimes = AllowedCycleTimes();
    }

    /// <summary>Gives the layout orders of whole batches. Each holds the new batches up to the next order.</summary>
    /// <param name="arrivals">The batches, numbered from 1, at whose start the orders arrive.</param>
    public void PlaceOrders(ReadOnlySpan<int> arrivals)
    {
        SpreadOrders(0);
        if (arrivals.IsEmpty)
        {
            return;
        }

        var order = new OrderInUse(Run: 0, Offset: 0, Units: double.PositiveInfinity);
        double smallestOrder = double.PositiveInfinity;
        double stock = 0;
        int nextOrder = 0;
        for (int index = 0; index < stretchCount; index++)
        {
            ref readonly var stretch = ref stretches[index];
            int from = 0;
            while (from < stretch.NewBatches)
            {
                if (nextOrder < arrivals.Length && arrivals[nextOrder] == stretch.FirstBatch + from)
                {
                    smallestOrder = Math.Min(smallestOrder, order.Units);
                    order = new OrderInUse(stretch.Run, stretch.Offset + (from * stretch.BatchTime), Units: 0);
                    nextOrder++;
                }

                int nextArrival = nextOrder < arrivals.Length ? arrivals[nextOrder] : int.MaxValue;
                int until = Math.Min(stretch.NewBatches, nextArrival - stretch.FirstBatch);
                stock += UseMaterial(ref order, stretch, from, until);
                from = until;
            }
        }

        MaterialHolding = chain.MaterialHolding * stock;
        LeastOrderDuration = OrderInterval * chain.New.Output / Math.Min(smallestOrder, order.Units);
    }

    /// <summary>
    /// Gives the layout equal orders that never wait, as a single run has them. No other placing of as many orders
    /// holds less.
    /// </summary>
    public void SpreadOrders(int orders)
    {
        MaterialHolding = orders == 0 ? 0 : chain.MaterialInUse / orders;
        LeastOrderDuration = OrderInterval * orders;
        for (int run = 0; run < RunCount; run++)
        {
            Runs[run].MaterialWeight = 0;
        }
    }

    private ref int BatchCount(int buyer, BatchKind kind) => ref batchCounts[(KindCount * buyer) + (int)kind];

    private void Reset(int newStretchCount)
    {
        stretchCount = newStretchCount;
        if (stretchCount > stretches.Length)
        {
            stretches = new Stretch[2 * stretchCount];
            Runs = new LayoutRun[2 * stretchCount];
        }

        Array.Clear(batchCounts);
        Array.Clear(coveredTime);
        setupTime = 0;
        remanufacturedUnits = 0;
        RunCount = 0;
        Batches = 0;
        FixedCost = 0;
        BaseHolding = -chain.ReturnsHolding * chain.Remanufacturing.Output / 2;
        MaterialHolding = 0;
        LeastOrderDuration = 0;
    }

    private void StartRun(BatchKind kind)
    {
        int firstService = RunCount * buyers.Length;
        int serviceCount = firstService + buyers.Length;
        if (serviceCount > services.Length)
        {
            var larger = new BuyerService[2 * serviceCount];
            Array.Copy(services, larger, firstService);
            services = larger;
        }

        for (int index = firstService; index < serviceCount; index++)
        {
            services[index] = BuyerService.None;
        }

        Runs[RunCount] = new LayoutRun(kind);
        RunCount++;
        var process = chain[kind];
        FixedCost += process.SetupCost;
        setupTime += process.SetupTime;
    }

    /// <summary>Adds some equal batches at the end of the last run.</summary>
    private void AddStretch(int index, in RunOutline outline)
    {
        int runIndex = RunCount - 1;
        ref var run = ref Runs[runIndex];
        var process = chain[outline.Kind];
        var buyer = buyers[outline.BuyerIndex];
        int batches = outline.Batches;
        double batchShare = buyer.Share / BatchCount(outline.BuyerIndex, outline.Kind);
        double batchSize = batchShare * process.Output;
        double batchTime = batchShare * process.Time;
        double batchLasts = batchSize / buyer.Demand;

        // The opening stock must cover the time until the first batch ends, less what earlier deliveries cover.
        double firstNeed = run.Duration + batchTime - coveredTime[outline.BuyerIndex];
        ref var service = ref services[(runIndex * buyers.Length) + outline.BuyerIndex];
        service = service.With(batches, firstNeed, batchTime, batchLasts);
        coveredTime[outline.BuyerIndex] += batches * batchLasts;

        // A unit waits half a batch at the vendor. The later its batch ends, the less the buyer holds it.
        double units = batches * batchSize;
        double meanEnd = run.Duration + ((batches + 1) * batchTime / 2);
        BaseHolding += units * ((chain.VendorHolding * batchTime / 2) - (buyer.Holding * meanEnd));
        run.Weight -= buyer.Holding * units;
        if (outline.Kind == BatchKind.Remanufactured)
        {
            UseReturns(ref run, units, batches * batchTime);
        }

        int newBatches = outline.Kind == BatchKind.New ? batches : 0;
        stretches[index] = new Stretch(runIndex, Batches + 1, newBatches, run.Duration, batchSize, batchTime);
        run.Duration += batches * batchTime;
        Batches += batches;
        FixedCost += batches * buyer.ShipmentCost;
    }

    /// <summary>Counts the returns that a run uses up next. The later it does, the longer they are held.</summary>
    private void UseReturns(ref LayoutRun run, double units, double duration)
    {
        double meanUse = run.Duration + (duration / 2);
        BaseHolding += chain.ReturnsHolding * units * meanUse;
        run.Weight += chain.ReturnsHolding * units;

        remanufacturedUnits += units;
        double timeToCollect = remanufacturedUnits / chain.Remanufacturing.Output;
        run.ReturnsLead = timeToCollect - run.Duration - duration;
    }

    /// <summary>Takes the material for some of a stretch's batches from an order.</summary>
    /// <returns>
    /// The stock that this material makes, leaving out the time from the start of the order's run to that of the
    /// stretch's run. That time is not known yet, so it goes into the weights of the two runs.
    /// </returns>
    private double UseMaterial(ref OrderInUse order, in Stretch stretch, int from, int until)
    {
        double units = (until - from) * stretch.BatchSize;
        order.Units += units;
        Runs[stretch.Run].MaterialWeight += chain.MaterialHolding * units;
        Runs[order.Run].MaterialWeight -= chain.MaterialHolding * units;

        double meanUse = stretch.Offset + ((from + until) * stretch.BatchTime / 2);
        return units * (meanUse - order.Offset);
    }

    private TimeWindow AllowedCycleTimes()
    {
        // Setups do not stretch with the cycle, so its idle time must be long enough to hold them.
        double shortestForSetups = setupTime > 0 ? setupTime / chain.Idle : 0;
        var allowed = (chain.Limits?.Cycle ?? chain.Cycle).From(shortestForSetups);
        for (int buyer = 0; buyer < buyers.Length; buyer++)
        {
            if (buyers[buyer].HasLimits)
            {
                allowed = allowed.Within(CycleTimesForShipments(buyer, BatchKind.New));
                allowed = allowed.Within(CycleTimesForShipments(buyer, BatchKind.Remanufactured));
            }
        }

        return allowed;
    }

    private TimeWindow CycleTimesForShipments(int buyer, BatchKind kind) =>
        ChainLimits.Spanned(buyers[buyer].Interval(chain[kind]), CountRange.Exactly(BatchCount(buyer, kind)));

    /// <summary>Equal batches for one buyer that follow each other within a run. Times are for T = 1.</summary>
    /// <param name="Run">The index of the run.</param>
    /// <param name="FirstBatch">The number of the first batch in the cycle, from 1.</param>
    /// <param name="NewBatches">The number of batches if they are new, and otherwise 0.</param>
    /// <param name="Offset">The time from the start of the run to that of the first batch.</param>
    /// <param name="BatchSize">The units in a batch.</param>
    /// <param name="BatchTime">The time that a batch takes.</param>
    private readonly record struct Stretch(
        int Run,
        int FirstBatch,
        int NewBatches,
        double Offset,
        double BatchSize,
        double BatchTime
    );

    /// <summary>The material order that the line is using.</summary>
    /// <param name="Run">The index of the run in which it arrived.</param>
    /// <param name="Offset">The time from the start of that run to its arrival.</param>
    /// <param name="Units">The units made from it so far.</param>
    private record struct OrderInUse(int Run, double Offset, double Units);
}
