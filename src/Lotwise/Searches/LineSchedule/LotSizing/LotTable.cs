namespace Lotwise.Searches.LineSchedule;

/// <summary>
/// All runs that an item might have between its <see cref="Breakpoints"/>, each with its best batches.
/// </summary>
internal sealed class LotTable
{
    /// <summary>No lot is larger than this many of the ideal cycle's largest runs.</summary>
    private const double LargestLot = 2.2;

    private readonly BatchCutter cutter = new();
    private readonly RunPricer pricer;
    private readonly PlannedRun run;
    private readonly long[] scratch;

    /// <summary>For each buyer, the packs in a batch of the ideal cycle.</summary>
    private readonly double[] usualBatches;

    /// <summary>By kind and first breakpoint, the lots that end one, two and more breakpoints later.</summary>
    private readonly Lot[]?[][] lots;
    private long lotsPriced;

    /// <param name="item">The item.</param>
    /// <param name="line">Its line.</param>
    /// <param name="packsBefore">The packs that each buyer gets before the first lot.</param>
    /// <param name="density">About how many breakpoints the largest run of its ideal cycle spans.</param>
    public LotTable(ItemProblem item, LineProblem line, long[] packsBefore, int density)
    {
        Item = item;
        Line = line;
        double smallestBatch = item.Buyers.Min(buyer => buyer.FewestPacks * buyer.Pack);
        double usualRun = Math.Max(
            item.Cycle.Max(ideal => ideal.Units.Sum()),
            Math.Max(item.SmallestRun, smallestBatch)
        );
        Spacing = Math.Max(usualRun / density, item.Buyers.Min(buyer => buyer.Pack));
        Span = (int)(LargestLot * density);
        Points = Breakpoints.Of(item, line, packsBefore, Spacing);
        pricer = new(line);
        run = new(item);
        scratch = new long[item.Buyers.Length];
        usualBatches = [.. item.Buyers.Select((buyer, index) => CycleRun.UsualBatch(item.Cycle, index) / buyer.Pack)];
        lots = [new Lot[Points.Count][], new Lot[Points.Count][]];
    }

    public ItemProblem Item { get; }

    public LineProblem Line { get; }

    public List<Breakpoint> Points { get; }

    /// <summary>About how many units lie between two breakpoints.</summary>
    public double Spacing { get; }

    /// <summary>The most breakpoints that a lot spans.</summary>
    public int Span { get; }

    /// <summary>The work so far, in the steps of <see cref="LineState.Steps"/>.</summary>
    public long Steps => lotsPriced + cutter.Steps;

    /// <summary>The lots of a kind that start at a breakpoint, from the smallest up.</summary>
    public Lot[] From(int point, BatchKind kind) => lots[(int)kind][point] ??= PriceLotsFrom(point, kind);

    /// <summary>Fills in the batches for each buyer of a lot with some packs.</summary>
    public void CountBatches(long[] packs, int extraBatches, int[] batches)
    {
        for (int buyer = 0; buyer < packs.Length; buyer++)
        {
            batches[buyer] = Math.Max(1, UsualCount(packs, buyer) + extraBatches);
        }
    }

    private int UsualCount(long[] packs, int buyer) =>
        (int)Math.Round(Math.Min(BatchCutter.MostBatches, packs[buyer] / usualBatches[buyer]));

    private Lot[] PriceLotsFrom(int point, BatchKind kind)
    {
        var row = new Lot[Item.ProcessOf(kind).IsAvailable ? Math.Min(Span, Points.Count - 1 - point) : 0];
        run.Reset(kind);
        Points[point].Packs.CopyTo(run.PacksBefore, 0);
        int extraBatches = 0;
        for (int index = 0; index < row.Length; index++)
        {
            long[] packsAfter = Points[point + 1 + index].Packs;
            for (int buyer = 0; buyer < packsAfter.Length; buyer++)
            {
                run.Packs[buyer] = packsAfter[buyer] - run.PacksBefore[buyer];
            }

            row[index] = WithBestBatches(extraBatches);
            extraBatches = row[index].ExtraBatches;
        }

        return row;
    }

    /// <summary>Adds batches while that is cheaper, or else takes them away while that is.</summary>
    private Lot WithBestBatches(int extraBatches)
    {
        // With this many, each buyer has one batch.
        int fewest = int.MaxValue;
        for (int buyer = 0; buyer < usualBatches.Length; buyer++)
        {
            fewest = Math.Min(fewest, 1 - UsualCount(run.Packs, buyer));
        }

        var first = Price(Math.Max(fewest, extraBatches));
        var best = Descend(first, step: 1, fewest);
        return best == first ? Descend(first, step: -1, fewest) : best;
    }

    private Lot Descend(Lot best, int step, int fewest)
    {
        while (best.ExtraBatches + step >= fewest)
        {
            var next = Price(best.ExtraBatches + step);
            if (next.Price >= best.Price)
            {
                break;
            }

            best = next;
        }

        return best;
    }

    private Lot Price(int extraBatches)
    {
        CountBatches(run.Packs, extraBatches, run.BatchCounts);
        if (!cutter.Cut(run, Item.UsualStyle) || !RunMeasures.Measure(run, scratch))
        {
            return new() { Price = double.PositiveInfinity };
        }

        lotsPriced += 2 + run.Batches.Length;
        run.Place.Start = Math.Max(run.TargetStart, run.SetupMinutes);
        return new()
        {
            Price = pricer.PriceOf(run).Total,
            ExtraBatches = extraBatches,
            Start = run.Place.Start,
            End = run.End,
        };
    }
}
