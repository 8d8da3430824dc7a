using System.Runtime.InteropServices;
using Lotwise.Model;
using Lotwise.Numerics;

namespace Lotwise.Searches.LineSchedule;

/// <summary>
/// One way to turn the ideal cycle into lots. Each lot is rounded against what its kind should have made so far, so rounding does not build up.
/// </summary>
/// <remarks>
/// A lot that is late even if everything is made at the earliest may be so because remanufacturing had to wait for returns. The
/// new lot before that is then enlarged, and the next one makes as much less. That is how the line makes ahead of a closure.
/// </remarks>
internal sealed class LotDraft
{
    /// <summary>About the work of a lot and its events, in steps of a search.</summary>
    private const int LotSteps = 500;

    private readonly CyclePlant plant;
    private readonly int entry,
        rushed;

    /// <summary>The units by which a lot is enlarged, by its place in the list and the buyer.</summary>
    private readonly Dictionary<(int, int), double> ahead = [];

    /// <summary>Each lot's last predecessor, or itself, that had to wait; -1 if none did.</summary>
    private readonly List<int> lastWait = [];

    /// <summary>By buyer: the stock that repairs have added to what is assumed, and what it has beyond its share as the cycle starts.</summary>
    private readonly double[] extra,
        surplus;

    private Lot rush = null!;
    private int firstRegular;
    private long work;
    private double extraReturns;
    private double? sparePerCycle;

    /// <param name="plant">The plant.</param>
    /// <param name="entry">The run of the cycle to start with.</param>
    /// <param name="rushed">The batches to make before that, each as soon as can be.</param>
    /// <param name="budget">Stops the work.</param>
    public LotDraft(CyclePlant plant, int entry, int rushed, WorkBudget budget)
    {
        (this.plant, this.entry, this.rushed, extra, surplus) = (
            plant,
            entry,
            rushed,
            new double[plant.Buyers.Length],
            new double[plant.Buyers.Length]
        );
        Restart();
        while (!IsAvoidable && Last.CoversUntil < plant.End)
        {
            budget.Spend(LotSteps);
            Add(Regular());

            // Repairs reach back, so a line that cannot keep up would take for ever.
            if (Lots[^1].Earliest > Lots[^1].Latest && !(work < 20_000 + (100L * Lots.Count) && Repair()))
            {
                IsAvoidable =
                    lastWait[^1] >= firstRegular
                    && Enumerable.Range(0, Lots[^1].Through.Length).Any(batch => IsShort(Lots[^1], batch));
            }
        }

        foreach (var lot in Lots.Where(lot => lot.Earliest > lot.Latest))
        {
            for (int batch = 0; batch < lot.Through.Length; batch++)
            {
                double late = IsShort(lot, batch) ? lot.Lateness(batch) : 0,
                    stillLate = Math.Max(0, late - lot.Lasts(batch));
                Backlog += lot.BuyerOf(batch).Demand * ((late * late) - (stillLate * stillLate)) / 2;
            }
        }
    }

    public List<Lot> Lots { get; } = [];

    public OnHand Stocks { get; private set; } = null!;

    /// <summary>The returns beyond what the cycle needs where it is entered; negative if some are lacking.</summary>
    public double SpareReturns { get; private set; }

    /// <summary>The units of demand that wait within the horizon, times the minutes that they do.</summary>
    public double Backlog { get; }

    /// <summary>Whether a batch is late although the line stood idle before it, with something that it could have made. The draft then ends there.</summary>
    public bool IsAvoidable { get; private set; }

    /// <summary>Whether the rushed batches are all there is.</summary>
    public bool IsAllRushed => firstRegular == Lots.Count;

    private Lot Last => Lots.Count == 0 ? rush : Lots[^1];

    private bool IsShort(Lot lot, int batch) =>
        lot.Due(batch) + lot.BuyerOf(batch).Transit < plant.Horizon && lot.Lateness(batch) >= 1;

    /// <summary>Starts from the stocks that are given. For one that is not, it assumes the cycle's own, and what repairs have added.</summary>
    private void Restart()
    {
        double start = plant.Runs[entry].Start * plant.MinutesPerTime;
        double returnsNeeded =
            (plant.Stretch * (plant.ReturnsOpening + (plant.Returns * start)))
            - plant.IdealUnits(BatchKind.Remanufactured, entry);
        double[] needs =
        [
            .. plant.Buyers.Select(
                (to, buyer) =>
                    (plant.Stretch * (to.Opening - (to.Demand * start)))
                    + (to.Demand * to.Transit)
                    + to.Safety
                    + plant.IdealUnits(BatchKind.New, buyer, entry)
                    + plant.IdealUnits(BatchKind.Remanufactured, buyer, entry)
            ),
        ];
        double[] stocks =
        [
            .. plant.Buyers.Select((to, buyer) => to.Given.BuyerStockOnHand ?? CyclePlant.Up(needs[buyer])),
        ];
        double returns =
            plant.Returns == 0
                ? 0
                : plant.Scenario.ReturnsOnHand
                    ?? Math.Max(0, CyclePlant.Up(returnsNeeded - (plant.Returns * Leads(_ => 0).Min())));
        Stocks = new(
            [.. stocks.Select((stock, buyer) => stock + extra[buyer])],
            returns + extraReturns,
            plant.UsesMaterial ? plant.Scenario.MaterialOnHand : null
        );
        Rewind(0);
        Expediting.Lots(plant, Stocks, rushed).ForEach(Add);
        (firstRegular, rush) = (Lots.Count, Lots.LastOrDefault() ?? Lot.None(plant, Stocks));

        // The cycle starts when the first buyer needs it to. The others then get as much less as they have to spare.
        double[] leads = Leads(buyer =>
            plant.Buyers[buyer].Pack * (rush.Made(BatchKind.New, buyer) + rush.Made(BatchKind.Remanufactured, buyer))
        );
        double cycleStarts = leads.Min();
        plant.Buyers.Select((to, buyer) => to.Demand * (leads[buyer] - cycleStarts)).ToArray().CopyTo(surplus, 0);
        SpareReturns =
            plant.Returns > 0 && plant.Returns < plant.Demand
                ? returns + (plant.Returns * cycleStarts) - rush.Made(BatchKind.Remanufactured) - returnsNeeded
                : 0;

        double[] Leads(Func<int, double> delivered) =>
            [.. plant.Buyers.Select((to, buyer) => (stocks[buyer] + delivered(buyer) - needs[buyer]) / to.Demand)];
    }

    private Lot Regular()
    {
        int place = Lots.Count - firstRegular,
            model = (entry + place) % plant.Runs.Length;
        var (run, kind) = (plant.Runs[model], plant.Runs[model].Kind);

        // Returns that are lacking are made up for with new product at once, and spare ones replace it cycle by cycle.
        double swapped =
            SpareReturns == 0
                ? 0
                : Math.Min(
                    Math.Truncate(SpareReturns),
                    (sparePerCycle ??= SparePerCycle()) * ((place / plant.Runs.Length) + 1)
                );
        List<Portion> portions = [];
        List<long> places = [];
        for (int buyer = 0; buyer < plant.Buyers.Length; buyer++)
        {
            var to = plant.Buyers[buyer];
            double spare =
                kind == BatchKind.New ? surplus[buyer] + (place > 0 ? extra[buyer] : 0)
                : plant.Returns < plant.Demand ? 0
                : surplus[buyer];
            double units =
                plant.IdealUnits(kind, buyer, entry + place + 1)
                - plant.IdealUnits(kind, buyer, entry)
                - spare
                + (to.Share * (kind == BatchKind.New ? -swapped : swapped))
                + ahead.GetValueOrDefault((Lots.Count, buyer));
            double wanted = rush.Made(kind, buyer) + (units / to.Pack) - Last.Made(kind, buyer);
            int batches = (int)Math.Clamp(Math.Round(wanted / plant.IdealPacks(kind, buyer)), 0, 1e6);
            Int128 packs = (long)Math.Clamp(Math.Round(wanted), batches * to.Smallest, batches * to.Largest);
            for (int batch = 0; batch < batches; batch++)
            {
                portions.Add(new(buyer, (long)((packs * (batch + 1) / batches) - (packs * batch / batches))));
                places.Add(
                    plant.Buyers.Length == 1 ? batch : ((long)run.Place(buyer, batch, batches) << 30) + places.Count
                );
            }
        }

        CollectionsMarshal.AsSpan(places).Sort(CollectionsMarshal.AsSpan(portions));
        return new(plant, Stocks, Last, kind, [.. portions]) { Model = model };
    }

    /// <summary>The spare returns that a cycle works off: at most its new production, and with at most half of its idle time.</summary>
    private double SparePerCycle()
    {
        double made = plant.IdealUnits(BatchKind.New, plant.Runs.Length),
            slower = (1 / plant.Speed(BatchKind.Remanufactured)) - (1 / plant.Speed(BatchKind.New));
        double idle =
            Math.Max(0, 1 - plant.Load)
            * plant.Stretch
            * plant.Plan.CycleTime
            * plant.MinutesPerTime
            * plant.Work.Share;
        return slower > 0 ? Math.Min(made, idle / 2 / slower) : made;
    }

    /// <summary>Does something about a late last lot, and goes back to where that takes effect. False if nothing can be done.</summary>
    private bool Repair()
    {
        var late = Lots[^1];
        int worst = Enumerable.Range(0, late.Through.Length).MaxBy(late.Lateness),
            buyer = late.Batches[worst].Buyer;
        double minutes = late.Lateness(worst);
        int waiting = lastWait[^1];
        bool lacksReturns = waiting >= firstRegular && Lots[waiting].Kind == BatchKind.Remanufactured;
        if (
            lacksReturns
            && plant.Returns < plant.Demand
            && Lots.FindLastIndex(waiting, lot =>
                lot is { Kind: BatchKind.New, Model: { } model } && plant.Runs[model].Places.Contains(buyer)
            )
                is var earlier
            && earlier >= firstRegular
        )
        {
            // Growing by an eighth at least keeps the tries few. More than fills the wait would hold up the remanufacturing.
            double soFar = ahead.GetValueOrDefault((earlier, buyer)),
                fits = Lots[waiting].Wait * plant.Speed(BatchKind.New);
            ahead[(earlier, buyer)] =
                soFar
                + Math.Max(
                    plant.Buyers[buyer].Pack,
                    Math.Min(fits, Math.Max(minutes * plant.Buyers[buyer].Demand, soFar / 8))
                );
            Rewind(earlier);
            return true;
        }

        if (lacksReturns && plant.Scenario.ReturnsOnHand is null)
        {
            extraReturns += Math.Max(Math.Ceiling(minutes * plant.Returns), Math.Floor(extraReturns / 8));
        }
        else if (LateFirsts(late) is { Count: > 0 } firsts)
        {
            firsts.ForEach(batch =>
                extra[late.Batches[batch].Buyer] += Math.Ceiling(late.Lateness(batch) * late.BuyerOf(batch).Demand)
            );
        }
        else
        {
            return false;
        }

        Restart();
        return true;
    }

    /// <summary>The latest batch for each buyer whose stock is only assumed, and that no earlier lot has served.</summary>
    private List<int> LateFirsts(Lot late) =>
        [
            .. Enumerable
                .Range(0, late.Batches.Length)
                .Where(batch => late.Lateness(batch) > 0 && late.BuyerOf(batch).Given.BuyerStockOnHand is null)
                .GroupBy(batch => late.Batches[batch].Buyer)
                .Where(batches =>
                    Lots.Count == 1
                    || Lots[^2].Made(BatchKind.New, batches.Key) + Lots[^2].Made(BatchKind.Remanufactured, batches.Key)
                        == 0
                )
                .Select(batches => batches.MaxBy(late.Lateness)),
        ];

    private void Add(Lot lot)
    {
        lastWait.Add(
            lot.Wait > 0 ? Lots.Count
            : lastWait.Count > 0 ? lastWait[^1]
            : -1
        );
        Lots.Add(lot);
        work++;
    }

    private void Rewind(int count)
    {
        Lots.RemoveRange(count, Lots.Count - count);
        lastWait.RemoveRange(count, lastWait.Count - count);
    }
}
