using Lotwise.Numerics;

namespace Lotwise.Searches.Buyers;

/// <summary>
/// Solves a problem with several buyers by independent attempts of <see cref="BuyerSearch"/>, chosen so that more
/// freedom never gives a dearer plan.
/// </summary>
/// <remarks>
/// <para>
/// A local search with more work or more choices takes another way, which may end worse. So the wider problem makes
/// every attempt that the narrower one makes, and keeps the best plan of all.
/// </para>
/// <para>
/// The attempts have work limits from one fixed series, and all that are within the given limit are made. A free order
/// of deliveries also makes the attempts for blocks. The rest are left out only once an attempt has a proof. Pauses and
/// further runs are later stages within each attempt.
/// </para>
/// <para><b>In the literature.</b> These are restarts with a geometric schedule.</para>
/// </remarks>
internal static class BuyerRestarts
{
    /// <summary>Each work limit is this many times the one before, so all shorter attempts add a third.</summary>
    private const int Growth = 4;

    /// <summary>The series holds the default work limit, so that none of that is lost.</summary>
    private const long DefaultLimit = 40_000_000;

    /// <summary>Below this, an attempt does little more than find a first plan, which the last one does.</summary>
    private const long ShortestLimit = 5_000;

    /// <summary>The series ends here, after several days of work.</summary>
    private const long LongestLimit = DefaultLimit << 18;

    /// <summary>A search for a candidate may take this many steps for each buyer to find a first plan.</summary>
    private const long FirstPlanStepsPerBuyer = 10_000;

    /// <summary>Finds the cheapest plans, and a bound on those that the budget left no time to rule out.</summary>
    public static SearchOutcome Solve(CycleProblem problem, WorkBudget budget)
    {
        if (problem.Goal == SearchGoal.Candidate)
        {
            return SingleAttempt(problem, budget);
        }

        var attempts = Attempts(problem, budget, problem.Goal);
        var closest = attempts.MaxBy(attempt => attempt.OpenBound)!;
        if (!IsProven(closest) && problem.Chain.Scenario.DeliveryOrder != DeliveryOrder.Blocks)
        {
            attempts.AddRange(Attempts(InBlocks(problem), budget, SearchGoal.Plan));
        }

        var shortlist = new Shortlist(problem.PlansWanted, problem.CostToBeat ?? double.PositiveInfinity);
        foreach (var plan in attempts.SelectMany(attempt => attempt.Plans))
        {
            shortlist.Offer(plan);
        }

        return closest with
        {
            Plans = shortlist.Plans,
            Steps = attempts.Sum(attempt => attempt.Steps),
        };
    }

    private static bool IsProven(SearchOutcome outcome) => double.IsPositiveInfinity(outcome.OpenBound);

    /// <summary>A candidate is compared with no narrower problem, and needs no bound.</summary>
    private static SearchOutcome SingleAttempt(CycleProblem problem, WorkBudget budget)
    {
        long firstPlanSteps = Math.Max(budget.Steps, FirstPlanStepsPerBuyer * problem.Chain.Buyers.Length);
        var search = new SearchState(problem, budget with { FirstPlanSteps = firstPlanSteps });
        new BuyerSearch(search, SearchGoal.Candidate).Run();
        return search.ToOutcome();
    }

    /// <summary>The attempts for one problem, longest first. Only that one puts work into its bound.</summary>
    private static List<SearchOutcome> Attempts(CycleProblem problem, WorkBudget budget, SearchGoal goal)
    {
        long firstPlanSteps = new SearchState(problem, budget).FirstPlanSteps;
        List<SearchOutcome> attempts = [];
        foreach (long limit in LimitsWithin(budget.Steps))
        {
            // Only the last attempt goes past its limit for a first plan, since there may be none.
            long forFirstPlan = limit < ShortestLimit ? firstPlanSteps : Math.Min(firstPlanSteps, limit);
            var search = new SearchState(problem, budget with { Steps = limit, FirstPlanSteps = forFirstPlan });
            new BuyerSearch(search, attempts.Count == 0 ? goal : SearchGoal.Plan).Run();
            attempts.Add(search.ToOutcome());
            if (IsProven(attempts[^1]))
            {
                break;
            }
        }

        return attempts;
    }

    private static IEnumerable<long> LimitsWithin(long workLimit)
    {
        for (long limit = LongestLimit; limit >= ShortestLimit; limit /= Growth)
        {
            if (limit <= workLimit)
            {
                yield return limit;
            }
        }

        yield return Math.Min(workLimit, 1);
    }

    private static CycleProblem InBlocks(CycleProblem problem)
    {
        var chain = new Chain(problem.Chain.Scenario with { DeliveryOrder = DeliveryOrder.Blocks })
        {
            HoldingDiscount = problem.Chain.HoldingDiscount,
            TriangleShare = problem.Chain.TriangleShare,
        };
        return problem with { Chain = chain };
    }
}
