using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Searches;

namespace Lotwise.Planning;

/// <summary>The rates that were solved, and the best plan among them. Costs count the units, disposal and carbon from the highest rate on.</summary>
internal sealed class RateTrials(Scenario scenario, WorkBudget budget)
{
    /// <summary>Until there is a plan, a search may look for one this long.</summary>
    private const int FirstPlanSteps = 100_000;

    private readonly double slope = RemanufacturingRange.Slope(scenario),
        highest = RemanufacturingRange.Of(scenario).Highest;

    private (SearchOutcome? Search, double Cost) endless = (null, double.PositiveInfinity);

    public SearchOutcome? Best { get; private set; }

    /// <summary>A search whose plans grow ever cheaper without end, if they come below the best.</summary>
    public SearchOutcome? Endless => endless.Cost < Cost ? endless.Search : null;

    /// <summary>Whether some rate goes with the fixed decisions.</summary>
    public bool AnyFits { get; private set; }

    public double Cost { get; private set; } = double.PositiveInfinity;

    public long Steps { get; private set; }

    /// <summary>A plan that saves less is not searched for.</summary>
    public double Cutoff => Cost - (2 * Shortlist.Tolerance * Best?.Plans[0].Cost ?? 0);

    public void Spend(long steps)
    {
        Steps += steps;
        budget.Spend(steps);
    }

    public double Beside(double rate) => slope * (rate - highest);

    /// <summary>Runs a search, unless the fixed decisions rule the chain out.</summary>
    public SearchOutcome? Run(Chain chain, long steps, int places = 1, double? ceiling = null)
    {
        var choices = FixedDecisions.Resolve(chain.Scenario, chain, out string? conflict);
        long patience =
            ceiling is not null ? steps
            : chain.Limits is null && chain.Scenario.Buyers is null && !chain.MayPause ? long.MaxValue
            : Math.Max(steps, Best is null ? FirstPlanSteps : 0);
        var search = conflict is not null
            ? null
            : CycleSearch.Solve(
                new(chain, choices) { PlansWanted = places, CostToBeat = ceiling },
                budget with
                {
                    Steps = Math.Max(1, steps),
                    FirstPlanSteps = patience,
                }
            );
        Steps += 100 + (search?.Steps ?? 0);
        return search;
    }

    /// <summary>The cost of the cycle that was found at a rate, and a bound on it.</summary>
    public (double Found, double Bound) Try(double rate, long steps, string? sequence = null)
    {
        var fixedRate = RemanufacturingRange.At(scenario, rate);
        if (
            Requirements.Check(fixedRate) is not null
            || Run(new(sequence is null ? fixedRate : fixedRate with { FixSequence = sequence }), steps)
                is not { } search
        )
        {
            return (double.PositiveInfinity, double.PositiveInfinity);
        }

        AnyFits = true;
        if (
            NoOptimum.OfBuyers(search.Chain, search.Choices) is not null
            || (search.HasPlan && EndlessPlans.IsEndless(search, search.Plans[0]))
        )
        {
            double reached = (search.HasPlan && search.Plans[0].Cost is > 0 and var found ? found : 0) + Beside(rate);
            endless = reached < endless.Cost ? (search, reached) : endless;
            return (double.PositiveInfinity, 0);
        }

        double cost = search.HasPlan ? search.Plans[0].Cost : double.PositiveInfinity;
        if (
            cost * (1 + (rate == Best?.Chain.Scenario.RemanufacturedRate ? -Shortlist.Tie : Shortlist.Tie))
                + Beside(rate)
            < Cost
        )
        {
            (Best, Cost) = (search, cost + Beside(rate));
        }

        return (cost, Math.Min(cost, search.OpenBound));
    }
}
