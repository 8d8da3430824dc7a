namespace Lotwise.Benchmarks.Schedules;

/// <summary>
/// Tightens a <see cref="LotSizingModel"/> with the Wagner-Whitin (l, S) inequalities with start-ups (Pochet and
/// Wolsey, 2006). They cut off no solution. Without them, a tiny part of a setup would pay for a period's demand.
/// </summary>
internal sealed class CoverInequalities(MixedIntegerProgram program, IReadOnlyList<PeerPeriod> periods)
{
    /// <summary>Inequalities over more than twelve weeks seldom bind, and make the program slow.</summary>
    private const int LongestStretchMinutes = 12 * 7 * PeerCalendar.MinutesPerDay;

    /// <param name="variables">An item.</param>
    /// <param name="due">The packs that must have left by the end of each period.</param>
    public void Add(ItemVariables variables, double[] due)
    {
        var item = variables.Item;
        var kinds = variables.Kinds;
        Cover(due, Total(kinds, kind => kind.Made), Each(kinds, kind => kind.Setups), Each(kinds, CarriedIn));
        Cover(due, Total(kinds, kind => kind.Shipped), Each(kinds, kind => kind.Shipments));

        double[] dueAsNew = DueAsNew(item, due);
        if (kinds is [var made, var remade])
        {
            Cover(dueAsNew, made.Made, made.Setups, made.CarriedIn);
            Cover(dueAsNew, made.Shipped, made.Shipments);
            LimitRemanufacturing(remade);
        }

        double onHand = (item.Scenario.MaterialOnHand ?? 0) / item.MaterialPerPack;
        Cover(Array.ConvertAll(dueAsNew, packs => Math.Max(0, packs - onHand)), variables.Material, variables.Orders);
    }

    private static IReadOnlyList<Linear> CarriedIn(KindVariables kind) => kind.CarriedIn;

    private static double Before(double[] totals, int period) => period == 0 ? 0 : totals[period - 1];

    /// <summary>A variable of each period, added up over the kinds.</summary>
    private List<Linear> Each(IReadOnlyList<KindVariables> kinds, Func<KindVariables, IReadOnlyList<Linear>> pick) =>
        [.. periods.Select((_, period) => Linear.Sum(kinds.Select(kind => pick(kind)[period])))];

    private RunningTotal Total(IReadOnlyList<KindVariables> kinds, Func<KindVariables, RunningTotal> pick) =>
        new([.. periods.Select((_, period) => Linear.Sum(kinds.Select(kind => pick(kind).By(period))))]);

    /// <summary>The packs that must be new by the end of each period, even if all returns are remanufactured.</summary>
    private double[] DueAsNew(PeerItem item, double[] due)
    {
        double[] dueAsNew = new double[due.Length];
        foreach (var (index, period) in periods.Index())
        {
            dueAsNew[index] = Math.Max(Before(dueAsNew, index), due[index] - Math.Floor(item.ReturnsBy(period.Start)));
        }

        return dueAsNew;
    }

    /// <summary>
    /// A total grows only once something starts: a run, a shipment or an order. So the total before a stretch of
    /// periods covers all that is due before the first start within it.
    /// </summary>
    private void Cover(
        double[] due,
        RunningTotal total,
        IReadOnlyList<Linear> starts,
        IReadOnlyList<Linear>? carriedIn = null
    )
    {
        foreach (var (first, last) in Stretches().Where(stretch => due[stretch.Last] > Before(due, stretch.Last)))
        {
            List<Linear> covered = [total.By(first - 1), (due[last] - Before(due, first)) * (carriedIn?[first] ?? 0)];
            for (int period = first; period <= last; period++)
            {
                covered.Add((due[last] - Before(due, period)) * starts[period]);
            }

            program.AtLeast(Linear.Sum(covered), due[last]);
        }
    }

    /// <summary>The mirror image for returns: those that arrive after the last run of a stretch are not used.</summary>
    private void LimitRemanufacturing(KindVariables remade)
    {
        double[] returns = [.. periods.Select(period => remade.Item.ReturnsBy(period.Start))];
        foreach (var (first, last) in Stretches())
        {
            List<Linear> usable = [Before(returns, first)];
            for (int period = first; period <= last; period++)
            {
                usable.Add((returns[period] - Before(returns, first)) * remade.Setups[period]);
                usable.Add((returns[period] - Before(returns, period)) * remade.CarriedIn[period]);
            }

            program.AtMost(remade.Made.By(last), Linear.Sum(usable));
        }
    }

    private IEnumerable<Stretch> Stretches()
    {
        for (int first = 0; first < periods.Count; first++)
        {
            int end = periods[first].Start + LongestStretchMinutes;
            for (int last = first; last < periods.Count && periods[last].End <= end; last++)
            {
                yield return new(first, last);
            }
        }
    }

    private sealed record Stretch(int First, int Last);
}
