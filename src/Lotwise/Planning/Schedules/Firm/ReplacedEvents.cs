namespace Lotwise.Planning.Schedules;

/// <summary>
/// The events of a previous schedule that were given again as firm events, with the same id and of the same kind. Such
/// a pair is one event, however far it has moved, so neither of the two is matched with any other by its date.
/// </summary>
internal sealed class ReplacedEvents
{
    private readonly HashSet<string?> ids;

    private ReplacedEvents(HashSet<string?> ids) => this.ids = ids;

    public static ReplacedEvents Of(PlantItem item)
    {
        var firmById = item.FirmEvents.Where(firm => firm.Id is not null).ToLookup(firm => firm.Id);
        var replaced = (item.PreviousEvents ?? []).Where(old => firmById[old.Id].Any(firm => firm.Kind == old.Kind));
        return new([.. replaced.Select(old => old.Id)]);
    }

    /// <summary>Whether an event is one of such a pair: the previous one, or the firm one.</summary>
    public bool Contains(ScheduledEvent entry) => ids.Contains(entry.Id);
}
