using Lotwise.Model;
using Lotwise.Searches.LineSchedule;

namespace Lotwise.Planning.Schedules;

/// <summary>
/// Finds the units for an item's firm shipments that have yet to leave. Each takes the newest units that are finished
/// in time, which leaves the older ones free to ship sooner. A run is added if the stock and the firm runs lack the
/// units, or if a buyer needs them before.
/// </summary>
internal sealed class FirmShipmentSupply(LineItem item, LineFrame frame, LineReservations reservations)
{
    private readonly Timeline timeline = frame.Timeline;
    private readonly UnmetDemand unmetDemand = new(item, frame);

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
        foreach (var run in item.FirmEventsOf(EventKind.Run))
        {
            AddRun(run);
        }

        var ahead = item.FirmEventsOf(EventKind.Shipment).Where(shipment => shipment.Start >= frame.Start).ToList();
        foreach (var (index, shipment) in ahead.Index())
        {
            SpareWhatIsNeededSooner(ahead, index);
            double lacking = Take(shipment, shipment.Quantity);
            if (lacking > Minutes.Tolerance * Math.Min(1, shipment.Quantity))
            {
                var run = RunFor(ahead, index, lacking);
                Reserve(run ?? throw new RefusedItemException(FirmDiagnostics.ShipmentCannotBeMade(shipment, lacking)));
                Take(shipment, lacking);
            }
        }

        var withStock = VendorStock.WithStock(item, stock);
        return withStock with { Sources = Sources() };
    }

    /// <summary>Adds a run for a shipment that would otherwise hold units back while a buyer runs out.</summary>
    private void SpareWhatIsNeededSooner(List<ScheduledEvent> shipments, int index)
    {
        var shipment = shipments[index];
        double needed = unmetDemand.Before(shipment.End);
        if (needed == 0)
        {
            return;
        }

        // A run that is pinned shortly before a shipment is meant for it.
        var older = runs.Where(source =>
            source.Run.Start == 0 || source.Event!.End.AddDays(item.Cycle.Days) < shipment.Start
        );
        double spared = Math.Min(needed, FreeUnitsFor(shipment, older));
        double lacking = shipment.Quantity + spared - FreeUnitsFor(shipment, runs);
        if (spared <= Minutes.Tolerance || lacking <= Minutes.Tolerance)
        {
            return;
        }

        if (RunFor(shipments, index, lacking) is { } run && run.Start >= frame.FrozenUntil && IsSureOfMaterial(run))
        {
            Reserve(run);
        }
    }

    /// <summary>The units of the stock and of some runs that a shipment could take.</summary>
    private double FreeUnitsFor(ScheduledEvent shipment, IEnumerable<FixedSource> sources) =>
        stock - reservedStock + sources.Sum(source => FreeUnitsFor(shipment, source.Run));

    private double FreeUnitsFor(ScheduledEvent shipment, FirmRun run)
    {
        long minutes = timeline.WorkedBy(shipment.Start) - run.Start;
        double made = Math.Min(run.Units, timeline.SpeedOf(item.Scenario, run.Kind) * minutes);
        return Math.Max(0, made - run.ReservedUnits);
    }

    private bool IsSureOfMaterial(ScheduledEvent run)
    {
        bool needsOrder = item.UsesMaterial && item.Scenario.MaterialOnHand is not null;
        long ready = needsOrder ? timeline.FirstMaterialOf(item.Scenario) : 0;
        return run.BatchKind == BatchKind.New && timeline.WorkedBy(run.Start) >= ready;
    }

    private void Reserve(ScheduledEvent run)
    {
        reservations.Reserve(item, run);
        AddRun(run);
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
        bool isCounted = false;
        for (int index = runs.Count - 1; index >= 0 && units > 0; index--)
        {
            var run = runs[index].Run;
            double taken = Math.Min(units, FreeUnitsFor(shipment, run));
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

    /// <summary>The units of the firm shipments after one, within a cycle and before the next fixed run.</summary>
    private double UnitsOfSameCycle(List<ScheduledEvent> shipments, int index)
    {
        var first = shipments[index].Start;
        var laterStarts = runs.Select(source => source.Event!.Start).Where(start => start > first);
        var until = laterStarts.Append(first.AddDays(item.Cycle.Days)).Min();
        return shipments.Skip(index + 1).Where(later => later.Start < until).Sum(later => later.Quantity);
    }

    /// <summary>A run in the last free time before a shipment. It makes later ones too, if the line has time.</summary>
    private ScheduledEvent? RunFor(List<ScheduledEvent> shipments, int index, double lacking)
    {
        double withLater = lacking + UnitsOfSameCycle(shipments, index);
        return LatestRun(withLater, shipments[index]) ?? LatestRun(lacking, shipments[index]);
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
