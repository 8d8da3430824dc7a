namespace Lotwise.Planning.Schedules;

/// <summary>The working time that the fixed runs of a line hold, with their setups.</summary>
internal sealed class LineReservations(LineFrame frame)
{
    private readonly List<Reservation> reservations = [];

    /// <summary>Reserves the time of all firm runs of an item, or of none.</summary>
    /// <exception cref="RefusedItemException">One of them overlaps a run that has its time already.</exception>
    public LineItem ReserveFirmRuns(LineItem item)
    {
        List<Reservation> own = [];
        foreach (var run in item.FirmEventsOf(EventKind.Run))
        {
            var wanted = ReservationOf(item, run);
            if (reservations.Concat(own).FirstOrDefault(wanted.Overlaps) is { } other)
            {
                throw new RefusedItemException(FirmDiagnostics.RunsOverlap(run, other.Run, other.Item));
            }

            own.Add(wanted);
        }

        reservations.AddRange(own);
        return item;
    }

    /// <summary>Reserves the time of a run that is known to fit.</summary>
    public void Reserve(LineItem item, ScheduledEvent run) => reservations.Add(ReservationOf(item, run));

    /// <summary>The last worked time up to a given one at which some free minutes end, or else null.</summary>
    public long? LatestFreeEnd(long minutes, long latest)
    {
        long end = latest;
        foreach (var taken in reservations.OrderByDescending(reservation => reservation.Start))
        {
            if (taken.Start < end && taken.End > end - minutes)
            {
                end = taken.Start;
            }
        }

        return end >= minutes ? end : null;
    }

    private Reservation ReservationOf(LineItem item, ScheduledEvent run)
    {
        var timeline = frame.Timeline;
        long setup = timeline.SetupMinutesOf(item.Scenario, run.BatchKind!.Value);
        long start = Math.Max(0, timeline.WorkedBy(run.Start) - setup);
        return new(start, timeline.WorkedBy(run.End), item.Scenario.Item, run);
    }

    private sealed record Reservation(long Start, long End, string? Item, ScheduledEvent Run)
    {
        public bool Overlaps(Reservation other) => Math.Max(Start, other.Start) < Math.Min(End, other.End);
    }
}
