namespace Lotwise.Searches.LineSchedule;

/// <summary>
/// What a buyer needs from planned deliveries by each time, so as not to run out. It is the demand so far, less the
/// stock on hand and the firm shipments that have arrived. The buyer's stock is the planned deliveries less this.
/// </summary>
/// <remarks>It rises with demand, drops as a firm shipment arrives, and ends at the horizon.</remarks>
internal sealed class NetRequirement
{
    /// <summary>Sums of demand may be off by this share of their size.</summary>
    private const double Rounding = 1e-12;

    private readonly FlowPiece[] pieces;

    /// <summary>For each piece, the highest value up to its end.</summary>
    private readonly double[] peaks;
    private readonly RisingIndex byTime;

    /// <summary>Less than this many units is rounding.</summary>
    private readonly double tolerance;

    /// <param name="pieces">They follow one another, from time 0 to the horizon.</param>
    public NetRequirement(FlowPiece[] pieces)
    {
        this.pieces = pieces;
        byTime = new([.. pieces.Select(piece => piece.Start)]);
        peaks = new double[pieces.Length];
        double peak = double.NegativeInfinity;
        for (int index = 0; index < pieces.Length; index++)
        {
            peak = Math.Max(peak, pieces[index].Closing);
            peaks[index] = peak;
        }

        tolerance = Rounding * (Math.Abs(peak) + Math.Abs(pieces[0].Opening));
    }

    /// <summary>The most that is ever needed.</summary>
    public double Total => peaks[^1];

    /// <summary>Its value at a time, after any firm shipment that arrives then.</summary>
    public double At(long time)
    {
        var piece = pieces[byTime.LastAtMost(time)];
        return piece.At(Math.Min(time, piece.End));
    }

    /// <summary>Its highest value up to a time.</summary>
    public double PeakBy(long time)
    {
        int index = byTime.LastAtMost(time);
        return index == 0 ? At(time) : Math.Max(At(time), peaks[index - 1]);
    }

    /// <summary>The last whole minute before it first goes above a level, or <see cref="Minutes.Never"/>.</summary>
    public long LastMinuteWithin(double level)
    {
        int index = FirstPieceAbove(level + tolerance);
        return index == pieces.Length ? Minutes.Never : Minutes.Down(pieces[index].TimeOf(level));
    }

    /// <summary>The first whole minute from a given one at which it is at a level or above.</summary>
    public long FirstMinuteReaching(double level, long from)
    {
        if (At(from) >= level - tolerance)
        {
            return from;
        }

        int first = Math.Max(byTime.LastAtMost(from), FirstPieceAbove(level - tolerance));
        for (int index = first; index < pieces.Length; index++)
        {
            if (pieces[index].Closing < level - tolerance)
            {
                continue;
            }

            // A firm shipment may arrive just as the level is reached.
            long time = Math.Max(from, Minutes.Up(pieces[index].TimeOf(level)));
            if (time < pieces[index].End)
            {
                return time;
            }
        }

        return Minutes.Never;
    }

    /// <summary>The unit-minutes for which it is above a level, up to a time.</summary>
    public double AreaAbove(double level, long until)
    {
        double area = 0;
        for (int index = FirstPieceAbove(level); index < pieces.Length && pieces[index].Start < until; index++)
        {
            var piece = pieces[index];
            long end = Math.Min(until, piece.End);
            double excessAtEnd = piece.At(end) - level;
            if (excessAtEnd > 0)
            {
                double start = piece.TimeOf(level);
                double excessAtStart = Math.Max(0, piece.Opening - level);
                area += (excessAtStart + excessAtEnd) / 2 * (end - start);
            }
        }

        return area;
    }

    private int FirstPieceAbove(double level)
    {
        int low = 0;
        int high = peaks.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (peaks[middle] > level)
            {
                high = middle;
            }
            else
            {
                low = middle + 1;
            }
        }

        return low;
    }
}
