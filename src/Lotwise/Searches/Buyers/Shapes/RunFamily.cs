namespace Lotwise.Searches.Buyers;

/// <summary>The closed loops of one shape whose runs end within some ranges.</summary>
/// <remarks>
/// The <i>progress</i> of a run is the share of its kind that is done when it ends. The runs follow each other without
/// a break, so the progress of all runs tells when each starts and ends. Times are for a cycle of length 1.
/// </remarks>
/// <param name="Chain">The chain.</param>
/// <param name="Shape">The first kind and the number of runs.</param>
/// <param name="Least">The least progress of each run. It is empty for a tail, whose runs may be anywhere.</param>
/// <param name="Most">The most progress of each run.</param>
internal sealed record RunFamily(Chain Chain, Shape Shape, double[] Least, double[] Most)
{
    /// <summary>A range is not halved once it spans less than this share of the time that the line works.</summary>
    private const double NarrowestRange = 0.04;

    /// <summary>The runs alternate, so the one this far back is of the same kind.</summary>
    private const int SameKind = 2;

    /// <summary>The time for which the line works.</summary>
    public double BusyTime => Chain.New.Time + Chain.Remanufacturing.Time;

    /// <summary>All plans of a shape.</summary>
    public static RunFamily Of(Chain chain, Shape shape)
    {
        if (shape.OrMore)
        {
            return new RunFamily(chain, shape, [], []);
        }

        // The last run of each kind completes it.
        double[] least = new double[shape.Runs];
        least.AsSpan(shape.Runs - SameKind).Fill(1);
        return new RunFamily(chain, shape, least, [.. Enumerable.Repeat(1.0, shape.Runs)]);
    }

    /// <summary>For each run of a kind, its earliest start and its latest end.</summary>
    public List<Slot> SlotsOf(BatchKind kind)
    {
        if (Shape.OrMore)
        {
            return [new Slot(0, BusyTime)];
        }

        List<Slot> slots = [];
        for (int run = kind == Shape.First ? 0 : 1; run < Shape.Runs; run += SameKind)
        {
            slots.Add(new Slot(EndOf(run - 1, Least), EndOf(run, Most)));
        }

        return slots;
    }

    /// <summary>Two families that together hold all these plans, or none if this one is narrow enough.</summary>
    public RunFamily[] Split()
    {
        if (Shape.OrMore)
        {
            return [Of(Chain, Shape with { OrMore = false }), Of(Chain, Shape with { Runs = Shape.Runs + 1 })];
        }

        int widest = Enumerable.Range(0, Shape.Runs).MaxBy(WidthOf);
        if (WidthOf(widest) < NarrowestRange * BusyTime)
        {
            return [];
        }

        double middle = (Least[widest] + Most[widest]) / 2;
        return [EndingBy(widest, middle), EndingFrom(widest, middle)];
    }

    /// <summary>Caps the progress of a run, and so that of the earlier runs of its kind.</summary>
    private RunFamily EndingBy(int run, double progress)
    {
        double[] most = [.. Most];
        for (int earlier = run; earlier >= 0; earlier -= SameKind)
        {
            most[earlier] = Math.Min(most[earlier], progress);
        }

        return this with
        {
            Most = most,
        };
    }

    /// <summary>Requires some progress of a run, and so of the later runs of its kind.</summary>
    private RunFamily EndingFrom(int run, double progress)
    {
        double[] least = [.. Least];
        for (int later = run; later < Shape.Runs; later += SameKind)
        {
            least[later] = Math.Max(least[later], progress);
        }

        return this with
        {
            Least = least,
        };
    }

    private double WidthOf(int run) => TimeFor(run, Most) - TimeFor(run, Least);

    private double EndOf(int run, double[] progress) => TimeFor(run, progress) + TimeFor(run - 1, progress);

    /// <summary>The time that has gone into a run's kind when it ends.</summary>
    private double TimeFor(int run, double[] progress) => run < 0 ? 0 : progress[run] * Chain[Shape.KindOf(run)].Time;

    /// <summary>The time within which a run lies.</summary>
    public readonly record struct Slot(double Start, double End);
}
