using Lotwise.Model;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches;

/// <summary>All sequences with the same first kind and number of runs or, with <paramref name="OrMore"/>, at least that many.</summary>
internal readonly record struct Shape(BatchKind First, int Runs, bool OrMore = false)
{
    public BatchKind Last => KindOf(Runs - 1);

    public BatchKind KindOf(int run) => run % 2 == 0 ? First : First.Other();

    public int RunsOf(BatchKind kind) => (Runs + (kind == First ? 1 : 0)) / 2;

    public double Setups(Chain chain) =>
        (RunsOf(BatchKind.New) * chain.New.SetupCost)
        + (RunsOf(BatchKind.Remanufactured) * chain.Remanufacturing.SetupCost);

    /// <summary>The counts that leave a batch for every run.</summary>
    public CountBox Restrict(in CountBox box) =>
        box.Within(CountKind.New, CountRange.From(RunsOf(BatchKind.New)))
            .Within(CountKind.Remanufactured, CountRange.From(RunsOf(BatchKind.Remanufactured)));

    /// <summary>The sequence of this shape whose runs of a kind are as equal as can be.</summary>
    public RunOutline[] Evenly(int newBatches, int remanufacturedBatches)
    {
        var runs = new RunOutline[Runs];
        for (int run = 0; run < Runs; run++)
        {
            var kind = KindOf(run);
            long batches = kind == BatchKind.New ? newBatches : remanufacturedBatches,
                before = run / 2;
            runs[run] = new(kind, (int)(((before + 1) * batches / RunsOf(kind)) - (before * batches / RunsOf(kind))));
        }

        return runs;
    }

    public override string ToString() => $"{Runs}{(OrMore ? " or more" : "")} runs, {First.Word()} first";
}
