namespace Lotwise.Searches.LineSchedule;

/// <summary>Finds a line's schedule: the runs of all its items, with their batches, orders and times.</summary>
/// <remarks>
/// It improves a <see cref="FirstSchedule"/> by simulated annealing. Two chains cool side by side, and now and then the
/// worse one goes on from the better one's schedule. The number of chains and their seeds are fixed, so the result does
/// not depend on the threads. It claims no proof.
/// </remarks>
internal sealed class LineSearch(LineProblem problem, SearchEffort effort)
{
    private const int Chains = 2;
    private const int Stages = 40;
    private static readonly int StagesBetweenSelections = (int)Tune.Get("select", 4);

    /// <summary>The runs that the budget is meant for.</summary>
    private static readonly double RunsPerBudget = Tune.Get("runs", 200);

    /// <summary>However small the budget, each run gets these steps, so that the schedule can be run.</summary>
    private const long FewestStepsPerRun = 2_000;

    private static readonly double Hottest = Tune.Get("hot", 0.15);
    private static readonly double Coldest = Tune.Get("cold", 0.004);
    private static readonly double FirstPenaltyShare = Tune.Get("pen", 0.1);

    /// <summary>With fewer steps for each run, the search starts cooler, since it has no time to undo much disorder.</summary>
    private const double StepsPerRunForFullHeat = 100_000;

    /// <summary>Improves a schedule.</summary>
    public LineState Improve(LineState first)
    {
        var best = first.ToDrafts();
        var bestPrice = first.Price;
        int runs = Math.Max(1, best.Count);
        long steps = StepsFor(runs);
        double hottest = Math.Max(Coldest, Hottest * Math.Min(1, steps / (runs * StepsPerRunForFullHeat)));
        var chains = Enumerable
            .Range(1, Chains)
            .Select(seed => new Annealer(Load(best), (ulong)seed + (ulong)Tune.Get("seed", 0) * 1000))
            .ToArray();
        for (int number = 0; number < Stages && !effort.Stop.IsCancellationRequested; number++)
        {
            var stage = StageAt(number, steps / Stages, hottest, isLate: bestPrice.Severity > 0);
            effort.Budget.Spend(Chains * stage.Steps);
            Run(chains, stage);
            foreach (var state in chains.Select(chain => chain.State))
            {
                if (state.Price.IsBetterThan(bestPrice))
                {
                    best = state.ToDrafts();
                    bestPrice = state.Price;
                }
            }

            if (number == Stages - 2)
            {
                // The last stage only polishes, so it goes to the best schedule.
                chains[0].State = Load(best);
            }
            else if ((number + 1) % StagesBetweenSelections == 0)
            {
                FollowLeader(chains);
            }

            effort.OnProgress?.Invoke((number + 1.0) / Stages);
        }

        effort.Budget.Token.ThrowIfCancellationRequested();
        return Load(best);
    }

    private static Stage StageAt(int number, long steps, double hottest, bool isLate)
    {
        bool mayLeaveCycles = isLate && number >= Stages / 4;

        // The first stage only removes lateness, so that a search that is stopped early has a schedule to show.
        if (number is 0 or Stages - 1)
        {
            return new(steps, Temperature: 0, PenaltyShare: 1, mayLeaveCycles);
        }

        double cooled = (number - 1.0) / (Stages - 3);
        double temperature = hottest * Math.Pow(Coldest / hottest, cooled);
        double penaltyShare = Math.Pow(FirstPenaltyShare, Math.Max(0, 1 - (2 * cooled)));
        return new(steps, temperature, penaltyShare, mayLeaveCycles);
    }

    private long StepsFor(int runs)
    {
        double budgets = Math.Min(runs / RunsPerBudget, problem.Items.Count * 0.15);
        double steps = Math.Min(effort.Budget.Steps * Math.Max(0.05, budgets), long.MaxValue / 4);
        return Math.Max((long)steps, FewestStepsPerRun * runs);
    }

    private void Run(Annealer[] chains, Stage stage)
    {
        using var interruption = CancellationTokenSource.CreateLinkedTokenSource(effort.Stop, effort.Budget.Token);
        if (effort.IsParallel)
        {
            Parallel.ForEach(chains, chain => chain.Run(stage, interruption.Token));
        }
        else
        {
            Array.ForEach(chains, chain => chain.Run(stage, interruption.Token));
        }
    }

    private void FollowLeader(Annealer[] chains)
    {
        var leader = chains.MinBy(chain => chain.State.Price.Total)!;
        var drafts = leader.State.ToDrafts();
        foreach (var chain in chains.Where(chain => chain != leader))
        {
            chain.State = Load(drafts);
        }
    }

    private LineState Load(IReadOnlyList<RunDraft> drafts) =>
        LineState.Of(problem, drafts) ?? throw new InvalidOperationException("A schedule that held cannot be loaded.");
}
