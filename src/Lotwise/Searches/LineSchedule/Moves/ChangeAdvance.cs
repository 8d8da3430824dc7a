namespace Lotwise.Searches.LineSchedule;

/// <summary>Lets a run start before it must, or as late as it can again.</summary>
/// <remarks>
/// Late is nearly always best. Early pays where finished stock costs less than what it is made from, or where a batch
/// would otherwise stand half made at the vendor over a weekend, at a higher cost than the buyer's.
/// </remarks>
internal sealed class ChangeAdvance(SeededRandom random, WorkClock clock) : ItemMove(random)
{
    public override bool ChangesLots => false;

    public override bool Propose(ItemRuns runs, int index)
    {
        var run = runs[index];
        if (!run.IsPlanned)
        {
            return false;
        }

        bool isHeldBack = run.Advance > 0 || run.Previous is not null;
        if (isHeldBack && Random.Chance(0.5))
        {
            var relaxed = runs.Change(index);
            relaxed.Previous = run.Advance > 0 ? run.Previous : null;
            relaxed.Advance = 0;
            return true;
        }

        long start = PickEarlierStart(run);
        if (start >= run.Place.Start)
        {
            return false;
        }

        runs.Change(index).Advance += run.TargetStart - start;
        return true;
    }

    private long PickEarlierStart(PlannedRun run)
    {
        long start = run.Place.Start;
        if (run.Process.AddedHoldingCost < 0 && Random.Chance(0.5))
        {
            long lineIsFree = run.Place.Before.End + run.SetupMinutes;
            return Math.Max(run.Place.EarliestStart, lineIsFree);
        }

        var batch = run.Batches[Random.Below(run.Batches.Length)];
        if (run.Item.VendorHoldingCost <= run.Item.Buyers[batch.Buyer].HoldingCost && run.Process.AddedHoldingCost >= 0)
        {
            return start;
        }

        // The batch is then finished just as the shift before ends.
        long endOfShiftBefore = clock.WorkedBefore(clock.PeriodAfter(start + batch.FinishedAfter - 1));
        return endOfShiftBefore - batch.FinishedAfter;
    }
}
