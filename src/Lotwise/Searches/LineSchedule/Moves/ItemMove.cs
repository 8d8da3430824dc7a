namespace Lotwise.Searches.LineSchedule;

/// <summary>A kind of random change to one item's runs.</summary>
/// <remarks>
/// A move need not check the limits, nor keep the total right. <see cref="LotCompleter"/> does both afterwards.
/// </remarks>
internal abstract class ItemMove(SeededRandom random)
{
    /// <summary>How often a new boundary between two runs is moved to the end of a shift.</summary>
    private const double ChanceOfAligning = 0.6;

    /// <summary>Whether it changes what runs make and ship, and not just when.</summary>
    public virtual bool ChangesLots => true;

    protected SeededRandom Random { get; } = random;

    /// <summary>Edits the runs around one of them.</summary>
    /// <returns>False if this kind of move finds nothing to do there.</returns>
    public abstract bool Propose(ItemRuns runs, int index);

    /// <summary>The nearest planned run in a direction, 1 or −1, that makes a kind if one is given; or −1.</summary>
    protected static int Neighbour(ItemRuns runs, int index, int direction, BatchKind? kind = null)
    {
        for (int other = index + direction; other >= 0 && other < runs.Count; other += direction)
        {
            if (runs[other].IsPlanned && (kind is null || runs[other].Kind == kind))
            {
                return other;
            }
        }

        return -1;
    }

    protected static void RemoveIfEmpty(ItemRuns runs, int index)
    {
        if (!runs[index].Packs.ContainsAnyExcept(0))
        {
            runs.Remove(index);
        }
    }

    /// <summary>The packs that a buyer gets from the runs before one.</summary>
    protected static long PacksBefore(ItemRuns runs, int index, int buyer)
    {
        long packs = 0;
        for (index--; index >= 0; index--)
        {
            packs += runs[index].Packs[buyer];
        }

        return packs;
    }

    /// <summary>Moves packs for one buyer from a run to another. It moves back if the number is negative.</summary>
    protected static void Transfer(ItemRuns runs, int from, int to, int buyer, long packs)
    {
        packs = Math.Clamp(packs, -runs[to].Packs[buyer], runs[from].Packs[buyer]);
        if (packs != 0)
        {
            runs.Resize(from).Packs[buyer] -= packs;
            runs.Resize(to).Packs[buyer] += packs;
        }
    }

    /// <summary>
    /// Moves a share of every buyer's packs from a run to another. Some of the batches may go with them.
    /// </summary>
    protected void TransferShare(ItemRuns runs, int from, int to, double share)
    {
        var source = runs.Resize(from);
        var target = runs.Resize(to);
        for (int buyer = 0; buyer < source.Packs.Length; buyer++)
        {
            double batches = share * source.BatchCounts[buyer];
            source.BatchCounts[buyer] -= Random.Round(batches * Random.Share());
            if (target.Packs[buyer] == 0)
            {
                target.BatchCounts[buyer] = Random.Round(batches + Random.Share());
            }
            else
            {
                target.BatchCounts[buyer] += Random.Round(batches * Random.Share());
            }

            Transfer(runs, from, to, buyer, (long)Math.Round(share * source.Packs[buyer]));
        }
    }

    /// <summary>
    /// Mostly, moves the boundary between a run and the one before it out of a break in the line's work.
    /// </summary>
    /// <remarks>
    /// All that is needed during a night, a weekend or a holiday must be finished by the end of the same shift. So it
    /// is usually best if a run takes over just where such a break begins or ends.
    /// </remarks>
    protected void MaybeAlign(ItemRuns runs, int index)
    {
        bool followsPlanned = index > 0 && index < runs.Count && runs[index].IsPlanned && runs[index - 1].IsPlanned;
        if (!followsPlanned || !Random.Chance(ChanceOfAligning))
        {
            return;
        }

        for (int each = 0; each < runs.Problem.Buyers.Length; each++)
        {
            long packs = PacksToAlign(runs.Problem.Buyers[each], PacksBefore(runs, index, each));
            if (packs < runs[index - 1].Packs[each] && runs[index].Packs[each] + packs > 0)
            {
                Transfer(runs, index - 1, index, each, packs);
            }
        }
    }

    /// <summary>A kind for a run beside one of some kind.</summary>
    protected BatchKind KindBeside(ItemRuns runs, BatchKind kind) =>
        runs.Problem.HasBothKinds && Random.Chance(0.5) ? kind.Other() : kind;

    /// <summary>Lets a run find its own place on the line, rather than take that of the run that it was.</summary>
    protected static void Release(ItemRuns runs, int index)
    {
        if (runs[index].IsFresh)
        {
            runs[index].ReleasePlace();
        }
    }

    /// <summary>
    /// The packs from the start of a break to a boundary within it, or else, negative, those from there to its end. The
    /// nearer is the more likely.
    /// </summary>
    private long PacksToAlign(BuyerProblem buyer, long packsBefore)
    {
        long finish = buyer.LatestFinishAfter(packsBefore);
        long sinceStart = packsBefore - buyer.PacksUntil(finish);
        if (sinceStart <= 0)
        {
            return 0;
        }

        long untilEnd = Math.Max(0, buyer.PacksUntil(finish + 1) - packsBefore);
        return Random.Chance((double)sinceStart / (sinceStart + untilEnd)) ? -untilEnd : sinceStart;
    }
}
