using Lotwise.Plans;
using Lotwise.Solving.Buyers;
using Lotwise.Solving.ClosedLoop;
using Lotwise.Solving.Counts;
using Lotwise.Solving.Patterns;

namespace Lotwise.Solving;

/// <summary>The state that all parts of one search share: the best plans, the work done, and what is left open.</summary>
/// <remarks>With a work limit of 0, it only asks whether there is a plan.</remarks>
internal sealed class Search(Chain chain, Choices choices, long workLimit, int places = 1, Brake brake = default)
{
    private const int Overdraft = 200_000;

    /// <summary>The families that are recorded one by one. Later ones are joined.</summary>
    private const int MostFamilies = 200;

    private double familyClosed = double.PositiveInfinity, familyOpen = double.PositiveInfinity, earlierOpen = double.PositiveInfinity;
    private int joined = -1;
    private long start;

    public Chain Chain => chain;

    public Choices Choices => choices;

    public Shortlist Shortlist { get; } = new(places);

    /// <summary>Whether the search is for the best plan alone, so that plans known to be second best can be skipped.</summary>
    public bool WantsBestOnly => places == 1;

    /// <summary>If given, only cheaper plans are of interest, and no work goes into a bound past the work limit.</summary>
    public double? Ceiling { get; init => Shortlist.StayBelow((field = value) ?? double.PositiveInfinity); }

    public Audit? Audit { get; init; }

    /// <summary>Where to note each family, or null.</summary>
    public List<PlanFamily>? Families { get; init; }

    public long Steps { get; private set; }

    public long CountsExamined { get; set; }

    public long PlansPriced { get; private set; }

    /// <summary>The steps for which a search under limits looks for a first plan, if its work limit is lower. Without limits, one exists.</summary>
    public long Patience { get; init; } = chain.Limits is null && chain.Scenario.Buyers is null && !(chain.MayPause && choices.MaterialBefore is not null) ? long.MaxValue : 4_000_000;

    public bool HasPlan => Shortlist.Plans.Count > 0;

    public bool IsExhausted => Steps - start >= workLimit && (HasPlan || Steps - start >= Patience);

    /// <summary>Whether the search for plans without pauses reached the work limit, before that for pauses began.</summary>
    public bool WasExhausted { get; private set; }

    public long WorkLimit => workLimit;

    public long StepsLeft => workLimit - (Steps - start);

    /// <summary>Past the work limit, a little more may go into the bound on what is left. This is the end of that too.</summary>
    public bool IsOverdrawn => IsExhausted && (workLimit == 0 || Ceiling is not null || Steps - start - workLimit >= Overdraft + (workLimit / 10));

    /// <summary>The lowest bound among the plans that were not ruled out, or infinity if all were.</summary>
    public double OpenBound => Math.Min(earlierOpen, familyOpen);

    public bool FamilyIsOpen => familyOpen < double.PositiveInfinity;

    /// <summary>How far rounding may have moved B in the price of a plan.</summary>
    public double HoldingError { get; set; }

    /// <summary>With setup times: the number of runs up to which all plans were searched, if those with more could not be ruled out.</summary>
    public int? ProvenRuns { get; set; }

    public Search Run()
    {
        var buyers = chain.Scenario.Buyers is null ? null : new BuyerSearch(this);
        if (buyers is not null)
        {
            buyers.WithoutPauses();
        }
        else if (!chain.IsClosedLoop)
        {
            new SingleRunSearch(this).Run();
        }
        else if (chain.HasSetupTimes)
        {
            new PatternSearch(this).WithSetupTimes();
        }
        else
        {
            new ShapeSearch(this).Run();
        }

        // Pauses get a work limit of their own, so that allowing them never gives a dearer plan.
        if (chain.MayPause && !(HasPlan && NoOptimum.IsEndless(this, Shortlist.Plans[0])))
        {
            (WasExhausted, start) = (IsExhausted, Steps);
            (buyers is null ? (Action)new PatternSearch(this).WithPauses : buyers.WithPauses)();
        }

        return this;
    }

    public void Spend(long steps)
    {
        Steps += steps;
        brake.Spend(steps);
    }

    /// <summary>Notes plans that were ruled out, and their bound.</summary>
    public void Close(double bound) => familyClosed = bound < familyClosed ? bound : familyClosed;

    /// <summary>Notes plans that were not ruled out, and their bound.</summary>
    public void LeaveOpen(double bound) => familyOpen = Math.Min(familyOpen, bound > 0 ? bound : 0);

    /// <summary>Notes a bound on the whole of the current family.</summary>
    public void Raise(double bound) => familyOpen = Math.Max(familyOpen, bound);

    public void Offer(in Priced priced, ReadOnlySpan<RunOutline> runs, int orders, int[]? materialBefore)
    {
        PlansPriced++;
        Close(priced.Cost);
        if (Shortlist.MayTake(priced.Cost) && !double.IsInfinity(priced.Cost))
        {
            Shortlist.Offer(new(priced, runs.ToArray(), orders, materialBefore));
        }
    }

    /// <summary>Records everything since the last call as one family.</summary>
    public void EndFamily(string plans, string closedBy, bool isTail = false)
    {
        double bound = Math.Min(familyClosed, familyOpen);
        if (Families is not null && bound < double.PositiveInfinity)
        {
            var family = new PlanFamily
            {
                Plans = plans,
                ClosedBy = FamilyIsOpen ? null : closedBy,
                LowerBound = bound,
                CountsExamined = CountsExamined,
                PlansPriced = PlansPriced,
                IsTail = isTail,
            };
            if (!isTail && joined >= 0)
            {
                Families[joined] = PlanFamily.Join([Families[joined], family]);
            }
            else
            {
                joined = !isTail && Families.Count >= MostFamilies ? Families.Count : joined;
                Families.Add(family);
            }
        }

        earlierOpen = OpenBound;
        ForgetFamily();
    }

    /// <summary>Drops the bounds since the last family. For plans that were only tried, and that a later family covers again.</summary>
    public void ForgetFamily() =>
        (familyClosed, familyOpen, CountsExamined, PlansPriced) = (double.PositiveInfinity, double.PositiveInfinity, 0, 0);
}
