namespace Lotwise.Replay.Schedules;

/// <summary>The rules that an item's events break, each with the time at which it happens.</summary>
internal sealed class FaultList
{
    private readonly List<string> faults = [];

    public IReadOnlyList<string> All => faults;

    public void Add(DateTime when, string fault) =>
        faults.Add(FormattableString.Invariant($"{fault} at {when:yyyy-MM-dd HH:mm}"));

    /// <summary>Notes a fault of an event, unless a rule holds.</summary>
    public void Require(bool holds, ScheduledEvent entry, string fault)
    {
        if (!holds)
        {
            Add(entry.Start, fault);
        }
    }
}
