using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Searches;

namespace Lotwise.Planning;

/// <summary>Takes a scenario through its checks and searches to a result.</summary>
/// <remarks>
/// The searches are nested. Innermost is the search for the cheapest cycle at one remanufactured rate. If the rate is
/// free, <see cref="RateSearch"/> calls it for many rates. Both leave out any <see cref="MinimumStock"/>, which is
/// added to their result. If there is a fill rate to hold, <see cref="SafetySearch"/> starts from the best plan without
/// safety stock. Last, <see cref="LimitCosts"/> solves again without each limit.
/// </remarks>
internal sealed class Solver(SolveOptions options, CancellationToken cancellation)
{
    /// <summary>Each search that only tells what a limit costs gets the work limit divided by this.</summary>
    private const int LimitCostDivisor = 4;

    /// <summary>About what it takes to replay and write a small plan.</summary>
    private const int ReplaySteps = 200;

    /// <summary>The budget of one search.</summary>
    public WorkBudget Budget => new(options.WorkLimit, options.Allowance, cancellation);

    /// <summary>What the results of its searches are used for.</summary>
    private SearchGoal Goal { get; init; }

    /// <summary>The best plan, with what its limits cost and with any warnings about the input.</summary>
    public Result Solve(Scenario scenario)
    {
        var result = scenario.HasLimits ? BestWithLimitCosts(scenario) : Best(scenario);
        return InputWarnings.Add(scenario, result);
    }

    /// <summary>The figures of a given plan, and how far it is from the best.</summary>
    public Result Price(Scenario scenario, PlanOutline outline)
    {
        var priced = Repricing.Price(scenario, outline, () => Best(scenario));

        // What the limits cost is told only of the best plan. They are not all that holds another plan back.
        if (scenario.HasLimits && priced.Status == Status.Optimal)
        {
            var sideSolver = ForLimitCosts();
            var unlimited = sideSolver.Best(Limit.WithoutAny(scenario));
            priced = LimitCosts.Add(scenario, priced, unlimited, sideSolver.Best);
        }

        return InputWarnings.Add(scenario, priced);
    }

    /// <summary>The best plan alone, without the cost of its limits and without warnings.</summary>
    public Result Best(Scenario scenario) => Best(scenario, firstOfTwoRuns: null);

    /// <summary>
    /// A closed loop's best plan with all batches of one kind first. The chain must be known to have some plan.
    /// </summary>
    public Result InTwoRuns(Scenario scenario, BatchKind first)
    {
        var result = Best(scenario, first);
        if (!result.HasPlan)
        {
            return result;
        }

        return result with
        {
            ProofScope = $"plans with all {first.Word()} batches first",
        };
    }

    /// <summary>
    /// Whether the proven best plan without any limits keeps to them all, and so is the best with them.
    /// </summary>
    private static bool IsBestWithinLimits(Scenario scenario, Result unlimited)
    {
        if (!unlimited.HasPlan || unlimited.Status != Status.Optimal)
        {
            return false;
        }

        // Free material is left out of a plan, unless a minimum order brings it in.
        bool lacksMaterialOrders = scenario.MinMaterialOrder > 0 && unlimited.MaterialPolicy is null;
        return !lacksMaterialOrders && Limit.Breach(scenario, unlimited.Figures) is null;
    }

    private Solver ForLimitCosts() => OnTheSide(options.WorkLimit / LimitCostDivisor, SearchGoal.Plan);

    /// <summary>A solver for searches on the side, which explains nothing.</summary>
    private Solver OnTheSide(long workLimit, SearchGoal goal)
    {
        var sideOptions = options with { WorkLimit = Math.Max(1, workLimit), Explain = false };
        return new(sideOptions, cancellation) { Goal = goal };
    }

    private Result BestWithLimitCosts(Scenario scenario)
    {
        var sideSolver = ForLimitCosts();
        var unlimited = sideSolver.Best(Limit.WithoutAny(scenario));
        bool needsOwnSearch = options.Explain || !IsBestWithinLimits(scenario, unlimited);
        var best = needsOwnSearch ? Best(scenario) : unlimited;
        return LimitCosts.Add(scenario, best, unlimited, sideSolver.Best);
    }

    private Result Best(Scenario scenario, BatchKind? firstOfTwoRuns)
    {
        if (Requirements.Check(scenario) is { } refusal)
        {
            return refusal;
        }

        if (scenario.NeedsSafetyStock)
        {
            return WithSafetyStock(scenario, firstOfTwoRuns);
        }

        if (MinimumStock.IsSetIn(scenario))
        {
            return MinimumStockResult.Of(scenario, Best(MinimumStock.Above(scenario), firstOfTwoRuns), Budget);
        }

        if (scenario.ChoosesRemanufacturedRate)
        {
            return AtBestRate(scenario);
        }

        return AtOneRate(scenario, firstOfTwoRuns, explainsConflict: true);
    }

    private Result WithSafetyStock(Scenario scenario, BatchKind? firstOfTwoRuns)
    {
        // The gap is mostly the safety stock itself, so a quick search puts no work into a closer bound on the rest.
        bool isQuick = SafetyWork.IsQuick(options.WorkLimit);
        bool sparesCloseBound = isQuick && Goal == SearchGoal.PlanAndBound;
        var baselineGoal = sparesCloseBound ? SearchGoal.PlanAndRoughBound : Goal;
        var baselineSolver = new Solver(options, cancellation) { Goal = baselineGoal };
        var withoutSafetyStock = baselineSolver.Best(Fields.FillRate.Without(scenario), firstOfTwoRuns);
        long workForCandidate = SafetyWork.ForCandidate(scenario, withoutSafetyStock, options.WorkLimit);
        var candidateSolver = OnTheSide(workForCandidate, SearchGoal.Candidate);
        var candidates = new SafetyCandidates(MinimumStock.Above(scenario), (variant, first) =>
            candidateSolver.PlanOrNothing(variant, firstOfTwoRuns ?? first)
        );
        var chosen = new SafetySearch(scenario, candidates, isQuick, Budget).Run(withoutSafetyStock);
        if (!scenario.ChoosesRemanufacturedRate || !withoutSafetyStock.HasPlan || chosen.Status == Status.Optimal)
        {
            return chosen;
        }

        // That search is a heuristic. It may miss the plan that it finds if the rate is not free.
        var withAllReturns = Best(scenario with { Remanufacture = null }, firstOfTwoRuns);
        bool isCheaper = withAllReturns.HasPlan && (!chosen.HasPlan || withAllReturns.TotalCost < chosen.TotalCost);
        return isCheaper ? SafetySearch.WithBound(scenario, withAllReturns, withoutSafetyStock) : chosen;
    }

    /// <summary>The best plan at one rate, or null. No work goes into finding out why there is none.</summary>
    private PlanOutline? PlanOrNothing(Scenario scenario, BatchKind? firstOfTwoRuns)
    {
        if (Requirements.Check(scenario) is not null)
        {
            return null;
        }

        return AtOneRate(scenario, firstOfTwoRuns, explainsConflict: false).Plan?.Outline;
    }

    private Result AtBestRate(Scenario scenario)
    {
        var search = new RateSearch(scenario, options.WorkLimit, Budget);
        search.Run();
        var result = RateProof.Of(scenario, search, Best, Budget);
        if (!options.Explain || !result.HasPlan)
        {
            return result;
        }

        var atChosenRate = Best(RemanufacturingRange.At(scenario, result.RemanufacturedRate));
        if (atChosenRate.Explanation is not { } explanation)
        {
            return result;
        }

        return result with
        {
            Explanation = Explanations.WithOtherRates(explanation, result, search.Trials.Steps),
        };
    }

    private Result AtOneRate(Scenario scenario, BatchKind? firstOfTwoRuns, bool explainsConflict)
    {
        var chain = new Chain(scenario);
        var choices = FixedDecisions.Resolve(scenario, chain, out var conflict);
        if ((conflict ?? NoOptimum.OfBuyers(chain, choices)) is { } problem)
        {
            return Result.Refused(scenario.Item, Status.Invalid, problem);
        }

        if (firstOfTwoRuns is not null)
        {
            choices = choices with { FirstOfTwoRuns = firstOfTwoRuns };
        }

        var cycleProblem = new CycleProblem(chain, choices) { Goal = Goal, RecordsFamilies = options.Explain };
        var search = CycleSearch.Solve(cycleProblem, Budget);
        if (!search.HasPlan)
        {
            Budget.Spend(ReplaySteps);
            if (!explainsConflict)
            {
                return Result.Refused(scenario.Item, Status.Infeasible);
            }

            return WhyNoPlan(scenario, search, inTwoRuns: firstOfTwoRuns is not null);
        }

        Budget.Spend(ReplaySteps + search.Plans[0].Batches);
        var result = Proof.Of(scenario, search);
        if (search.Families is not { } families || !result.HasPlan)
        {
            return result;
        }

        return result with
        {
            Explanation = Explanations.Of(scenario, search, families, result, Budget),
        };
    }

    private Result WhyNoPlan(Scenario scenario, SearchOutcome search, bool inTwoRuns)
    {
        var conflict = new LimitConflict(scenario, Budget);
        if (search.OpenBound < double.PositiveInfinity)
        {
            // With one buyer and no setup times, a search with work to spare leaves plans open only for their size.
            bool mayBeTooLarge = !search.IsExhausted && scenario.Buyers is null && !search.Chain.HasSetupTimes;
            return conflict.NoneFound(mayBeTooLarge);
        }

        return inTwoRuns ? conflict.NoneInThisOrder() : conflict.NoneExists();
    }
}
