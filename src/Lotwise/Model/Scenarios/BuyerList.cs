namespace Lotwise.Model;

/// <summary>What ties a scenario's list of buyers to its own fields.</summary>
public static class BuyerList
{
    /// <summary>A stated demand may miss the buyers' total by this share.</summary>
    private const double Rounding = 1e-9;

    /// <summary>Joins scenarios that each have one buyer into one scenario with a list of buyers.</summary>
    /// <param name="scenarios">One or more. All that is not a buyer's own is taken from the first.</param>
    public static Scenario Combine(IReadOnlyList<Scenario> scenarios) =>
        WithoutOwnBuyer(scenarios[0]) with
        {
            Buyers = [.. scenarios.Select(Only)],
        };

    /// <summary>What is wrong with a scenario's list of buyers, or null.</summary>
    public static Diagnostic? Problem(Scenario scenario)
    {
        if (scenario.Buyers is not { } buyers)
        {
            return null;
        }

        string? repeatedName = buyers.CountBy(buyer => buyer.Name).FirstOrDefault(name => name.Value > 1).Key;
        if (repeatedName is not null)
        {
            return ScenarioDiagnostics.BuyerListedTwice(repeatedName);
        }

        double total = buyers.Sum(buyer => buyer.Demand);
        if (Fields.Demand.Objection(total) is { } why)
        {
            return Fields.Demand.Refuse($"{Words.Exact(total)} in all", why);
        }

        if (scenario.Demand > 0 && Math.Abs(scenario.Demand - total) > Rounding * total)
        {
            return ScenarioDiagnostics.DemandIsNotTheTotal(scenario.Demand, total);
        }

        foreach (var field in Fields.PerBuyer.Where(field => field.Required && field.Own(scenario) is null))
        {
            if (buyers.FirstOrDefault(buyer => field.Get(buyer) is null) is { } lacking)
            {
                return field.Missing($" for buyer {Words.Quote(lacking.Name)}").WithValue("buyer", lacking.Name);
            }
        }

        return null;
    }

    /// <summary>
    /// The form of a scenario that plans are made for. Each buyer has all its values. The scenario has their total
    /// demand, their average costs, and none of their limits.
    /// </summary>
    /// <remarks>
    /// A list of one buyer is folded into the scenario. A list with a <see cref="Problem"/> is left as it is.
    /// </remarks>
    public static Scenario Resolve(Scenario scenario)
    {
        if (scenario.Buyers is not { } listed || Problem(scenario) is not null)
        {
            return scenario;
        }

        var defaults = scenario with { Buyers = null };
        Buyer[] buyers = [.. listed.Select(buyer => FillBlanks(buyer, defaults))];

        var resolved = WithoutOwnBuyer(defaults);
        foreach (var field in Fields.PerBuyer.Where(field => field.Required || buyers.Length == 1))
        {
            if (field.Summarise(buyers) is { } summary)
            {
                resolved = field.With(resolved, summary);
            }
        }

        if (buyers.Length == 1)
        {
            return resolved with { Buyer = buyers[0].Name };
        }

        return resolved with
        {
            Buyers = buyers,
        };
    }

    /// <summary>The one buyer that a scenario's own fields describe.</summary>
    internal static Buyer Only(Scenario scenario) =>
        FillBlanks(new Buyer { Name = scenario.Buyer ?? "", Demand = scenario.Demand }, scenario);

    private static Buyer FillBlanks(Buyer buyer, Scenario defaults)
    {
        foreach (var field in Fields.PerBuyer)
        {
            if (field.Own(defaults) is { } value && field.Get(buyer) is null)
            {
                buyer = field.With(buyer, value);
            }
        }

        return buyer;
    }

    /// <summary>A scenario without the figures that a list of buyers is to give.</summary>
    private static Scenario WithoutOwnBuyer(Scenario scenario)
    {
        var rest = scenario.WithoutRequiredBuyerValues() with { Buyer = null };
        foreach (var field in Fields.PerBuyer.Where(field => !field.Required))
        {
            rest = field.Without(rest);
        }

        return rest;
    }
}
