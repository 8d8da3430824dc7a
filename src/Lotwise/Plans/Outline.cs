using System.Text;
using Lotwise.Scenarios;

namespace Lotwise.Plans;

/// <summary>A run before it has times and quantities, and the pause that precedes it.</summary>
internal readonly record struct RunOutline(BatchKind Kind, int Batches, double Pause = 0);

/// <summary>A plan's decisions. With a scenario's rates, they determine every time and quantity.</summary>
/// <param name="CycleTime">T.</param>
/// <param name="Runs">The runs in order.</param>
/// <param name="MaterialOrders">m, or 0 without material.</param>
/// <param name="CyclesPerMaterialOrder">u.</param>
/// <param name="MaterialBefore">
/// The batches, numbered from 1, at whose start the orders arrive. Empty if they are evenly spread over a single run
/// and do not line up with its batches.
/// </param>
internal sealed record Outline(
    double CycleTime, RunOutline[] Runs, int MaterialOrders, int CyclesPerMaterialOrder, int[] MaterialBefore)
{
    /// <summary>The unit of its times, if known.</summary>
    public TimeUnit? TimeUnit { get; init; }

    public string Sequence => Spell(Runs);

    /// <summary>The letters if they are few, and otherwise each run as a count and a letter, without the middle of a long sequence.</summary>
    public string Brief => Batches(BatchKind.New) + Batches(BatchKind.Remanufactured) <= 9 ? Sequence
        : Runs.Length > 7 ? $"{Counted(Runs[..3])} ... {Counted(Runs[^2..])} ({Words.Count(Runs.Length)} runs)"
        : Counted(Runs);

    /// <summary>Its sequence and its material orders, in a few words.</summary>
    public string Shape => MaterialOrders == 0 ? Brief : $"{Brief}, {Words.Orders(MaterialOrders, CyclesPerMaterialOrder)}";

    public static string Spell(RunOutline[] runs)
    {
        var letters = new StringBuilder();
        foreach (var run in runs)
        {
            letters.Append(run.Kind.Letter(), run.Batches);
        }

        return letters.ToString();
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

    private static string Counted(RunOutline[] runs) => string.Join(' ', runs.Select(run => $"{run.Batches}{run.Kind.Letter()}"));
}
