using Lotwise.Searches.LineSchedule;

namespace Lotwise.Planning.Schedules;

/// <summary>Finds the runs of a previous schedule that may still change, with their batches and orders.</summary>
internal static class PreviousRuns
{
    /// <summary>People have prepared for the runs of these first days.</summary>
    private const int DaysPrepared = 35;

    /// <summary>Such a run changes only to save this share of what a run costs.</summary>
    private const double RewardWhenPrepared = 0.5;

    /// <summary>A later run changes to save this share.</summary>
    private const double RewardLater = 0.02;

    public static PreviousDecisions Of(LineItem item, LineFrame frame)
    {
        var byKind = (item.Given.PreviousEvents ?? []).OrderBy(entry => entry.Start).ToLookup(entry => entry.Kind);
        var shipments = new Queue<ScheduledEvent>(byKind[EventKind.Shipment]);
        var orders = new Queue<ScheduledEvent>(byKind[EventKind.MaterialOrder].OrderBy(order => order.End));
        var fixedRuns = item.Sources.Select(source => source.Event).OfType<ScheduledEvent>().ToList();
        var replaced = ReplacedEvents.Of(item.Given);
        fixedRuns.RemoveAll(replaced.Contains);
        List<PreviousRun> runs = [];
        var ofPlannedRuns = new HashSet<ScheduledEvent>(ReferenceEqualityComparer.Instance);
        foreach (var run in byKind[EventKind.Run].Where(run => run.Quantity > 0))
        {
            var kind = run.BatchKind ?? BatchKind.New;
            bool isFixed = IsSettled(run) || fixedRuns.Exists(other => IsSameRun(other, run));
            var batches = TakeBatches(run, isFixed, shipments);
            int materialOrders = kind == BatchKind.New ? TakeOrders(run, orders) : 0;
            if (!isFixed && run.Start < frame.PlannedUntil)
            {
                runs.Add(Dated(run, frame, item, InPacks(batches, item), materialOrders));
                ofPlannedRuns.UnionWith(batches);
            }
        }

        var otherFirmShipments = item.FirmEventsOf(EventKind.Shipment).Where(firm => !replaced.Contains(firm));
        var firmDepartures = otherFirmShipments.Select(shipment => shipment.Start).ToHashSet();
        return new(runs, InPacks(byKind[EventKind.Shipment].Where(IsOpenBatchOfFirmRun), item));

        bool IsSettled(ScheduledEvent entry) => entry.Start < frame.FrozenUntil || replaced.Contains(entry);

        bool IsOpenBatchOfFirmRun(ScheduledEvent shipment)
        {
            bool isFirm = IsSettled(shipment) || firmDepartures.Contains(shipment.Start);
            return !isFirm && !ofPlannedRuns.Contains(shipment);
        }
    }

    private static bool IsSameRun(ScheduledEvent firm, ScheduledEvent previous) =>
        firm.BatchKind == previous.BatchKind && firm.Start.Date == previous.Start.Date;

    private static PreviousRun Dated(
        ScheduledEvent run,
        LineFrame frame,
        LineItem item,
        List<Shipment> batches,
        int materialOrders
    )
    {
        var timeline = frame.Timeline;
        double reward = run.Start < frame.Start.AddDays(DaysPrepared) ? RewardWhenPrepared : RewardLater;
        return new()
        {
            Kind = run.BatchKind ?? BatchKind.New,
            Units = run.Quantity,
            Start = timeline.WorkedBy(run.Start),
            StartOfDay = timeline.WorkedBy(run.Start.Date),
            EndOfDay = timeline.WorkedBy(run.Start.Date.AddDays(1)),
            Batches = batches,
            MaterialOrders = materialOrders,
            Reward = reward * item.Cycle.TypicalRunCost,
        };
    }

    /// <summary>The next shipments after a run's start, until they hold its quantity.</summary>
    private static List<ScheduledEvent> TakeBatches(ScheduledEvent run, bool isFixed, Queue<ScheduledEvent> shipments)
    {
        List<ScheduledEvent> batches = [];
        double left = run.Quantity;
        while (left > Minutes.Tolerance * run.Quantity && shipments.TryDequeue(out var shipment))
        {
            // Firm shipments come from fixed runs, and the vendor's stock is of neither kind.
            bool isFromStock = shipment.BatchKind is null && run.BatchKind is not null;
            bool hasOtherSource = shipment.IsFirm ? !isFixed : isFromStock;
            if (shipment.Start <= run.Start || hasOtherSource)
            {
                continue;
            }

            left -= shipment.Quantity;
            batches.Add(shipment);
        }

        return batches;
    }

    /// <summary>Some shipments in whole packs, without those to a buyer that the item no longer has.</summary>
    private static List<Shipment> InPacks(IEnumerable<ScheduledEvent> shipments, LineItem item)
    {
        List<Shipment> batches = [];
        foreach (var shipment in shipments)
        {
            if (item.IndexOfBuyer(shipment.Buyer) is { } buyer)
            {
                double packs = shipment.Quantity / (item.Buyers[buyer].PackSize ?? 1);
                batches.Add(new(buyer, Math.Max(1, Minutes.Up(packs))));
            }
        }

        return batches;
    }

    /// <summary>Counts the next orders that arrive before a run ends.</summary>
    private static int TakeOrders(ScheduledEvent run, Queue<ScheduledEvent> orders)
    {
        int count = 0;
        while (orders.TryPeek(out var order) && order.End < run.End)
        {
            orders.Dequeue();
            count++;
        }

        return count;
    }
}
