namespace Lotwise.Searches.Layouts;

/// <summary>How the deliveries of one run to one buyer tie the run's start to that buyer's opening stock.</summary>
/// <remarks>
/// Stock is measured here by the time that it lasts. T is the cycle time, s the start of the run, and Z the time at
/// which the buyer's opening stock runs out.
/// </remarks>
/// <param name="Need">No delivery of the run comes too late if Z ≥ s + Need·T.</param>
/// <param name="Peak">Just after the fullest of these deliveries, the buyer's stock lasts for Z − s + Peak·T.</param>
internal readonly record struct BuyerService(double Need, double Peak)
{
    /// <summary>For a run that delivers nothing to the buyer, and so asks nothing of its stock.</summary>
    public static BuyerService None => new(double.NegativeInfinity, double.NegativeInfinity);

    public bool HasDeliveries => double.IsFinite(Need);

    /// <summary>Adds some equal batches that follow each other without a break. Times are for T = 1.</summary>
    /// <param name="batches">Their number.</param>
    /// <param name="firstNeed">The Need of the first of them alone.</param>
    /// <param name="batchTime">The time that one takes to make.</param>
    /// <param name="batchLasts">The time that one lasts at the buyer.</param>
    public BuyerService With(int batches, double firstNeed, double batchTime, double batchLasts)
    {
        // The stock moves by the same amount from batch to batch, so it is lowest and highest at the first or the last.
        double rise = (batches - 1) * (batchLasts - batchTime);
        double need = rise < 0 ? firstNeed - rise : firstNeed;
        double firstPeak = batchLasts - firstNeed;
        double peak = rise > 0 ? firstPeak + rise : firstPeak;
        return new(Math.Max(Need, need), Math.Max(Peak, peak));
    }
}
