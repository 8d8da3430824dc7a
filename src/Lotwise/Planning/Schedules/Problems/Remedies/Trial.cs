using Lotwise.Model;

namespace Lotwise.Planning.Schedules;

/// <summary>A line as it was scheduled again with a remedy.</summary>
/// <param name="Items">Its items in their order, or null if the remedy cannot be had, or does harm.</param>
/// <param name="Remedies">The remedy, and those of the same sort that other items had in it.</param>
internal sealed record Trial(IReadOnlyList<ItemOutcome>? Items, IReadOnlyList<Remedy> Remedies)
{
    public int OtherItems => Remedies.Count - 1;

    /// <summary>All that it changed, as a caller gets it.</summary>
    public ScheduleRemedy ToRemedy(Phrase advice, bool removesProblem) =>
        new(advice)
        {
            RemovesProblem = removesProblem,
            FieldChanges = [.. Remedies.SelectMany(remedy => remedy.FieldChanges)],
            Overtime = [.. Remedies.SelectMany(remedy => remedy.Overtime)],
            MovedEvents = [.. Remedies.Select(remedy => remedy.Move?.Moved).OfType<MovedEvent>()],
            FrozenDays = Remedies.Min(remedy => remedy.FrozenDays),
        };
}
