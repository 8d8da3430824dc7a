namespace Lotwise.Benchmarks.Schedules;

/// <summary>
/// Turns a solution of the <see cref="LotSizingModel"/> into dated events. It keeps the quantities and the order of the
/// periods, and takes out the slack that periods leave: each run and each order comes as late as it can.
/// </summary>
/// <remarks>
/// No run comes earlier than the program has it, so its returns are there and its material can be ordered in time.
/// </remarks>
internal sealed class PeerTimetable(PeerCalendar calendar, ProgramSolution solution)
{
    /// <summary>Less than this part of a unit of material is the solver's rounding error.</summary>
    private const double MaterialRounding = 1e-3;

    /// <summary>The events of each item, in order of time.</summary>
    public List<IReadOnlyList<ScheduledEvent>> Events(IReadOnlyList<ItemVariables> items)
    {
        var runs = AsLateAsPossible(InOrder(items));
        List<IReadOnlyList<ScheduledEvent>> events = [];
        foreach (var item in items)
        {
            var own = runs.FindAll(run => run.Item == item.Item);
            var orders = Orders(item, own.FindAll(run => run.Kind == BatchKind.New));
            events.Add([.. own.SelectMany(EventsOf).Concat(orders).OrderBy(entry => entry.Start)]);
        }

        return events;
    }

    /// <summary>Within a period the most urgent run comes first, and the one that is carried on comes last.</summary>
    private List<PeerRun> InOrder(IReadOnlyList<ItemVariables> items)
    {
        var chosen = items.SelectMany(item => item.Kinds).SelectMany(kind => PeerRun.AllOf(kind, solution));
        var made = items.ToDictionary(item => item.Item, _ => 0);
        List<PeerRun> runs = [];
        foreach (var period in chosen.OrderBy(run => run.FirstPeriod).GroupBy(run => run.FirstPeriod))
        {
            var ordered = period
                .OrderBy(run => run.LastPeriod)
                .ThenBy(run => run.Item.RunsOutAt(made[run.Item]) - run.Item.Transit)
                .ToList();
            foreach (var run in ordered)
            {
                runs.Add(run with { PacksBefore = made[run.Item] });
                made[run.Item] += run.Packs;
            }
        }

        return runs;
    }

    private List<PeerRun> AsLateAsPossible(List<PeerRun> runs)
    {
        List<PeerRun> placed = [];
        int freeUntil = calendar.WorkedBy(calendar.Horizon);
        foreach (var run in Enumerable.Reverse(runs))
        {
            int start = Math.Min(LatestStart(run), freeUntil - run.Item.Duration(run.Kind, run.Packs));
            placed.Insert(0, run with { Start = start });
            freeUntil = start - run.Item.SetupMinutes(run.Kind);
        }

        return placed;
    }

    /// <summary>The latest start at which each batch arrives before the buyer runs out.</summary>
    private int LatestStart(PeerRun run)
    {
        int latest = int.MaxValue;
        int made = 0;
        foreach (int batch in run.Batches)
        {
            int mustLeave = run.Item.RunsOutAt(run.PacksBefore + made) - run.Item.Transit;
            made += batch;
            latest = Math.Min(latest, calendar.WorkedBy(mustLeave) - run.Item.Duration(run.Kind, made));
        }

        return latest;
    }

    private IEnumerable<ScheduledEvent> EventsOf(PeerRun run)
    {
        var item = run.Item;
        int setupStart = calendar.StartAfter(run.Start - item.SetupMinutes(run.Kind));
        if (item.SetupMinutes(run.Kind) > 0)
        {
            yield return Event(EventKind.Setup, run.Kind, setupStart, calendar.EndOf(run.Start), quantity: 0);
        }

        int end = calendar.EndOf(run.Start + item.Duration(run.Kind, run.Packs));
        yield return Event(EventKind.Run, run.Kind, calendar.StartAfter(run.Start), end, run.Packs * item.Pack);

        int made = 0;
        foreach (int batch in run.Batches)
        {
            made += batch;
            int finished = calendar.EndOf(run.Start + item.Duration(run.Kind, made));
            int leaves = calendar.NextOpen(Math.Max(finished, item.HasRoomAt(run.PacksBefore + made) - item.Transit));
            yield return Event(EventKind.Shipment, run.Kind, leaves, leaves + item.Transit, batch * item.Pack);
        }
    }

    /// <summary>Each order arrives as the material before it is used up. None brings more than is needed.</summary>
    private IEnumerable<ScheduledEvent> Orders(ItemVariables variables, List<PeerRun> newRuns)
    {
        var item = variables.Item;
        double needed = newRuns.Sum(run => run.Packs) * item.MaterialPerPack;
        double onHand = item.Scenario.MaterialOnHand ?? 0;
        double supplied = onHand;
        for (int period = 0; period < variables.Orders.Count && supplied < needed; period++)
        {
            double planned = onHand + (solution.ValueOf(variables.Material.By(period)) * item.MaterialPerPack);
            double lacking = Math.Ceiling(Math.Min(planned, needed) - supplied - MaterialRounding);
            if (lacking > 0 && solution.CountOf(variables.Orders[period]) == 1)
            {
                double quantity = Math.Max(lacking, item.Scenario.MinMaterialOrder ?? 0);
                int arrives = UsedUpAt(supplied / item.MaterialPerPack, newRuns);
                yield return Event(
                    EventKind.MaterialOrder,
                    null,
                    calendar.LastOpen(arrives - item.LeadTime),
                    arrives,
                    quantity
                );
                supplied += quantity;
            }
        }
    }

    /// <summary>When the line begins to need more material than that for some packs.</summary>
    private int UsedUpAt(double packs, List<PeerRun> newRuns)
    {
        foreach (var run in newRuns)
        {
            if (packs < run.Packs)
            {
                return calendar.StartAfter(run.Start + (int)(packs * run.Item.MinutesPerPack(run.Kind)));
            }

            packs -= run.Packs;
        }

        return calendar.Horizon;
    }

    private ScheduledEvent Event(EventKind kind, BatchKind? batchKind, int start, int end, double quantity) =>
        new()
        {
            Kind = kind,
            BatchKind = batchKind,
            Start = calendar.Date(start),
            End = calendar.Date(end),
            Quantity = quantity,
        };
}
