namespace Lotwise.Searches.ClosedLoop;

/// <summary>The first runs of a sequence: where their lattice path ends, and what they have settled so far.</summary>
/// <remarks>
/// The path goes one cell right for each new batch and one cell up for each remanufactured one. Areas are counted in
/// whole cells, so that rounding does not build up. After RMMRM, for example, New is 3, Remanufactured is 2, and Area
/// is 1 + 1 + 2. If only the first new run orders material, OrderHeight is 1 and WaitingArea is 1: the material of the
/// last batch has waited through one remanufactured batch. Stocks are those of a cycle of length 1.
/// </remarks>
/// <param name="New">The new batches made.</param>
/// <param name="Remanufactured">The remanufactured batches made.</param>
/// <param name="BuyerOpening">The least opening stock at the buyer that avoids a shortage so far.</param>
/// <param name="ReturnsOpening">The least opening stock of returns that avoids a shortage so far.</param>
/// <param name="Area">The cells under the path.</param>
/// <param name="WaitingArea">The remanufactured batches that material has waited through, over all new batches.</param>
/// <param name="OrderHeight">The remanufactured batches before the latest new run that orders material.</param>
/// <param name="PeakAboveOpening">
/// The most that finished stock has been above its opening level, or will be as the cycle's last batch ends.
/// </param>
internal readonly record struct PartialSequence(
    int New,
    int Remanufactured,
    double BuyerOpening,
    double ReturnsOpening,
    long Area,
    long WaitingArea,
    int OrderHeight,
    double PeakAboveOpening
)
{
    /// <summary>The highest stock at the buyer, as far as these runs decide it.</summary>
    public double Peak => BuyerOpening + PeakAboveOpening;

    /// <summary>The same runs, with material ordered in the new run that comes next.</summary>
    public PartialSequence WithOrderInNextRun() => this with { OrderHeight = Remanufactured };
}
