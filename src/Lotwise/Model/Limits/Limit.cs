namespace Lotwise.Model;

/// <summary>A limit that a scenario may set, and the figure of a replayed plan that it bounds.</summary>
public sealed class Limit
{
    // To add a limit, declare its field in Fields, and list it here and in HasNoLimitFields. The replay then refuses a
    // plan that breaks it, and results tell whether it binds, what it costs, and with which other limits it conflicts.
    // The searches must also keep to it: ChainLimits turns each limit into a window for the cycle time. Schedules and
    // comparisons do not follow from this list: docs/architecture.md names the places to change.
    private static readonly Limit[] Declared =
    [
        new(Fields.MaxBuyerStock, "highest stock at the buyer", HighestStock)
        {
            IsMaximum = true,

            // The replay measures stock against a cycle's whole demand, so its rounding grows with that.
            Scale = (value, scenario, figures) => value + (1e-5 * scenario.Demand * figures.Plan.CycleTime),
        },
        new(Fields.MinShipment, "smallest delivery", (figures, buyer) => Deliveries(figures, buyer).Min()),
        new(Fields.MaxShipment, "largest delivery", (figures, buyer) => Deliveries(figures, buyer).Max())
        {
            IsMaximum = true,
        },
        new(Fields.MaxCycleTime, "cycle time", (figures, _) => figures.Plan.CycleTime) { IsMaximum = true },
        new(Fields.MinMaterialOrder, "smallest material order", (figures, _) => SmallestOrder(figures)),
        new(Fields.EmissionsCap, "sum of emissions", (figures, _) => figures.Costs.Emissions?.Total)
        {
            IsMaximum = true,

            // The units may take nearly all of a cap, and the cycle must still keep to the rest.
            Scale = (value, _, figures) => (figures.Costs.Emissions?.OfCycle ?? 0) + (0.01 * value),
        },
    ];

    private readonly string figureName;
    private readonly FigureOf figureOf;

    private Limit(NumberField field, string figureName, FigureOf figureOf)
    {
        Field = field;
        this.figureName = figureName;
        this.figureOf = figureOf;
    }

    /// <summary>The figure that a limit bounds, or null if the plan has none.</summary>
    /// <param name="figures">The replayed plan.</param>
    /// <param name="buyer">The buyer's place in the list, for a limit that each buyer has.</param>
    private delegate double? FigureOf(PlanFigures figures, int buyer);

    /// <summary>Every kind of limit.</summary>
    public static IReadOnlyList<Limit> All => Array.AsReadOnly(Declared);

    /// <summary>The field that sets it.</summary>
    public NumberField Field { get; }

    /// <summary>Whether it bounds its figure from above.</summary>
    internal bool IsMaximum { get; private init; }

    /// <summary>What a miss is measured against, given the limit's value. With null, it is that value.</summary>
    private Func<double, Scenario, PlanFigures, double>? Scale { get; init; }

    internal static bool AnySetIn(Scenario scenario)
    {
        if (scenario.Buyers is null && HasNoLimitFields(scenario))
        {
            return false;
        }

        foreach (var limit in Declared)
        {
            if (limit.IsSetIn(scenario))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The limits that a scenario sets.</summary>
    internal static Limit[] Of(Scenario scenario) =>
        AnySetIn(scenario) ? Array.FindAll(Declared, limit => limit.IsSetIn(scenario)) : [];

    internal static Scenario WithoutAny(Scenario scenario) =>
        Declared.Aggregate(scenario, (rest, limit) => limit.Field.Without(rest));

    /// <summary>
    /// How a plan breaks the first limit that it does, worded to follow "the plan does not work:", or null.
    /// </summary>
    internal static Phrase? Breach(Scenario scenario, PlanFigures figures)
    {
        foreach (var limit in Of(scenario))
        {
            var standing = limit.Tightest(scenario, figures);
            if (standing.IsBroken)
            {
                return limit.DescribeBreach(scenario, standing);
            }
        }

        return null;
    }

    /// <summary>The limit with its value. Where buyers have values of their own, it names their average.</summary>
    internal Phrase Describe(Scenario scenario)
    {
        string amount = Amount(Field.Get(scenario) ?? 0, scenario);
        if (Field.DiffersBetweenBuyers(scenario))
        {
            return $"{Field} {amount} (the average of those buyers that have one)";
        }

        return $"{Field} {amount}";
    }

    /// <summary>A value of the limit, with its unit if it is a time.</summary>
    internal string Amount(double value, Scenario scenario)
    {
        if (Field.Measure != Measure.Duration)
        {
            return Words.Rounded(value, 9);
        }

        var unit = scenario.TimeUnit;
        string amount = $"{Words.Rounded(value, 5)} {unit.Word()}s";
        return unit == TimeUnit.Day ? amount : $"{amount} ({Words.Rounded(value * unit.Days())} days)";
    }

    /// <summary>The limit as it stands for the buyer that comes closest to it, or goes furthest past it.</summary>
    internal LimitStanding Tightest(Scenario scenario, PlanFigures figures)
    {
        if (!Field.IsPerBuyer || scenario.Buyers is not { } buyers)
        {
            return Standing(scenario, figures, Field.Get(scenario), buyer: 0);
        }

        return buyers
            .Select((buyer, index) => Standing(scenario, figures, Field.Get(buyer), index) with { Buyer = buyer.Name })
            .MaxBy(standing => standing.Overshoot)!;
    }

    /// <summary>
    /// Every solve asks for limits several times, and reading the properties is much quicker than going through the
    /// fields. A test holds this against the list of limits.
    /// </summary>
    private static bool HasNoLimitFields(Scenario scenario) =>
        scenario.MaxBuyerStock is null
        && scenario.MinShipment is null
        && scenario.MaxShipment is null
        && scenario.MaxCycleTime is null
        && scenario.MinMaterialOrder is null
        && scenario.EmissionsCap is null;

    private static double? HighestStock(PlanFigures figures, int buyer) =>
        figures.Stocks.Buyers.ElementAtOrDefault(buyer)?.MaximumStock ?? figures.Stocks.BuyerMaximum;

    private static IEnumerable<double> Deliveries(PlanFigures figures, int buyer) =>
        figures.Plan.Runs.Where(run => run.BuyerIndex == buyer).Select(run => run.BatchSize);

    private static double? SmallestOrder(PlanFigures figures) =>
        figures.Plan.MaterialOrders.Min(order => (double?)order.Quantity);

    /// <summary>A minimum of 0 is no limit.</summary>
    private bool IsSetIn(Scenario scenario) => Field.Get(scenario) is { } value && (value > 0 || IsMaximum);

    private LimitStanding Standing(Scenario scenario, PlanFigures figures, double? limit, int buyer)
    {
        double? figure = figureOf(figures, buyer);
        if (limit is not { } value || figure is not { } reached)
        {
            return new(limit ?? 0, figure ?? 0, Overshoot: double.NegativeInfinity, Buyer: null);
        }

        double excess = IsMaximum ? reached - value : value - reached;
        double scale = Scale?.Invoke(value, scenario, figures) ?? value;
        return new(value, reached, excess / scale, Buyer: null);
    }

    private Phrase DescribeBreach(Scenario scenario, LimitStanding standing)
    {
        string side = IsMaximum ? "above" : "below";
        string whose = standing.Buyer is null ? "" : $" of buyer {Words.Quote(standing.Buyer)}";
        string reached = Words.Rounded(standing.Reached, 7);
        return $"its {figureName} is {reached}, {side} {Field} {Amount(standing.Value, scenario)}{whose}";
    }
}
