using System.Text;

namespace Lotwise.Model;

/// <summary>
/// A plan's decisions, in the form that the searches and the replay work with. Together with a scenario's rates, they
/// determine every time and quantity. <see cref="PlanDecisions"/> is the form that callers save and load.
/// </summary>
/// <param name="CycleTime">The length of the cycle.</param>
/// <param name="Runs">The runs in order.</param>
/// <param name="MaterialOrders">The material orders in a cycle, or 0 without material.</param>
/// <param name="CyclesPerMaterialOrder">The cycles that one order lasts.</param>
/// <param name="MaterialBefore">
/// The batches, numbered from 1, at whose start the orders arrive. Empty if they are evenly spread over a single run
/// and do not line up with its batches.
/// </param>
internal sealed record PlanOutline(
    double CycleTime,
    RunOutline[] Runs,
    int MaterialOrders,
    int CyclesPerMaterialOrder,
    int[] MaterialBefore
)
{
    /// <summary>The unit of its times, if known.</summary>
    public TimeUnit? TimeUnit { get; init; }

    /// <summary>The units remanufactured per time, if known. A plan that has been laid out has it.</summary>
    public double? RemanufacturedRate { get; init; }

    /// <summary>The names of its buyers, if there are several.</summary>
    public string[] Buyers { get; init; } = [];

    public string Sequence => Spell(Runs);

    public bool HasPauses => Array.Exists(Runs, run => run.Pause > 0);

    /// <summary>Whether each buyer's batches within each run follow each other.</summary>
    public bool IsInBlocks
    {
        get
        {
            HashSet<int> servedInThisRun = [];
            for (int index = 0; index < Runs.Length; index++)
            {
                if (StartsRun(index))
                {
                    servedInThisRun.Clear();
                }

                if (!servedInThisRun.Add(Runs[index].BuyerIndex))
                {
                    return false;
                }
            }

            return true;
        }
    }

    /// <summary>The runs, whichever buyers they serve.</summary>
    public RunOutline[] WholeRuns => Buyers.Length == 0 ? Runs : Join(Runs.Select(run => run with { BuyerIndex = 0 }));

    public ShortSequence ShortSequence => new(WholeRuns);

    /// <summary>Its sequence and its material orders, in a few words.</summary>
    public Phrase Summary
    {
        get
        {
            if (MaterialOrders == 0)
            {
                return $"{ShortSequence}";
            }

            return $"{ShortSequence}, {Words.Orders(MaterialOrders, CyclesPerMaterialOrder)}";
        }
    }

    /// <summary>A letter for each batch.</summary>
    public static string Spell(RunOutline[] runs)
    {
        if (runs is [var only])
        {
            return new string(only.Kind.Letter(), only.Batches);
        }

        var letters = new StringBuilder();
        foreach (var run in runs)
        {
            letters.Append(run.Kind.Letter(), run.Batches);
        }

        return letters.ToString();
    }

    /// <summary>The runs of a sequence of M and R.</summary>
    public static RunOutline[] RunsOf(string sequence)
    {
        List<RunOutline> runs = [];
        var rest = sequence.AsSpan();
        while (!rest.IsEmpty)
        {
            var kind = rest[0] == BatchKind.New.Letter() ? BatchKind.New : BatchKind.Remanufactured;
            int nextRun = rest.IndexOfAnyExcept(rest[0]);
            int batches = nextRun < 0 ? rest.Length : nextRun;
            runs.Add(new(kind, batches));
            rest = rest[batches..];
        }

        return [.. runs];
    }

    /// <summary>Joins neighbours that have the same kind and buyer, and no pause between them.</summary>
    public static RunOutline[] Join(IEnumerable<RunOutline> parts)
    {
        List<RunOutline> runs = [];
        foreach (var part in parts)
        {
            bool goesOn =
                runs.Count > 0
                && part.Pause == 0
                && part.Kind == runs[^1].Kind
                && part.BuyerIndex == runs[^1].BuyerIndex;
            if (goesOn)
            {
                runs[^1] = runs[^1] with { Batches = runs[^1].Batches + part.Batches };
            }
            else
            {
                runs.Add(part);
            }
        }

        return [.. runs];
    }

    /// <summary>Where orders arrive that split one run of new batches as evenly as whole batches allow.</summary>
    /// <param name="batchesBefore">The batches that come before the run.</param>
    /// <param name="batches">The run's batches.</param>
    /// <param name="orders">The orders.</param>
    public static int[] EvenOrders(int batchesBefore, int batches, int orders)
    {
        int[] before = new int[orders];
        for (int order = 0; order < orders; order++)
        {
            before[order] = batchesBefore + 1 + (int)((long)order * batches / orders);
        }

        return before;
    }

    public static int Batches(ReadOnlySpan<RunOutline> runs, BatchKind kind)
    {
        int batches = 0;
        foreach (var run in runs)
        {
            if (run.Kind == kind)
            {
                batches += run.Batches;
            }
        }

        return batches;
    }

    public int Batches(BatchKind kind) => Batches(Runs, kind);

    /// <summary>Whether the line is set up before an entry of <see cref="Runs"/>, rather than going on.</summary>
    public bool StartsRun(int index) => index == 0 || Runs[index].Pause > 0 || Runs[index].Kind != Runs[index - 1].Kind;
}
