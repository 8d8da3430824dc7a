using Lotwise.Model;
using Lotwise.Searches.LineSchedule;

namespace Lotwise.Planning.Schedules;

/// <summary>
/// Finds the units for an item's firm shipments that have yet to leave. Each takes the newest units that are finished in
/// time, which leaves the older ones free to ship sooner. If the stock and the firm runs lack them, a run is added.
/// </summary>
internal sealed class FirmShipmentSupply(LineItem item, LineFrame frame, LineReservations reservations)
{
    private readonly Timeline timeline = frame.Timeline;

    /// <summary>The item's fixed runs, in order.</summary>
    private readonly List<FixedSource> runs = [];
    private double stock = item.Stocks.Vendor;
    private double reservedStock;
    private double leeway = VendorStock.Leeway(item);

    private BatchKind UsualKind => item.CanMake(BatchKind.New) ? BatchKind.New : BatchKind.Remanufactured;

    /// <summary>The item with its <see cref="LineItem.Sources"/>.</summary>
    /// <exception cref="RefusedItemException">The line cannot make a firm shipment in time.</exception>
    public LineItem Allocate()
    {
        foreach (var run in item.FirmEvents.Where(entry => entry.Kind == EventKind.Run))
        {
            AddRun(run);
        }

        var ahead = item
            .FirmEvents.Where(entry => entry.Kind == EventKind.Shipment && entry.Start >= frame.Start)
            .ToList();
        foreach (var (index, shipment) in ahead.Index())
        {
            double lacking = Take(shipment, shipment.Quantity);
            if (lacking > Minutes.Tolerance * Math.Min(1, shipment.Quantity))
            {
                AddRun(RunFor(shipment, lacking, UnitsOfSameCycle(ahead, index)));
                Take(shipment, lacking);
            }
        }

        return VendorStock.WithStock(item, stock) with
        {
            Sources = Sources(),
        };
    }

    private void AddRun(ScheduledEvent run)
    {
        long start = timeline.WorkedBy(run.Start);
        double units = run.Quantity - run.MadeBeforeStart;
        var firm = new FirmRun
        {
            Kind = run.BatchKind!.Value,
            Start = start,
            Duration = timeline.WorkedBy(run.End) - start,
            Units = units,
            FreeUnits = units,
        };
        runs.Insert(runs.Count(other => other.Run.Start <= start), new(firm, run));
    }

    /// <summary>Reserves units for a shipment, and returns how many it still lacks.</summary>
    private double Take(ScheduledEvent shipment, double units)
    {
        long departure = timeline.WorkedBy(shipment.Start);
        bool isCounted = false;
        for (int index = runs.Count - 1; index >= 0 && units > 0; index--)
        {
            var run = runs[index].Run;
            double made = Math.Min(run.Units, timeline.SpeedOf(item.Scenario, run.Kind) * (departure - run.Start));
            double taken = Math.Min(units, made - run.ReservedUnits);
            if (taken > 0)
            {
                runs[index] = runs[index] with
                {
                    Run = run with { ReservedUnits = run.ReservedUnits + taken, FreeUnits = run.FreeUnits - taken },
                    FirmShipments = runs[index].FirmShipments + (isCounted ? 0 : 1),
                };
                isCounted = true;
                units -= taken;
            }
        }

        double assumed = units - (stock - reservedStock);
        if (assumed > 0 && assumed <= leeway + Minutes.Tolerance)
        {
            stock += assumed;
            leeway -= assumed;
        }

        double fromStock = Math.Min(units, stock - reservedStock);
        reservedStock += fromStock;
        return units - fromStock;
    }

    /// <summary>The units of the firm shipments that follow one within a cycle, and before the next fixed run.</summary>
    private double UnitsOfSameCycle(List<ScheduledEvent> shipments, int index)
    {
        var first = shipments[index].Start;
        var laterStarts = runs.Select(source => source.Event!.Start).Where(start => start > first);
        var until = laterStarts.Append(first.AddDays(item.Cycle.Days)).Min();
        return shipments.Skip(index + 1).Where(later => later.Start < until).Sum(later => later.Quantity);
    }

    /// <summary>A run in the last free time before a shipment. It makes later ones too, if the line has time.</summary>
    private ScheduledEvent RunFor(ScheduledEvent shipment, double lacking, double forLater)
    {
        var run = LatestRun(lacking + forLater, shipment)
            ?? LatestRun(lacking, shipment)
            ?? throw new RefusedItemException(FirmDiagnostics.ShipmentCannotBeMade(shipment, lacking));
        reservations.Reserve(item, run);
        return run;
    }

    private ScheduledEvent? LatestRun(double needed, ScheduledEvent shipment)
    {
        var scenario = item.Scenario;
        double units = Words.Tidy(Math.Max(needed, scenario.MinRun ?? 0));
        long duration = Math.Max(1, (long)Math.Ceiling(units / timeline.SpeedOf(scenario, UsualKind)));
        long withSetup = duration + timeline.SetupMinutesOf(scenario, UsualKind);
        if (reservations.LatestFreeEnd(withSetup, timeline.WorkedBy(shipment.Start)) is not { } end)
        {
            return null;
        }

        return new()
        {
            Kind = EventKind.Run,
            BatchKind = UsualKind,
            Start = timeline.Date(frame.Clock.StartAfter(end - duration)),
            End = timeline.Date(frame.Clock.EndOf(end)),
            Quantity = units,
            Diagnostic = FirmDiagnostics.MadeForShipment(shipment),
        };
    }

    private List<FixedSource> Sources()
    {
        double free = stock - reservedStock;
        if (free <= 0)
        {
            return runs;
        }

        // The stock and a run that starts at once fill their batches together.
        if (runs is [{ Run: { Start: 0, Duration: > 0 } run } first, ..])
        {
            var joined = run with { ReservedUnits = run.ReservedUnits - free, FreeUnits = run.FreeUnits + free };
            return [first with { Run = joined }, .. runs.Skip(1)];
        }

        var onHand = new FirmRun
        {
            Kind = UsualKind,
            Start = 0,
            Duration = 0,
            Units = 0,
            FreeUnits = free,
        };
        return [new(onHand, Event: null), .. runs];
    }
}
