using System.Text;

namespace Lotwise.Model;

/// <summary>Equal batches for one buyer, before they have times and quantities.</summary>
/// <param name="Kind">Their kind.</param>
/// <param name="Batches">How many.</param>
/// <param name="Pause">The time before them, a setup's included. Without one, batches of the same kind as before go on with the same run.</param>
/// <param name="Buyer">The buyer's place in the list.</param>
internal readonly record struct RunOutline(BatchKind Kind, int Batches, double Pause = 0, int Buyer = 0);

/// <summary>A plan's decisions. With a scenario's rates, they determine every time and quantity.</summary>
/// <param name="CycleTime">T.</param>
/// <param name="Runs">The runs in order.</param>
/// <param name="MaterialOrders">m, or 0 without material.</param>
/// <param name="CyclesPerMaterialOrder">u.</param>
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

    public string Sequence => Spell(Runs);

    /// <summary>The names of its buyers if there are several.</summary>
    public string[] Buyers { get; init; } = [];

    /// <summary>Whether each buyer's batches within each run follow each other.</summary>
    public bool IsInBlocks
    {
        get
        {
            int run = 0;
            return Runs.Select(
                        (part, index) =>
                            (
                                run += part.Pause > 0 || (index > 0 && part.Kind != Runs[index - 1].Kind) ? 1 : 0,
                                part.Buyer
                            )
                    )
                    .Distinct()
                    .Count() == Runs.Length;
        }
    }

    /// <summary>The runs, whichever buyers they serve.</summary>
    public RunOutline[] WholeRuns => Buyers.Length == 0 ? Runs : Join(Runs.Select(run => run with { Buyer = 0 }));

    /// <summary>
    /// The letters if they are few, and otherwise each run as a count and a letter, without the middle of a long sequence. A dash is a pause.
    /// </summary>
    public string Brief =>
        WholeRuns is var runs && Batches(BatchKind.New) + Batches(BatchKind.Remanufactured) <= 9
            ? Spell(runs, run => new(run.Kind.Letter(), run.Batches), "")
        : runs.Length > 7 ? $"{Counted(runs[..3])} ... {Counted(runs[^2..])} ({Words.Count(runs.Length)} runs)"
        : Counted(runs);

    /// <summary>Its sequence and its material orders, in a few words.</summary>
    public string Shape =>
        MaterialOrders == 0 ? Brief : $"{Brief}, {Words.Orders(MaterialOrders, CyclesPerMaterialOrder)}";

    public static string Spell(RunOutline[] runs)
    {
        var letters = new StringBuilder();
        foreach (var run in runs)
        {
            letters.Append(run.Kind.Letter(), run.Batches);
        }

        return letters.ToString();
    }

    /// <summary>Joins neighbours that have the same kind and buyer, and no pause between them.</summary>
    public static RunOutline[] Join(IEnumerable<RunOutline> parts)
    {
        List<RunOutline> runs = [];
        foreach (var part in parts)
        {
            bool goesOn = runs.Count > 0 && (runs[^1].Kind, runs[^1].Buyer, 0.0) == (part.Kind, part.Buyer, part.Pause);
            runs.AddRange(goesOn ? [] : [part with { Batches = 0 }]);
            runs[^1] = runs[^1] with { Batches = runs[^1].Batches + part.Batches };
        }

        return [.. runs];
    }

    public static RunOutline[] RunsOf(string sequence)
    {
        var runs = new List<RunOutline>();
        for (var rest = sequence.AsSpan(); !rest.IsEmpty; rest = rest[runs[^1].Batches..])
        {
            int length = rest.IndexOfAnyExcept(rest[0]);
            runs.Add(new(rest[0] == 'M' ? BatchKind.New : BatchKind.Remanufactured, length < 0 ? rest.Length : length));
        }

        return [.. runs];
    }

    /// <summary>Where orders arrive that split one run of new batches as evenly as whole batches allow.</summary>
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
            batches += run.Kind == kind ? run.Batches : 0;
        }

        return batches;
    }

    public int Batches(BatchKind kind) => Batches(Runs, kind);

    private static string Counted(RunOutline[] runs) => Spell(runs, run => $"{run.Batches}{run.Kind.Letter()}", " ");

    private static string Spell(RunOutline[] runs, Func<RunOutline, string> word, string between)
    {
        string[] words = new string[runs.Length];
        for (int index = 0; index < runs.Length; index++)
        {
            words[index] =
                (
                    index == 0 ? ""
                    : runs[index].Pause > 0 ? "-"
                    : between
                ) + word(runs[index]);
        }

        return string.Concat(words);
    }
}
