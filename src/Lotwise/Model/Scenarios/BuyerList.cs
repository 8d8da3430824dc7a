using System.Collections.ObjectModel;

namespace Lotwise.Model;

/// <summary>A read-only list of buyers that compares by content, and what ties it to a scenario's own fields.</summary>
internal sealed class BuyerList(Buyer[] buyers) : ReadOnlyCollection<Buyer>(buyers)
{
    public static BuyerList? Check(IReadOnlyList<Buyer>? given) =>
        given switch
        {
            null => null,
            { Count: > 0 and <= SizeLimits.Buyers } when given.All(buyer => buyer?.Name is not null) => new([.. given]),
            _ => throw new ArgumentException(
                $"buyers must list from 1 to {SizeLimits.Buyers} buyers, each with a name.",
                nameof(given)
            ),
        };

    /// <summary>A scenario's own buyer.</summary>
    public static Buyer Only(Scenario scenario) =>
        Fields.PerBuyer.Aggregate(new Buyer { Name = scenario.Buyer ?? "", Demand = scenario.Demand }, (buyer, field) =>
            field.Given(scenario) is { } value ? field.With(buyer, value) : buyer
        );

    /// <summary>
    /// The form that everything else works with. Each buyer has all its values, and the scenario their total demand, their average
    /// costs and none of their limits. A list of one is folded into the scenario. A list with a problem is left for the checks.
    /// </summary>
    public static Scenario Resolve(Scenario scenario)
    {
        if (scenario.Buyers is not { } listed || Problem(scenario) is not null)
        {
            return scenario;
        }

        var rest = scenario with { Buyers = null };
        Buyer[] buyers =
        [
            .. listed.Select(buyer =>
                Fields.PerBuyer.Aggregate(buyer, (filled, field) =>
                    field.Get(filled) is null && field.Given(rest) is { } value ? field.With(filled, value) : filled
                )
            ),
        ];
        var whole = Fields.PerBuyer.Aggregate(rest.WithoutBuyer(), (summary, field) =>
            (buyers.Length == 1 || field.Required) && field.Of(buyers) is { } value
                ? field.With(summary, value)
                : summary
        );
        return buyers is [var only] ? whole with { Buyer = only.Name } : whole with { Buyers = buyers };
    }

    public static string? Problem(Scenario scenario)
    {
        var buyers = scenario.Buyers ?? [];
        double total = buyers.Sum(buyer => buyer.Demand);
        return buyers.CountBy(buyer => buyer.Name).FirstOrDefault(name => name.Value > 1).Key is { } twice
                ? $"buyer {Words.Quote(twice)} is listed twice. Give each buyer a name of its own."
            : Fields.Demand.Objection(total) is { } why ? Fields.Demand.Refuse($"{Words.Exact(total)} in all", why)
            : scenario.Demand > 0 && Math.Abs(scenario.Demand - total) > 1e-9 * total
                ? $"demand is {Words.Exact(scenario.Demand)}, but the buyers' demands add up to {Words.Exact(total)}. Leave it out: each buyer has its own."
            : Fields
                .PerBuyer.Where(field => field.Required && field != Fields.Demand && field.Given(scenario) is null)
                .SelectMany(field =>
                    buyers
                        .Where(buyer => field.Get(buyer) is null)
                        .Select(buyer => Requirements.Missing(field, $" for buyer {Words.Quote(buyer.Name)}"))
                )
                .FirstOrDefault();
    }

    public override bool Equals(object? obj) => obj is BuyerList other && this.SequenceEqual(other);

    public override int GetHashCode() => this.Aggregate(0, HashCode.Combine);

    public override string ToString() => string.Join(", ", this);
}
