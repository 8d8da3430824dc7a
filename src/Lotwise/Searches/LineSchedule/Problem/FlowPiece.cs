namespace Lotwise.Searches.LineSchedule;

/// <summary>A straight piece of a running total, such as the demand so far.</summary>
/// <param name="Start">Its first calendar time.</param>
/// <param name="End">Its last.</param>
/// <param name="Opening">The total at its start.</param>
/// <param name="Rate">What the total grows by in a minute, 0 or more.</param>
internal readonly record struct FlowPiece(long Start, long End, double Opening, double Rate)
{
    public double Closing => At(End);

    public double At(double time) => Opening + (Rate * (time - Start));

    /// <summary>When the total reaches a level that is no higher than its closing value.</summary>
    public double TimeOf(double level) => level <= Opening || Rate == 0 ? Start : Start + ((level - Opening) / Rate);
}
