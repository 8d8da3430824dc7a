namespace Lotwise.Searches.LineSchedule;

/// <summary>The way from the vendor to one buyer, and when a shipment may take it. Times are calendar times.</summary>
/// <param name="Transit">How long it takes.</param>
/// <param name="Departures">The working hours in which a shipment can leave and arrive on a day that suits.</param>
/// <param name="DeparturesAtAnyHour">The same at any hour, or null if the buyer receives on all days.</param>
internal sealed record Route(Delay Transit, WorkClock Departures, WorkClock? DeparturesAtAnyHour)
{
    /// <summary>The first trip in working hours from some time on.</summary>
    public Trip NextTrip(long ready)
    {
        long departure = Departures.NextOpen(ready);
        return new(departure, Transit.End(departure), IsOutsideHours: false);
    }

    /// <summary>The first trip from some time on, if the vendor ships outside its working hours.</summary>
    public Trip NextTripAtAnyHour(long ready)
    {
        long departure = DeparturesAtAnyHour?.NextOpen(ready) ?? ready;
        return new(departure, Transit.End(departure), IsOutsideHours: true);
    }

    /// <summary>The last arrival up to some time, or else the first, if the vendor ships at any hour.</summary>
    public long LastArrivalAtAnyHour(long time)
    {
        long latest = Transit.LatestStart(time);
        long departure = DeparturesAtAnyHour?.LastOpen(latest) ?? latest;
        return NextTripAtAnyHour(Math.Max(0, departure)).Arrival;
    }

    /// <summary>The last departure in working hours that arrives by some time, or −1 if there is none.</summary>
    public long LastDeparture(long arrival) => Departures.LastOpen(Transit.LatestStart(arrival));
}
