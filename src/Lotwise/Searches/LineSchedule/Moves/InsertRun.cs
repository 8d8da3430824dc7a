namespace Lotwise.Searches.LineSchedule;

/// <summary>Adds a run, which takes its packs from the runs beside it.</summary>
internal sealed class InsertRun(SeededRandom random) : ItemMove(random)
{
    private const double ChanceOfSmallRun = 0.3;

    /// <summary>The most that it takes of a run's packs, if that run is the only one to give any.</summary>
    private const double MostShareOfOne = 0.9;

    /// <summary>The same if the runs on both sides give packs.</summary>
    private const double MostShareOfEach = 0.6;

    public override bool Propose(ItemRuns runs, int index)
    {
        var kind = KindBeside(runs, runs[index].Kind);
        int place = index + Random.Below(2);
        var run = runs.Insert(place, kind);
        run.MaterialOrders = Random.Below(2);

        BatchKind? giverKind = Random.Chance(0.5) ? kind : null;
        int earlier = Neighbour(runs, place, -1, giverKind);
        int later = Neighbour(runs, place, 1, giverKind);
        if (later < 0 && !runs[index].IsPlanned)
        {
            BridgeToFirmRun(run, runs[index]);
            return true;
        }

        int givers = Random.Below(3);
        bool takesFromEarlier = earlier >= 0 && givers != 0;
        bool takesFromLater = later >= 0 && givers != 1;
        double mostShare = takesFromEarlier && takesFromLater ? MostShareOfEach : MostShareOfOne;
        if (takesFromEarlier)
        {
            TransferShare(runs, earlier, place, AnyShare(mostShare));
        }

        if (takesFromLater)
        {
            TransferShare(runs, later, place, AnyShare(mostShare));
            Release(runs, later);
        }

        MaybeAlign(runs, place);
        MaybeAlign(runs, place + 1);
        return run.Packs.ContainsAnyExcept(0);
    }

    private double AnyShare(double most)
    {
        double share = most * Random.Share();
        return Random.Chance(ChanceOfSmallRun) ? share * Random.Share() * Random.Share() : share;
    }

    /// <summary>
    /// Where firm runs make enough but come too late, a run is needed that no other can give packs to.
    /// </summary>
    private void BridgeToFirmRun(PlannedRun run, PlannedRun firm)
    {
        int index = Random.Below(run.Packs.Length);
        var buyer = run.Item.Buyers[index];
        long lacking = buyer.PacksUntil(firm.End) - firm.PacksBefore[index];
        run.Packs[index] = buyer.RoundUp(Math.Max(1, lacking));
        LotCompleter.RaiseToSmallestRun(run.Item, run.Packs, leftover: 0);
    }
}
