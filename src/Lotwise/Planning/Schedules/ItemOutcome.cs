using Lotwise.Replay.Schedules;

namespace Lotwise.Planning.Schedules;

/// <summary>An item's events, checked and priced.</summary>
/// <param name="Item">The item, with its firm events and the stocks that it starts from.</param>
/// <param name="Events">Its setups, runs, shipments and orders within the horizon.</param>
/// <param name="Replayed">What they lead to.</param>
internal sealed record ItemOutcome(LineItem Item, IReadOnlyList<ScheduledEvent> Events, ReplayedItem Replayed);
