using Lotwise.Model;
using Lotwise.Replay.Schedules;
using Lotwise.Searches.LineSchedule;

namespace Lotwise.Planning.Schedules;

/// <summary>
/// What is wrong with a line's schedule: each problem with its cause, and the remedies that were tried.
/// </summary>
internal sealed class LineProblems
{
    private readonly Dictionary<PlacedDip, Diagnostic> ofShortage = [];

    /// <summary>The problems: the gravest kind first, and then by date.</summary>
    public IReadOnlyList<ScheduleProblem> All { get; private set; } = [];

    public static LineProblems Of(LineTask task, LineFrame frame, IReadOnlyList<ItemOutcome> items, SearchEffort effort)
    {
        var problems = new LineProblems();
        if (items.Any(HasProblem))
        {
            problems.Find(task, frame, items, effort);
        }

        return problems;
    }

    /// <summary>An item's own problems, and those of its line.</summary>
    public List<ScheduleProblem> OfItem(int place) => [.. All.Where(problem => (problem.ItemIndex ?? place) == place)];

    /// <summary>The cause and the remedies of the problem that a shortage belongs to.</summary>
    public Diagnostic Explain(int place, StockDip shortage) => ofShortage[new(place, shortage)];

    private static bool HasProblem(ItemOutcome item) =>
        item.Replayed.Shortages.Count + item.Replayed.BelowMinimum.Count > 0 || ExcessEmissions.Of(item) > 0;

    private static ItemOutcome Same(ItemOutcome item, IReadOnlyList<ItemOutcome> trial) =>
        trial.First(other => other.Item.Place == item.Item.Place);

    /// <summary>The demand that still waits for the causes of some shortages.</summary>
    private static Remainder WaitingIn(IReadOnlyList<ItemOutcome> trial, List<LowStock> shortages)
    {
        double left = shortages.Sum(low => Remainder.Of(low.LeftIn(Same(low.Outcome, trial).Replayed)).Size);
        double share = left / shortages.Sum(low => Remainder.Of(low.Dips).Size);
        return new(left, $"about {Shown.Rounded(100 * share, 2)}% of the waiting");
    }

    private static Remainder ExcessIn(ItemOutcome trial)
    {
        double excess = ExcessEmissions.Of(trial);
        return new(excess, $"{Shown.Rounded(excess)} over the cap");
    }

    private void Find(LineTask task, LineFrame frame, IReadOnlyList<ItemOutcome> items, SearchEffort effort)
    {
        var needs = items.ToDictionary(item => item.Item.Place, item => new ItemNeeds(item.Item, frame));
        bool hasShortage = items.Any(item => item.Replayed.Shortages.Count > 0);
        var line = new LineFacts(frame, items, hasShortage ? Overload.Of([.. needs.Values], frame) : null);
        var unordered = items.SelectMany(item => LowStock.Of(item, needs[item.Item.Place], line));
        List<LowStock> lowStocks = [.. unordered.OrderBy(low => low.Kind).ThenBy(low => low.Time.Start)];
        var choice = new RemedyChoice(line, lowStocks);

        var ofLowStocks = lowStocks.ConvertAll(low =>
            FindingOf(low, low.ToProblem(), choice.For(low, needs[low.Item.Place]), items)
        );
        List<Finding> findings =
        [
            .. OfOverload(lowStocks, line, choice),
            .. ofLowStocks,
            .. OfLateEvents(lowStocks, line, choice),
            .. OfEmissions(line, choice),
        ];
        new RemedyTrials(task, items, effort).TryFor(findings);

        bool wasStopped = effort.Stop.IsCancellationRequested;
        var problems = findings.Select(finding => finding.ToProblem(wasStopped) with { Line = task.Name });
        All = [.. problems.OrderBy(problem => problem.Kind).ThenBy(problem => problem.Start)];
        foreach (var (low, finding) in lowStocks.Zip(ofLowStocks))
        {
            if (low.Kind == ProblemKind.Shortage)
            {
                var diagnostic = finding.WithRemedies(low.Why(), wasStopped);
                low.Dips.ForEach(dip => ofShortage[new(low.Item.Place, dip)] = diagnostic);
            }
        }
    }

    private static Finding FindingOf(
        LowStock low,
        ScheduleProblem problem,
        Remedy?[] remedies,
        IReadOnlyList<ItemOutcome> items
    ) => new(problem, remedies, trial => Remainder.Of(low.LeftIn(Same(low.Outcome, trial).Replayed)), items);

    /// <summary>An overload's size is that of the shortages that it causes.</summary>
    private static IEnumerable<Finding> OfOverload(List<LowStock> lowStocks, LineFacts line, RemedyChoice choice)
    {
        if (line.Overload is not { } overload)
        {
            return [];
        }

        var shortages = lowStocks.FindAll(low => low.Kind == ProblemKind.Shortage);
        var own = shortages.FindAll(low => low.Cause.Kind == CauseKind.Overload);
        var measured = own.Count > 0 ? own : shortages;
        return [new(overload.ToProblem(), choice.ForOverload, trial => WaitingIn(trial, measured), line.Items)];
    }

    private static IEnumerable<Finding> OfLateEvents(List<LowStock> lowStocks, LineFacts line, RemedyChoice choice) =>
        lowStocks
            .Where(low => low.Cause.Late is not null)
            .DistinctBy(low => low.Cause.Late!.Event, ReferenceEqualityComparer.Instance)
            .Select(low => FindingOf(low, low.ToProblem(low.Cause.Late!), choice.ForLateEvent(low), line.Items));

    private static IEnumerable<Finding> OfEmissions(LineFacts line, RemedyChoice choice)
    {
        foreach (var item in line.Items.Where(item => ExcessEmissions.Of(item) > 0))
        {
            var problem = ExcessEmissions.ToProblem(item, line.Frame);
            yield return new(problem, choice.ForEmissions(item), trial => ExcessIn(Same(item, trial)), line.Items);
        }
    }

    private sealed record PlacedDip(int Item, StockDip Dip);
}
