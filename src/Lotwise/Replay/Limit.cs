using Lotwise.Scenarios;

namespace Lotwise.Replay;

/// <summary>A limit, and the figure of a replayed plan that it bounds.</summary>
/// <param name="Field">The field that sets it.</param>
/// <param name="IsMaximum">Whether it bounds from above.</param>
/// <param name="Figure">What it bounds, in words.</param>
/// <param name="Reached">That figure, or null if the plan has none.</param>
internal sealed record Limit(NumberField Field, bool IsMaximum, string Figure, Func<Plan, StockLevels, double?> Reached)
{
    /// <summary>A figure this close to a limit is at it.</summary>
    private const double Slack = 1e-9;

    public static readonly Limit[] All =
    [
        new(Fields.MaxBuyerStock, IsMaximum: true, "highest stock at the buyer", (_, stocks) => stocks.BuyerMaximum),
        new(Fields.MinShipment, IsMaximum: false, "smallest delivery", (plan, _) => plan.Runs.Min(run => run.BatchSize)),
        new(Fields.MaxShipment, IsMaximum: true, "largest delivery", (plan, _) => plan.Runs.Max(run => run.BatchSize)),
        new(Fields.MaxCycleTime, IsMaximum: true, "cycle time", (plan, _) => plan.CycleTime),
        new(Fields.MinMaterialOrder, IsMaximum: false, "smallest material order", (plan, _) => plan.MaterialOrders.Min(order => (double?)order.Quantity)),
    ];

    /// <summary>The limits that a scenario sets. A minimum of 0 is none.</summary>
    public static Limit[] Of(Scenario scenario) => scenario.HasLimits ? Array.FindAll(All, limit => limit.Field.Get(scenario) > 0) : [];

    /// <summary>The first limit that a plan breaks, in words, or null.</summary>
    public static string? Breach(Scenario scenario, Plan plan, StockLevels stocks)
    {
        foreach (var limit in Of(scenario))
        {
            if (limit.IsBroken(scenario, plan, stocks))
            {
                return $"its {limit.Figure} is {Words.Rounded(limit.Reached(plan, stocks) ?? 0, 7)}, {(limit.IsMaximum ? "above" : "below")} {limit.Describe(scenario)}";
            }
        }

        return null;
    }

    public static Scenario WithoutAny(Scenario scenario) => All.Aggregate(scenario, (rest, limit) => limit.Field.Without(rest));

    public string Describe(Scenario scenario) => $"{Field.Name} {Amount(Field.Get(scenario) ?? 0, scenario)}";

    public string Amount(double value, Scenario scenario) => Field.Measure == Measure.Duration
        ? $"{Words.Rounded(value, 5)} {scenario.TimeUnit.Word()}s{(scenario.TimeUnit == TimeUnit.Day ? "" : $" ({Words.Rounded(value * scenario.TimeUnit.Days())} days)")}"
        : Words.Rounded(value, 9);

    public bool IsBroken(Scenario scenario, Plan plan, StockLevels stocks) => Overshoot(scenario, plan, stocks) > Slack;

    public bool IsReached(Scenario scenario, Plan plan, StockLevels stocks) => Overshoot(scenario, plan, stocks) >= -Slack;

    /// <summary>The replay measures stock against a cycle's whole demand, so its rounding grows with that.</summary>
    private double? Overshoot(Scenario scenario, Plan plan, StockLevels stocks)
    {
        double? value = Field.Get(scenario), excess = (Reached(plan, stocks) - value) * (IsMaximum ? 1 : -1);
        return excess / (value + (Field == Fields.MaxBuyerStock ? 1e-5 * scenario.Demand * plan.CycleTime : 0));
    }
}
