namespace Lotwise.Searches.LineSchedule;

/// <summary>The returns that have come in for remanufacturing, on the line's worked time.</summary>
/// <remarks>
/// Returns also come in while the line is closed. On worked time, their total therefore jumps between two shifts.
/// </remarks>
internal sealed class ReturnsSupply
{
    /// <summary>A run may lack this share of its returns, since sums are rounded.</summary>
    private const double Rounding = 1e-12;

    /// <summary>The corners of the total, with straight lines between them.</summary>
    private readonly long[] times;
    private readonly double[] totals;

    /// <summary>For each corner, the highest of time − total / speed among those up to it.</summary>
    private readonly double[] latestLags;
    private readonly RisingIndex byTime;
    private readonly double speed;

    /// <param name="flow">The total on calendar time, the stock on hand included, from time 0 to the horizon.</param>
    /// <param name="line">When the line works.</param>
    /// <param name="speed">The units that the line remanufactures in a minute.</param>
    public ReturnsSupply(FlowPiece[] flow, WorkClock line, double speed)
    {
        this.speed = speed;
        long[] corners = CalendarCorners(flow, line);
        times = Array.ConvertAll(corners, line.WorkedBy);
        byTime = new(times);
        totals = new double[corners.Length];
        latestLags = new double[corners.Length];
        int piece = 0;
        double latestLag = double.NegativeInfinity;
        for (int corner = 0; corner < corners.Length; corner++)
        {
            while (flow[piece].End < corners[corner])
            {
                piece++;
            }

            totals[corner] = flow[piece].At(corners[corner]);
            latestLag = Math.Max(latestLag, times[corner] - (totals[corner] / speed));
            latestLags[corner] = latestLag;
        }
    }

    /// <summary>All returns up to the horizon.</summary>
    public double Total => totals[^1];

    /// <summary>The returns that have come in when the line goes on after some worked time.</summary>
    public double By(long worked)
    {
        int corner = byTime.LastAtMost(Math.Max(0, worked));
        if (corner == times.Length - 1)
        {
            return Total;
        }

        double share = (double)(worked - times[corner]) / (times[corner + 1] - times[corner]);
        return totals[corner] + (Math.Max(0, share) * (totals[corner + 1] - totals[corner]));
    }

    /// <summary>
    /// The first worked time at which a run can start and never lack returns, or <see cref="Minutes.Never"/>.
    /// </summary>
    /// <remarks>
    /// A run that starts at s takes its unit number u at s + (u − used) / speed, and that unit must have come in by
    /// then. Both sides are straight between corners, so only the corners and the run's two ends need a look.
    /// </remarks>
    /// <param name="used">The returns that earlier runs take.</param>
    /// <param name="units">Those that this run takes.</param>
    public long EarliestStart(double used, double units)
    {
        double needed = (used + units) * (1 - Rounding);
        if (needed > Total)
        {
            return Minutes.Never;
        }

        int corner = FirstCornerReaching(needed);
        double lag = LagAt(corner, needed);
        for (corner--; corner >= 0 && latestLags[corner + 1] > lag; corner--)
        {
            if (totals[corner] <= used)
            {
                lag = Math.Max(lag, LagAt(corner + 1, used));
                break;
            }

            lag = Math.Max(lag, times[corner] - (totals[corner] / speed));
            if (latestLags[corner] <= lag)
            {
                break;
            }
        }

        return Minutes.Up(lag + (used / speed));
    }

    private static long[] CalendarCorners(FlowPiece[] flow, WorkClock line)
    {
        long horizon = flow[^1].End;
        var shiftEnds = line.Periods.SelectMany(period => new[] { period.Start, period.End });
        var changesOfRate = flow.Select(piece => piece.Start);
        return [.. shiftEnds.Where(time => time < horizon).Concat(changesOfRate).Append(horizon).Distinct().Order()];
    }

    /// <summary>The time − total / speed where the total reaches a level, on the way to a corner.</summary>
    private double LagAt(int corner, double level)
    {
        double time = times[corner];
        if (corner > 0 && totals[corner] > totals[corner - 1])
        {
            double shareLeft = (totals[corner] - level) / (totals[corner] - totals[corner - 1]);
            time -= shareLeft * (times[corner] - times[corner - 1]);
        }

        return time - (level / speed);
    }

    private int FirstCornerReaching(double level)
    {
        int low = 0;
        int high = totals.Length - 1;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (totals[middle] >= level)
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
