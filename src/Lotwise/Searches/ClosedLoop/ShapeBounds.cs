using Lotwise.Searches.Counts;

namespace Lotwise.Searches.ClosedLoop;

/// <summary>
/// The shape bound: lower bounds on the holding cost of all sequences of a shape, whatever their batch counts.
/// </summary>
/// <remarks>
/// <para>
/// <b>Claim.</b> With n1 new and n2 remanufactured batches, the holding cost B of a cycle of length 1 is at least
/// b0 + b1/n1 + b2/n2. Each <see cref="HoldingBound"/> that <see cref="Near"/> returns is such a b0, b1 and b2.
/// </para>
/// <para>
/// <b>Argument.</b> The counts enter B in two ways only. One is the batch on the line. The other is the finished stock
/// that the buyer requires: the demand during a batch as it starts, and the batch itself as it ends. All these are
/// linear in 1/n1 and 1/n2. <see cref="StockBound"/> covers everything else, and once its multipliers are chosen it is
/// linear in the required stock. So the requirements and multipliers that are best near some counts give a bound for
/// all counts.
/// </para>
/// <para>
/// For a shape that also holds all sequences with more runs, this is the <i>tail bound</i>. It gives the path endless
/// pairs of segments. A real path has finitely many, and so leaves at least as much area above it.
/// </para>
/// <para>
/// For a span of shapes, this is the <i>span bound</i>. It gives the path the vertical segments of the longest shape,
/// and a last horizontal one. Each path of the span is such a path, in which some segments are empty.
/// </para>
/// <para><b>In the literature.</b> Such a bound is a supporting hyperplane in 1/n1 and 1/n2.</para>
/// </remarks>
/// <param name="Geometry">The chain's costs.</param>
/// <param name="Shape">The first kind and the number of runs.</param>
/// <param name="Orders">How many of the new runs order material, or null if all may.</param>
internal readonly record struct ShapeBounds(PathGeometry Geometry, Shape Shape, int? Orders) : IHoldingBounds
{
    /// <summary><see cref="Near"/> takes up to this many stock bounds.</summary>
    private const int StockBoundsPerCall = 2;

    public int Steps => IsTwoRuns ? 1 : StockBoundsPerCall * StockBound.Steps(Geometry, Orders is not null);

    private Chain Chain => Geometry.Chain;

    /// <summary>A tail or a span that stays open is only split. A single shape is searched count by count.</summary>
    private bool IsSingleShape => Shape is { OrMore: false, FurtherRuns: 0 };

    private bool IsTwoRuns => IsSingleShape && Shape.Runs == 2;

    public HoldingBound Near(double newBatches, double remanufacturedBatches)
    {
        var near = new ReferenceCounts(1 / newBatches, 1 / remanufacturedBatches);
        var afterFirstRun = RequiredAfterFirstRun(near);
        var opening = LeastBuyerOpening(near, afterFirstRun);
        if (IsTwoRuns)
        {
            return TwoRunHolding(opening);
        }

        var secondKind = Shape.First.Other();
        if (Geometry.SlowKind != secondKind)
        {
            return FromStockBound(near, afterFirstRun, opening, startsWithRequiredStock: false);
        }

        // Each slow run must end with its own last batch in stock, and with cover for the next. The start of the cycle
        // has that cover too. With it as both required and opening stock, the buyer's boundary is at its lowest
        // whatever the counts.
        var cover = Cover(Shape.First);
        var slowBatch = BatchSize(secondKind);
        bool needsMoreThanCover = near.ValueOf(slowBatch) > near.ValueOf(cover);
        if (!needsMoreThanCover)
        {
            return FromCover(near, cover);
        }

        // This is mostly the higher of the two. A span, which can still be split, does without the other.
        var fromSlowBatch = FromStockBound(near, required: slowBatch, opening, startsWithRequiredStock: false);
        return Shape.FurtherRuns > 0 ? fromSlowBatch : near.Higher(FromCover(near, cover), fromSlowBatch);
    }

    /// <summary>A lower bound on the highest stock at the buyer, in a cycle of length 1.</summary>
    /// <remarks>
    /// The last batch leaves the opening stock plus the demand of the idle time. Also, a kind with p runs moves the
    /// stock by at least 1/p of its surplus over demand in one of them, so the peak is that far above the run's low
    /// end.
    /// </remarks>
    public HoldingBound PeakNear(double newBatches, double remanufacturedBatches)
    {
        var near = new ReferenceCounts(1 / newBatches, 1 / remanufacturedBatches);
        var opening = LeastBuyerOpening(near, RequiredAfterFirstRun(near));
        var peak = opening + new HoldingBound(Chain.Demand * Chain.Idle);
        ReadOnlySpan<BatchKind> kinds = [BatchKind.New, BatchKind.Remanufactured];
        foreach (var kind in kinds)
        {
            double swing = Shape.OrMore ? 0 : Math.Abs(Chain[kind].Surplus) / Shape.Longest.RunsOf(kind);
            peak = near.Higher(peak, StockAtLowEndOfRun(near, kind) + new HoldingBound(swing));
        }

        return peak;
    }

    /// <summary>The part of B that does not depend on the sequence, less the margin for rounding.</summary>
    private HoldingBound CommonHolding() =>
        Geometry.BatchHolding + new HoldingBound(Geometry.BaseHolding - Geometry.RoundingMargin);

    /// <summary>With two runs the sequence is known, and so are the opening stocks. This bound is exact.</summary>
    private HoldingBound TwoRunHolding(in HoldingBound buyerOpening)
    {
        // New production first leaves no area under the path. Remanufacturing first puts the whole square under it, and
        // needs all of its returns from the start.
        double returnsAndArea =
            Shape.First == BatchKind.New
                ? Chain.ReturnsHolding * Geometry.ReturnsWhileIdle
                : (Chain.ReturnsHolding * Geometry.ReturnsOutflow) - Geometry.AreaValue;
        return CommonHolding() + (Chain.BuyerHolding * buyerOpening) + new HoldingBound(returnsAndArea);
    }

    private HoldingBound FromCover(ReferenceCounts near, in HoldingBound cover) =>
        FromStockBound(near, required: cover, opening: cover, startsWithRequiredStock: true);

    /// <summary>
    /// Takes the stock bound of whole sequences at the reference counts, and extends it to all counts.
    /// </summary>
    private HoldingBound FromStockBound(
        ReferenceCounts near,
        in HoldingBound required,
        in HoldingBound opening,
        bool startsWithRequiredStock
    )
    {
        double requiredStock = near.ValueOf(required);
        double openingStock = near.ValueOf(opening);
        var sequences = new Completions(
            Paths(),
            openingStock,
            Geometry.ReturnsWhileIdle,
            requiredStock,
            startsWithRequiredStock,
            MaterialPaths()
        )
        {
            DeservesBestBound = IsSingleShape,
        };
        var bound = StockBound.Of(Geometry, sequences);

        // The bound puts a part of the buyer's holding cost on the required stock, and the rest on the opening stock.
        double requiredWeight = bound.Weight;
        double openingWeight = Chain.BuyerHolding - requiredWeight;
        var constant = new HoldingBound(bound.Cost - (requiredWeight * requiredStock) - (openingWeight * openingStock));
        return CommonHolding() + constant + (requiredWeight * required) + (openingWeight * opening);
    }

    /// <summary>The lattice paths of the shape, which go right for new runs and up for remanufacturing.</summary>
    private LatticePaths Paths()
    {
        bool startsNew = Shape.First == BatchKind.New;
        if (Shape.OrMore)
        {
            return new LatticePaths(0, 0, VerticalSegments: double.PositiveInfinity, startsNew, EndsVertical: false);
        }

        bool endsRemanufacturing = Shape.FurtherRuns == 0 && Shape.Last == BatchKind.Remanufactured;
        return new LatticePaths(0, 0, Shape.Longest.RunsOf(BatchKind.Remanufactured), startsNew, endsRemanufacturing);
    }

    /// <summary>The paths with one horizontal segment for each run that orders material.</summary>
    private LatticePaths? MaterialPaths()
    {
        if (Orders is not { } orders)
        {
            return null;
        }

        bool startsNew = Shape.First == BatchKind.New;
        int verticalSegments = startsNew ? orders : orders + 1;
        return new LatticePaths(0, 0, verticalSegments, startsNew, EndsVertical: true);
    }

    /// <summary>As the first run ends, finished stock holds its last batch and covers the next run's first.</summary>
    private HoldingBound RequiredAfterFirstRun(ReferenceCounts near) =>
        near.Higher(BatchSize(Shape.First), Cover(Shape.First.Other()));

    /// <summary>The opening stock covers the first batch, and lasts through the first run and the slow ones.</summary>
    private HoldingBound LeastBuyerOpening(ReferenceCounts near, in HoldingBound requiredAfterFirstRun)
    {
        var opening = near.Higher(Cover(Shape.First), requiredAfterFirstRun + LeastFallInFirstRun());
        if (Geometry.SlowKind is not { } slowKind)
        {
            return opening;
        }

        // After the last slow batch, finished stock only rises, to the opening stock plus the demand of the idle time.
        return near.Higher(opening, BatchSize(slowKind) + new HoldingBound(-Chain.Demand * Chain.Idle));
    }

    /// <summary>
    /// The least that finished stock falls by in the first run. It is negative if the stock may rise.
    /// </summary>
    private HoldingBound LeastFallInFirstRun()
    {
        var kind = Shape.First;
        double surplus = Chain[kind].Surplus;
        if (IsTwoRuns)
        {
            return new HoldingBound(-surplus);
        }

        if (surplus < 0)
        {
            // A run that loses on demand has at least one batch.
            return HoldingBound.Per(kind, -surplus);
        }

        // A run that gains on demand must leave a batch for each later run of its kind.
        int laterRuns = Shape.RunsOf(kind) - 1;
        return new HoldingBound(-surplus) + HoldingBound.Per(kind, surplus * laterRuns);
    }

    /// <summary>The least finished stock where a slow run ends, or where a fast one starts.</summary>
    private HoldingBound StockAtLowEndOfRun(ReferenceCounts near, BatchKind kind)
    {
        if (kind == Geometry.SlowKind)
        {
            return BatchSize(kind);
        }

        if (Shape.First == Geometry.SlowKind)
        {
            // Every fast run follows a slow one, whose last batch is still in stock.
            return near.Higher(Cover(kind), BatchSize(Shape.First));
        }

        return Cover(kind);
    }

    /// <summary>The demand while one batch is made.</summary>
    private HoldingBound Cover(BatchKind kind) => HoldingBound.Per(kind, Chain.Demand * Chain[kind].Time);

    private HoldingBound BatchSize(BatchKind kind) => HoldingBound.Per(kind, Chain[kind].Output);

    /// <summary>1/n1 and 1/n2 of the counts near which a bound should be as high as it can.</summary>
    private readonly record struct ReferenceCounts(double NewShare, double RemanufacturedShare)
    {
        public double ValueOf(in HoldingBound bound) =>
            bound.Base + (bound.PerNew * NewShare) + (bound.PerRemanufactured * RemanufacturedShare);

        public HoldingBound Higher(in HoldingBound first, in HoldingBound second) =>
            ValueOf(second) > ValueOf(first) ? second : first;
    }
}
