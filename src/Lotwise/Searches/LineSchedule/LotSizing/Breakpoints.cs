namespace Lotwise.Searches.LineSchedule;

/// <summary>Chooses the places in an item's demand at which one run may end and the next take over.</summary>
/// <remarks>
/// The best place is often where a night, a weekend or a closure begins, since all that is needed during it must be
/// finished by the end of the same shift. So those are preferred, and the gaps between them are filled evenly.
/// </remarks>
internal static class Breakpoints
{
    /// <summary>The breakpoints from some packs to all that are needed, about some units apart.</summary>
    public static List<Breakpoint> Of(ItemProblem item, LineProblem line, long[] packsBefore, double spacing)
    {
        var last = At(item, buyer => Math.Max(packsBefore[buyer], item.Buyers[buyer].TotalPacks));
        List<Breakpoint> all = [At(item, buyer => packsBefore[buyer])];
        foreach (var next in AtEndsOfShifts(item, line, packsBefore, spacing).Append(last))
        {
            var previous = all[^1];
            int steps = Math.Max(1, (int)Math.Round((next.Units - previous.Units) / spacing));
            for (int step = 1; step <= steps; step++)
            {
                var between = Between(item, previous, next, (double)step / steps);
                if (between.Units > all[^1].Units)
                {
                    all.Add(between);
                }
            }
        }

        return all;
    }

    /// <summary>In each stretch of some units, the end of the shift before the longest break.</summary>
    private static IEnumerable<Breakpoint> AtEndsOfShifts(
        ItemProblem item,
        LineProblem line,
        long[] packsBefore,
        double spacing
    )
    {
        var shifts = line.Clock.Periods;
        List<EndOfShift> ends = [];
        for (int shift = 0; shift + 1 < shifts.Count && shifts[shift].End < line.Horizon; shift++)
        {
            long worked = line.Clock.WorkedBefore(shift + 1);
            var point = At(item, buyer => Math.Max(packsBefore[buyer], item.Buyers[buyer].PacksUntil(worked)));
            ends.Add(new(point, shifts[shift + 1].Start - shifts[shift].End));
        }

        var stretches = ends.GroupBy(end => (long)(end.Point.Units / spacing));
        return stretches.Select(stretch => stretch.MaxBy(end => end.BreakMinutes)!.Point);
    }

    private static Breakpoint Between(ItemProblem item, Breakpoint first, Breakpoint last, double share) =>
        At(item, buyer => (long)Math.Round(double.Lerp(first.Packs[buyer], last.Packs[buyer], share)));

    private static Breakpoint At(ItemProblem item, Func<int, long> packsOf)
    {
        long[] packs = [.. Enumerable.Range(0, item.Buyers.Length).Select(packsOf)];
        double units = item.Buyers.Zip(packs, (buyer, count) => buyer.Pack * count).Sum();
        long due = item.Buyers.Zip(packs, (buyer, count) => buyer.LatestFinishAfter(count)).Min();
        return new(packs, units, due);
    }

    private sealed record EndOfShift(Breakpoint Point, long BreakMinutes);
}
