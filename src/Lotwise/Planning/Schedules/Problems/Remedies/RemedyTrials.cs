using Lotwise.Searches.LineSchedule;

namespace Lotwise.Planning.Schedules;

/// <summary>Tries remedies by scheduling a line again with each. Use it once.</summary>
/// <remarks>
/// The trials share a third of the line's work, however many problems it has. The problems take turns, the gravest
/// first. If there are too many for each to have its own trials, a sort of remedy is tried for all their items at once.
/// </remarks>
internal sealed class RemedyTrials(LineTask task, IReadOnlyList<ItemOutcome> scheduled, SearchEffort effort)
{
    private const int BudgetDivisor = 3;

    /// <summary>A trial is worth about this much of a work limit. With less, its search finds too little.</summary>
    private const long StepsPerTrial = 400_000;

    /// <summary>However small the work limit, a line gets this many trials, so that it has a remedy to name.</summary>
    private const int FewestTrials = 6;

    private const int MostTrials = 16;

    /// <summary>The trials that a problem usually takes.</summary>
    private const int TrialsPerProblem = 3;

    /// <summary>
    /// A trial's search is shorter, so its demand may wait this many times as much without any harm done.
    /// </summary>
    private const double HarmlessWaiting = 1.05;

    private readonly LineTask withStocks = task.WithStocksOf(scheduled);
    private readonly int allowed = (int)
        Math.Clamp(effort.Budget.Steps / BudgetDivisor / StepsPerTrial, FewestTrials, MostTrials);
    private readonly Dictionary<string, Trial> trialOfRemedy = [];
    private int used;

    public void TryFor(IReadOnlyList<Finding> findings)
    {
        bool triesTogether = findings.Count * TrialsPerProblem > allowed;
        bool hasGoneOn = true;
        while (hasGoneOn)
        {
            hasGoneOn = false;
            foreach (var finding in findings)
            {
                if (finding.Next is { } remedy && TrialOf(remedy, triesTogether ? findings : []) is { } trial)
                {
                    finding.Record(trial);
                    hasGoneOn = true;
                }
            }
        }
    }

    private static double Waiting(IReadOnlyList<ItemOutcome> items) => items.Sum(item => item.Replayed.WaitingUnitDays);

    /// <summary>A remedy's trial, or null if it has had none and can have none.</summary>
    /// <param name="remedy">The remedy.</param>
    /// <param name="others">The problems whose next remedies are tried with it, if they are of its sort.</param>
    private Trial? TrialOf(Remedy remedy, IReadOnlyList<Finding> others)
    {
        if (trialOfRemedy.TryGetValue(remedy.Key, out var known))
        {
            return known;
        }

        if (used == allowed || effort.Stop.IsCancellationRequested)
        {
            return null;
        }

        var alike = others
            .Select(finding => finding.Next)
            .OfType<Remedy>()
            .Where(other => other.Sort == remedy.Sort && !trialOfRemedy.ContainsKey(other.Key));
        List<Remedy> together = [.. alike.Prepend(remedy).DistinctBy(each => each.Item)];
        var trial = new Trial(Schedule(together), together);
        if (effort.Stop.IsCancellationRequested)
        {
            return null;
        }

        together.ForEach(each => trialOfRemedy[each.Key] = trial);
        return trial;
    }

    private IReadOnlyList<ItemOutcome>? Schedule(List<Remedy> remedies)
    {
        used++;
        var changed = remedies.Aggregate(withStocks, (current, remedy) => current.With(remedy));
        long steps = Math.Max(1, effort.Budget.Steps / BudgetDivisor / allowed);
        var small = effort with { Budget = effort.Budget with { Steps = steps }, OnProgress = null };
        var items = new LineScheduler(changed, small).Schedule().Scheduled;

        // To pass a shortage on to another item is no remedy.
        bool isUsable = items.Count == scheduled.Count && Waiting(items) <= HarmlessWaiting * Waiting(scheduled);
        return isUsable ? items : null;
    }
}
