namespace Lotwise.Benchmarks.Schedules;

/// <summary>A run that the peer's program chose.</summary>
/// <param name="Item">What it makes.</param>
/// <param name="Kind">Its kind.</param>
/// <param name="FirstPeriod">The period of its setup.</param>
/// <param name="LastPeriod">The period in which it ends.</param>
/// <param name="Batches">The packs in each of its shipments.</param>
internal sealed record PeerRun(PeerItem Item, BatchKind Kind, int FirstPeriod, int LastPeriod, List<int> Batches)
{
    /// <summary>The packs that the item's earlier runs make.</summary>
    public int PacksBefore { get; init; }

    /// <summary>The minutes that the line has worked as the run starts, after its setup.</summary>
    public int Start { get; init; }

    public int Packs => Batches.Sum();

    /// <summary>The runs of one kind in a solution, in order.</summary>
    public static IEnumerable<PeerRun> AllOf(KindVariables kind, ProgramSolution solution)
    {
        int first = 0;
        List<int> batches = [];
        for (int period = 0; period < kind.Setups.Count; period++)
        {
            int packs = solution.CountOf(kind.Shipped.In(period));
            batches.AddRange(EvenParts(packs, solution.CountOf(kind.Shipments[period])));
            if (solution.CountOf(kind.CarriedIn[period + 1]) == 1)
            {
                continue;
            }

            // A solution that is not optimal may pay for a setup and make nothing. That setup is dropped.
            if (batches.Count > 0)
            {
                yield return new(kind.Item, kind.Kind, first, period, batches);
            }

            first = period + 1;
            batches = [];
        }
    }

    private static IEnumerable<int> EvenParts(int packs, int parts) =>
        Enumerable.Range(0, parts).Select(part => (packs + part) / parts).Where(size => size > 0);
}
