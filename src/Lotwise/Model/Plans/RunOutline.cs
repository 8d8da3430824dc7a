namespace Lotwise.Model;

/// <summary>Equal batches for one buyer, before they have times and quantities.</summary>
/// <param name="Kind">Their kind.</param>
/// <param name="Batches">How many.</param>
/// <param name="Pause">
/// The time before them, a setup's included. Without a pause, batches of the same kind as those before go on with the
/// same run.
/// </param>
/// <param name="BuyerIndex">The buyer's place in the plan's list of buyers, from 0.</param>
public readonly record struct RunOutline(BatchKind Kind, int Batches, double Pause = 0, int BuyerIndex = 0);
