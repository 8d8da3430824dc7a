namespace Lotwise.Searches.ClosedLoop;

/// <summary>Builds and prices sequences run by run, for given numbers of new and remanufactured batches.</summary>
/// <remarks>
/// <para>
/// The batch counts n1 and n2 divide the unit square into n1 columns and n2 rows. A sequence is a path on that lattice
/// which goes one column right for each new batch and one row up for each remanufactured one. Its holding cost B, in a
/// cycle of length 1, follows from the area under the path and from the opening stocks: see <see cref="PathGeometry"/>.
/// </para>
/// <para>
/// The opening stocks are the least that avoid a shortage. For returns, that means a stock that is never negative. A
/// batch reaches the buyer only when it is complete, so finished stock must do more: it must cover the demand during a
/// batch as that batch starts, and hold the whole batch as it ends.
/// </para>
/// </remarks>
internal readonly struct Lattice
{
    private readonly PathGeometry geometry;
    private readonly double cellWidth;
    private readonly double cellHeight;
    private readonly double batchHolding;

    // The least finished stock as a run ends: its last batch or, if more, the cover for the next run's first batch.
    private readonly double requiredAfterNew;
    private readonly double requiredAfterRemanufacturing;

    public Lattice(PathGeometry geometry, int newBatches, int remanufacturedBatches)
    {
        this.geometry = geometry;
        cellWidth = 1.0 / newBatches;
        cellHeight = 1.0 / remanufacturedBatches;
        batchHolding =
            (geometry.BatchHolding.PerNew * cellWidth) + (geometry.BatchHolding.PerRemanufactured * cellHeight);
        requiredAfterNew = Math.Max(BatchSize(BatchKind.New), Cover(BatchKind.Remanufactured));
        requiredAfterRemanufacturing = Math.Max(BatchSize(BatchKind.Remanufactured), Cover(BatchKind.New));
    }

    private Chain Chain => geometry.Chain;

    /// <summary>The sequence of a shape before any of its batches.</summary>
    public PartialSequence Start(Shape shape)
    {
        // The last batch leaves the opening stock plus the demand of the idle time, and must itself be a part of that.
        double demandWhileIdle = Chain.Demand * Chain.Idle;
        double openingForLastBatch = BatchSize(shape.Last) - demandWhileIdle;
        return new PartialSequence(
            New: 0,
            Remanufactured: 0,
            BuyerOpening: Math.Max(Cover(shape.First), openingForLastBatch),
            ReturnsOpening: geometry.ReturnsWhileIdle,
            Area: 0,
            WaitingArea: 0,
            OrderHeight: 0,
            PeakAboveOpening: demandWhileIdle
        );
    }

    /// <summary>Adds a run. Stocks change linearly along it, so only its ends can set an opening stock.</summary>
    public PartialSequence After(in PartialSequence partial, BatchKind kind, int batches, bool isLast)
    {
        int columnsAdded = kind == BatchKind.New ? batches : 0;
        int rowsAdded = batches - columnsAdded;
        int column = partial.New + columnsAdded;
        int row = partial.Remanufactured + rowsAdded;
        double x = column * cellWidth;
        double y = row * cellHeight;

        double finishedAboveOpening = (Chain.New.Surplus * x) + (Chain.Remanufacturing.Surplus * y);
        double requiredStock = isLast ? BatchSize(kind) : RequiredAfter(kind);
        double buyerOpening = requiredStock - finishedAboveOpening;
        double returnsOpening = (geometry.ReturnsOutflow * y) - (geometry.ReturnsInflow * x);
        return new PartialSequence(
            New: column,
            Remanufactured: row,
            BuyerOpening: Larger(buyerOpening, partial.BuyerOpening),
            ReturnsOpening: Larger(returnsOpening, partial.ReturnsOpening),
            Area: partial.Area + (row * (long)columnsAdded),
            WaitingArea: partial.WaitingArea + ((row - partial.OrderHeight) * (long)columnsAdded),
            OrderHeight: partial.OrderHeight,
            PeakAboveOpening: Larger(finishedAboveOpening, partial.PeakAboveOpening)
        );
    }

    /// <summary>A lower bound on the highest stock at the buyer, for all completions of a partial sequence.</summary>
    /// <remarks>
    /// By the pigeonhole principle, some run of each kind has at least its share of the batches that are left. Each of
    /// them moves the stock by the kind's surplus per batch, from or to a level that holds a batch or covers one.
    /// </remarks>
    /// <param name="shape">The shape.</param>
    /// <param name="run">The run that begins, counted from 0.</param>
    /// <param name="partial">The runs before it.</param>
    /// <param name="newLeft">The new batches that are still to be made.</param>
    /// <param name="remanufacturedLeft">The remanufactured batches that are still to be made.</param>
    public double LeastPeak(Shape shape, int run, in PartialSequence partial, int newLeft, int remanufacturedLeft)
    {
        double peak = partial.Peak;

        // Kinds alternate, so the next two runs are the first that are left of each kind.
        for (int next = run; next < run + 2 && next < shape.Runs; next++)
        {
            var kind = shape.KindOf(next);
            int runsLeft = (shape.Runs - next + 1) / 2;
            int batchesLeft = kind == BatchKind.New ? newLeft : remanufacturedLeft;
            int longestRun = (batchesLeft + runsLeft - 1) / runsLeft;
            double swing = Math.Abs(Chain[kind].Surplus) * longestRun * BatchShare(kind);
            double lowestLevel = Math.Min(BatchSize(kind), Cover(kind));
            peak = Math.Max(peak, swing + lowestLevel);
        }

        return peak;
    }

    /// <summary>What is left of a shape as a run begins.</summary>
    /// <param name="shape">The shape.</param>
    /// <param name="run">The run that begins, counted from 0.</param>
    /// <param name="partial">The runs before it.</param>
    /// <param name="ordersNow">Whether this run orders material.</param>
    /// <param name="ordersLater">How many later runs do.</param>
    public Completions CompletionsOf(Shape shape, int run, in PartialSequence partial, bool ordersNow, int ordersLater)
    {
        bool isNew = shape.KindOf(run) == BatchKind.New;
        int runsLeft = shape.Runs - run;
        int remanufacturingRunsLeft = isNew ? runsLeft / 2 : (runsLeft + 1) / 2;
        var paths = new LatticePaths(
            X: partial.New * cellWidth,
            Y: partial.Remanufactured * cellHeight,
            VerticalSegments: remanufacturingRunsLeft,
            StartsHorizontal: isNew,
            EndsVertical: shape.Last == BatchKind.Remanufactured
        );

        int laterNewRuns = isNew ? (runsLeft - 1) / 2 : runsLeft / 2;
        bool everyNewRunOrders = ordersLater == laterNewRuns && (ordersNow || !isNew);
        LatticePaths? materialPaths = null;
        if (!everyNewRunOrders)
        {
            // The material path stays at the height of the latest order, and goes up at each later one and at the end.
            materialPaths = new LatticePaths(
                X: paths.X,
                Y: partial.OrderHeight * cellHeight,
                VerticalSegments: ordersLater + 1,
                StartsHorizontal: isNew || partial.New > 0,
                EndsVertical: true
            );
        }

        return new Completions(
            paths,
            partial.BuyerOpening,
            partial.ReturnsOpening,
            RequiredStock: geometry.SlowKind is { } slowKind ? RequiredAfter(slowKind) : 0,
            StartsWithRequiredStock: run > 0,
            materialPaths
        );
    }

    /// <summary>The part of B that is settled: all but the opening stocks, the rest of the area and material.</summary>
    public double SettledHolding(in PartialSequence partial) =>
        geometry.BaseHolding + batchHolding - (geometry.AreaValue * (partial.Area * cellWidth * cellHeight));

    /// <summary>The cost of the material that has waited through remanufacturing.</summary>
    public double WaitingHolding(in PartialSequence partial) =>
        geometry.WaitingCost * (partial.WaitingArea * cellWidth * cellHeight);

    /// <summary>B of a complete sequence, without material.</summary>
    public double Holding(in PartialSequence complete) =>
        SettledHolding(complete)
        + (Chain.BuyerHolding * complete.BuyerOpening)
        + (Chain.ReturnsHolding * complete.ReturnsOpening);

    /// <summary>A maximum for the innermost loop, which skips Math.Max's handling of NaN and signed zeros.</summary>
    private static double Larger(double candidate, double soFar) => candidate > soFar ? candidate : soFar;

    private double RequiredAfter(BatchKind kind) =>
        kind == BatchKind.New ? requiredAfterNew : requiredAfterRemanufacturing;

    /// <summary>The share of its kind's output that one batch makes.</summary>
    private double BatchShare(BatchKind kind) => kind == BatchKind.New ? cellWidth : cellHeight;

    private double BatchSize(BatchKind kind) => Chain[kind].Output * BatchShare(kind);

    /// <summary>The demand while one batch is made.</summary>
    private double Cover(BatchKind kind) => Chain.Demand * Chain[kind].Time * BatchShare(kind);
}
