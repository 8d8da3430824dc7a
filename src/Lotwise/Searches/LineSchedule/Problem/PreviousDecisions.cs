namespace Lotwise.Searches.LineSchedule;

/// <summary>What a previous schedule decided for an item, as far as that is still ahead and not firm.</summary>
/// <param name="Runs">Its planned runs, in order.</param>
/// <param name="BatchesOfFirmRuns">Its shipments from the vendor's stock and from firm runs, in order.</param>
internal sealed record PreviousDecisions(IReadOnlyList<PreviousRun> Runs, IReadOnlyList<Shipment> BatchesOfFirmRuns);
