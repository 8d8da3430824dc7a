namespace Lotwise.Replay.Schedules;

/// <summary>Adds up the flows of one stock in the order of time, and notes where its curve bends or jumps.</summary>
internal sealed class StockWalk
{
    /// <summary>Rates that differ by less than this share are the same, and make no corner.</summary>
    private const double SameRate = 1e-11;

    private readonly Queue<Flow> coming;
    private readonly List<Flow> flowing = [];
    private readonly List<StockPoint> corners = [];

    /// <summary>The opening stock, and all flows that have ended.</summary>
    private double settled;

    private double rate;

    private StockWalk(double opening, IEnumerable<Flow> flows)
    {
        settled = opening;
        coming = new(flows.OrderBy(flow => flow.Start));
    }

    /// <summary>The corners from minute 0 to a horizon. No flow may start before minute 0.</summary>
    public static List<StockPoint> Corners(double opening, IEnumerable<Flow> flows, double horizon)
    {
        StockWalk walk = new(opening, flows);
        for (double minute = 0; minute < horizon; minute = walk.NextChange())
        {
            walk.Pass(minute);
        }

        walk.corners.Add(new(horizon, walk.LevelAt(horizon)));
        return walk.corners;
    }

    private void Pass(double minute)
    {
        double before = LevelAt(minute);
        EndFlows(minute);
        double jump = StartFlows(minute);
        double nextRate = flowing.Sum(flow => flow.Rate);
        bool bends = Math.Abs(nextRate - rate) > SameRate * Math.Abs(rate);
        if (bends || jump != 0 || corners.Count == 0)
        {
            corners.Add(new(minute, before));
            rate = nextRate;
        }

        if (jump != 0)
        {
            settled += jump;
            corners.Add(new(minute, before + jump));
        }
    }

    private void EndFlows(double minute)
    {
        for (int index = flowing.Count - 1; index >= 0; index--)
        {
            if (flowing[index].End <= minute)
            {
                settled += flowing[index].Units;
                flowing.RemoveAt(index);
            }
        }
    }

    /// <returns>The units that flow at once.</returns>
    private double StartFlows(double minute)
    {
        double jump = 0;
        while (coming.TryPeek(out var flow) && flow.Start <= minute)
        {
            coming.Dequeue();
            if (flow.IsAtOnce)
            {
                jump += flow.Units;
            }
            else
            {
                flowing.Add(flow);
            }
        }

        return jump;
    }

    private double LevelAt(double minute) => settled + flowing.Sum(flow => flow.By(minute));

    private double NextChange()
    {
        double next = coming.TryPeek(out var first) ? first.Start : double.PositiveInfinity;
        foreach (var flow in flowing)
        {
            next = Math.Min(next, flow.End);
        }

        return next;
    }
}
