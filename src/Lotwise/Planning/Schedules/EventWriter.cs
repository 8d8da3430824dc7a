using Lotwise.Model;
using Lotwise.Searches.LineSchedule;

namespace Lotwise.Planning.Schedules;

/// <summary>Turns the runs that a search found for an item into dated events, as far as they are shown.</summary>
internal sealed class EventWriter(LineItem item, LineFrame frame, RunPricer pricer)
{
    private readonly Timeline timeline = frame.Timeline;
    private readonly WorkClock clock = frame.Clock;
    private readonly Delay leadTime = frame.Timeline.LeadTimeOf(item.Scenario);
    private readonly List<ScheduledEvent> events = [];

    /// <summary>The material that was to be ordered before the start. It is taken to be on hand.</summary>
    public double AssumedMaterial { get; private set; }

    /// <summary>The events, in no order.</summary>
    public List<ScheduledEvent> Write(ItemRuns runs)
    {
        var sources = new Queue<FixedSource>(item.Sources);
        foreach (var run in runs.Current)
        {
            var source = run.IsPlanned ? null : sources.Dequeue();
            AddSetup(run, isFirm: source?.Event?.IsFirm == true);
            AddRun(run, source);
            AddShipments(run, source is { Event: null } ? null : run.Kind);
            AddOrders(run);
        }

        events.AddRange(item.FirmEvents.Where(entry => entry.Kind != EventKind.Run));
        return events.FindAll(entry => entry.Start < frame.ShownUntil);
    }

    private static Diagnostic OutsideHours() =>
        new("shipment-outside-hours", $"It leaves outside working hours, since the buyer would otherwise run out.");

    private void AddSetup(PlannedRun run, bool isFirm)
    {
        if (run.SetupMinutes > 0)
        {
            var setup = new ScheduledEvent
            {
                Kind = EventKind.Setup,
                BatchKind = run.Kind,
                IsFirm = isFirm,
            };
            Add(setup, clock.StartAfter(run.Place.Start - run.SetupMinutes), clock.EndOf(run.Place.Start));
        }
    }

    private void AddRun(PlannedRun run, FixedSource? source)
    {
        if (source is null)
        {
            var planned = new ScheduledEvent
            {
                Kind = EventKind.Run,
                BatchKind = run.Kind,
                Quantity = Words.Tidy(run.Units),
                Batches = run.Batches.Length,
            };
            Add(planned, clock.StartAfter(run.Place.Start), clock.EndOf(run.End));
        }
        else if (source.Event is { } fixedRun)
        {
            events.Add(fixedRun with { Batches = source.FirmShipments + run.Batches.Length });
        }
    }

    private void AddShipments(PlannedRun run, BatchKind? kind)
    {
        foreach (var batch in run.Batches)
        {
            var trip = pricer.TripOf(run, batch);
            var shipment = new ScheduledEvent
            {
                Kind = EventKind.Shipment,
                BatchKind = kind,
                Buyer = item.NameOfBuyer(batch.Buyer),
                Quantity = Words.Tidy(batch.Packs * run.Item.Buyers[batch.Buyer].Pack),
                Diagnostic = trip.IsOutsideHours ? OutsideHours() : null,
            };
            Add(shipment, trip.Departure, trip.Arrival);
        }
    }

    /// <summary>An order is placed in the last working minute from which it still arrives when it is due.</summary>
    private void AddOrders(PlannedRun run)
    {
        for (int order = 0; order < run.Place.Orders.Count; order++)
        {
            double quantity = Words.Tidy(run.Place.Orders.QuantityOf(order));
            long due = pricer.DueTimeOf(run, order);
            long placed = clock.LastOpen(leadTime.LatestStart(due));
            if (placed < 0)
            {
                AssumedMaterial = Words.Tidy(AssumedMaterial + quantity);
            }
            else
            {
                Add(new() { Kind = EventKind.MaterialOrder, Quantity = quantity }, placed, due);
            }
        }
    }

    private void Add(ScheduledEvent entry, long start, long end)
    {
        // Later events may lie beyond any date.
        if (start < frame.Horizon.ShownEnd)
        {
            events.Add(entry with { Start = timeline.Date(start), End = timeline.Date(end) });
        }
    }
}
