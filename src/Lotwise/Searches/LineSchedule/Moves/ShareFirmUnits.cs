namespace Lotwise.Searches.LineSchedule;

/// <summary>
/// Gives some units of a firm run, or of the vendor's stock, to another buyer. The next planned run may make up for it.
/// </summary>
internal sealed class ShareFirmUnits(SeededRandom random) : ItemMove(random)
{
    private const double ChanceOfMakingUp = 0.7;

    public override bool ChangesLots => false;

    public override bool Propose(ItemRuns runs, int index)
    {
        var buyers = runs.Problem.Buyers;
        int giver = Random.Below(buyers.Length);
        int taker = Random.Below(buyers.Length);
        if (runs[index].Firm is not { } firm || giver == taker || runs[index].Packs[giver] == 0)
        {
            return false;
        }

        var run = runs.Resize(index);
        long held = run.Packs[giver];
        long given = held - buyers[giver].RoundDown(held - Random.AnySize(held));
        run.Packs[giver] -= given;

        long fitting = Minutes.Down((firm.FreeUnits - run.ShippedUnits) / buyers[taker].Pack);
        long taken = buyers[taker].RoundDown(run.Packs[taker] + fitting) - run.Packs[taker];
        run.Packs[taker] += taken;

        int next = Neighbour(runs, index, direction: 1);
        if (next >= 0 && Random.Chance(ChanceOfMakingUp))
        {
            long[] packs = runs.Resize(next).Packs;
            packs[giver] += given;
            packs[taker] -= Math.Min(taken, packs[taker]);
        }

        return taken > 0;
    }
}
