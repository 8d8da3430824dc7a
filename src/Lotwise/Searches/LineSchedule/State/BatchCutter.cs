namespace Lotwise.Searches.LineSchedule;

/// <summary>Cuts a run's packs into batches.</summary>
/// <remarks>
/// A small first batch lets a run start late. While the buyer uses it, the line makes a larger second one, and so on.
/// This is the geometric policy of Goyal (1995), here on a calendar and under a forecast. For a given start, making
/// each batch as large as is still in time covers the most. So bisection finds the latest start for a number of
/// batches.
/// </remarks>
internal sealed class BatchCutter
{
    /// <summary>Bisection ends once the start is known to this share of the run's length.</summary>
    private const double Precision = 1.0 / 512;

    /// <summary>No run has more batches for one buyer, unless its limits need them.</summary>
    public const int MostBatches = 10_000;

    /// <summary>Sizing so many batches takes about as long as one step of the search.</summary>
    private const int BatchesPerStep = 4;

    private BuyerProblem buyer = null!;
    private long packsBefore;
    private long packs;
    private double packsPerMinute;
    private long[] sizes = new long[16];

    /// <summary>What the batches of several buyers are sorted by.</summary>
    private long[] urgencies = new long[16];
    private long batchesSized;

    /// <summary>The work so far, in the steps of <see cref="LineState.Steps"/>.</summary>
    public long Steps => batchesSized / BatchesPerStep;

    /// <summary>Cuts a run whose packs and packs before are known.</summary>
    /// <returns>False if some buyer's packs cannot be cut within its limits.</returns>
    public bool Cut(PlannedRun run, CutStyle style)
    {
        run.ClearBatches();
        double units = run.ShippedUnits;
        for (int index = 0; index < run.Packs.Length; index++)
        {
            buyer = run.Item.Buyers[index];
            packs = run.Packs[index];
            packsBefore = run.PacksBefore[index];
            if (packs < 0 || buyer.FewestBatches(packs) > buyer.MostBatches(packs))
            {
                return false;
            }

            // Buyers whose batches alternate each get their share of the line's speed.
            double share = run.Item.ServesInBlocks ? 1 : packs * buyer.Pack / units;
            packsPerMinute = share * run.Process.Speed / buyer.Pack;
            run.BatchCounts[index] = packs == 0 ? 0 : Size(run.BatchCounts[index], style);
            for (int batch = 0; batch < run.BatchCounts[index]; batch++)
            {
                run.AddBatch(index, sizes[batch]);
            }
        }

        if (run.Packs.Length > 1)
        {
            SortByDueTime(run);
        }

        return true;
    }

    /// <summary>
    /// Fills in the sizes, and returns how many there are. That is more than wanted if limits need it.
    /// </summary>
    private int Size(int wanted, CutStyle style)
    {
        long fewest = buyer.FewestBatches(packs);
        long most = Math.Max(fewest, Math.Min(MostBatches, buyer.MostBatches(packs)));
        int count = (int)Math.Clamp(wanted, fewest, most);
        if (buyer.HasStore)
        {
            count = (int)Math.Clamp(BatchesThatFitStore(), count, most);
        }

        if (sizes.Length < count)
        {
            sizes = new long[2 * count];
        }

        // With this start, the whole run is finished by the time that its first batch must be.
        long firstFinish = buyer.LatestFinishAfter(packsBefore);
        double safeStart = firstFinish - (packs / packsPerMinute) - 1;
        if (count == 1 || style == CutStyle.Equal || firstFinish == 0)
        {
            Fill(count, safeStart, levelsOff: true);
            return count;
        }

        double start = LatestStart(count, safeStart, firstFinish - (buyer.FewestPacks / packsPerMinute));
        Fill(count, start, levelsOff: style == CutStyle.GrowingThenEqual);
        return count;
    }

    private long BatchesThatFitStore()
    {
        long count = 0;
        for (long cut = 0; cut < packs && count < MostBatches; cut += buyer.MostPacksAfter(packsBefore + cut))
        {
            count++;
        }

        batchesSized += count;
        return count;
    }

    private double LatestStart(int count, double possible, double latest)
    {
        double precision = Math.Max((latest - possible) * Precision, 0.5 / packsPerMinute);
        while (latest - possible > precision)
        {
            double middle = (possible + latest) / 2;
            if (Fill(count, middle, levelsOff: false))
            {
                possible = middle;
            }
            else
            {
                latest = middle;
            }
        }

        return possible;
    }

    /// <summary>Sizes the batches within their limits, each as large as is in time for a run with some start.</summary>
    /// <param name="count">The number of batches.</param>
    /// <param name="start">The worked time at which the run starts.</param>
    /// <param name="levelsOff">Whether a batch also takes no more than its equal share of what is left.</param>
    /// <returns>Whether all are in time.</returns>
    private bool Fill(int count, double start, bool levelsOff)
    {
        batchesSized += count;
        bool isInTime = true;
        long cut = 0;
        for (int batch = 0; batch < count; batch++)
        {
            long left = packs - cut;
            int later = count - 1 - batch;
            long atLeast = Math.Max(buyer.FewestPacks, left - (later * Math.Min(buyer.MostPacks, left)));
            long atMost = Math.Min(buyer.MostPacksAfter(packsBefore + cut), left - (later * buyer.FewestPacks));
            if (levelsOff)
            {
                atMost = Math.Min(atMost, (left + later) / (later + 1));
            }

            long madeInTime = (long)((buyer.LatestFinishAfter(packsBefore + cut) - start) * packsPerMinute);
            long size = Math.Min(atMost, madeInTime - cut);
            isInTime &= size >= atLeast;
            sizes[batch] = Math.Max(size, atLeast);
            cut += sizes[batch];
        }

        return isInTime;
    }

    /// <summary>Puts the batches of several buyers in the order of their due times, by Jackson's rule.</summary>
    private void SortByDueTime(PlannedRun run)
    {
        var batches = run.Batches;
        if (urgencies.Length < batches.Length)
        {
            urgencies = new long[2 * batches.Length];
        }

        long before = 0;
        long latestFinish = 0;
        for (int index = 0; index < batches.Length; index++)
        {
            int owner = batches[index].Buyer;
            bool isFirst = index == 0 || batches[index - 1].Buyer != owner;
            if (isFirst)
            {
                before = run.PacksBefore[owner];
            }

            if (isFirst || !run.Item.ServesInBlocks)
            {
                latestFinish = run.Item.Buyers[owner].LatestFinishAfter(before);
            }

            // The index breaks ties, which keeps each buyer's batches in their order.
            urgencies[index] = (latestFinish * batches.Length) + index;
            before += batches[index].Packs;
        }

        urgencies.AsSpan(0, batches.Length).Sort(batches);
    }
}
