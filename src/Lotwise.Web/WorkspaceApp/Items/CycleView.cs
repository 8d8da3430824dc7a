using Lotwise.Files.Writing;
using Lotwise.Model;
using Lotwise.Web.App;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Web.WorkspaceApp.Items;

/// <summary>An item's cheapest cycle in brief. <c>item-cycle.js</c> has the same type.</summary>
internal sealed record CycleView
{
    public required double Cost { get; init; }

    public required string? Currency { get; init; }

    public required string TimeUnit { get; init; }

    public required double Days { get; init; }

    public required string Sequence { get; init; }

    /// <summary>What is proven of it, or null if a cheaper cycle has not been ruled out.</summary>
    public required string? Proof { get; init; }

    public required double Gap { get; init; }

    public required bool HasFixedDecisions { get; init; }

    /// <summary>What the agreement with each buyer should say.</summary>
    public required IReadOnlyList<AgreedLevels> Levels { get; init; }

    /// <summary>The cycle of the item as it is saved, or why it has none.</summary>
    public static Finding Of(ScreenRequest request, PlannedItem item)
    {
        var reading = item.Reading;
        if (reading.Item?.Scenario is not { } scenario)
        {
            return new(Cycle: null, Sentence.Of(reading.Errors));
        }

        var options = request.SearchOptions with { WorkLimit = request.Served.Options.WorkLimit };
        var result = Planner.Solve(scenario, options, request.Cancellation);
        if (!result.HasPlan)
        {
            return new(Cycle: null, Sentence.Of(result.Diagnostics));
        }

        var cycle = new CycleView
        {
            Cost = result.TotalCost,
            Currency = scenario.Currency,
            TimeUnit = scenario.TimeUnit.Word(),
            Days = result.CycleTime * scenario.TimeUnit.Days(),
            Sequence = PlannerVocabulary.Instance.NameOf(result.Plan.ShortSequence),
            Proof = result.Status == Status.Optimal ? ProofCoverage.Verdict(scenario, result) : null,
            Gap = result.Gap,
            HasFixedDecisions = scenario.HasFixedDecisions,
            Levels = LevelsOf(scenario, result.Stocks, result.Buyers),
        };
        return new(cycle, Refusal: null);
    }

    private static AgreedLevels[] LevelsOf(Scenario scenario, StockLevels stocks, IReadOnlyList<BuyerShare> buyers)
    {
        if (buyers.Count == 0)
        {
            return [new(scenario.Buyer, stocks.BuyerMinimum, stocks.BuyerMaximum)];
        }

        return [.. buyers.Select(buyer => new AgreedLevels(buyer.Name, buyer.MinimumStock, buyer.MaximumStock))];
    }

    internal sealed record AgreedLevels(string? Buyer, double Minimum, double Maximum);

    internal sealed record Finding(CycleView? Cycle, Sentence? Refusal);
}
