namespace Lotwise.Searches.Buyers;

/// <summary>One batch in a <see cref="DeliverySequence"/>, with what happens just before it.</summary>
/// <param name="Kind">Its kind.</param>
/// <param name="Buyer">The index of the buyer who gets it.</param>
/// <param name="HasPause">Whether the line pauses before it.</param>
/// <param name="HasOrder">Whether material arrives for it or, if it is remanufactured, for the next new batch.</param>
internal record struct Delivery(BatchKind Kind, int Buyer, bool HasPause = false, bool HasOrder = false);
