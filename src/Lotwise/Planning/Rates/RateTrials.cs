using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Searches;

namespace Lotwise.Planning;

/// <summary>Runs the searches at single remanufactured rates, counts their work, and keeps the best plan.</summary>
/// <remarks>
/// A cost here is that of the cycle plus the <see cref="Charges"/> at its rate. The charges are often far larger than
/// the cycle's cost, so only their difference from those at the highest rate is counted.
/// </remarks>
internal sealed class RateTrials(Scenario scenario, WorkBudget budget)
{
    /// <summary>Until there is a plan, a search may look for one this long.</summary>
    private const int FirstPlanSteps = 100_000;

    /// <summary>About what it takes to set a search up.</summary>
    private const int StepsToStart = 100;

    private readonly double chargesPerUnit = RemanufacturingRange.Slope(scenario);
    private readonly double highestRate = RemanufacturingRange.Of(scenario).Highest;

    /// <summary>For each rate that was solved, a bound on the cycle's cost.</summary>
    private readonly Dictionary<double, double> bounds = [];

    private SearchOutcome? cheapestEndless;

    /// <summary>The search that found the best plan so far.</summary>
    public SearchOutcome? Best { get; private set; }

    /// <summary>The rate of the best plan so far.</summary>
    public double? BestRate => Best?.Chain.Scenario.RemanufacturedRate;

    /// <summary>The cost of the best plan so far, or infinity.</summary>
    public double BestCost { get; private set; } = double.PositiveInfinity;

    /// <summary>A search whose plans grow ever cheaper without end, if they come below the best plan.</summary>
    public SearchOutcome? Endless => EndlessCost < BestCost ? cheapestEndless : null;

    /// <summary>The lowest cost that such plans have reached, or infinity.</summary>
    public double EndlessCost { get; private set; } = double.PositiveInfinity;

    /// <summary>Whether some rate goes with the fixed decisions.</summary>
    public bool AnyRateFits { get; private set; }

    /// <summary>The work done.</summary>
    public long Steps { get; private set; }

    /// <summary>A plan that costs this much or more saves too little to be searched for.</summary>
    public double Cutoff => Best is null ? BestCost : BestCost - (2 * Shortlist.Tolerance * Best.Plans[0].Cost);

    /// <summary>Counts work that was done outside a search.</summary>
    public void Spend(long steps)
    {
        Steps += steps;
        budget.Spend(steps);
    }

    /// <summary>The unit, disposal and carbon costs at a rate, less those at the highest rate.</summary>
    public double Charges(double rate) => chargesPerUnit * (rate - highestRate);

    /// <summary>The charges are linear in the rate, so they are least at one end of an interval.</summary>
    public double LeastCharges(RateInterval rates) => Math.Min(Charges(rates.Low), Charges(rates.High));

    /// <summary>The highest bound on the cycle's cost that the searches at a rate gave, or else 0.</summary>
    public double BoundAt(double rate) => bounds.GetValueOrDefault(rate);

    /// <summary>Whether a longer search at a rate may find a better plan than the best so far.</summary>
    public bool MayBeCheaperAt(double rate) => BoundAt(rate) + Charges(rate) < Cutoff;

    /// <summary>
    /// Runs a search without keeping its plans. Gives null if the fixed decisions rule the chain out.
    /// </summary>
    public SearchOutcome? Search(Chain chain, long steps, int plansWanted = 1, double? costToBeat = null) =>
        Search(chain, BudgetFor(chain, steps, costToBeat), plansWanted, costToBeat);

    /// <summary>Solves at one rate, and keeps the plan if it is the best so far.</summary>
    /// <param name="rate">The rate.</param>
    /// <param name="steps">The search's work limit.</param>
    /// <param name="sequence">The only sequence to try, or null for all.</param>
    /// <returns>
    /// A lower bound on the cycle's cost, without the charges. It is infinite if there is no plan at that rate, and 0
    /// if no plan is the cheapest.
    /// </returns>
    public double SolveAt(double rate, long steps, string? sequence = null) =>
        Solve(rate, sequence, chain => Search(chain, steps));

    /// <summary>Looks for a better plan at one rate. With setup times, it saves work to ask for no other.</summary>
    public void TryAt(double rate, long steps, string? sequence = null)
    {
        bool asksForBetterOnly = Best is not null && scenario is { Buyers: null, HasSetupTimes: true };
        double? costToBeat = asksForBetterOnly ? BestCost - Charges(rate) : null;
        Solve(rate, sequence, chain => Search(chain, steps, plansWanted: 1, costToBeat));
    }

    /// <summary>Solves at the highest rate with the whole budget, just as if the rate were not free.</summary>
    public void SolveHighestRateInFull() =>
        Solve(highestRate, sequence: null, chain => Search(chain, budget, plansWanted: 1, costToBeat: null));

    private static bool HasNoCheapestPlan(SearchOutcome search) =>
        NoOptimum.OfBuyers(search.Chain, search.Choices) is not null
        || (search.HasPlan && EndlessPlans.IsEndless(search, search.Plans[0]));

    private double Solve(double rate, string? sequence, Func<Chain, SearchOutcome?> search)
    {
        var atRate = RemanufacturingRange.At(scenario, rate);
        double bound = double.PositiveInfinity;
        if (Requirements.Check(atRate) is null)
        {
            var chain = new Chain(sequence is null ? atRate : atRate with { FixSequence = sequence });
            bound = search(chain) is { } outcome ? Keep(outcome, rate) : bound;
        }

        if (sequence is null)
        {
            bounds[rate] = Math.Max(BoundAt(rate), bound);
        }

        return bound;
    }

    /// <summary>Keeps what a search found if it is the best so far, and gives its bound on the cycle's cost.</summary>
    private double Keep(SearchOutcome search, double rate)
    {
        AnyRateFits = true;
        bool hasNoPlanAtAll = !search.HasPlan && double.IsPositiveInfinity(search.OpenBound);
        if (!hasNoPlanAtAll && HasNoCheapestPlan(search))
        {
            KeepIfCheapestEndless(search, rate);
            return 0;
        }

        double cost = search.HasPlan ? search.Plans[0].Cost : double.PositiveInfinity;
        KeepIfBest(search, rate, cost);

        // A search with a cost to beat says nothing of dearer plans.
        double searchedUpTo = search.Problem.CostToBeat ?? double.PositiveInfinity;
        return Math.Min(Math.Min(cost, searchedUpTo), search.OpenBound);
    }

    private SearchOutcome? Search(Chain chain, WorkBudget ownBudget, int plansWanted, double? costToBeat)
    {
        Steps += StepsToStart;
        var choices = FixedDecisions.Resolve(chain.Scenario, chain, out var conflict);
        if (conflict is not null)
        {
            return null;
        }

        var problem = new CycleProblem(chain, choices) { PlansWanted = plansWanted, CostToBeat = costToBeat };
        var search = CycleSearch.Solve(problem, ownBudget);
        Steps += search.Steps;
        return search;
    }

    private WorkBudget BudgetFor(Chain chain, long steps, double? costToBeat) =>
        budget with
        {
            Steps = Math.Max(1, steps),
            FirstPlanSteps = costToBeat is null ? StepsForFirstPlan(chain, steps) : steps,
        };

    private long StepsForFirstPlan(Chain chain, long steps)
    {
        // Such a chain always has a plan, and its search soon finds one.
        bool isPlain = chain.Limits is null && chain.Scenario.Buyers is null && !chain.MayPause;
        if (isPlain)
        {
            return long.MaxValue;
        }

        return Math.Max(steps, Best is null ? FirstPlanSteps : 0);
    }

    private void KeepIfBest(SearchOutcome search, double rate, double cycleCost)
    {
        // A tie goes to the rate that came first. At that same rate it goes to the later search, which had more work.
        double handicap = rate == BestRate ? -Shortlist.Tie : Shortlist.Tie;
        if ((cycleCost * (1 + handicap)) + Charges(rate) < BestCost)
        {
            Best = search;
            BestCost = cycleCost + Charges(rate);
        }
    }

    private void KeepIfCheapestEndless(SearchOutcome search, double rate)
    {
        bool hasCost = search.HasPlan && search.Plans[0].Cost > 0;
        double cycleCost = hasCost ? search.Plans[0].Cost : 0;
        double cost = cycleCost + Charges(rate);
        if (cost < EndlessCost)
        {
            cheapestEndless = search;
            EndlessCost = cost;
        }
    }
}
