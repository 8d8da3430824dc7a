using Lotwise.Scenarios;

namespace Lotwise.Solving.Rates;

/// <summary>The rates that were solved, and the best plan among them. Costs count the units, disposal and carbon from the highest rate on.</summary>
internal sealed class RateTrials(Scenario scenario, Brake brake)
{
    /// <summary>Until there is a plan, a search may look for one this long.</summary>
    private const int FirstPlanSteps = 100_000;

    private readonly double slope = Recovery.Slope(scenario), highest = Recovery.Of(scenario).Highest;

    private (Search? Search, double Cost) endless = (null, double.PositiveInfinity);

    public Search? Best { get; private set; }

    /// <summary>A search whose plans grow ever cheaper without end, if they come below the best.</summary>
    public Search? Endless => endless.Cost < Cost ? endless.Search : null;

    /// <summary>Whether some rate goes with the fixed decisions.</summary>
    public bool AnyFits { get; private set; }

    public double Cost { get; private set; } = double.PositiveInfinity;

    public long Steps { get; private set; }

    /// <summary>A plan that saves less is not searched for.</summary>
    public double Cutoff => Cost - (2 * Shortlist.Tolerance * Best?.Shortlist.Plans[0].Cost ?? 0);

    public void Spend(long steps)
    {
        Steps += steps;
        brake.Spend(steps);
    }

    public double Beside(double rate) => slope * (rate - highest);

    /// <summary>Runs a search, unless the fixed decisions rule the chain out.</summary>
    public Search? Run(Chain chain, long steps, int places = 1, double? ceiling = null)
    {
        var choices = FixedDecisions.Resolve(chain.Scenario, chain, out string? conflict);
        long patience = ceiling is not null ? steps : chain.Limits is null && chain.Scenario.Buyers is null && !chain.MayPause ? long.MaxValue : Math.Max(steps, Best is null ? FirstPlanSteps : 0);
        var search = conflict is not null ? null : new Search(chain, choices, Math.Max(1, steps), places, brake) { Ceiling = ceiling, Patience = patience }.Run();
        Steps += 100 + (search?.Steps ?? 0);
        return search;
    }

    /// <summary>The cost of the cycle that was found at a rate, and a bound on it.</summary>
    public (double Found, double Bound) Try(double rate, long steps, string? sequence = null)
    {
        var fixedRate = Recovery.At(scenario, rate);
        if (Requirements.Check(fixedRate) is not null || Run(new(sequence is null ? fixedRate : fixedRate with { FixSequence = sequence }), steps) is not { } search)
        {
            return (double.PositiveInfinity, double.PositiveInfinity);
        }

        AnyFits = true;
        if (NoOptimum.OfBuyers(search.Chain, search.Choices) is not null || (search.HasPlan && NoOptimum.IsEndless(search, search.Shortlist.Plans[0])))
        {
            double reached = (search.HasPlan && search.Shortlist.Plans[0].Cost is > 0 and var found ? found : 0) + Beside(rate);
            endless = reached < endless.Cost ? (search, reached) : endless;
            return (double.PositiveInfinity, 0);
        }

        double cost = search.HasPlan ? search.Shortlist.Plans[0].Cost : double.PositiveInfinity;
        if (cost * (1 + (rate == Best?.Chain.Scenario.Rate ? -Shortlist.Tie : Shortlist.Tie)) + Beside(rate) < Cost)
        {
            (Best, Cost) = (search, cost + Beside(rate));
        }

        return (cost, Math.Min(cost, search.OpenBound));
    }
}
