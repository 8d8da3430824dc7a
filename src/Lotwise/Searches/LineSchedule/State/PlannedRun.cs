using System.Runtime.InteropServices;

namespace Lotwise.Searches.LineSchedule;

/// <summary>A run of the schedule that the search is working on.</summary>
/// <remarks>
/// Once a run is on the line, only its <see cref="Place"/> changes. A move that decides something else about it works
/// on a copy. Runs are used again and again, so that moves allocate nothing.
/// </remarks>
internal sealed class PlannedRun(ItemProblem item)
{
    public RunPlace Place;

    /// <summary>Its place before the move that is being tried.</summary>
    public RunPlace SavedPlace;

    private readonly List<PlannedBatch> batches = [];

    public ItemProblem Item { get; } = item;

    public BatchKind Kind { get; set; }

    /// <inheritdoc cref="RunDraft.Firm"/>
    public FirmRun? Firm { get; set; }

    /// <inheritdoc cref="RunDraft.Previous"/>
    public PreviousRun? Previous { get; set; }

    /// <inheritdoc cref="RunDraft.Advance"/>
    public long Advance { get; set; }

    /// <inheritdoc cref="RunDraft.MaterialOrders"/>
    public int MaterialOrders { get; set; }

    /// <summary>The packs that it ships to each buyer.</summary>
    public long[] Packs { get; } = new long[item.Buyers.Length];

    /// <summary>The batches that each buyer's packs are cut into.</summary>
    public int[] BatchCounts { get; } = new int[item.Buyers.Length];

    public Span<PlannedBatch> Batches => CollectionsMarshal.AsSpan(batches);

    /// <summary>The packs that the item's earlier runs ship to each buyer.</summary>
    public long[] PacksBefore { get; } = new long[item.Buyers.Length];

    /// <summary>Finished units that firm runs before it have left over, since they fill no shipment.</summary>
    public double LeftoverBefore { get; set; }

    /// <summary>The same once it has shipped. A planned run leaves nothing over.</summary>
    public double LeftoverAfter { get; set; }

    /// <summary>The units that it makes.</summary>
    public double Units { get; set; }

    public long SetupMinutes { get; set; }

    /// <summary>The minutes of work for which it holds the line, after its setup.</summary>
    public long Duration { get; set; }

    /// <summary>The worked time at which it would start with the line to itself.</summary>
    public long TargetStart { get; set; }

    /// <summary>The part of its cost that does not depend on when it starts.</summary>
    public double FixedCost { get; set; }

    /// <summary>What it is worth that it starts on the day of its <see cref="Previous"/> run.</summary>
    public double RewardForSameDay { get; set; }

    /// <summary>Whether the move that is being tried has made it.</summary>
    public bool IsFresh { get; set; }

    /// <summary>How the batches of a fresh run are to be cut, or null if they stay as they are.</summary>
    public CutStyle? PendingCut { get; set; }

    /// <summary>The run whose place on the line a fresh run takes, or null if it is to find its own.</summary>
    public PlannedRun? Replaces { get; set; }

    /// <summary>The number of the last move for which its place was saved.</summary>
    public long SavedInMove { get; set; }

    public bool IsOnLine { get; set; }

    public long End => Place.Start + Duration;

    public Process Process => Item.ProcessOf(Kind);

    public bool IsPlanned => Firm is null;

    /// <summary>The units in its <see cref="Packs"/>.</summary>
    public double ShippedUnits
    {
        get
        {
            double units = 0;
            for (int buyer = 0; buyer < Packs.Length; buyer++)
            {
                units += Packs[buyer] * Item.Buyers[buyer].Pack;
            }

            return units;
        }
    }

    /// <summary>Lets a fresh run find its own place on the line. A firm run stays where it is.</summary>
    public void ReleasePlace()
    {
        if (IsPlanned)
        {
            Replaces = null;
        }
    }

    public void ClearBatches() => batches.Clear();

    /// <summary>Adds a batch whose packs the run counts already.</summary>
    public void AddBatch(int buyer, long packs) => batches.Add(new(buyer, packs));

    /// <summary>Adds a batch, and so makes the run larger.</summary>
    public void Append(Shipment batch)
    {
        AddBatch(batch.Buyer, batch.Packs);
        Packs[batch.Buyer] += batch.Packs;
        BatchCounts[batch.Buyer]++;
    }

    /// <summary>Makes two batches of one. The first has some of its packs, and the second the rest.</summary>
    public void SplitBatch(int index, long firstPacks)
    {
        int buyer = batches[index].Buyer;
        batches.Insert(index, new(buyer, firstPacks));
        Batches[index + 1].Packs -= firstPacks;
        BatchCounts[buyer]++;
    }

    /// <summary>Makes one batch of two for the same buyer.</summary>
    public void JoinBatchWithNext(int index)
    {
        Batches[index].Packs += batches[index + 1].Packs;
        batches.RemoveAt(index + 1);
        BatchCounts[batches[index].Buyer]--;
    }

    /// <summary>Makes it a planned run that ships nothing yet.</summary>
    public void Reset(BatchKind kind)
    {
        Kind = kind;
        Firm = null;
        Previous = null;
        Advance = 0;
        MaterialOrders = 1;
        Array.Clear(Packs);
        Array.Clear(BatchCounts);
        batches.Clear();
    }

    /// <summary>Takes over what was decided about another run of the same item.</summary>
    public void CopyDecisions(PlannedRun other)
    {
        Kind = other.Kind;
        Firm = other.Firm;
        Previous = other.Previous;
        Advance = other.Advance;
        MaterialOrders = other.MaterialOrders;
        for (int buyer = 0; buyer < Packs.Length; buyer++)
        {
            Packs[buyer] = other.Packs[buyer];
            BatchCounts[buyer] = other.BatchCounts[buyer];
        }

        batches.Clear();
        batches.AddRange(other.Batches);
    }

    public void CopyDecisions(RunDraft draft)
    {
        Reset(draft.Kind);
        Firm = draft.Firm;
        Previous = draft.Previous;
        Advance = draft.Advance;
        MaterialOrders = draft.MaterialOrders;
        foreach (var batch in draft.Batches)
        {
            Append(batch);
        }
    }

    public RunDraft ToDraft() =>
        new(Item.Index, Kind, batches.ConvertAll(batch => new Shipment(batch.Buyer, batch.Packs)))
        {
            Firm = Firm,
            Previous = Previous,
            Advance = Advance,
            MaterialOrders = MaterialOrders,
        };
}
