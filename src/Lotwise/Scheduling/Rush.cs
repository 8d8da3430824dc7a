namespace Lotwise.Scheduling;

/// <summary>The first batches where the stocks on hand do not allow the cycle: each is of whichever kind can start soonest, or else is made faster.</summary>
internal static class Rush
{
    /// <summary>A batch is cut to no less than this part of its ideal size.</summary>
    private const double SmallestPart = 0.25;

    private const int MostBatchesInRun = 50;

    public static List<Lot> Lots(Plant plant, OnHand stocks, int batches)
    {
        List<Lot> lots = [];
        BatchKind[] kinds = [.. Enum.GetValues<BatchKind>().Where(kind => plant.IdealPacks(kind) > 0).OrderByDescending(plant.Speed)];
        for (int batch = 0; batch < batches && !(lots.LastOrDefault()?.CoversUntil >= plant.End); batch++)
        {
            var last = lots.LastOrDefault();
            var next = kinds.Select(kind => Batch(plant, stocks, last, kind)).MinBy(lot => lot.Earliest)!;
            if (last?.Kind == next.Kind && last.Through.Length < Math.Min(MostBatchesInRun, 2 + plant.Plan.Runs.Max(run => run.Batches))
                && new Lot(plant, stocks, lots.Count > 1 ? lots[^2] : null, last.Kind, [.. last.Through, last.Packs + next.Packs]) is var longer
                && longer.Earliest == last.Earliest)
            {
                lots[^1] = longer;
            }
            else
            {
                lots.Add(next);
            }
        }

        return lots;
    }

    /// <summary>The ideal batch or, if that would be late, the largest that is not. If all are, the smallest.</summary>
    private static Lot Batch(Plant plant, OnHand stocks, Lot? previous, BatchKind kind)
    {
        long most = (long)Math.Round(plant.IdealPacks(kind)), least = (long)Math.Max(plant.Smallest, Math.Floor(SmallestPart * most));
        while (least < most)
        {
            long middle = (least + most + 1) / 2;
            (least, most) = Of(middle) is var lot && lot.Earliest <= lot.Latest ? (middle, most) : (least, middle - 1);
        }

        return Of(least);

        Lot Of(long packs) => new(plant, stocks, previous, kind, [packs]);
    }
}
