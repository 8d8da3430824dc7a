namespace Lotwise.Replay.Schedules;

/// <summary>One stock from a schedule's start to its horizon, as corners with straight lines between.</summary>
/// <param name="Corners">The corners. Two at the same minute are a jump.</param>
/// <param name="Tolerance">The units by which rounding may have moved a level.</param>
internal sealed record WalkedStock(IReadOnlyList<StockPoint> Corners, double Tolerance)
{
    /// <summary>Sums may be off by this share of all the units that pass through the stock.</summary>
    private const double SumRounding = 1e-9;

    /// <summary>Times are rounded with a little grace, so a flow may be this part of a minute behind.</summary>
    private const double TimeRounding = 1e-5;

    /// <summary>The units in stock, times the minutes that they are. A negative level counts as none.</summary>
    public double UnitMinutes
    {
        get
        {
            double total = 0;
            for (int index = 1; index < Corners.Count; index++)
            {
                var from = Corners[index - 1];
                var to = Corners[index];
                total += MeanAboveZero(from.Level, to.Level) * (to.Time - from.Time);
            }

            return total;
        }
    }

    public static WalkedStock Of(double opening, IReadOnlyList<Flow> flows, double horizon)
    {
        double turnover = Math.Abs(opening);
        double mostInAMinute = 0;
        foreach (var flow in flows)
        {
            turnover += Math.Abs(flow.Units);
            if (!flow.IsAtOnce)
            {
                mostInAMinute = Math.Max(mostInAMinute, Math.Abs(flow.By(flow.Start + 1)));
            }
        }

        double tolerance = (SumRounding * turnover) + (TimeRounding * mostInAMinute);
        return new(StockWalk.Corners(opening, flows, horizon), tolerance);
    }

    /// <summary>The level just after each jump, by its minute.</summary>
    public Dictionary<double, double> LevelsAfterJumps()
    {
        Dictionary<double, double> levels = [];
        for (int index = 1; index < Corners.Count; index++)
        {
            if (Corners[index].Time == Corners[index - 1].Time)
            {
                levels[Corners[index].Time] = Corners[index].Level;
            }
        }

        return levels;
    }

    /// <summary>The stretches in which the stock is below a level by more than rounding.</summary>
    public List<Shortfall> Below(double level)
    {
        List<Shortfall> found = [];
        for (int index = 1; index < Corners.Count; index++)
        {
            if (ShortfallBetween(Corners[index - 1], Corners[index], level) is not { } next)
            {
                continue;
            }

            if (found.Count > 0 && found[^1].When.End == next.When.Start)
            {
                found[^1] = found[^1].Then(next);
            }
            else
            {
                found.Add(next);
            }
        }

        return found;
    }

    /// <summary>The corners with their dates. A level that only rounding keeps from 0 is 0.</summary>
    public List<DatedStock> Dated(LineTime time)
    {
        List<DatedStock> dated = new(Corners.Count);
        foreach (var corner in Corners)
        {
            double level = Math.Abs(corner.Level) <= Tolerance ? 0 : corner.Level;
            DatedStock next = new(time.Date(corner.Time), level);
            if (dated.Count == 0 || dated[^1] != next)
            {
                dated.Add(next);
            }
        }

        return dated;
    }

    /// <summary>The mean of a straight line between two values, where its part below 0 counts as 0.</summary>
    private static double MeanAboveZero(double first, double last)
    {
        double low = Math.Min(first, last);
        double high = Math.Max(first, last);
        if (low >= 0)
        {
            return (low + high) / 2;
        }

        return high <= 0 ? 0 : high * high / (high - low) / 2;
    }

    private Shortfall? ShortfallBetween(StockPoint from, StockPoint to, double level)
    {
        double lacksFirst = level - from.Level;
        double lacksLast = level - to.Level;
        double depth = Math.Max(lacksFirst, lacksLast);
        double length = to.Time - from.Time;
        if (length == 0 || depth <= Tolerance)
        {
            return null;
        }

        Stretch when = new(from.Time, to.Time);
        if (Math.Min(lacksFirst, lacksLast) < -Tolerance)
        {
            double crossing = from.Time + (length * lacksFirst / (lacksFirst - lacksLast));
            when = lacksFirst < 0 ? new(crossing, to.Time) : new(from.Time, crossing);
        }

        return new(when, depth, MeanAboveZero(lacksFirst, lacksLast) * length);
    }
}
