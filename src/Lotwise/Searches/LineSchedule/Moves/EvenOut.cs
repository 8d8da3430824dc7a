namespace Lotwise.Searches.LineSchedule;

/// <summary>
/// Lays a stretch of runs out again, with equal runs of each kind and perhaps one more or less. What the stretch makes
/// of each kind stays the same.
/// </summary>
internal sealed class EvenOut(SeededRandom random, int mostBuyers) : ItemMove(random)
{
    private const int LongestStretch = 9;

    private readonly Pool newRuns = new(mostBuyers);
    private readonly Pool remanufacturingRuns = new(mostBuyers);

    public override bool Propose(ItemRuns runs, int index)
    {
        int length = Collect(runs, index, wanted: 2 + Random.Below(LongestStretch - 1));
        if (length < 2)
        {
            return false;
        }

        // One kind, the other or both get a run more or less, or keep their numbers.
        int change = Random.Below(3) - 1;
        int changedKinds = Random.Below(3);
        newRuns.Replan(changedKinds == 0 ? 0 : change);
        remanufacturingRuns.Replan(changedKinds == 1 ? 0 : change);

        // The kinds alternate as evenly as their numbers allow, from a random point of that pattern.
        int count = newRuns.Runs + remanufacturingRuns.Runs;
        int newCount = newRuns.Runs;
        int phase = Random.Below(count);
        bool sharesOrders = Random.Chance(0.5);
        for (int place = 0; place < count; place++)
        {
            int shareOfNewRun = ((place * newCount) + phase) % count;
            bool isNew = shareOfNewRun + newCount >= count;
            var run = runs.Insert(index + place, isNew ? BatchKind.New : BatchKind.Remanufactured);
            var pool = isNew ? newRuns : remanufacturingRuns;
            pool.Deal(run, Random, sharesOrders);
        }

        for (int place = 1; place < count; place++)
        {
            MaybeAlign(runs, index + place);
        }

        return true;
    }

    /// <summary>Removes up to some planned runs that follow one another into the pools, and returns how many.</summary>
    private int Collect(ItemRuns runs, int index, int wanted)
    {
        newRuns.Clear();
        remanufacturingRuns.Clear();
        int length = 0;
        while (length < wanted && index < runs.Count && runs[index].IsPlanned)
        {
            var pool = runs[index].Kind == BatchKind.New ? newRuns : remanufacturingRuns;
            pool.Add(runs[index]);
            runs.Remove(index);
            length++;
        }

        return length;
    }

    /// <summary>The packs of a stretch's runs of one kind.</summary>
    private sealed class Pool(int buyers)
    {
        private readonly long[] packs = new long[buyers];
        private readonly double[] batches = new double[buyers];
        private int orders;
        private int runsCollected;

        /// <summary>The runs that are still to be dealt.</summary>
        public int Runs { get; private set; }

        public void Clear()
        {
            Array.Clear(packs);
            Array.Clear(batches);
            orders = 0;
            runsCollected = 0;
        }

        public void Add(PlannedRun run)
        {
            for (int buyer = 0; buyer < run.Packs.Length; buyer++)
            {
                packs[buyer] += run.Packs[buyer];
                batches[buyer] += run.BatchCounts[buyer];
            }

            orders += run.MaterialOrders;
            runsCollected++;
        }

        public void Replan(int moreRuns) => Runs = runsCollected == 0 ? 0 : Math.Max(1, runsCollected + moreRuns);

        /// <summary>
        /// Gives a run its equal share, and about the batches and orders that the collected runs had.
        /// </summary>
        public void Deal(PlannedRun run, SeededRandom random, bool sharesOrders)
        {
            for (int buyer = 0; buyer < run.Packs.Length; buyer++)
            {
                run.Packs[buyer] = (packs[buyer] + (Runs / 2)) / Runs;
                run.BatchCounts[buyer] = random.Round(batches[buyer] / runsCollected);
                packs[buyer] -= run.Packs[buyer];
            }

            int usualOrders = random.Round((double)orders / runsCollected);
            run.MaterialOrders = sharesOrders ? usualOrders : Math.Max(1, usualOrders);
            Runs--;
        }
    }
}
