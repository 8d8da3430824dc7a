using Lotwise.Model;

namespace Lotwise.Searches.LineSchedule;

/// <summary>
/// The first batches where the stocks on hand do not allow the cycle. Each goes to the buyer that needs it first, and is of whichever
/// kind can start soonest, or else is made faster.
/// </summary>
internal static class Expediting
{
    /// <summary>A batch is cut to no less than this part of its ideal size.</summary>
    private const double SmallestPart = 0.25;

    private const int MostBatchesInRun = 50;

    public static List<Lot> Lots(CyclePlant plant, OnHand stocks, int batches)
    {
        List<Lot> lots = [];
        BatchKind[] kinds =
        [
            .. Enum.GetValues<BatchKind>().Where(kind => plant.IdealPacks(kind, 0) > 0).OrderByDescending(plant.Speed),
        ];

        // A run more would take a setup's time from a line that is already behind.
        int longest =
            plant.Setup(kinds[0]) > 0
                ? 4 * MostBatchesInRun
                : Math.Min(MostBatchesInRun, 2 + plant.Runs.Max(run => run.Places.Sum(places => places.Count())));
        for (int batch = 0; batch < batches && !(lots.LastOrDefault()?.CoversUntil >= plant.End); batch++)
        {
            var (last, before) = (lots.LastOrDefault() ?? Lot.None(plant, stocks), lots.Count > 1 ? lots[^2] : null);
            int buyer = Enumerable.Range(0, plant.Buyers.Length).MinBy(last.DueFor);
            var next = kinds
                .Select(kind => Batch(plant, stocks, last, kind, buyer))
                .MinBy(lot => lot.Earliest - (lots.Count > 0 && lot.Kind == last.Kind ? lot.Setup : 0))!;
            if (
                lots.Count > 0
                && last.Kind == next.Kind
                && last.Batches.Length < Math.Max(longest, 2 * plant.Buyers.Length)
                && new Lot(plant, stocks, before, last.Kind, [.. last.Batches, .. next.Batches]) is var longer
                && longer.Earliest <= last.Earliest + last.Setup
            )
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

    /// <summary>The ideal batch or, if that would be late or make another buyer's so, the largest that would not. If all would, the smallest.</summary>
    private static Lot Batch(CyclePlant plant, OnHand stocks, Lot previous, BatchKind kind, int buyer)
    {
        long most = (long)Math.Round(plant.IdealPacks(kind, buyer)),
            least = Least(buyer);
        Portion[] others =
        [
            .. Enumerable
                .Range(0, plant.Buyers.Length)
                .Where(other => other != buyer)
                .OrderBy(previous.DueFor)
                .Select(other => new Portion(other, Least(other))),
        ];
        while (least < most)
        {
            long middle = (least + most + 1) / 2;
            (least, most) =
                Of(middle) is var lot && lot.Earliest <= Of(middle, others).Latest
                    ? (middle, most)
                    : (least, middle - 1);
        }

        return Of(least);

        long Least(int to) =>
            (long)
                Math.Max(plant.Buyers[to].Smallest, Math.Floor(SmallestPart * Math.Round(plant.IdealPacks(kind, to))));

        Lot Of(long packs, params Portion[] after) => new(plant, stocks, previous, kind, [new(buyer, packs), .. after]);
    }
}
