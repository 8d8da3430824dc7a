using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches;

/// <summary>The state that all parts of one search share: the best plans, the work done, and what is left open.</summary>
internal sealed class SearchState(CycleProblem problem, WorkBudget budget)
{
    private const int Overdraft = 200_000;

    /// <summary>The families that are recorded one by one. Later ones are joined.</summary>
    private const int MostFamilies = 200;

    private double familyClosed = double.PositiveInfinity,
        familyOpen = double.PositiveInfinity,
        earlierOpen = double.PositiveInfinity;
    private int joined = -1;
    private long start;

    private readonly long workLimit = budget.Steps;
    private readonly List<PlanFamily>? families = problem.RecordsFamilies ? [] : null;
    private bool wasExhaustedBeforePauses;

    public Chain Chain { get; } = problem.Chain;

    public AllowedChoices Choices { get; } = problem.Choices;

    public Shortlist Shortlist { get; } = new(problem.PlansWanted, problem.CostToBeat ?? double.PositiveInfinity);

    /// <summary>Whether the search is for the best plan alone, so that plans known to be second best can be skipped.</summary>
    public bool WantsBestOnly { get; } = problem.PlansWanted == 1;

    /// <inheritdoc cref="CycleProblem.CostToBeat"/>
    public double? CostToBeat { get; } = problem.CostToBeat;

    public PruningAudit? Audit { get; } = problem.Audit;

    /// <summary>Whether the name of a family is used. Otherwise no time need go into making one.</summary>
    public bool RecordsFamilies => families is not null;

    public long Steps { get; private set; }

    public long CountsExamined { get; set; }

    public long PlansPriced { get; private set; }

    /// <summary>The steps for which a search under limits looks for a first plan, if its work limit is lower. Without limits, one exists.</summary>
    public long FirstPlanSteps { get; } =
        budget.FirstPlanSteps
        ?? (
            problem.Chain.Limits is null
            && problem.Chain.Scenario.Buyers is null
            && !(problem.Chain.MayPause && problem.Choices.MaterialBefore is not null)
                ? long.MaxValue
                : 4_000_000
        );

    public bool HasPlan => Shortlist.Plans.Count > 0;

    public bool IsExhausted => Steps - start >= workLimit && (HasPlan || Steps - start >= FirstPlanSteps);

    public long WorkLimit => workLimit;

    public long StepsLeft => workLimit - (Steps - start);

    /// <summary>Past the work limit, a little more may go into the bound on what is left. This is the end of that too.</summary>
    public bool IsPastGraceSteps =>
        IsExhausted
        && (workLimit == 0 || CostToBeat is not null || Steps - start - workLimit >= Overdraft + (workLimit / 10));

    /// <summary>The lowest bound among the plans that were not ruled out, or infinity if all were.</summary>
    public double OpenBound => Math.Min(earlierOpen, familyOpen);

    public bool FamilyIsOpen => familyOpen < double.PositiveInfinity;

    /// <summary>How far rounding may have moved B in the price of a plan.</summary>
    public double HoldingError { get; set; }

    /// <summary>With setup times: the number of runs up to which all plans were searched, if those with more could not be ruled out.</summary>
    public int? ProvenRuns { get; set; }

    /// <summary>Starts the search for plans with pauses, if they are allowed and the problem is bounded so far.</summary>
    /// <remarks>Pauses get a work limit of their own, so that allowing them never gives a dearer plan.</remarks>
    public bool TryBeginPauses()
    {
        if (!Chain.MayPause || (HasPlan && EndlessPlans.IsEndless(ToOutcome(), Shortlist.Plans[0])))
        {
            return false;
        }

        wasExhaustedBeforePauses = IsExhausted;
        start = Steps;
        return true;
    }

    public SearchOutcome ToOutcome() =>
        new(problem, Shortlist.Plans, OpenBound)
        {
            Steps = Steps,
            IsExhausted = IsExhausted,
            WasExhaustedBeforePauses = wasExhaustedBeforePauses,
            HoldingError = HoldingError,
            ProvenRuns = ProvenRuns,
            Families = families,
        };

    public void Spend(long steps)
    {
        Steps += steps;
        budget.Spend(steps);
    }

    /// <summary>Notes plans that were ruled out, and their bound.</summary>
    public void RuleOut(double bound) => familyClosed = bound < familyClosed ? bound : familyClosed;

    /// <summary>Notes plans that were not ruled out, and their bound.</summary>
    public void LeaveOpen(double bound) => familyOpen = Math.Min(familyOpen, bound > 0 ? bound : 0);

    /// <summary>Notes a bound on the whole of the current family.</summary>
    public void RaiseOpenBound(double bound) => familyOpen = Math.Max(familyOpen, bound);

    public void Offer(in PricedCycle priced, ReadOnlySpan<RunOutline> runs, int orders, int[]? materialBefore)
    {
        PlansPriced++;
        RuleOut(priced.Cost);
        if (Shortlist.MayTake(priced.Cost) && !double.IsInfinity(priced.Cost))
        {
            Shortlist.Offer(new(priced, runs.ToArray(), orders, materialBefore));
        }
    }

    /// <summary>Records everything since the last call as one family.</summary>
    public void EndFamily(string plans, Bounds closedBy, bool isTail = false)
    {
        double bound = Math.Min(familyClosed, familyOpen);
        if (families is not null && bound < double.PositiveInfinity)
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
            if (!isTail && joined >= 0)
            {
                families[joined] = PlanFamily.Join([families[joined], family]);
            }
            else
            {
                joined = !isTail && families.Count >= MostFamilies ? families.Count : joined;
                families.Add(family);
            }
        }

        earlierOpen = OpenBound;
        ForgetFamily();
    }

    /// <summary>Drops the bounds since the last family. For plans that were only tried, and that a later family covers again.</summary>
    public void ForgetFamily() =>
        (familyClosed, familyOpen, CountsExamined, PlansPriced) = (
            double.PositiveInfinity,
            double.PositiveInfinity,
            0,
            0
        );
}
