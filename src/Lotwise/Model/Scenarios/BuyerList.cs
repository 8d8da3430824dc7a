namespace Lotwise.Model;

/// <summary>What ties a scenario's list of buyers and its forecasts to its own fields.</summary>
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

    /// <summary>What is wrong with a scenario's list of buyers or with its forecasts, or null.</summary>
    public static Diagnostic? Check(Scenario scenario)
    {
        if (scenario.Buyers is not { } buyers)
        {
            return scenario.Forecast is null ? null : Forecasts.Check(scenario.Forecast) ?? MissingDemand(scenario);
        }

        var counts = buyers.CountBy(buyer => buyer.Name, SameName.WithCase);
        string? repeatedName = counts.FirstOrDefault(name => name.Value > 1).Key;
        if (repeatedName is not null)
        {
            return ScenarioDiagnostics.BuyerListedTwice(repeatedName);
        }

        return ForecastProblem(scenario, buyers) ?? DemandProblem(scenario, buyers) ?? MissingCost(scenario, buyers);
    }

    /// <summary>
    /// The form of a scenario that plans are made for. Each buyer has all its values. The scenario has their total
    /// demand, their average costs, and none of their limits. Demand and returns that are not given are the means of
    /// their forecasts. With several buyers, each has the forecast of its demand, and the scenario that of the returns.
    /// </summary>
    /// <remarks>
    /// A list of one buyer is folded into the scenario. A scenario that fails <see cref="Check"/> stays as it is.
    /// </remarks>
    public static Scenario Resolve(Scenario scenario)
    {
        if ((scenario.Buyers is null && scenario.Forecast is null) || Check(scenario) is not null)
        {
            return scenario;
        }

        var resolved = scenario.Buyers switch
        {
            null => scenario,
            [var only] => WithOneBuyer(scenario, only),
            _ => WithSeveralBuyers(scenario, scenario.Buyers),
        };
        return WithMeans(resolved);
    }

    /// <summary>The one buyer that a scenario's own fields describe.</summary>
    internal static Buyer Only(Scenario scenario) => FillBlanks(new Buyer { Name = scenario.Buyer ?? "" }, scenario);

    private static Diagnostic? MissingDemand(Scenario scenario) =>
        scenario.Demand > 0 ? null : Forecasts.CheckAsDemand(scenario.Forecast, scenario.TimeUnit);

    private static Diagnostic? ForecastProblem(Scenario scenario, IReadOnlyList<Buyer> buyers)
    {
        if (buyers is [var only])
        {
            return Forecasts.Check(Forecasts.Join(only.Forecast, scenario.Forecast));
        }

        if (Forecasts.CheckOfItem(scenario.Forecast, buyers.Count) is { } ofItem)
        {
            return ofItem;
        }

        foreach (var buyer in buyers)
        {
            if (Forecasts.Check(buyer.Forecast) is { } problem)
            {
                return Naming(buyer, problem);
            }
        }

        return Forecasts.Check(ReturnsOf(scenario, buyers));
    }

    private static Diagnostic? DemandProblem(Scenario scenario, IReadOnlyList<Buyer> buyers)
    {
        if (buyers is [{ Demand: 0 } only])
        {
            return MissingDemand(WithOneBuyer(scenario, only));
        }

        double total = 0;
        foreach (var buyer in buyers)
        {
            if (buyer.Demand == 0 && Forecasts.CheckAsDemand(buyer.Forecast, scenario.TimeUnit) is { } missing)
            {
                return Naming(buyer, missing);
            }

            total += DemandOf(buyer, scenario.TimeUnit);
        }

        if (Fields.Demand.Objection(total) is { } why)
        {
            return Fields.Demand.Refuse($"{Words.Exact(total)} in all", why);
        }

        if (scenario.Demand > 0 && Math.Abs(scenario.Demand - total) > Rounding * total)
        {
            return ScenarioDiagnostics.DemandIsNotTheTotal(scenario.Demand, total);
        }

        return null;
    }

    private static Diagnostic? MissingCost(Scenario scenario, IReadOnlyList<Buyer> buyers)
    {
        var costs = Fields.PerBuyer.Where(field => field.IsRequired && field != Fields.Demand);
        foreach (var field in costs.Where(field => field.Own(scenario) is null))
        {
            if (buyers.FirstOrDefault(buyer => field.Get(buyer) is null) is { } lacking)
            {
                return field.Missing($" for buyer {Words.Quote(lacking.Name)}").WithValue("buyer", lacking.Name);
            }
        }

        return null;
    }

    /// <summary>Turns "demand is missing" into "demand of buyer 'B' is missing".</summary>
    private static Diagnostic Naming(Buyer buyer, Diagnostic diagnostic)
    {
        var problem = diagnostic.Problem.InsertAfter(diagnostic.Fields[0], $" of buyer {Words.Quote(buyer.Name)}");
        return (diagnostic with { Problem = problem }).WithValue("buyer", buyer.Name);
    }

    private static double DemandOf(Buyer buyer, TimeUnit unit) =>
        buyer.Demand > 0 ? buyer.Demand : Forecasts.MeanDemand(buyer.Forecast, unit) ?? 0;

    private static IReadOnlyList<ForecastPeriod>? ReturnsOf(Scenario scenario, IReadOnlyList<Buyer> buyers) =>
        Forecasts.TotalReturns(scenario.Forecast, buyers.Select(buyer => buyer.Forecast));

    private static Scenario WithOneBuyer(Scenario scenario, Buyer buyer)
    {
        var folded = scenario with { Buyers = null, Buyer = buyer.Name };
        foreach (var field in Fields.AllPerBuyer)
        {
            field.CopyIfGiven(buyer, folded);
        }

        return folded with
        {
            Forecast = Forecasts.Join(buyer.Forecast, scenario.Forecast),
        };
    }

    private static Scenario WithSeveralBuyers(Scenario scenario, IReadOnlyList<Buyer> listed)
    {
        var defaults = scenario with { Buyers = null, Forecast = null };
        Buyer[] buyers = [.. listed.Select(buyer => FillBlanks(WithOwnDemand(buyer, scenario.TimeUnit), defaults))];

        var resolved = WithoutOwnBuyer(defaults);
        foreach (var field in Fields.PerBuyer.Where(field => field.IsRequired))
        {
            if (field.Summarise(buyers) is { } summary)
            {
                resolved = field.With(resolved, summary);
            }
        }

        return resolved with
        {
            Buyers = buyers,
            Forecast = ReturnsOf(scenario, listed),
        };
    }

    private static Buyer WithOwnDemand(Buyer buyer, TimeUnit unit)
    {
        if (buyer.Forecast is null)
        {
            return buyer;
        }

        return buyer with
        {
            Demand = DemandOf(buyer, unit),
            Forecast = Forecasts.DemandOnly(buyer.Forecast),
        };
    }

    private static Scenario WithMeans(Scenario scenario)
    {
        if (scenario.Forecast is not { } periods)
        {
            return scenario;
        }

        if (scenario.Demand == 0 && Forecasts.MeanDemand(periods, scenario.TimeUnit) is { } demand)
        {
            scenario = scenario with { Demand = demand };
        }

        return scenario with
        {
            Returns = scenario.Returns ?? Forecasts.MeanReturns(periods, scenario.TimeUnit),
        };
    }

    private static Buyer FillBlanks(Buyer buyer, Scenario defaults)
    {
        var filled = buyer with { };
        foreach (var field in Fields.AllPerBuyer)
        {
            field.CopyIfBlank(defaults, filled);
        }

        return filled;
    }

    /// <summary>A scenario without the figures that a list of buyers is to give.</summary>
    private static Scenario WithoutOwnBuyer(Scenario scenario)
    {
        var rest = scenario.WithoutRequiredBuyerValues() with { Buyer = null };
        foreach (var field in Fields.AllPerBuyer.Where(field => !field.IsRequired))
        {
            rest = field.Without(rest);
        }

        return rest;
    }
}
