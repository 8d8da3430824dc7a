using Lotwise.Workspaces;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Web.WorkspaceApp.Items;

/// <summary>An item in the list of all. <c>item-list.js</c> has the same type.</summary>
internal sealed record ListedItem
{
    public required string Item { get; init; }

    public required string? Description { get; init; }

    public required string? Line { get; init; }

    /// <summary>The units at all its buyers as the schedule starts, or null without a schedule.</summary>
    public required double? Stock { get; init; }

    /// <summary>The days until the first buyer would run out without a delivery, or null if none would.</summary>
    public required double? Cover { get; init; }

    public required int Problems { get; init; }

    /// <summary>Whether it has no schedule because of its data.</summary>
    public required bool IsRefused { get; init; }

    /// <summary>
    /// The items whose code, description or line has all words of a text. One with just that code is first.
    /// </summary>
    public static Excerpt<ListedItem> Find(Snapshot snapshot, string text, bool onlyWithProblems, int most)
    {
        string[] words = text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var found = snapshot.PlannedItems().Where(item => Matches(item, words));
        if (onlyWithProblems)
        {
            found = found.Where(item => item.Plan?.Refusal is not null || ProblemsOf(item) > 0);
        }

        string? exactName = snapshot.Plant.FindItem(text)?.Name;
        return Excerpt.Of(found.OrderByDescending(item => item.Input.Name == exactName), most, Of);
    }

    /// <summary>How long a stock's opening level lasts. Only demand makes a buyer's stock fall.</summary>
    internal static double? DaysOfCover(PlannedStock stock)
    {
        double left = stock.Levels[0];
        if (left <= 0)
        {
            return 0;
        }

        for (int corner = 1; corner < stock.Levels.Count; corner++)
        {
            double used = Math.Max(0, stock.Levels[corner - 1] - stock.Levels[corner]);
            if (used >= left)
            {
                int from = stock.Minutes[corner - 1];
                return (from + ((stock.Minutes[corner] - from) * left / used)) / TimeSpan.MinutesPerDay;
            }

            left -= used;
        }

        return null;
    }

    private static bool Matches(PlannedItem item, string[] words)
    {
        string labels = $"{item.Input.Name} {item.Input.Description} {item.Input.Line}";
        return Array.TrueForAll(words, word => labels.Contains(word, StringComparison.OrdinalIgnoreCase));
    }

    private static int ProblemsOf(PlannedItem item) =>
        item.Line.Plan?.Problems.Count(problem => problem.Item == item.Plan?.Name && problem.Item is not null) ?? 0;

    private static ListedItem Of(PlannedItem item)
    {
        var ofBuyers = (item.Plan?.Stocks ?? []).Where(stock => stock.Kind == StockKind.Buyer).ToList();
        return new()
        {
            Item = item.Input.Name,
            Description = item.Input.Description,
            Line = item.Input.Line,
            Stock = ofBuyers.Count == 0 ? null : ofBuyers.Sum(stock => stock.Levels[0]),
            Cover = ofBuyers.Min(DaysOfCover),
            Problems = ProblemsOf(item),
            IsRefused = item.Plan?.Refusal is not null,
        };
    }
}
