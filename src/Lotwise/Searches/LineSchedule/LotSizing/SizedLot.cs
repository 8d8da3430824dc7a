namespace Lotwise.Searches.LineSchedule;

/// <summary>A run that <see cref="LotSizer"/> has chosen.</summary>
/// <param name="Kind">What it makes.</param>
/// <param name="Packs">Its packs for each buyer.</param>
/// <param name="Batches">Its batches for each buyer.</param>
/// <param name="MaterialOrders">The orders that arrive during it. With 0, it lives on an earlier one.</param>
internal sealed record SizedLot(BatchKind Kind, long[] Packs, int[] Batches, int MaterialOrders);
