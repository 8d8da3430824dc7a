using Lotwise.Model;
using Lotwise.Searches.LineSchedule;

namespace Lotwise.Planning.Schedules;

/// <summary>Checks a firm event by itself, and gives it the time, the kind and the buyer that it leaves out.</summary>
internal sealed class FirmDates(LineFrame frame)
{
    /// <summary>An event that is not over may have begun this many days before the schedule.</summary>
    private const int DaysBefore = 3660;

    /// <summary>The line's calendar from well before the start, for events that are under way.</summary>
    private readonly Lazy<Timeline> withPast = new(() =>
        new(frame.Timeline.Calendar, frame.Options.Start.AddDays(-DaysBefore), DaysBefore + frame.Horizon.KnownDays)
    );

    private Timeline Timeline => withPast.Value;

    /// <summary>The event with both its times, or null if it lies beyond all that is planned.</summary>
    /// <exception cref="RefusedItemException">It makes no sense for the item.</exception>
    public ScheduledEvent? Complete(FirmEvent firm, LineItem item)
    {
        if ((firm.Start ?? firm.End) is not { } first)
        {
            throw new RefusedItemException(FirmDiagnostics.NoTime(firm));
        }

        if (firm.Quantity is not (> 0 and <= SizeLimits.LargestAmount))
        {
            throw new RefusedItemException(FirmDiagnostics.NoQuantity(firm));
        }

        if (firm.End < firm.Start)
        {
            throw new RefusedItemException(FirmDiagnostics.EndsBeforeStart(firm));
        }

        if (first >= frame.Timeline.Date(frame.Timeline.KnownUntil))
        {
            return null;
        }

        var given = new TimePeriod(first, firm.End ?? first).InWholeMinutes();
        var entry = new ScheduledEvent
        {
            Id = firm.Id,
            Kind = firm.Kind,
            Quantity = firm.Quantity,
            BatchKind = firm.BatchKind,
            Start = given.Start,
            End = given.End,
            IsFirm = true,
            Source = firm.Source,
        };
        bool isLongPast = entry.End < Timeline.Date(0);
        if (isLongPast || (firm.End is not null && FrozenEvents.IsOver(entry, frame.Start)))
        {
            return entry;
        }

        return firm.Kind switch
        {
            EventKind.Run => CompleteRun(entry with { BatchKind = KindOf(firm, item) }, firm, item.Scenario),
            EventKind.Shipment => CompleteShipment(entry, firm, item),
            _ => CompleteDelivery(entry with { BatchKind = null }, firm, Timeline.LeadTimeOf(item.Scenario)),
        };
    }

    private static BatchKind KindOf(FirmEvent firm, LineItem item)
    {
        var possible = item.Kinds.ToList();
        if (firm.BatchKind is { } kind)
        {
            if (!possible.Contains(kind))
            {
                throw new RefusedItemException(FirmDiagnostics.KindNotMade(firm, kind));
            }

            return kind;
        }

        return possible is [var only] ? only : throw new RefusedItemException(FirmDiagnostics.NoKind(firm));
    }

    private ScheduledEvent CompleteShipment(ScheduledEvent entry, FirmEvent firm, LineItem item)
    {
        if (item.IndexOfBuyer(firm.Buyer) is not { } buyer)
        {
            throw new RefusedItemException(FirmDiagnostics.UnknownBuyer(firm, item.Buyers));
        }

        var transit = Timeline.TransitTo(item.Buyers[buyer], item.Scenario.TimeUnit);
        return CompleteDelivery(entry with { Buyer = item.NameOfBuyer(buyer) }, firm, transit);
    }

    private ScheduledEvent CompleteDelivery(ScheduledEvent entry, FirmEvent firm, Delay delay)
    {
        if (firm.End is null)
        {
            return entry with { End = Timeline.Date(delay.End(Timeline.Minute(entry.Start))) };
        }

        if (firm.Start is not null)
        {
            return entry;
        }

        // It is on its way, so it began before the schedule, however long that makes it.
        long usualStart = delay.LatestStart(Timeline.Minute(entry.End));
        return entry with { Start = Timeline.Date(Math.Min(usualStart, Timeline.Minute(frame.Start) - 1)) };
    }

    private ScheduledEvent CompleteRun(ScheduledEvent run, FirmEvent firm, Scenario scenario)
    {
        var clock = Timeline.Line;
        double speed = Timeline.SpeedOf(scenario, run.BatchKind!.Value);
        long duration = Math.Max(1, Minutes.Up(run.Quantity / speed));
        long start = firm.Start is null ? Timeline.WorkedBy(run.End) - duration : Timeline.WorkedBy(run.Start);
        bool endsTooLate = start + duration > clock.WorkedBy(Timeline.KnownUntil);
        if (start < 0 || endsTooLate || Timeline.Minute(run.End) > Timeline.KnownUntil)
        {
            throw new RefusedItemException(FirmDiagnostics.RunTooLong(firm));
        }

        if (firm.Start is null)
        {
            run = run with { Start = Timeline.Date(clock.StartAfter(start)) };
        }

        var endAtFullSpeed = Timeline.Date(clock.EndOf(start + duration));
        if (firm.End is null)
        {
            run = run with { End = endAtFullSpeed };
        }

        long end = Timeline.WorkedBy(run.End);
        if (run.Start >= frame.Start)
        {
            bool isTooSoon = end < start + duration;
            return isTooSoon ? run with { End = endAtFullSpeed, Diagnostic = FirmDiagnostics.EndsLater(run.End) } : run;
        }

        // Of a run under way, the end tells what is left, since it may be ahead of its rate or behind it.
        long now = Timeline.WorkedBy(frame.Start);
        double made = end == start + duration ? speed * (now - start) : run.Quantity - (speed * (end - now));
        return run with { MadeBeforeStart = Math.Clamp(made, 0, run.Quantity) };
    }
}
