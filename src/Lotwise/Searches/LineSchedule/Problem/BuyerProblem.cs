using System.Runtime.CompilerServices;

namespace Lotwise.Searches.LineSchedule;

/// <summary>One buyer of an item, as the search sees it. Costs of time are per unit and calendar minute.</summary>
/// <remarks>
/// A batch is known by the packs that the buyer gets before it. Those tell when it is due, whatever the rest of the
/// schedule looks like.
/// </remarks>
internal sealed class BuyerProblem
{
    /// <summary>Due times are kept for at most this many packs, which bounds the memory of a line.</summary>
    private const int MostRemembered = 1 << 16;

    /// <summary>
    /// Due times that have been worked out, each raised by 1 so that 0 means "not yet". Threads that fill in the same
    /// entry write the same number.
    /// </summary>
    private int[] latestFinishes = [];

    public required WorkClock Line { get; init; }

    public required long Horizon { get; init; }

    public required NetRequirement Requirement { get; init; }

    public required Route Route { get; init; }

    /// <summary>The units in a pack.</summary>
    public required double Pack { get; init; }

    /// <summary>The fewest packs in a batch.</summary>
    public required long FewestPacks { get; init; }

    /// <summary>The most packs in a batch.</summary>
    public required long MostPacks { get; init; }

    /// <summary>The level below which the stock should not fall.</summary>
    public required double RequiredStock { get; init; }

    /// <summary>The most units that the buyer can hold, or infinity.</summary>
    public required double Store { get; init; }

    /// <summary>When those firm shipments arrive that planned ones must leave room for, in order.</summary>
    public required long[] FirmArrivals { get; init; }

    public required double ShipmentCost { get; init; }

    public required double HoldingCost { get; init; }

    /// <summary>The penalty on demand that waits.</summary>
    public required double WaitingPenalty { get; init; }

    /// <summary>The penalty on what the stock lacks of the <see cref="RequiredStock"/>.</summary>
    public required double BelowMinimumPenalty { get; init; }

    /// <summary>The packs that last until the horizon.</summary>
    public long TotalPacks => PacksFor(Requirement.Total);

    public bool HasStore => Store < double.PositiveInfinity;

    /// <summary>The calendar time by which the batch after some packs must arrive.</summary>
    public long DueAfter(long packs) => Requirement.LastMinuteWithin((packs * Pack) - RequiredStock);

    /// <summary>The worked time by which the batch after some packs must be finished.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long LatestFinishAfter(long packs)
    {
        int remembered = packs < latestFinishes.Length ? latestFinishes[packs] : 0;
        return remembered > 0 ? remembered - 1 : WorkOutLatestFinish(packs);
    }

    /// <summary>The fewest packs after which the next batch need not be finished before some worked time.</summary>
    public long PacksUntil(long worked)
    {
        long arrival = Route.NextTrip(Line.EndOf(worked)).Arrival;
        return PacksFor(Requirement.PeakBy(arrival));
    }

    /// <summary>The most packs with which the batch after some packs fits into the store in time.</summary>
    /// <remarks>
    /// A store may be too small to bridge a closure. Once it is full, the next batch waits at the vendor. If that were
    /// held to the room before the closure, it and all after it would be as small as a batch can be.
    /// </remarks>
    public long MostPacksAfter(long packs)
    {
        if (!HasStore)
        {
            return MostPacks;
        }

        long arrival = Route.NextTrip(Line.EndOf(LatestFinishAfter(packs))).Arrival;
        long room = RoomAt(arrival, packs);
        if (room < FewestPacks)
        {
            room = RoomAt(Route.LastArrivalAtAnyHour(DueAfter(packs)), packs);
        }

        return room < FewestPacks ? MostPacks : Math.Min(room, MostPacks);
    }

    /// <summary>The fewest batches that hold some packs.</summary>
    public long FewestBatches(long packs) => (packs + MostPacks - 1) / MostPacks;

    /// <summary>The most batches that some packs fill.</summary>
    public long MostBatches(long packs) => packs / FewestPacks;

    /// <summary>The fewest packs from some number up that can be cut into batches within the limits.</summary>
    public long RoundUp(long packs) => Math.Max(packs, FewestBatches(packs) * FewestPacks);

    /// <summary>The most packs up to some number that can be cut into batches within the limits.</summary>
    public long RoundDown(long packs) =>
        FewestBatches(packs) <= MostBatches(packs) ? packs : MostBatches(packs) * MostPacks;

    /// <summary>The trip of a batch that is finished at some calendar time.</summary>
    public Trip Ship(in PlannedBatch batch, long finished)
    {
        // Only the stock on hand, which is there from time 0, can be ready while the line is closed.
        if (!HasStore && Route.DeparturesAtAnyHour is null && finished > 0)
        {
            return new(finished, Route.Transit.End(finished), IsOutsideHours: false);
        }

        var regular = FirstTripWithRoom(batch, finished, atAnyHour: false);
        if (regular.Arrival <= batch.Due || regular.Departure == finished)
        {
            return regular;
        }

        bool wouldRunOut = regular.Arrival > Requirement.LastMinuteWithin(batch.PacksBefore * Pack);
        var urgent = FirstTripWithRoom(batch, finished, atAnyHour: true);
        return wouldRunOut && urgent.Arrival < regular.Arrival ? urgent : regular;
    }

    private long PacksFor(double requirement) => Math.Max(0, Minutes.Up((requirement + RequiredStock) / Pack));

    /// <summary>The packs that fit into the store at a time, once some packs have come.</summary>
    private long RoomAt(long time, long packs)
    {
        double stock = (packs * Pack) - Requirement.At(time);
        return Minutes.Down((Store - stock) / Pack);
    }

    private long WorkOutLatestFinish(long packs)
    {
        long due = DueAfter(packs);
        long finish = Line.WorkedBy(due == Minutes.Never ? Horizon : Route.LastDeparture(due));
        if (latestFinishes.Length == 0)
        {
            latestFinishes = new int[Math.Min(TotalPacks + 1, MostRemembered)];
        }

        if (packs < latestFinishes.Length)
        {
            latestFinishes[packs] = (int)finish + 1;
        }

        return finish;
    }

    private Trip FirstTripWithRoom(in PlannedBatch batch, long ready, bool atAnyHour)
    {
        while (true)
        {
            var trip = atAnyHour ? Route.NextTripAtAnyHour(ready) : Route.NextTrip(ready);
            long room = HasStore ? FirstRoom(batch, trip.Arrival) : trip.Arrival;
            if (room == trip.Arrival)
            {
                return trip;
            }

            if (room == Minutes.Never)
            {
                return new(Minutes.Never, Minutes.Never, IsOutsideHours: false);
            }

            ready = Route.Transit.EarliestStart(room);
        }
    }

    /// <summary>The first time from a given one at which a batch fits, leaving room for later firm shipments.</summary>
    private long FirstRoom(in PlannedBatch batch, long from)
    {
        double mustBeUsed = ((batch.PacksBefore + batch.Packs) * Pack) - Store;
        foreach (long arrival in FirmArrivals)
        {
            if (arrival > from && Requirement.At(arrival) < mustBeUsed - (Minutes.Tolerance * Pack))
            {
                from = arrival;
            }
        }

        return Requirement.FirstMinuteReaching(mustBeUsed, from);
    }
}
