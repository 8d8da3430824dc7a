using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches;

/// <summary>What all parts of one search share: the best plans, the work done, and the bound on what is left.</summary>
/// <remarks>
/// A search goes through the plans one <i>family</i> at a time, such as all plans with four runs. It accounts for every
/// plan of the family in one of three ways: it prices it (<see cref="Offer"/>), shows by a bound that it is too dear
/// (<see cref="RuleOut"/>), or gives up on it (<see cref="LeaveOpen"/>). Then it calls <see cref="EndFamily"/>. The
/// best plan is proven optimal if nothing that was left open has a bound below its cost.
/// </remarks>
internal sealed class SearchState(CycleProblem problem, WorkBudget budget)
{
    /// <summary>The steps past the work limit that any search may put into the bound on what it left open.</summary>
    private const int GraceSteps = 200_000;

    /// <summary>For that bound, it also gets one step for every so many of its work limit.</summary>
    private const int StepsPerGraceStep = 10;

    /// <summary>How long to look for a first plan where there may be none.</summary>
    private const long DefaultFirstPlanSteps = 4_000_000;

    private readonly FamilyLog? familyLog = problem.RecordsFamilies ? new() : null;

    /// <summary>The lowest cost or bound among the plans of the current family that were priced or ruled out.</summary>
    private double familyClosedBound = double.PositiveInfinity;

    /// <summary>The lowest bound among the plans of the current family that were left open.</summary>
    private double familyOpenBound = double.PositiveInfinity;

    /// <summary>The lowest bound among the plans of earlier families that were left open.</summary>
    private double earlierOpenBound = double.PositiveInfinity;

    /// <summary>The steps of earlier stages. Plans with pauses are a second stage, with its own work limit.</summary>
    private long stepsBeforeStage;

    private bool wasExhaustedBeforePauses;

    /// <summary>The steps after which the current stage settles for its best plan.</summary>
    private long stageLimit = budget.Steps;

    /// <summary>The steps for which the current stage looks for a first plan.</summary>
    private long stageFirstPlanSteps = budget.FirstPlanSteps ?? FirstPlanStepsFor(problem);

    public Chain Chain { get; } = problem.Chain;

    public AllowedChoices Choices { get; } = problem.Choices;

    public Shortlist Shortlist { get; } = new(problem.PlansWanted, problem.CostToBeat ?? double.PositiveInfinity);

    public bool HasPlan => Shortlist.Plans.Count > 0;

    /// <summary>Whether only the best plan is wanted, so that plans known to be second best can be skipped.</summary>
    public bool WantsBestOnly { get; } = problem.PlansWanted == 1;

    /// <inheritdoc cref="CycleProblem.CostToBeat"/>
    public double? CostToBeat { get; } = problem.CostToBeat;

    /// <inheritdoc cref="CycleProblem.Audit"/>
    public PruningAudit? Audit { get; } = problem.Audit;

    /// <summary>Whether the name of a family is used. Otherwise no time need go into making one.</summary>
    public bool RecordsFamilies => familyLog is not null;

    /// <inheritdoc cref="WorkBudget.Token"/>
    public CancellationToken Token => budget.Token;

    /// <summary>The work done in all stages.</summary>
    public long Steps { get; private set; }

    /// <summary>The steps after which a stage settles for its best plan.</summary>
    public long WorkLimit { get; } = budget.Steps;

    /// <summary>The steps for which a stage looks for a first plan, even if its work limit is lower.</summary>
    public long FirstPlanSteps { get; } = budget.FirstPlanSteps ?? FirstPlanStepsFor(problem);

    /// <summary>The steps until the work limit. They are negative past it.</summary>
    public long StepsLeft => stageLimit - StepsInStage;

    /// <summary>Whether it is time to stop looking for plans, and to leave the rest open.</summary>
    public bool IsExhausted => StepsInStage >= stageLimit && (HasPlan || StepsInStage >= stageFirstPlanSteps);

    /// <summary>
    /// Whether it is time to stop altogether. An exhausted search may put a little more work into the bound on what is
    /// left, and this is the end of that.
    /// </summary>
    public bool IsPastGraceSteps
    {
        get
        {
            if (!IsExhausted)
            {
                return false;
            }

            // A search that only asks whether there is a plan, or a cheaper one, has no use for a better bound.
            if (WorkLimit == 0 || CostToBeat is not null)
            {
                return true;
            }

            return GraceStepsLeft <= 0;
        }
    }

    /// <summary>The steps that an exhausted search may still put into the bound on what is left.</summary>
    public long GraceStepsLeft => GraceSteps + (WorkLimit / StepsPerGraceStep) + StepsLeft;

    /// <summary>How many choices of counts were examined one by one in the current family.</summary>
    public long CountsExamined { get; set; }

    /// <summary>How many plans of the current family were priced.</summary>
    public long PlansPriced { get; private set; }

    /// <summary>Whether some plans of the current family were left open.</summary>
    public bool FamilyIsOpen => familyOpenBound < double.PositiveInfinity;

    /// <summary>The lowest bound among the plans that were not ruled out, or infinity if all were.</summary>
    public double OpenBound => Math.Min(earlierOpenBound, familyOpenBound);

    /// <inheritdoc cref="SearchOutcome.HoldingError"/>
    public double HoldingError { get; set; }

    /// <inheritdoc cref="SearchOutcome.ProvenRuns"/>
    public int? ProvenRuns { get; set; }

    private long StepsInStage => Steps - stepsBeforeStage;

    /// <summary>Counts work that was done. This is where a cancelled search ends.</summary>
    public void Spend(long steps)
    {
        Steps += steps;
        budget.Spend(steps);
    }

    /// <summary>Notes a plan that was priced, and puts it on the shortlist if it is cheap enough.</summary>
    public void Offer(in PricedCycle priced, ReadOnlySpan<RunOutline> runs, int orders, int[]? materialBefore)
    {
        PlansPriced++;
        RuleOut(priced.Cost);
        if (Shortlist.MayTake(priced.Cost) && !double.IsInfinity(priced.Cost))
        {
            Shortlist.Offer(new Candidate(priced, runs.ToArray(), orders, materialBefore));
        }
    }

    /// <summary>Notes plans that were ruled out, and their bound.</summary>
    public void RuleOut(double bound)
    {
        // Unlike Math.Min, the comparison ignores NaN.
        if (bound < familyClosedBound)
        {
            familyClosedBound = bound;
        }
    }

    /// <summary>Notes plans that were not ruled out, and their bound.</summary>
    public void LeaveOpen(double bound)
    {
        // No plan costs less than 0, so that is a better bound than a negative one or NaN.
        double usableBound = bound > 0 ? bound : 0;
        familyOpenBound = Math.Min(familyOpenBound, usableBound);
    }

    /// <summary>Notes a bound on the whole of the current family.</summary>
    public void RaiseOpenBound(double bound) => familyOpenBound = Math.Max(familyOpenBound, bound);

    /// <summary>Takes everything since the last family as one family, and starts the next.</summary>
    /// <param name="plans">The name of the family.</param>
    /// <param name="closedBy">The bounds that closed it, unless it was left open.</param>
    /// <param name="isTail">Whether it holds all the remaining plans.</param>
    public void EndFamily(string plans, Bounds closedBy, bool isTail = false)
    {
        double bound = Math.Min(familyClosedBound, familyOpenBound);
        bool mayHoldPlans = bound < double.PositiveInfinity;
        if (familyLog is not null && mayHoldPlans)
        {
            var family = new PlanFamily
            {
                Plans = plans,
                ClosingBounds = FamilyIsOpen ? Bounds.None : closedBy,
                LowerBound = bound,
                CountsExamined = CountsExamined,
                PlansPriced = PlansPriced,
                IsTail = isTail,
            };
            familyLog.Add(family);
        }

        earlierOpenBound = OpenBound;
        ForgetFamily();
    }

    /// <summary>
    /// Drops the bounds and tallies since the last family. This is for plans that were only tried, and that a later
    /// family covers again.
    /// </summary>
    public void ForgetFamily()
    {
        familyClosedBound = double.PositiveInfinity;
        familyOpenBound = double.PositiveInfinity;
        CountsExamined = 0;
        PlansPriced = 0;
    }

    /// <summary>Starts the stage for plans with pauses, if they are allowed and there may be an optimum.</summary>
    /// <remarks>Pauses get a work limit of their own, so that allowing them never gives a dearer plan.</remarks>
    public bool TryBeginPauses()
    {
        if (!Chain.MayPause)
        {
            return false;
        }

        if (HasPlan && EndlessPlans.IsEndlessWithPausesToo(ToOutcome(), Shortlist.Plans[0]))
        {
            return false;
        }

        wasExhaustedBeforePauses = IsExhausted;
        stepsBeforeStage = Steps;
        return true;
    }

    /// <summary>Starts a stage that has only a part of the work limit.</summary>
    /// <param name="steps">The steps after which it settles for the best plan.</param>
    /// <param name="firstPlanSteps">The steps for which it goes on while there is no plan.</param>
    public void Allot(long steps, long firstPlanSteps)
    {
        stepsBeforeStage = Steps;
        stageLimit = steps;
        stageFirstPlanSteps = firstPlanSteps;
    }

    /// <summary>Ends such stages. The search counts as exhausted if any plans stay open for lack of steps.</summary>
    public void EndAllotments(bool ranOut) => Allot(ranOut ? 0 : long.MaxValue, firstPlanSteps: 0);

    public SearchOutcome ToOutcome() =>
        new(problem, Shortlist.Plans, OpenBound)
        {
            Steps = Steps,
            IsExhausted = IsExhausted,
            WasExhaustedBeforePauses = wasExhaustedBeforePauses,
            HoldingError = HoldingError,
            ProvenRuns = ProvenRuns,
            Families = familyLog?.Families,
        };

    /// <summary>Where a plan is sure to exist, the search goes on until it has one.</summary>
    private static long FirstPlanStepsFor(CycleProblem problem)
    {
        var chain = problem.Chain;
        bool hasPausesAndFixedArrivals = chain.MayPause && problem.Choices.MaterialBefore is not null;
        bool mayHaveNoPlan = chain.Limits is not null || chain.Scenario.Buyers is not null || hasPausesAndFixedArrivals;
        return mayHaveNoPlan ? DefaultFirstPlanSteps : long.MaxValue;
    }
}
