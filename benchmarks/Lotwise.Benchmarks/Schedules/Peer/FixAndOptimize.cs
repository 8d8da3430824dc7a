using System.Diagnostics;

namespace Lotwise.Benchmarks.Schedules;

/// <summary>
/// Solves a <see cref="LotSizingModel"/> by fix-and-optimize (Helber and Sahling, 2010). The solver gets one part of
/// the decisions at a time: those of some items, or those of some weeks. The other setups, shipments and orders stay as
/// they are, and all quantities are free. HiGHS alone finds far dearer solutions in the same time.
/// </summary>
/// <remarks>The parts grow whenever a round brings nothing, until one part is the whole program.</remarks>
internal sealed class FixAndOptimize(
    MixedIntegerProgram program,
    IReadOnlyList<ItemVariables> items,
    IReadOnlyList<PeerPeriod> periods
)
{
    /// <summary>The smallest parts are one item, or about these minutes of all items.</summary>
    private const double ShortestWindow = 6 * 7 * PeerCalendar.MinutesPerDay;

    /// <summary>One of the smallest parts gets this share of the time, which allows at least three rounds.</summary>
    private const double ShareOfTimePerPart = 1.0 / 40;

    /// <summary>In less time than this, HiGHS seldom improves even one of the smallest parts.</summary>
    private const double LeastSecondsPerPart = 1.5;

    /// <summary>A round that saves less money than this has brought nothing.</summary>
    private const double LeastSaving = 1;

    /// <summary>The best solution within a time limit, which may still use overtime, or null.</summary>
    public ProgramSolution? Solve(double seconds)
    {
        var clock = Stopwatch.StartNew();
        double secondsPerPart = Math.Max(LeastSecondsPerPart, ShareOfTimePerPart * seconds);
        var best = program.Solve(Math.Min(seconds, secondsPerPart), SetupInEveryPeriod(), start: null);
        int size = 1;
        while (best is not null && size <= items.Count)
        {
            double costBefore = best.Cost;
            foreach (var part in Parts(size))
            {
                double left = seconds - clock.Elapsed.TotalSeconds;
                if (left <= 0)
                {
                    return best;
                }

                double limit = size == items.Count ? left : Math.Min(left, secondsPerPart * size);
                best = Improved(best, part, limit);
            }

            if (best.Cost > costBefore - LeastSaving)
            {
                size++;
            }
        }

        return best;
    }

    private static IEnumerable<Linear> Decisions(ItemVariables item, int period) =>
        item
            .Kinds.SelectMany(kind => new[] { kind.Setups[period], kind.CarriedIn[period], kind.Shipments[period] })
            .Append(item.Orders[period]);

    /// <summary>The usual start: every item is made new in every period, with as much overtime as that takes.</summary>
    private List<FixedValue> SetupInEveryPeriod()
    {
        List<FixedValue> values = [];
        foreach (var kind in items.SelectMany(item => item.Kinds))
        {
            values.AddRange(kind.Setups.Select(setup => new FixedValue(setup, kind.Kind == BatchKind.New ? 1 : 0)));
            values.AddRange(kind.CarriedIn.Select(carried => new FixedValue(carried, 0)));
        }

        return values;
    }

    private ProgramSolution Improved(ProgramSolution best, Part part, double seconds)
    {
        List<FixedValue> values = [];
        foreach (var (index, item) in items.Index())
        {
            var outside = Enumerable.Range(0, periods.Count).Where(period => !part.Holds(index, period));
            var decisions = outside.SelectMany(period => Decisions(item, period));
            values.AddRange(decisions.Select(decision => new FixedValue(decision, best.CountOf(decision))));
        }

        var found = program.Solve(seconds, values, best);
        return found?.Cost < best.Cost ? found : best;
    }

    /// <summary>Each group of neighbouring items, and then windows of time that overlap by half.</summary>
    private IEnumerable<Part> Parts(int size)
    {
        int[] all = [.. Enumerable.Range(0, items.Count)];
        if (size == items.Count)
        {
            yield return new(all, 0, periods.Count);
            yield break;
        }

        foreach (int first in all)
        {
            yield return new([.. Enumerable.Range(first, size).Select(item => item % items.Count)], 0, periods.Count);
        }

        int length = periods.Count(period => period.End <= ShortestWindow * (size + 1) / 2);
        int step = Math.Max(1, length / 2);
        for (int first = 0; first + step < periods.Count; first += step)
        {
            yield return new(all, first, first + length);
        }
    }

    /// <summary>The decisions of some items, from one period up to but not including another.</summary>
    private sealed record Part(int[] Items, int FirstPeriod, int EndPeriod)
    {
        public bool Holds(int item, int period) => Items.Contains(item) && period >= FirstPeriod && period < EndPeriod;
    }
}
