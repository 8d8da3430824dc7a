namespace Lotwise.Model;

/// <summary>A plan, and what its replay showed.</summary>
internal readonly record struct PlanFigures(Plan Plan, StockLevels Stocks, CostBreakdown Costs);

/// <summary>A limit, and the figure of a replayed plan that it bounds.</summary>
/// <param name="Field">The field that sets it.</param>
/// <param name="IsMaximum">Whether it bounds from above.</param>
/// <param name="Figure">What it bounds, in words.</param>
/// <param name="Reached">That figure, for a buyer by its number if it is each buyer's own; null if the plan has none.</param>
internal sealed record Limit(NumberField Field, bool IsMaximum, string Figure, Func<PlanFigures, int, double?> Reached)
{
    /// <summary>A figure this close to a limit is at it.</summary>
    private const double Slack = 1e-9;

    public static readonly Limit[] All =
    [
        new(Fields.MaxBuyerStock, IsMaximum: true, "highest stock at the buyer", (seen, buyer) =>
            seen.Stocks.Buyers.ElementAtOrDefault(buyer)?.MaximumStock ?? seen.Stocks.BuyerMaximum
        )
        {
            // The replay measures stock against a cycle's whole demand, so its rounding grows with that.
            Scale = (value, scenario, seen) => value + (1e-5 * scenario.Demand * seen.Plan.CycleTime),
        },
        new(Fields.MinShipment, IsMaximum: false, "smallest delivery", (seen, buyer) => Sizes(seen.Plan, buyer).Min()),
        new(Fields.MaxShipment, IsMaximum: true, "largest delivery", (seen, buyer) => Sizes(seen.Plan, buyer).Max()),
        new(Fields.MaxCycleTime, IsMaximum: true, "cycle time", (seen, _) => seen.Plan.CycleTime),
        new(Fields.MinMaterialOrder, IsMaximum: false, "smallest material order", (seen, _) =>
            seen.Plan.MaterialOrders.Min(order => (double?)order.Quantity)
        ),
        new(Fields.EmissionsCap, IsMaximum: true, "sum of emissions", (seen, _) => seen.Costs.Emissions?.Total)
        {
            // The units may take nearly all of a cap, and the cycle must still keep to the rest.
            Scale = (value, _, seen) => (seen.Costs.Emissions?.OfCycle ?? 0) + (0.01 * value),
        },
    ];

    /// <summary>What a miss is measured against, given the limit's value.</summary>
    private Func<double, Scenario, PlanFigures, double> Scale { get; init; } = (value, _, _) => value;

    /// <summary>The limits that a scenario sets. A minimum of 0 is none.</summary>
    public static Limit[] Of(Scenario scenario) =>
        scenario.HasLimits
            ? Array.FindAll(All, limit => limit.Field.Get(scenario) is { } value && (value > 0 || limit.IsMaximum))
            : [];

    /// <summary>The first limit that a plan breaks, in words, or null.</summary>
    public static string? Breach(Scenario scenario, PlanFigures seen)
    {
        foreach (var limit in Of(scenario))
        {
            if (limit.Tightest(scenario, seen) is { IsBroken: true } worst)
            {
                return $"its {limit.Figure} is {Words.Rounded(worst.Reached, 7)}, {(limit.IsMaximum ? "above" : "below")} {limit.Field.Name} {limit.Amount(worst.Value, scenario)}"
                    + (worst.Buyer is null ? "" : $" of buyer {Words.Quote(worst.Buyer)}");
            }
        }

        return null;
    }

    public static Scenario WithoutAny(Scenario scenario) =>
        All.Aggregate(scenario, (rest, limit) => limit.Field.Without(rest));

    /// <summary>Where buyers have values of their own, it names their average.</summary>
    public string Describe(Scenario scenario) =>
        $"{Field.Name} {Amount(Field.Get(scenario) ?? 0, scenario)}{(Field.Differs(scenario) ? " (the average of those buyers that have one)" : "")}";

    public string Amount(double value, Scenario scenario) =>
        Field.Measure == Measure.Duration
            ? $"{Words.Rounded(value, 5)} {scenario.TimeUnit.Word()}s{(scenario.TimeUnit == TimeUnit.Day ? "" : $" ({Words.Rounded(value * scenario.TimeUnit.Days())} days)")}"
            : Words.Rounded(value, 9);

    /// <summary>The limit as it stands for the buyer that comes closest to it, or goes furthest past it.</summary>
    public Standing Tightest(Scenario scenario, PlanFigures seen)
    {
        var buyers = Field.IsPerBuyer ? scenario.Buyers : null;
        return Enumerable
            .Range(0, buyers?.Count ?? 1)
            .Select(index =>
            {
                double? value = buyers is null ? Field.Get(scenario) : Field.Get(buyers[index]),
                    reached = Reached(seen, index);

                double? overshoot = (reached - value) * (IsMaximum ? 1 : -1) / Scale(value ?? 0, scenario, seen);
                return new Standing(
                    value ?? 0,
                    reached ?? 0,
                    overshoot ?? double.NegativeInfinity,
                    buyers?[index].Name
                );
            })
            .MaxBy(standing => standing.Overshoot)!;
    }

    private static IEnumerable<double> Sizes(Plan plan, int buyer) =>
        plan.Runs.Where(run => run.BuyerIndex == buyer).Select(run => run.BatchSize);

    /// <summary>A limit's value, the plan's figure, and by what share that is past it.</summary>
    internal sealed record Standing(double Value, double Reached, double Overshoot, string? Buyer)
    {
        public bool IsBroken => Overshoot > Slack;

        public bool IsReached => Overshoot >= -Slack;
    }
}
