namespace Lotwise.Searches.LineSchedule;

/// <summary>A batch for one buyer, before it has a time.</summary>
/// <param name="Buyer">The buyer's place in the item's list.</param>
/// <param name="Packs">Its size.</param>
internal readonly record struct Shipment(int Buyer, long Packs);
