using Lotwise.Scenarios;

namespace Lotwise.Files.Writing;

/// <summary>What a list of results adds up to. Results are added in input order, so that the sum is the same on every run.</summary>
internal sealed class Tally
{
    private readonly long[] counts = new long[4];
    private (TimeUnit Unit, string? Currency)? basis;
    private bool isMixed;
    private double totalCost, widestGap;

    public long Items { get; private set; }

    public long WithoutPlan => counts[(int)Status.Infeasible] + counts[(int)Status.Invalid];

    public void Add(Entry entry)
    {
        Items++;
        counts[(int)entry.Status]++;
        if (entry.Status is Status.Optimal or Status.Feasible)
        {
            basis ??= (entry.Unit, entry.Currency);
            isMixed |= basis != (entry.Unit, entry.Currency);
            (totalCost, widestGap) = (totalCost + entry.TotalCost, Math.Max(widestGap, entry.Gap));
        }
    }

    public override string ToString()
    {
        string[] words = ["proven optimal", $"feasible (gap at most {Words.Percent(widestGap)})", "infeasible", "invalid"];
        string statuses = string.Join(", ", Enumerable.Range(0, 4).Where(status => counts[status] > 0).Select(status => $"{Words.Count(counts[status])} {words[status]}"));
        string total = basis is not var (unit, currency) ? ""
            : isMixed ? " Costs are not added up, as their currencies or time units differ."
            : $" Total cost of the plans: {Display.Rate(totalCost, currency, unit)}.";
        return Items == 0 ? "No items." : $"{Words.Count(Items, "item", "items")}: {statuses}.{total}";
    }

    /// <summary>The little of a result that the tally needs.</summary>
    internal sealed record Entry(Status Status, double TotalCost, double Gap, TimeUnit Unit, string? Currency, string? Message)
    {
        public static Entry Of(in Outcome outcome) => new(
            outcome.Result.Status, outcome.Result.TotalCost, outcome.Result.Gap, outcome.Scenario?.TimeUnit ?? default, outcome.Scenario?.Currency, outcome.Result.Message);
    }
}
