namespace Lotwise.Searches.LineSchedule;

/// <summary>A batch of a run, with what follows from its place in the item's schedule.</summary>
internal struct PlannedBatch(int buyer, long packs)
{
    public readonly int Buyer = buyer;

    public long Packs = packs;

    /// <summary>The packs that its buyer gets before it.</summary>
    public long PacksBefore;

    /// <summary>The minutes of work from the run's start until it is finished.</summary>
    public long FinishedAfter;

    /// <summary>The calendar time by which it must arrive, if the stock is to stay above its minimum.</summary>
    public long Due;
}
