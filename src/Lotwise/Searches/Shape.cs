using Lotwise.Model;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches;

/// <summary>
/// A family of closed-loop sequences: all those with the same first kind and number of runs. The runs alternate between
/// the two kinds, and may have any lengths.
/// </summary>
/// <param name="First">The kind of the first run.</param>
/// <param name="Runs">The number of runs.</param>
/// <param name="OrMore">Whether the family also holds all sequences with more runs.</param>
internal readonly record struct Shape(BatchKind First, int Runs, bool OrMore = false)
{
    /// <summary>
    /// The family also holds the sequences with up to so many more runs. It is then called a <i>span</i>.
    /// </summary>
    public int FurtherRuns { get; init; }

    /// <summary>The shape with the most runs in a span.</summary>
    public Shape Longest => new(First, Runs + FurtherRuns);

    /// <summary>The kind of the last run.</summary>
    public BatchKind Last => KindOf(Runs - 1);

    /// <summary>The kind of a run, counted from 0.</summary>
    public BatchKind KindOf(int run) => run % 2 == 0 ? First : First.Other();

    /// <summary>How many of the runs are of a kind. If the total is odd, the first kind has one more.</summary>
    public int RunsOf(BatchKind kind) => kind == First ? (Runs + 1) / 2 : Runs / 2;

    /// <summary>The setup costs of one cycle.</summary>
    public double Setups(Chain chain)
    {
        double newSetups = RunsOf(BatchKind.New) * chain.New.SetupCost;
        double remanufacturingSetups = RunsOf(BatchKind.Remanufactured) * chain.Remanufacturing.SetupCost;
        return newSetups + remanufacturingSetups;
    }

    /// <summary>The counts of a box that leave a batch for every run.</summary>
    public CountBox Restrict(in CountBox box)
    {
        var newBatches = CountRange.From(RunsOf(BatchKind.New));
        var remanufacturedBatches = CountRange.From(RunsOf(BatchKind.Remanufactured));
        return box.Within(CountKind.New, newBatches).Within(CountKind.Remanufactured, remanufacturedBatches);
    }

    /// <summary>The sequence of this shape whose runs of a kind are as equal as can be.</summary>
    public RunOutline[] Evenly(int newBatches, int remanufacturedBatches)
    {
        var runs = new RunOutline[Runs];
        for (int run = 0; run < Runs; run++)
        {
            var kind = KindOf(run);
            long batches = kind == BatchKind.New ? newBatches : remanufacturedBatches;
            long earlierRunsOfKind = run / 2;
            long madeBefore = earlierRunsOfKind * batches / RunsOf(kind);
            long madeAfter = (earlierRunsOfKind + 1) * batches / RunsOf(kind);
            runs[run] = new RunOutline(kind, (int)(madeAfter - madeBefore));
        }

        return runs;
    }

    /// <summary>The name of the family, as <see cref="PlanFamily.Plans"/> gives it.</summary>
    public override string ToString()
    {
        string orMore = OrMore ? " or more" : "";
        return $"{Runs}{orMore} runs, {First.Word()} first";
    }
}
