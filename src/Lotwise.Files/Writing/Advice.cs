using Lotwise.Model;

namespace Lotwise.Files.Writing;

/// <summary>A plan in words and small tables, for a terminal or a page. Each table's first row is its header.</summary>
public sealed class Advice(Scenario scenario, Result result)
{
    private const int MostLines = 30;

    private readonly Plan plan = result.Plan ?? throw new ArgumentException("There is no plan.", nameof(result));
    private readonly CostBreakdown costs = result.Costs!;
    private readonly StockLevels stocks = result.Stocks!;

    public string Cycle =>
        $"Repeat this cycle every {Days(plan.CycleTime)} days"
        + (
            scenario.TimeUnit == TimeUnit.Day
                ? ""
                : $" ({Words.Rounded(plan.CycleTime)} {scenario.TimeUnit.Word()}{(plan.CycleTime == 1 ? "" : "s")})"
        );

    public string Shipping =>
        $"Ship each batch as it is finished. The line works {Words.Percent(result.LineUtilisation, 4)} of the time.";

    public string InShort =>
        $"In short: {plan.ShortSequence.Name}, where M is a new batch{(result.RemanufacturedBatches > 0 ? " and R a remanufactured one" : "")}."
        + (plan.ShortSequence.Name.Contains('-', StringComparison.Ordinal) ? " A dash is a pause." : "");

    /// <summary>Null without material.</summary>
    public string? Buying =>
        result.MaterialPolicy is not { } policy
            ? null
            : "Buy material "
                + policy switch
                {
                    MaterialPolicy.OneToOne => "once a cycle",
                    MaterialPolicy.OneToMany => $"once every {Words.Count(plan.CyclesPerMaterialOrder)} cycles",
                    _ => $"{Words.Count(result.MaterialOrdersPerCycle)} times a cycle",
                }
                + $" ({Fields.FixMaterialPolicy.Word(policy)}), to arrive";

    public string Start =>
        $"Start with {Words.Rounded(stocks.BuyerOpening)} units at the buyer{(result.Buyers.Count > 0 ? "s" : "")}{(result.RemanufacturedBatches > 0 ? $" and {Words.Rounded(stocks.ReturnsOpening)} returns in stock" : "")}.";

    public string Levels =>
        result.Buyers.Count > 0
            ? "Agree on each buyer's minimum and maximum level."
            : $"Agree on a minimum of {Words.Rounded(stocks.BuyerMinimum)} and a maximum of {Words.Rounded(stocks.BuyerMaximum)} units at the buyer.";

    /// <summary>Null if all returns are remanufactured as a matter of course.</summary>
    public string? Recovery =>
        !(result.DisposedRate > 0) && !scenario.ChoosesRemanufacturedRate ? null
        : result.DisposedRate == 0 ? "Remanufacture all returns."
        : result.RemanufacturedRate == 0 ? "Dispose of all returns, and remanufacture nothing."
        : $"Remanufacture {Words.Rounded(result.RemanufacturedRate, 6)} returns per {scenario.TimeUnit.Word()}, and dispose of the other {Words.Rounded(result.DisposedRate, 6)} as they arrive.";

    /// <summary>Null without safety stock.</summary>
    public string? Safety =>
        stocks.Safety > 0
            ? $"The levels include {Words.Rounded(stocks.Safety)} units of safety stock, which cost {Words.Money(costs.SafetyStock)}. That is an approximation, and real stock swings above and below these levels."
            : null;

    /// <summary>Null without limits.</summary>
    public string? Limits =>
        result.BindingLimits.Count == 0
            ? result.LimitsCost == 0
                ? "No limit binds."
                : null
            : $"The limits {(result.LimitsCost is { } cost ? $"cost {Display.Rate(cost, scenario.Currency, scenario.TimeUnit)}" : "are what gives this chain a best plan")}. These bind:";

    public List<string[]> Steps()
    {
        List<string[]> rows =
        [
            ["From day", "To", ""],
        ];
        double time = 0;
        foreach (var run in plan.RunSpan)
        {
            double setup = run.HasSetup ? scenario.SetupTimeOf(run.Kind) : 0;
            Idle(run.Start - setup);
            rows.AddRange(
                setup > 0
                    ?
                    [
                        [Days(Math.Max(0, run.Start - setup)), Days(run.Start), "Set up the line"],
                    ]
                    : []
            );
            string batches =
                $"{Words.Count(run.Batches, "batch", "batches")} of {Words.Rounded(run.BatchSize)} units{(run.Buyer is null ? "" : $" for {Name(run.Buyer)}")}";
            string pace = run.Batches > 1 ? $", one every {Days(run.BatchDuration)} days" : "";
            rows.Add([
                Days(run.Start),
                Days(time = run.End),
                $"{(run.Kind == BatchKind.New ? "Make" : "Remanufacture")} {batches}{pace}",
            ]);
        }

        Idle(plan.CycleTime);
        return Shortened(rows);

        void Idle(double until)
        {
            if (until - time > 1e-9 * plan.CycleTime)
            {
                rows.Add([Days(time), Days(until), "Leave the line idle"]);
            }
        }
    }

    public List<string[]> Orders()
    {
        int[] before = plan.Outline.MaterialBefore;
        List<string[]> rows =
        [
            ["On day", "Units", ""],
        ];
        for (int index = 0; index < plan.OrderSpan.Length && index <= MostLines; index++)
        {
            var order = plan.OrderSpan[index];
            rows.Add([
                Days(order.Time),
                Words.Rounded(order.Quantity),
                before.Length > 0 ? $"before batch {before[index]}" : "",
            ]);
        }

        return Shortened(rows);
    }

    /// <summary>Empty for one buyer.</summary>
    public List<string[]> Buyers() =>
        result.Buyers.Count == 0
            ? []
            :
            [
                ["Buyer", "Deliveries", "Start with", "Minimum", "Maximum", "It pays"],
                .. result.Buyers.Select(buyer =>
                    new[]
                    {
                        Name(buyer.Name),
                        string.Join(
                            " + ",
                            new[]
                            {
                                Batches(buyer.NewBatches, buyer.NewBatchSize),
                                Batches(buyer.RemanufacturedBatches, buyer.RemanufacturedBatchSize),
                            }.OfType<string>()
                        ),
                        Words.Rounded(buyer.OpeningStock),
                        Words.Rounded(buyer.MinimumStock),
                        Words.Rounded(buyer.MaximumStock),
                        Words.Money(buyer.Cost),
                    }
                ),
            ];

    public List<string[]> Costs()
    {
        List<string[]> rows =
        [
            [$"Cost per {scenario.TimeUnit.Word()}", "Vendor", result.Buyers.Count > 0 ? "Buyers" : "Buyer", "Total"],
        ];
        foreach (var part in CostParts.All)
        {
            Add(part.Name, part.Of(costs) - part.OfBuyer(costs), part.OfBuyer(costs));
        }

        Add(
            costs.Units > 0 ? "Before unit costs"
                : costs.Charges > 0 ? "Subtotal"
                : "Total",
            costs.Vendor,
            costs.Buyer
        );
        if (costs.Charges > 0)
        {
            rows.AddRange(
                CostParts
                    .Others.Where(part => part.Of(costs) > 0)
                    .Select(part => new[] { part.Name, "", "", Words.Money(part.Of(costs)) })
            );
            rows.Add(["Total", "", "", Words.Money(result.TotalCost)]);
        }

        return rows;

        void Add(string name, double vendor, double buyer)
        {
            if (vendor + buyer > 0)
            {
                rows.Add([
                    name,
                    vendor > 0 ? Words.Money(vendor) : "",
                    buyer > 0 ? Words.Money(buyer) : "",
                    Words.Money(vendor + buyer),
                ]);
            }
        }
    }

    /// <summary>Empty if nothing is emitted.</summary>
    public List<string[]> Emissions() =>
        result.Emissions is not { Total: > 0 } emissions
            ? []
            :
            [
                [$"Emissions per {scenario.TimeUnit.Word()}", "Amount", "Share"],
                .. EmissionParts
                    .All.Where(part => part.Of(emissions) > 0)
                    .Select(part =>
                        new[]
                        {
                            part.Name,
                            Words.Money(part.Of(emissions)),
                            Words.Percent(part.Of(emissions) / emissions.Total, 2),
                        }
                    ),
                ["Total", Words.Money(emissions.Total), ""],
            ];

    /// <summary>Empty if none binds.</summary>
    public List<string[]> BindingLimits() =>
        result.BindingLimits.Count == 0
            ? []
            :
            [
                ["Limit", "Set at", "The plan has", "Dropping it saves"],
                .. result.BindingLimits.Select(limit =>
                    new[]
                    {
                        limit.Field + (limit.Buyer is null ? "" : $" of {Name(limit.Buyer)}"),
                        Words.Rounded(limit.Value, 6),
                        Words.Rounded(limit.Reached, 6),
                        limit.Cost is { } saving ? Words.Money(saving) : "-",
                    }
                ),
            ];

    /// <param name="isPricing">Whether the plan was given, not searched for.</param>
    public string Proof(bool isPricing)
    {
        string among =
            result.ProofScope is { } scope ? $"among {scope}, none"
            : scenario.HasLimits ? "no plan within the limits"
            : "no plan";
        string verdict =
            result.Status == Status.Optimal
                ? $"Proven: {among} is cheaper{(result.ProofScope is null ? $", whatever its batches, order{(scenario.ChoosesRemanufacturedRate ? ", material or remanufactured rate" : " or material")}" : "")}."
            : isPricing ? ""
            : $"Not proven optimal: {among} costs less than {Words.Money(result.LowerBound)}, a gap of {Words.Percent(result.Gap)}{(costs.Charges > 0 ? $" of the {Words.Money(result.Cost)} for setups, orders and holding" : "")}.";
        return $"{verdict} {result.Message}".Trim();
    }

    private static string Name(string buyer) => Display.Safe(Words.Cut(buyer, 24));

    private static string? Batches(int count, double size) =>
        count == 0 ? null : $"{Words.Count(count)} x {Words.Rounded(size)}";

    private static List<string[]> Shortened(List<string[]> rows) =>
        rows.Count <= MostLines + 1 ? rows : [.. rows.Take(MostLines), ["...", "", "The result as JSON has the rest"]];

    private string Days(double time) => Words.Rounded(time * scenario.TimeUnit.Days());
}
