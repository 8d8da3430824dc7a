using Lotwise.Numerics;

namespace Lotwise.Searches.LineSchedule;

/// <summary>Finds a line's schedule: the runs of all its items, with their batches, orders and times.</summary>
/// <remarks>
/// <para>It claims no proof, and works in three parts.</para>
/// <list type="number">
/// <item>It rids the <see cref="FirstSchedule"/> of its lateness, so that there soon is one that can be run.</item>
/// <item>It gives each item the runs that would be best for it alone: see <see cref="LotSizer"/>.</item>
/// <item>It fits them together by simulated annealing, in two chains: see <see cref="CoolingPlan"/>.</item>
/// </list>
/// <para>The number of chains and their seeds are fixed, so the result does not depend on the threads.</para>
/// </remarks>
internal sealed class LineSearch(LineProblem problem, SearchEffort effort)
{
    private const int Chains = 2;

    /// <summary>On a shared line, each run gets this share of the budget in each chain.</summary>
    private const double BudgetPerRun = 0.0075;

    /// <summary>
    /// A very small schedule is searched as long as one with this many runs, which still takes no time.
    /// </summary>
    private const int FewestRunsCounted = 16;

    /// <summary>A line with fewer items has less to fit together, and gets that much less.</summary>
    private const double ItemsOfSharedLine = 4;

    /// <summary>However many runs an item has, it gets no more than this share of the budget in each chain.</summary>
    private const double MostBudgetPerItem = 0.15;

    /// <summary>
    /// Above this load, setups included, runs are so much in each other's way that the search needs longer.
    /// </summary>
    private const double LoadOfBusyLine = 0.65;

    /// <summary>What the steps of such a line are multiplied by.</summary>
    private const double BudgetOfBusyLine = 1.6;

    /// <summary>However small the budget, each run gets these steps, so that the schedule can be run.</summary>
    private const long FewestStepsPerRun = 2_000;

    /// <summary>Lot sizing may take this share of the steps of a chain.</summary>
    private const double ShareForLotSizing = 0.5;

    /// <summary>
    /// With fewer steps for each run, the chains start cooler, since they have no time to undo much disorder.
    /// </summary>
    private const double StepsPerRunForFullHeat = 100_000;

    /// <summary>More heat would only break up the runs of a previous schedule.</summary>
    private const double HeatWithPreviousRuns = 0.3;

    /// <summary>The progress that is reported once there is a first schedule.</summary>
    private const double ProgressOfFirstSchedule = 0.01;

    private List<RunDraft> best = [];
    private Price bestPrice;

    /// <summary>Improves a schedule. Call it once.</summary>
    public LineState Improve(LineState first)
    {
        best = first.ToDrafts();
        bestPrice = first.Price;
        int runs = Math.Max(1, best.Count);
        KeepIfBest(RemoveLateness(Load(best), runs));
        effort.OnProgress?.Invoke(ProgressOfFirstSchedule);

        using var interruption = CancellationTokenSource.CreateLinkedTokenSource(effort.Stop, effort.Budget.Token);
        long steps = StepsFor(runs, IsBusy(first));
        var start = Load(best);
        if (LineLotSizing.Resize(start, ShareForLotSizing * steps / runs, effort, interruption.Token))
        {
            KeepIfBest(RemoveLateness(start, runs));
        }

        double heat = Math.Min(1, steps / (runs * StepsPerRunForFullHeat));
        if (problem.HasPreviousRuns)
        {
            heat *= HeatWithPreviousRuns;
        }

        Anneal(start.ToDrafts(), new CoolingPlan(steps, heat), interruption.Token);
        effort.Budget.Token.ThrowIfCancellationRequested();
        return Load(best);
    }

    private bool IsBusy(LineState state)
    {
        double minutes = state.Sequence.Runs.Sum(run => (double)run.SetupMinutes + run.Duration);
        return problem.Items.Count > 1 && minutes > LoadOfBusyLine * problem.Clock.WorkedBy(problem.Horizon);
    }

    /// <summary>The work of one chain.</summary>
    private long StepsFor(int runs, bool isBusy)
    {
        int items = problem.Items.Count;
        double forRuns = BudgetPerRun * Math.Max(runs, FewestRunsCounted) * Math.Min(1, items / ItemsOfSharedLine);
        double share = Math.Min(forRuns, MostBudgetPerItem * items);
        if (isBusy)
        {
            share *= BudgetOfBusyLine;
        }

        double steps = Math.Min(share * effort.Budget.Steps, long.MaxValue / 4);
        return Math.Max((long)steps, FewestStepsPerRun * runs);
    }

    /// <summary>Takes only moves that help, for a short while. A request to stop does not end this.</summary>
    private LineState RemoveLateness(LineState state, int runs)
    {
        var stage = new Stage(FewestStepsPerRun * runs, Temperature: 0, PenaltyShare: 1, MayLeaveCycles: false)
        {
            EndsOnceOnTime = true,
        };
        long stepsBefore = state.Steps;
        new Annealer(state, seed: 0).Run(stage, effort.Budget.Token);
        effort.Budget.Spend(state.Steps - stepsBefore);
        return state;
    }

    private void Anneal(List<RunDraft> start, CoolingPlan cooling, CancellationToken interruption)
    {
        Annealer[] chains = [.. Enumerable.Range(1, Chains).Select(seed => new Annealer(Load(start), (ulong)seed))];
        for (int number = 0; number < CoolingPlan.Stages && !interruption.IsCancellationRequested; number++)
        {
            // The last stage only polishes, so one chain gives it to the best schedule.
            if (number == CoolingPlan.Stages - 1)
            {
                chains[0].State = Load(best);
            }

            bool isLate = bestPrice.Severity > 0;
            Stage[] stages =
            [
                cooling.StageAt(number, startsHot: false, isLate),
                cooling.StageAt(number, startsHot: true, isLate),
            ];
            effort.Budget.Spend(stages.Sum(stage => stage.Steps));
            Workers.For(
                Chains,
                effort.Threads,
                chain => chains[chain].Run(stages[chain], interruption),
                effort.Budget.Token
            );
            Array.ForEach(chains, chain => KeepIfBest(chain.State));
            if (CoolingPlan.SelectsAfter(number))
            {
                FollowLeader(chains, stages[0].PenaltyShare);
            }

            effort.OnProgress?.Invoke((number + 1.0) / CoolingPlan.Stages);
        }
    }

    private void KeepIfBest(LineState state)
    {
        if (state.Price.IsBetterThan(bestPrice))
        {
            best = state.ToDrafts();
            bestPrice = state.Price;
        }
    }

    private void FollowLeader(Annealer[] chains, double penaltyShare)
    {
        var leader = chains.MinBy(chain => chain.State.Price.Cost + (penaltyShare * chain.State.Price.Penalty))!;
        var drafts = leader.State.ToDrafts();
        foreach (var chain in chains.Where(chain => chain != leader))
        {
            chain.State = Load(drafts);
        }
    }

    private LineState Load(IReadOnlyList<RunDraft> drafts) =>
        LineState.Of(problem, drafts) ?? throw new InvalidOperationException("A schedule that held cannot be loaded.");
}
