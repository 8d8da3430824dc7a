using System.Text;

namespace Lotwise.Model;

/// <summary>
/// A plan's sequence in a few characters, such as <c>MM-MM-RRRR</c> or <c>12R 7M</c>. M is a new batch, R a
/// remanufactured one, and a dash is a pause.
/// </summary>
public sealed class ShortSequence : ITerm
{
    /// <summary>With more batches, each run is written as a count and a letter.</summary>
    private const int MostLetters = 9;

    /// <summary>With more runs, the middle is left out.</summary>
    private const int MostRuns = 7;

    private readonly RunOutline[] runs;

    internal ShortSequence(RunOutline[] runs) => this.runs = runs;

    /// <summary>The runs that it stands for, whichever buyers they serve.</summary>
    public IReadOnlyList<RunOutline> Runs => Array.AsReadOnly(runs);

    /// <summary>The characters.</summary>
    public string Name
    {
        get
        {
            int batches =
                PlanOutline.Batches(runs, BatchKind.New) + PlanOutline.Batches(runs, BatchKind.Remanufactured);
            if (batches <= MostLetters)
            {
                return Spell(runs, Letters, between: "");
            }

            if (runs.Length <= MostRuns)
            {
                return Counted(runs);
            }

            return $"{Counted(runs[..3])} ... {Counted(runs[^2..])} ({Words.Count(runs.Length)} runs)";
        }
    }

    /// <summary>Its <see cref="Name"/>.</summary>
    public override string ToString() => Name;

    private static string Letters(RunOutline run) => new(run.Kind.Letter(), run.Batches);

    private static string Counted(RunOutline[] runs) =>
        Spell(runs, run => $"{run.Batches}{run.Kind.Letter()}", between: " ");

    private static string Spell(RunOutline[] runs, Func<RunOutline, string> spellRun, string between)
    {
        var text = new StringBuilder();
        foreach (var run in runs)
        {
            if (text.Length > 0)
            {
                text.Append(run.Pause > 0 ? "-" : between);
            }

            text.Append(spellRun(run));
        }

        return text.ToString();
    }
}
