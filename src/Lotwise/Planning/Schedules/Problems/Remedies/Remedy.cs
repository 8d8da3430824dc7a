using Lotwise.Model;

namespace Lotwise.Planning.Schedules;

/// <summary>A change to a line's facts that may remove a problem.</summary>
/// <param name="Sort">What sort of change it is. Those of one sort can be tried together for several items.</param>
/// <param name="Item">The place of the item that it changes, or null if it changes the line.</param>
/// <param name="Action">What the planner is to do, as a sentence without its full stop.</param>
internal sealed record Remedy(string Sort, int? Item, Phrase Action)
{
    public IReadOnlyList<FieldChange> FieldChanges { get; init; } = [];

    public IReadOnlyList<TimePeriod> Overtime { get; init; } = [];

    public EventMove? Move { get; init; }

    public int? FrozenDays { get; init; }

    /// <summary>A larger dose, for when this one is not enough. Null if there is none.</summary>
    public Remedy? Stronger { get; init; }

    /// <summary>It is the same for remedies that make the same change.</summary>
    public string Key => $"{Item} {Action}";

    /// <summary>The first of some doses, each of which leads to the next that differs. Null if there is none.</summary>
    public static Remedy? InDoses(IEnumerable<Remedy?> doses)
    {
        Remedy? next = null;
        foreach (var dose in doses.OfType<Remedy>().DistinctBy(dose => dose.Key).Reverse())
        {
            next = dose with { Stronger = next };
        }

        return next;
    }
}
