namespace Lotwise.Searches.LineSchedule;

/// <summary>Chooses the kinds and sizes of an item's runs, as if it had the line to itself. Use it once.</summary>
/// <remarks>
/// This is the dynamic programme of Wagner and Whitin (1958): a shortest path through the demand, on which each step is
/// a lot. With returns, a lot is possible only if earlier ones have left it enough, so each breakpoint keeps several
/// <see cref="PartialPlans"/>. It finds patterns that no chain of small changes leads to. It is not exact, since lots
/// end only at breakpoints, and the annealing goes on from its result.
/// </remarks>
internal sealed class LotSizer(LotTable table)
{
    /// <summary>So many extensions of a plan take as long as one step.</summary>
    private const int ExtensionsPerStep = 16;

    private readonly ItemProblem item = table.Item;
    private readonly PartialPlans plans = new(table);
    private readonly double unitsInStock = table.Item.Material?.UnitsWithoutOrdering ?? double.PositiveInfinity;

    /// <summary>The plans that are being extended, from the one that leaves most returns to the cheapest.</summary>
    private readonly List<int> extended = [];
    private long extensions;

    /// <summary>The work so far, in the steps of <see cref="LineState.Steps"/>.</summary>
    public long Steps => table.Steps + (extensions / ExtensionsPerStep);

    /// <summary>The cheapest runs that cover the demand after some runs, or null if it finds none.</summary>
    /// <param name="kept">The item's first runs. The table starts where they end.</param>
    /// <param name="interruption">Ends the work, with no result.</param>
    public List<SizedLot>? Size(ReadOnlySpan<PlannedRun> kept, CancellationToken interruption)
    {
        plans.Offer(point: 0, PlanOf(kept));
        int last = table.Points.Count - 1;
        for (int point = 0; point < last; point++)
        {
            if (interruption.IsCancellationRequested)
            {
                return null;
            }

            plans.ListWorthExtending(point, extended);
            if (extended.Count > 0)
            {
                Extend(point, BatchKind.New);
                Extend(point, BatchKind.Remanufactured);
            }
        }

        plans.ListWorthExtending(last, extended);
        return extended.Count == 0 ? null : LotsOf(extended[^1]);
    }

    private PartialPlan PlanOf(ReadOnlySpan<PlannedRun> runs)
    {
        double returnsUsed = 0;
        double lastOrderHeld = double.PositiveInfinity;
        foreach (var run in runs)
        {
            returnsUsed += run.Kind == BatchKind.Remanufactured ? run.Units : 0;
            if (run.Place.Orders.Count > 0)
            {
                lastOrderHeld = table.Line.Holding.From(table.Line.Clock.StartAfter(run.Place.Start));
            }
        }

        return new(Price: 0, returnsUsed, lastOrderHeld);
    }

    /// <summary>Extends the plans of a breakpoint by each lot of a kind that starts there.</summary>
    private void Extend(int point, BatchKind kind)
    {
        var lots = table.From(point, kind);
        for (int index = 0; index < lots.Length; index++)
        {
            if (lots[index].Price == double.PositiveInfinity)
            {
                continue;
            }

            extensions += extended.Count;
            if (kind == BatchKind.New)
            {
                ExtendByNew(lots[index], point, point + 1 + index);
            }
            else
            {
                ExtendByRemanufactured(lots[index], point, point + 1 + index);
            }
        }
    }

    private void ExtendByNew(in Lot lot, int from, int to)
    {
        double unitsBefore = table.Points[from].Units;
        double units = table.Points[to].Units - unitsBefore;
        var material = item.Material is null ? default : new LotMaterial(item.Material, table.Line, lot, units);
        foreach (int place in extended)
        {
            ref readonly var plan = ref plans[place];
            var longer = plan with
            {
                Price = plan.Price + lot.Price,
                Before = place,
                Kind = BatchKind.New,
                MaterialOrders = 1,
            };
            double newUnitsBefore = unitsBefore - plan.ReturnsUsed;
            plans.Offer(to, material.AddTo(longer, unitsInStock - newUnitsBefore));
        }
    }

    private void ExtendByRemanufactured(in Lot lot, int from, int to)
    {
        double units = table.Points[to].Units - table.Points[from].Units;
        double mostUsedBefore = MostReturnsUsedBefore(lot, units);
        foreach (int place in extended)
        {
            ref readonly var plan = ref plans[place];
            if (plan.ReturnsUsed > mostUsedBefore)
            {
                return;
            }

            double towardsGoal = Math.Clamp(item.Goals.RemanufacturedUnits - plan.ReturnsUsed, 0, units);
            var longer = plan with
            {
                Price = plan.Price + lot.Price - (item.Goals.PricePerUnitShort * towardsGoal),
                ReturnsUsed = plan.ReturnsUsed + units,
                Before = place,
                Kind = BatchKind.Remanufactured,
            };
            plans.Offer(to, longer);
        }
    }

    /// <summary>A lot is most likely to lack returns as it ends, and as the shift before its last one does.</summary>
    private double MostReturnsUsedBefore(in Lot lot, double units)
    {
        var returns = item.Returns!;
        var clock = table.Line.Clock;
        double atEnd = returns.By(lot.End - 1) - units;
        long lastShift = clock.WorkedBefore(clock.PeriodAfter(lot.End - 1));
        if (lastShift <= lot.Start)
        {
            return atEnd;
        }

        double madeBeforeLastShift = (lastShift - lot.Start) * item.Remanufacturing.Speed;
        return Math.Min(atEnd, returns.By(lastShift - 1) - madeBeforeLastShift);
    }

    /// <summary>The lots of the plan at some place, in order.</summary>
    private List<SizedLot> LotsOf(int place)
    {
        List<SizedLot> lots = [];
        for (; plans[place].Before >= 0; place = plans[place].Before)
        {
            var plan = plans[place];
            int from = plans.PointOf(plan.Before);
            int to = plans.PointOf(place);
            long[] packs = [.. table.Points[to].Packs.Zip(table.Points[from].Packs, (after, before) => after - before)];
            int[] batches = new int[packs.Length];
            table.CountBatches(packs, table.From(from, plan.Kind)[to - from - 1].ExtraBatches, batches);
            lots.Add(new(plan.Kind, packs, batches, plan.MaterialOrders));
        }

        lots.Reverse();
        return lots;
    }
}
