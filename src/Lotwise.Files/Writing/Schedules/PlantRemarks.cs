using Lotwise.Model;

namespace Lotwise.Files.Writing.Schedules;

/// <summary>
/// The sentences that sum up a plant's schedule. The text has them, and with other formats they go to standard error.
/// </summary>
public static class PlantRemarks
{
    /// <summary>What to say of a search that was stopped.</summary>
    public const string Stopped = "The search was stopped early. This is the best schedule that it had found by then.";

    /// <summary>A note that more items share names only these, and counts the others.</summary>
    private const int MostItemsNamed = 5;

    /// <summary>The notes and warnings of all items. One that several share stands once, after their names.</summary>
    public static List<string> Notes(PlantOutcome plant)
    {
        OrderedDictionary<string, List<string>> itemsByNote = [];
        int scheduledItems = 0;
        foreach (var outcome in plant.Items.Where(item => item.Schedule is not null))
        {
            scheduledItems++;
            foreach (string note in NotesOf(outcome).Distinct())
            {
                itemsByNote.TryAdd(note, []);
                itemsByNote[note].Add(outcome.Name);
            }
        }

        if (plant.Items.Count == 1)
        {
            return [.. itemsByNote.Keys];
        }

        var mostSharedFirst = itemsByNote.OrderByDescending(entry => entry.Value.Count);
        return [.. mostSharedFirst.Select(entry => $"{NameItems(entry.Value, scheduledItems)}: {entry.Key}")];
    }

    /// <summary>What the schedule costs beside the ideal cycles, or null if there is no such sum.</summary>
    public static string? Cost(PlantOutcome plant)
    {
        List<ScheduledItem> items = [.. plant.Scheduled];
        if (SharedBasis(items) is not { } basis)
        {
            return null;
        }

        string cost = Display.Rate(items.Sum(item => item.Schedule.Cost), basis.Currency, basis.Unit);
        if (!items.TrueForAll(item => item.Schedule.Cycle.HasPlan))
        {
            return $"The schedule costs {cost}, before unit costs.";
        }

        string cycles = items.Count == 1 ? "cycle" : "cycles";
        string idealCost = Words.Money(items.Sum(item => item.Schedule.Cycle.Cost));
        return $"The schedule costs {cost}, and the ideal {cycles} {idealCost}, before unit costs.";
    }

    /// <summary>
    /// The currency and the unit of time of some items' costs. Null if they differ, or there is no item.
    /// </summary>
    internal static CostBasis? SharedBasis(IReadOnlyList<ScheduledItem> items)
    {
        if (items.Count == 0)
        {
            return null;
        }

        var first = BasisOf(items[0]);
        return items.All(item => first.Matches(BasisOf(item))) ? first : null;
    }

    internal static CostBasis BasisOf(ScheduledItem item) => new(item.Scenario.TimeUnit, item.Scenario.Currency);

    private static IEnumerable<string> NotesOf(Outcome outcome)
    {
        var cycle = outcome.Result;
        if (!cycle.HasPlan)
        {
            yield return $"It is scheduled, but has no ideal cycle. {cycle.Message}";
        }

        foreach (var warning in cycle.Warnings)
        {
            yield return $"Warning: {warning.Message}";
        }

        foreach (string note in outcome.Schedule?.Notes ?? [])
        {
            yield return note;
        }
    }

    private static string NameItems(List<string> names, int allItems)
    {
        if (names.Count == allItems && allItems > 1)
        {
            return "All items";
        }

        if (names.Count <= MostItemsNamed)
        {
            return Words.List(names, "and");
        }

        return $"{string.Join(", ", names.Take(MostItemsNamed))} and {Words.Count(names.Count - MostItemsNamed)} more";
    }
}
