namespace Lotwise.Replay.Schedules;

/// <summary>A clock that runs in some stretches of time, and stands still between them.</summary>
internal sealed class CountingClock
{
    private readonly List<Stretch> stretches = [];
    private readonly List<double> starts = [];
    private readonly List<double> countedBefore = [];

    private CountingClock() { }

    /// <summary>The clock of some stretches, which are in order and do not overlap.</summary>
    public static CountingClock Of(IEnumerable<Stretch> stretches)
    {
        CountingClock clock = new();
        double counted = 0;
        foreach (var stretch in stretches)
        {
            clock.stretches.Add(stretch);
            clock.starts.Add(stretch.Start);
            clock.countedBefore.Add(counted);
            counted += stretch.Length;
        }

        return clock;
    }

    /// <summary>The minutes that it counts from one time to another.</summary>
    public double Between(double start, double end) => CountedBy(end) - CountedBy(start);

    /// <summary>Whether it runs at a minute, or stops just then.</summary>
    public bool Touches(double minute)
    {
        int last = LastBegunBy(minute);
        return last >= 0 && minute <= stretches[last].End;
    }

    /// <summary>The stretches in which it runs from a minute on.</summary>
    public IEnumerable<Stretch> From(double minute)
    {
        for (int index = Math.Max(0, LastBegunBy(minute)); index < stretches.Count; index++)
        {
            if (stretches[index].End > minute)
            {
                yield return new(Math.Max(minute, stretches[index].Start), stretches[index].End);
            }
        }
    }

    private double CountedBy(double minute)
    {
        int last = LastBegunBy(minute);
        if (last < 0)
        {
            return 0;
        }

        return countedBefore[last] + Math.Min(minute, stretches[last].End) - stretches[last].Start;
    }

    private int LastBegunBy(double minute)
    {
        int found = starts.BinarySearch(minute);
        return found >= 0 ? found : ~found - 1;
    }
}
