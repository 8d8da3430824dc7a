namespace Lotwise.Searches.LineSchedule;

/// <summary>
/// Gives one item its first runs. They are those of the previous schedule, and then the ideal cycle's again and again,
/// until the demand is covered. The firm runs stand among them at their times.
/// </summary>
/// <param name="item">The item.</param>
/// <param name="stretch">What the cycle's quantities are multiplied by.</param>
/// <param name="putsFirmRunsFirst">Whether all planned runs are to come after the last firm one.</param>
internal sealed class FirstRuns(ItemProblem item, double stretch, bool putsFirmRunsFirst)
{
    private readonly ItemRuns runs = new(item);

    /// <summary>The packs that each buyer gets from the runs so far.</summary>
    private readonly long[] shipped = new long[item.Buyers.Length];

    /// <summary>For each buyer, the packs by which rounding has left the runs so far below the cycle's.</summary>
    private readonly double[] owed = new double[item.Buyers.Length];
    private readonly Queue<Shipment> previousBatches = new(item.Previous.BatchesOfFirmRuns);
    private int nextFirmRun;
    private double leftover;

    /// <summary>The returns that the planned runs so far and all firm runs use.</summary>
    private double returnsUsed = item.FirmRuns.Where(run => run.Kind != BatchKind.New).Sum(run => run.Units);

    /// <summary>The runs, before they are cut into batches.</summary>
    public ItemRuns Build()
    {
        foreach (var previous in item.PreviousRuns)
        {
            AddFirmRunsUntil(previous.Start);
            AddPrevious(previous);
        }

        int place = PlaceAfterPreviousRuns();
        while (true)
        {
            AddFirmRunsUntil(NextDue());
            if (NextDue() == Minutes.Never)
            {
                return runs;
            }

            AddPlanned(item.Cycle[place % item.Cycle.Count], cycle: place / item.Cycle.Count);
            place++;
        }
    }

    /// <summary>The worked time by which the next batch must be finished, or never if the demand is covered.</summary>
    private long NextDue() => Enumerable.Range(0, shipped.Length).Min(DueOf);

    private int MostUrgentBuyer() => Enumerable.Range(0, shipped.Length).MinBy(DueOf);

    private long DueOf(int buyer) =>
        shipped[buyer] >= item.Buyers[buyer].TotalPacks
            ? Minutes.Never
            : item.Buyers[buyer].LatestFinishAfter(shipped[buyer]);

    /// <summary>Where the cycle is entered: at a run whose returns are there, or else at a new one.</summary>
    private int PlaceAfterPreviousRuns()
    {
        for (int place = 0; place < item.Cycle.Count; place++)
        {
            var run = item.Cycle[place];
            if (run.Kind == BatchKind.Remanufactured && HasReturnsFor(stretch * run.Units.Sum()))
            {
                return place;
            }
        }

        return Math.Max(0, item.Cycle.ToList().FindIndex(run => run.Kind == BatchKind.New));
    }

    private bool HasReturnsFor(double units)
    {
        long earliest = item.Returns?.EarliestStart(returnsUsed, units) ?? Minutes.Never;

        // A given cycle uses its returns just as they come in, so a little lateness must not change its kinds.
        long grace = item.KeepsCycle ? item.Remanufacturing.MinutesFor(units) : 0;
        return earliest < Minutes.Never && earliest <= NextDue() + grace;
    }

    private void AddFirmRunsUntil(long time)
    {
        while (nextFirmRun < item.FirmRuns.Count && (putsFirmRunsFirst || item.FirmRuns[nextFirmRun].Start <= time))
        {
            var firm = item.FirmRuns[nextFirmRun];
            nextFirmRun++;
            var run = runs.Insert(runs.Count, firm.Kind);
            run.Firm = firm;
            int known = AddPreviousBatches(run, firm.FreeUnits);
            ShareOut(run, firm.FreeUnits);
            if (known > 0 && NeedsNoCut(run))
            {
                run.PendingCut = null;
            }

            leftover += Math.Max(0, firm.FreeUnits - run.ShippedUnits);

            // The firm run has put off the next due time, so further firm runs may now come before it.
            if (time != Minutes.Never && item.PreviousRuns.Count == 0)
            {
                time = NextDue();
            }
        }
    }

    /// <summary>Gives a firm run the next batches of the previous schedule that fit, and returns how many.</summary>
    private int AddPreviousBatches(PlannedRun run, double units)
    {
        while (previousBatches.TryPeek(out var batch) && item.Allows(batch) && Fits(batch))
        {
            run.Append(previousBatches.Dequeue());
            shipped[batch.Buyer] += batch.Packs;
        }

        return run.Batches.Length;

        bool Fits(Shipment batch) =>
            batch.Packs <= Minutes.Down((units - run.ShippedUnits) / item.Buyers[batch.Buyer].Pack);
    }

    /// <summary>Hands out a firm run's units, a batch at a time, to the buyer that needs one first.</summary>
    private void ShareOut(PlannedRun run, double units)
    {
        while (true)
        {
            double free = units - run.ShippedUnits;
            var takers = Enumerable.Range(0, shipped.Length).Where(buyer => MorePacks(run, buyer, free) > 0).ToList();
            if (takers.Count == 0)
            {
                return;
            }

            int taker = takers.MinBy(DueOf);
            long packs = MorePacks(run, taker, free);
            run.Append(new(taker, packs));
            shipped[taker] += packs;
        }
    }

    /// <summary>The packs that a run can add for a buyer out of some units: a usual batch, within the limits.</summary>
    private long MorePacks(PlannedRun run, int index, double units)
    {
        const int MostBatches = 1000;
        var buyer = item.Buyers[index];
        double usualBatch = CycleRun.UsualBatch(item.Cycle, index);
        double batch = Math.Max(usualBatch, run.Firm!.FreeUnits / MostBatches);
        long held = run.Packs[index];
        long wanted = buyer.RoundUp(held + Math.Max(buyer.FewestPacks, Minutes.Up(batch / buyer.Pack)));
        long possible = held + Minutes.Down(units / buyer.Pack);
        return buyer.RoundDown(Math.Min(wanted, possible)) - held;
    }

    private void AddPrevious(PreviousRun previous)
    {
        bool lacksReturns = previous.Kind != BatchKind.New && returnsUsed + previous.Units > item.Returns?.Total;
        if (NextDue() == Minutes.Never || lacksReturns || !item.ProcessOf(previous.Kind).IsAvailable)
        {
            return;
        }

        var run = runs.Insert(runs.Count, previous.Kind);
        var draft = new RunDraft(item.Index, previous.Kind, previous.Batches);
        run.CopyDecisions(draft with { Previous = previous, MaterialOrders = previous.MaterialOrders });

        // Batches that were to leave after the previous horizon are not known.
        int first = MostUrgentBuyer();
        long unknown = Minutes.Down((previous.Units + leftover - run.ShippedUnits) / item.Buyers[first].Pack);
        if (unknown > 0)
        {
            run.Append(new(first, unknown));
        }

        run.PendingCut = NeedsNoCut(run) ? null : CutStyle.Growing;
        Finish(run);
    }

    /// <summary>Whether a run's batches keep to their limits, and to blocks where those are asked for.</summary>
    private bool NeedsNoCut(PlannedRun run)
    {
        var batches = run.ToDraft().Batches;
        int changesOfBuyer = batches.Zip(batches.Skip(1)).Count(pair => pair.First.Buyer != pair.Second.Buyer);
        bool isInBlocks = changesOfBuyer < run.Packs.Count(packs => packs > 0);
        return batches.All(item.Allows) && (isInBlocks || !item.ServesInBlocks);
    }

    private void AddPlanned(CycleRun ideal, int cycle)
    {
        var run = runs.Insert(runs.Count, ideal.Kind);
        run.PendingCut = item.KeepsCycle ? CutStyle.Equal : CutStyle.GrowingThenEqual;
        run.MaterialOrders = cycle % item.CyclesPerMaterialOrder == 0 ? ideal.MaterialOrders : 0;
        for (int index = 0; index < shipped.Length; index++)
        {
            var buyer = item.Buyers[index];
            long lacking = Math.Max(0, buyer.TotalPacks - shipped[index]);
            owed[index] += stretch * ideal.Units[index] / buyer.Pack;
            run.Packs[index] = Math.Clamp((long)Math.Round(owed[index]), 0, lacking);
            run.BatchCounts[index] = ideal.Batches[index];
        }

        if (!run.Packs.ContainsAnyExcept(0))
        {
            run.Packs[MostUrgentBuyer()] = 1;
        }

        if (ideal.Kind != BatchKind.New && item.New.IsAvailable && !HasReturnsFor(run.ShippedUnits))
        {
            run.Kind = BatchKind.New;
        }

        Finish(run);
        for (int index = 0; index < shipped.Length; index++)
        {
            owed[index] = Math.Max(-1, owed[index] - run.Packs[index]);
        }
    }

    /// <summary>Brings the last run within the limits, and books it.</summary>
    private void Finish(PlannedRun run)
    {
        long[] asked = [.. run.Packs];

        // A run that is too large is cut to half the limit, which leaves room to round up.
        double scale = run.ShippedUnits > item.LargestRun ? item.LargestRun / 2 / run.ShippedUnits : 1;
        for (int index = 0; index < asked.Length; index++)
        {
            run.Packs[index] = item.Buyers[index].RoundUp(Minutes.Up(scale * asked[index]));
        }

        if (!run.Packs.ContainsAnyExcept(0))
        {
            runs.Remove(runs.Count - 1);
            return;
        }

        LotCompleter.RaiseToSmallestRun(item, run.Packs, leftover);
        if (!asked.SequenceEqual(run.Packs))
        {
            run.PendingCut = CutStyle.Equal;
        }

        if (run.Kind != BatchKind.New && item.New.IsAvailable && returnsUsed + run.ShippedUnits > item.Returns!.Total)
        {
            run.Kind = BatchKind.New;
        }

        if (run.Kind == BatchKind.Remanufactured)
        {
            returnsUsed += run.ShippedUnits - leftover;
        }

        leftover = 0;
        for (int index = 0; index < shipped.Length; index++)
        {
            shipped[index] += run.Packs[index];
        }
    }
}
