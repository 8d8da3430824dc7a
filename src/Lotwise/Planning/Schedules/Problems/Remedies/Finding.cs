using Lotwise.Model;

namespace Lotwise.Planning.Schedules;

/// <summary>A problem, with the remedies that are still to be tried for it and what the others have shown.</summary>
/// <param name="problem">The problem, without remedies.</param>
/// <param name="remedies">What may help, the most promising first.</param>
/// <param name="measure">What a schedule of the line's items leaves of the problem.</param>
/// <param name="scheduled">The schedule that has the problem.</param>
internal sealed class Finding(
    ScheduleProblem problem,
    IEnumerable<Remedy?> remedies,
    Func<IReadOnlyList<ItemOutcome>, Remainder> measure,
    IReadOnlyList<ItemOutcome> scheduled
)
{
    /// <summary>A remedy helps if it leaves at most this share. Less of a gain may be the search's luck.</summary>
    private const double HelpfulShare = 0.9;

    /// <summary>More remedies than this would only be more to read.</summary>
    private const int EnoughCures = 3;

    private readonly List<Remedy> untried = [.. remedies.OfType<Remedy>()];
    private readonly List<ScheduleRemedy> cures = [];
    private readonly double size = measure(scheduled).Size;
    private double leastLeft = double.PositiveInfinity;
    private ScheduleRemedy? firstRelief;
    private ScheduleRemedy? bestRelief;
    private bool wasTried;

    /// <summary>The remedy to try next, or null if there is none.</summary>
    public Remedy? Next => cures.Count < EnoughCures ? untried.FirstOrDefault() : null;

    /// <summary>Takes note of the trial of the <see cref="Next"/> remedy.</summary>
    public void Record(Trial trial)
    {
        var remedy = untried[0];
        untried.RemoveAt(0);
        wasTried = true;
        var left = trial.Items is null ? null : measure(trial.Items);
        if (left is { Size: 0 })
        {
            cures.Add(trial.ToRemedy($"{remedy.Action}: {Subject(trial)} removes it.", removesProblem: true));
            return;
        }

        bool helps = left?.Size <= HelpfulShare * size;
        if (helps && left!.Size < leastLeft)
        {
            leastLeft = left.Size;
            Phrase words = $"{remedy.Action}: {Subject(trial)} cuts it to {left.Words}.";
            bestRelief = trial.ToRemedy(words, removesProblem: false);
            firstRelief ??= bestRelief;
        }

        // A remedy that has shown an effect is followed up at once, and one that has not after all others.
        if (remedy.Stronger is { } stronger)
        {
            untried.Insert(helps ? 0 : untried.Count, stronger);
        }
    }

    public ScheduleProblem ToProblem(bool wasStopped) =>
        problem with
        {
            Diagnostic = WithRemedies(problem.Diagnostic, wasStopped),
            Remedies = Advice(),
        };

    /// <summary>Adds the words of the remedies, or else says why there is none.</summary>
    public Diagnostic WithRemedies(Diagnostic diagnostic, bool wasStopped)
    {
        var advice = Advice();
        if (advice.Count == 0)
        {
            return diagnostic with { Problem = $"{diagnostic.Problem} {NoRemedy(wasStopped)}" };
        }

        foreach (var remedy in advice)
        {
            diagnostic = diagnostic.WithRemedy(remedy.Advice);
        }

        return diagnostic;
    }

    /// <summary>The remedies that remove the problem, or else the one that shrinks it most.</summary>
    private List<ScheduleRemedy> Advice()
    {
        List<ScheduleRemedy> advice = [.. cures];
        if (advice.Count == 0 && bestRelief is not null)
        {
            advice.Add(bestRelief);
        }

        // The last shortage of an overload may take far more overtime than most of them, so the small dose counts too.
        if (problem.Kind == ProblemKind.Overload && firstRelief is not null && !advice.Contains(firstRelief))
        {
            advice.Add(firstRelief);
        }

        return advice;
    }

    private static Phrase Subject(Trial trial)
    {
        if (trial.OtherItems == 0)
        {
            return $"that";
        }

        var others = Shown.Count(trial.OtherItems, "other item", "other items");
        return $"with the same remedy for {others} of the line, that";
    }

    private Phrase NoRemedy(bool wasStopped)
    {
        if (wasTried)
        {
            return $"None of the remedies that were tried helps.";
        }

        if (untried.Count == 0)
        {
            return $"Lotwise knows no remedy to try.";
        }

        if (wasStopped)
        {
            return $"No remedy was tried, since the search was stopped.";
        }

        return $"No remedy was tried, since the line's trials went to its other problems.";
    }
}
