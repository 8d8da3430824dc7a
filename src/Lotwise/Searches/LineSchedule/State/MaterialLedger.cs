namespace Lotwise.Searches.LineSchedule;

/// <summary>
/// Supplies an item's new runs with material, one after the other. It uses the stock first, then the open orders that
/// come in time, and orders the rest.
/// </summary>
internal struct MaterialLedger(MaterialProblem material, double speed)
{
    private readonly double usePerMinute = material.PerUnit * speed;
    private readonly double tolerance = Minutes.Tolerance * Math.Min(material.Pack, material.PerUnit);
    private double stock = material.OnHand;
    private int nextOpenOrder;

    /// <summary>The worked time before which no later run can start, since it lives on what has come by then.</summary>
    public long EarliestStart { get; private set; }

    /// <summary>Supplies a run, and sets <see cref="EarliestStart"/> for it.</summary>
    /// <param name="runs">The item's runs from this one on.</param>
    public RunOrders Supply(ReadOnlySpan<PlannedRun> runs)
    {
        var run = runs[0];
        double need = run.Units * material.PerUnit;
        while (stock < need - tolerance && OpenOrderComesBy(run.TargetStart + MinutesOf(stock)))
        {
            var open = material.OpenOrders[nextOpenOrder];
            nextOpenOrder++;
            WaitFor(open.Arrival);
            stock += open.Quantity;
        }

        RunOrders orders = default;
        if (stock < need - tolerance)
        {
            WaitFor(material.FirstArrival);
            orders = Order(need - stock, Math.Max(1, run.MaterialOrders), NeedOfRunsThatShare(runs[1..]));
            stock += ((orders.Count - 1) * orders.Each) + orders.Last;
        }

        stock = Math.Max(0, stock - need);
        return orders;
    }

    private readonly RunOrders Order(double lacking, int wanted, double forLaterRuns)
    {
        double each = material.OrderFor(lacking / wanted);
        int count = wanted == 1 ? 1 : (int)Math.Clamp(Minutes.Up(lacking / each), 1, wanted);
        double last = material.OrderFor(lacking - ((count - 1) * each) + forLaterRuns);
        return new(count, stock, each, last);
    }

    /// <summary>The material of the next new runs that place no order of their own, and have no open one.</summary>
    private readonly double NeedOfRunsThatShare(ReadOnlySpan<PlannedRun> later)
    {
        double units = 0;
        foreach (var run in later)
        {
            if (run.Kind != BatchKind.New)
            {
                continue;
            }

            if (run.MaterialOrders > 0 || OpenOrderComesBy(run.TargetStart))
            {
                break;
            }

            units += run.Units;
        }

        return units * material.PerUnit;
    }

    /// <summary>Whether the next open order comes by a worked time, or at least before a new one could.</summary>
    private readonly bool OpenOrderComesBy(long time) =>
        nextOpenOrder < material.OpenOrders.Length
        && material.OpenOrders[nextOpenOrder].Arrival <= Math.Max(time, material.FirstArrival);

    /// <summary>The run may start on its stock, if that lasts until more arrives.</summary>
    private void WaitFor(long arrival) => EarliestStart = Math.Max(EarliestStart, arrival - MinutesOf(stock));

    private readonly long MinutesOf(double quantity) => (long)(quantity / usePerMinute);
}
