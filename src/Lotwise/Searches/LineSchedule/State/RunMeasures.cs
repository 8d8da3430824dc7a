namespace Lotwise.Searches.LineSchedule;

/// <summary>Works out what follows from a run's batches: its size, its length, and when it should start.</summary>
internal static class RunMeasures
{
    /// <summary>A run that keeps its day and quantity, but not its batches, gets this share of the reward.</summary>
    private const double RewardWithOtherBatches = 0.8;

    /// <summary>Measures a run whose batches, packs before and leftover before are known.</summary>
    /// <returns>False if the run is too small or too large.</returns>
    public static bool Measure(PlannedRun run, Span<long> packsSoFar)
    {
        if (!MeasureSize(run))
        {
            return false;
        }

        var process = run.Process;
        run.PacksBefore.CopyTo(packsSoFar);
        double made = run.Firm?.ReservedUnits ?? -run.LeftoverBefore;
        double fixedCost = process.SetupCost + (process.UnitCost * run.Units);
        long latestStart = Minutes.Never;
        foreach (ref var batch in run.Batches)
        {
            var buyer = run.Item.Buyers[batch.Buyer];
            made += batch.Packs * buyer.Pack;
            batch.PacksBefore = packsSoFar[batch.Buyer];
            bool isInStock = made <= Minutes.Tolerance * buyer.Pack && !run.IsPlanned;
            batch.FinishedAfter = isInStock ? 0 : Math.Min(run.Duration, process.MinutesFor(made));
            batch.Due = buyer.DueAfter(batch.PacksBefore);
            packsSoFar[batch.Buyer] += batch.Packs;
            fixedCost += buyer.ShipmentCost;
            latestStart = Math.Min(latestStart, buyer.LatestFinishAfter(batch.PacksBefore) - batch.FinishedAfter);
        }

        run.FixedCost = fixedCost;
        run.TargetStart = run.Firm?.Start ?? latestStart - run.Advance;
        HoldToPrevious(run);
        return true;
    }

    private static bool MeasureSize(PlannedRun run)
    {
        var process = run.Process;
        if (run.Firm is { } firm)
        {
            run.Units = firm.Units;
            run.Duration = firm.Duration;
            run.SetupMinutes = Math.Min(process.SetupMinutes, firm.Start);
            run.LeftoverAfter = run.LeftoverBefore + Math.Max(0, firm.FreeUnits - run.ShippedUnits);
            return true;
        }

        run.Units = run.ShippedUnits - run.LeftoverBefore;
        run.LeftoverAfter = 0;
        run.SetupMinutes = process.SetupMinutes;
        run.Duration = process.MinutesFor(run.Units);
        return process.IsAvailable && run.Units >= run.Item.SmallestRun && run.Units <= run.Item.LargestRun;
    }

    /// <summary>A run that still has its previous quantity starts no later than it did, and earns a reward.</summary>
    private static void HoldToPrevious(PlannedRun run)
    {
        run.RewardForSameDay = 0;
        if (run.Previous is not { } previous || previous.Kind != run.Kind)
        {
            return;
        }

        if (Math.Abs(previous.Units - run.Units) <= Minutes.Tolerance * previous.Units)
        {
            run.TargetStart = Math.Min(run.TargetStart, previous.Start);
            run.RewardForSameDay = previous.Reward * (HasBatchesOf(run, previous) ? 1 : RewardWithOtherBatches);
        }
    }

    private static bool HasBatchesOf(PlannedRun run, PreviousRun previous)
    {
        var batches = run.Batches;
        if (batches.Length != previous.Batches.Count)
        {
            return false;
        }

        for (int index = 0; index < batches.Length; index++)
        {
            if (previous.Batches[index] != new Shipment(batches[index].Buyer, batches[index].Packs))
            {
                return false;
            }
        }

        return true;
    }
}
