using Lotwise.Model;
using Lotwise.Numerics;

namespace Lotwise.Searches.Buyers;

/// <summary>One attempt of the search for several buyers. <see cref="BuyerRestarts"/> makes several.</summary>
/// <remarks>
/// The orders of deliveries are too many to search them all, so the plan and the bound have separate sources.
/// <see cref="Annealing"/> finds the plan. <see cref="CycleScan"/> finds the least, over all cycle times, of the bounds
/// from <see cref="BuyerBounds"/>. A single run gets more: in blocks its bound is exact, and in any order it has the
/// closer <see cref="LagrangianBound"/> and, where that is within reach, a proof by <see cref="DeliverySearch"/>.
/// A closed loop has the closer bound of <see cref="FamilySearch"/>.
/// </remarks>
/// <param name="search">The search's state.</param>
/// <param name="goal">How far to work on the bound for its own sake. The plans are the same for any.</param>
internal sealed class BuyerSearch(SearchState search, SearchGoal goal)
{
    /// <summary>On windows of this relative width, a bound is within a few parts in a million of its least.</summary>
    private const double FinePrecision = 0.004;

    /// <summary>A proof lists the counts of every open window, so it takes fewer and wider ones.</summary>
    private const double ProofPrecision = 5 * FinePrecision;

    /// <summary>No proof is tried if the best plan's deliveries can be arranged in over e⁴² ways, about 10¹⁸.</summary>
    private const double MostLogArrangements = 42;

    /// <summary>The annealing starts from cycle times up to this many factors of √2 from the typical one.</summary>
    private const int StartingTimesEachWay = 7;

    /// <summary>The annealing without pauses gets one part in this many of the work limit, as does the bound.</summary>
    private const int WorkDivisor = 3;

    /// <summary>
    /// Several runs in blocks leave far fewer choices than a free order, and get this much less work.
    /// </summary>
    private const int BlocksDivisor = 4;

    private const int PricingRounds = 4;

    /// <summary>The prices take more iterations for more buyers, up to this many.</summary>
    private const int MostBuyersForIterations = 16;

    private readonly Chain chain = search.Chain;
    private readonly BuyerBounds formulas = new(search.Chain, search.Choices.Counts);
    private readonly CycleScan scan = new(search);

    private bool HasPlansWithPauses => chain.MayPause && chain.MostRuns > 1;

    private bool WantsBound => goal is SearchGoal.PlanAndBound or SearchGoal.PlanAndRoughBound;

    /// <summary>
    /// The bound for plans with pauses is the lowest, so a closer one for the rest would not narrow the gap.
    /// </summary>
    private bool WantsCloseBound => goal == SearchGoal.PlanAndBound && !HasPlansWithPauses;

    private long WorkForSeveralRuns =>
        chain.Scenario.DeliveryOrder == DeliveryOrder.Blocks ? search.WorkLimit / BlocksDivisor : search.WorkLimit;

    /// <summary>Offers the cheapest plans to the search, and leaves open what it cannot rule out.</summary>
    public void Run()
    {
        SearchWithoutPauses();
        if (search.TryBeginPauses() && HasPlansWithPauses)
        {
            SearchWithPauses();
        }
    }

    private static double LogFactorial(int count) => Enumerable.Range(1, count).Sum(factor => Math.Log(factor));

    private void SearchWithoutPauses()
    {
        if (search.Choices.NewBatchesOfOneRun.IsEmpty)
        {
            // The fixed arrivals of material leave no plan without pauses.
            return;
        }

        var pricer = new DeliverySequencePricer(search, mostRunsWithPauses: null);
        if (chain.IsClosedLoop)
        {
            SearchClosedLoop(pricer);
        }
        else
        {
            SearchOneRun(pricer);
        }
    }

    private void SearchClosedLoop(DeliverySequencePricer pricer)
    {
        // The line stands once in a cycle, unless it also stands for the setups of any number of runs.
        double mostStops = chain.HasSetupTimes ? double.PositiveInfinity : 1;
        var bounds = formulas.AnyOrder(mostRuns: double.PositiveInfinity, mostStops);
        Anneal(pricer, bounds, WorkForSeveralRuns / WorkDivisor);
        if (LowestBound(bounds) is { } lowest && BoundFromShapes() is { } byShape)
        {
            search.LeaveOpen(Math.Max(lowest, byShape));
        }

        search.EndFamily("all runs without pauses", Bounds.Cycle | Bounds.Count | Bounds.Order);
    }

    /// <summary>
    /// A closer bound on a closed loop, 0 if there is none, or null if it rules out every cheaper plan.
    /// </summary>
    private double? BoundFromShapes()
    {
        if (!WantsCloseBound || !search.HasPlan || search.IsExhausted || chain.HasSetupTimes)
        {
            return 0;
        }

        return new FamilySearch(search, search.Steps + (search.WorkLimit / WorkDivisor)).LowestBound();
    }

    private void SearchOneRun(DeliverySequencePricer pricer)
    {
        // Blocks are allowed in a free order too. Their bound is exact, so the best counts of each window are a plan.
        var inBlocks = formulas.OneRunInBlocks();
        var openInBlocks = scan.LowestOpenWindow([inBlocks], TimeWindow.Slack, window => OfferBlocks(pricer, window));
        if (pricer.KeepsBlocks && openInBlocks is null)
        {
            search.EndFamily("one run, in blocks", Bounds.Cycle);
            return;
        }

        List<CostBound> bounds = pricer.KeepsBlocks ? [inBlocks] : formulas.AnyOrder(mostRuns: 1, mostStops: 1);
        Anneal(pricer, bounds, search.WorkLimit / WorkDivisor);
        if (!pricer.KeepsBlocks && (WantsCloseBound || IsProofInReach(pricer)))
        {
            AddLagrangianBounds(bounds);
        }

        if (scan.LowestOpenWindow(bounds, FinePrecision) is { } lowest && !TryToProve(pricer, bounds))
        {
            search.LeaveOpen(lowest.Bound);
        }

        search.EndFamily("one run", Bounds.Cycle | Bounds.Count | Bounds.Order);
    }

    private void SearchWithPauses()
    {
        var stages = new PauseStages(search, WorkForSeveralRuns);
        stages.Run();
        if (LowestBound(stages.BoundsUpTo(chain.MostRuns)) is { } lowest)
        {
            search.LeaveOpen(lowest);
        }

        search.EndFamily("runs with pauses", Bounds.Cycle);
    }

    /// <summary>Offers the plans in blocks whose counts are the best at the two ends of a window.</summary>
    private static void OfferBlocks(DeliverySequencePricer pricer, BoundedWindow window)
    {
        foreach (var end in WindowEnd.BothOf(window.Window))
        {
            var terms = window.Source.Deliveries;
            int[] counts = Array.ConvertAll(terms, term => (int)Math.Min(term.Cheapest(end).Count, SizeLimits.Count));
            pricer.OfferBlocks(counts);
        }
    }

    /// <summary>The least of some bounds, 0 if it is not wanted, or null if they rule out every cheaper plan.</summary>
    private double? LowestBound(List<CostBound> bounds) =>
        WantsBound ? scan.LowestOpenWindow(bounds, FinePrecision)?.Bound : 0;

    /// <summary>The typical cycle time, and then ever longer and shorter ones in turn.</summary>
    private List<double> TimesAroundTypicalCycle()
    {
        List<double> times = [scan.TypicalCycle];
        for (int factors = 1; factors <= StartingTimesEachWay; factors++)
        {
            times.Add(scan.TypicalCycle * Math.Pow(2, factors / 2.0));
            times.Add(scan.TypicalCycle * Math.Pow(2, -factors / 2.0));
        }

        return times;
    }

    /// <summary>Anneals for some steps, unless the bounds already rule out every cheaper plan.</summary>
    private void Anneal(DeliverySequencePricer pricer, List<CostBound> bounds, long work)
    {
        double[] times = scan.StartingTimes(bounds, TimesAroundTypicalCycle());
        if (times.Length > 0)
        {
            var annealing = new Annealing(search, pricer, search.FirstPlanSteps);
            annealing.Run(new StartingSequences(search, bounds[0], pricer), times, work);
        }
    }

    /// <summary>
    /// Adds a bound for each round of prices on the line's time. The first round is for the best plan's cycle time, and
    /// each later one for the cycle time at which the bounds so far are lowest.
    /// </summary>
    private void AddLagrangianBounds(List<CostBound> bounds)
    {
        var lagrangian = new LagrangianBound(search, bounds[0]);
        for (int round = 0; round < PricingRounds && search.HasPlan && !search.IsExhausted; round++)
        {
            if (scan.LowestOpenWindow(bounds, CycleScan.RoughPrecision) is not { } lowest)
            {
                continue;
            }

            var bestPlan = search.Shortlist.Plans[0];
            double cycleTime = round == 0 ? bestPlan.Priced.CycleTime : lowest.Middle;
            if (cycleTime is > 0 and < double.PositiveInfinity)
            {
                var effort = round == 0 ? PricingEffort.FirstRound : PricingEffort.LaterRound;
                int iterations = effort.IterationsPerBuyer * Math.Min(chain.Buyers.Length, MostBuyersForIterations);
                long work = search.WorkLimit / effort.WorkLimitDivisor;
                bounds.Add(lagrangian.Improve(new PricingGoal(cycleTime, bestPlan.Cost, iterations, work)));
            }
        }
    }

    private bool IsProofInReach(DeliverySequencePricer pricer) =>
        !search.HasPlan || pricer.KeepsBlocks || LogArrangements(search.Shortlist.Plans[0]) <= MostLogArrangements;

    /// <summary>Searches all plans of one run that the bounds leave open, if they are few enough.</summary>
    /// <returns>Whether that search came to its end.</returns>
    private bool TryToProve(DeliverySequencePricer pricer, List<CostBound> bounds)
    {
        if (!IsProofInReach(pricer))
        {
            return false;
        }

        long work = search.HasPlan ? Math.Min(search.WorkLimit / 2, search.StepsLeft) : search.FirstPlanSteps / 2;
        var deliverySearch = new DeliverySearch(search, pricer, workLimit: search.Steps + work);
        return deliverySearch.TrySearchAll(scan.OpenWindows(bounds, ProofPrecision));
    }

    /// <summary>
    /// The logarithm of the number of ways to arrange a plan's deliveries, a multinomial coefficient.
    /// </summary>
    private static double LogArrangements(Candidate plan)
    {
        int[] counts = [.. plan.Runs.GroupBy(run => run.BuyerIndex).Select(runs => runs.Sum(run => run.Batches))];
        return LogFactorial(counts.Sum()) - counts.Sum(LogFactorial);
    }

    /// <summary>What a round of prices may take. Later rounds go on from the prices before, and need less.</summary>
    private readonly record struct PricingEffort(int IterationsPerBuyer, int WorkLimitDivisor)
    {
        public static PricingEffort FirstRound => new(IterationsPerBuyer: 30, WorkLimitDivisor: 8);

        public static PricingEffort LaterRound => new(IterationsPerBuyer: 10, WorkLimitDivisor: 24);
    }
}
