namespace Lotwise.Searches.ClosedLoop;

/// <summary>The points that a staircase can visit with n1 new and n2 remanufactured batches.</summary>
internal readonly struct Lattice
{
    private readonly Loop loop;
    private readonly double across,
        up,
        batching;

    // The least finished stock as a run ends: its last batch or, if more, cover for the first batch of the next run.
    private readonly double afterNew,
        afterRemanufactured;

    public Lattice(Loop loop, int newBatches, int remanufacturedBatches)
    {
        (this.loop, across, up) = (loop, 1.0 / newBatches, 1.0 / remanufacturedBatches);
        batching = (loop.Batching.PerNew * across) + (loop.Batching.PerRemanufactured * up);
        afterNew = Math.Max(BatchSize(BatchKind.New), Cover(BatchKind.Remanufactured));
        afterRemanufactured = Math.Max(BatchSize(BatchKind.Remanufactured), Cover(BatchKind.New));
    }

    /// <summary>Before any batch. The first batch needs cover, and the last one must still be in stock as it ends.</summary>
    public Progress Start(Shape shape)
    {
        double atEnd = BatchSize(shape.Last) - (loop.Chain.Demand * loop.Chain.Idle);
        return new(
            0,
            0,
            Math.Max(Cover(shape.First), atEnd),
            loop.LeastReturns,
            0,
            0,
            0,
            loop.Chain.Demand * loop.Chain.Idle
        );
    }

    /// <summary>Adds a run. Stocks move in straight lines along it, so only its two ends can set I0 or J0.</summary>
    public Progress After(in Progress progress, BatchKind kind, int batches, bool isLast)
    {
        bool isNew = kind == BatchKind.New;
        int made = progress.New + (isNew ? batches : 0),
            remade = progress.Remanufactured + (isNew ? 0 : batches);
        double x = made * across,
            y = remade * up;
        long width = isNew ? batches : 0;
        double need =
            isLast ? BatchSize(kind)
            : isNew ? afterNew
            : afterRemanufactured;
        double finished = (loop.Chain.New.Surplus * x) + (loop.Chain.Remanufacturing.Surplus * y),
            buyer = need - finished;
        double returns = (loop.ReturnsDrain * y) - (loop.ReturnsGain * x);
        return new(
            made,
            remade,
            buyer > progress.BuyerOpening ? buyer : progress.BuyerOpening,
            returns > progress.ReturnsOpening ? returns : progress.ReturnsOpening,
            progress.Area + (remade * width),
            progress.Waiting + ((remade - progress.OrderHeight) * width),
            progress.OrderHeight,
            finished > progress.Top ? finished : progress.Top
        );
    }

    /// <summary>A floor under the highest stock at the buyer, for all sequences of a shape that have a given start.</summary>
    /// <remarks>Some run that is left has at least its share of the batches that are left, and stock swings by σ for each, plus one batch.</remarks>
    public double LeastPeak(Shape shape, int run, in Progress progress, int newLeft, int remanufacturedLeft)
    {
        double peak = progress.Peak;
        for (int next = run; next < run + 2 && next < shape.Runs; next++)
        {
            var kind = shape.KindOf(next);
            var (runs, batches, share) = (
                (shape.Runs - next + 1) / 2,
                kind == BatchKind.New ? newLeft : remanufacturedLeft,
                kind == BatchKind.New ? across : up
            );
            int longest = (batches + runs - 1) / runs;
            peak = Math.Max(
                peak,
                (Math.Abs(loop.Chain[kind].Surplus) * longest * share) + Math.Min(BatchSize(kind), Cover(kind))
            );
        }

        return peak;
    }

    /// <summary>What is left of a shape as a run begins.</summary>
    /// <param name="shape">The shape.</param>
    /// <param name="run">The run, counted from 0.</param>
    /// <param name="progress">The runs before it.</param>
    /// <param name="ordersNow">Whether this run orders material.</param>
    /// <param name="ordersLater">How many later runs do.</param>
    public Remainder Remainder(Shape shape, int run, in Progress progress, bool ordersNow, int ordersLater)
    {
        int left = shape.Runs - run;
        bool isNew = shape.KindOf(run) == BatchKind.New;
        double x = progress.New * across,
            floor = loop.Slow switch
            {
                null => 0,
                BatchKind.New => afterNew,
                _ => afterRemanufactured,
            };
        var path = new Stairs(
            x,
            progress.Remanufactured * up,
            (left + (isNew ? 0 : 1)) / 2,
            isNew,
            shape.Last == BatchKind.Remanufactured
        );
        bool allOrder = ordersLater == (left - (isNew ? 1 : 0)) / 2 && (ordersNow || !isNew);
        Stairs? material = allOrder
            ? null
            : new(x, progress.OrderHeight * up, ordersLater + 1, isNew || progress.New > 0, EndsUp: true);
        return new(path, progress.BuyerOpening, progress.ReturnsOpening, floor, StartHasFloor: run > 0, material);
    }

    /// <summary>The part of B that a start has settled: all but the opening stocks, the rest of the area, and material.</summary>
    public double Settled(in Progress progress) =>
        loop.Base + batching - (loop.AreaValue * (progress.Area * across * up));

    /// <summary>The cost of the material that has waited through remanufacturing.</summary>
    public double Waiting(in Progress progress) => loop.GapCost * (progress.Waiting * across * up);

    /// <summary>B of a complete sequence, without material.</summary>
    public double Holding(in Progress end) =>
        Settled(end) + (loop.Chain.BuyerHolding * end.BuyerOpening) + (loop.Chain.ReturnsHolding * end.ReturnsOpening);

    private double BatchSize(BatchKind kind) => loop.Chain[kind].Output * (kind == BatchKind.New ? across : up);

    private double Cover(BatchKind kind) =>
        loop.Chain.Demand * loop.Chain[kind].Time * (kind == BatchKind.New ? across : up);
}
