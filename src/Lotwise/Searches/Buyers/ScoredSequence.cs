namespace Lotwise.Searches.Buyers;

/// <summary>A sequence of deliveries, with what <see cref="DeliverySequencePricer.Score"/> gives for it.</summary>
internal sealed record ScoredSequence(DeliverySequence Sequence, double Score);
