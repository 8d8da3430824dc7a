using Lotwise.Solving;

namespace Lotwise.Scheduling;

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

    private readonly Plant plant;
    private readonly StockLevels ideal;
    private readonly int entry, rushed;

    /// <summary>The packs by which a lot is enlarged, by its place in the list.</summary>
    private readonly Dictionary<int, double> ahead = [];

    /// <summary>Each lot's last predecessor, or itself, that had to wait; -1 if none did.</summary>
    private readonly List<int> lastWait = [];

    private int firstRegular;
    private long work;
    private double extraAtBuyer, extraReturns;

    /// <param name="plant">The plant.</param>
    /// <param name="ideal">The ideal cycle's stocks.</param>
    /// <param name="entry">The run of the cycle to start with.</param>
    /// <param name="rushed">The batches to make before that, each as soon as can be.</param>
    /// <param name="brake">Stops the work.</param>
    public LotDraft(Plant plant, StockLevels ideal, int entry, int rushed, Brake brake)
    {
        (this.plant, this.ideal, this.entry, this.rushed) = (plant, ideal, entry, rushed);
        Restart();
        while (!IsAvoidable && (Lots.Count == 0 ? Stocks.Buyer / plant.Demand : Lots[^1].CoversUntil) < plant.End)
        {
            brake.Spend(LotSteps);
            Add(Regular());

            // Repairs reach back, so a line that cannot keep up would take for ever.
            if (Lots[^1].Earliest > Lots[^1].Latest && !(work < 20_000 + (100L * Lots.Count) && Repair()))
            {
                IsAvoidable = lastWait[^1] >= firstRegular && Enumerable.Range(0, Lots[^1].Through.Length).Any(batch => IsShort(Lots[^1], batch));
            }
        }

        foreach (var lot in Lots.Where(lot => lot.Earliest > lot.Latest))
        {
            for (int batch = 0; batch < lot.Through.Length; batch++)
            {
                double late = IsShort(lot, batch) ? lot.Lateness(batch) : 0, stillLate = Math.Max(0, late - (lot.Due(batch + 1) - lot.Due(batch)));
                Backlog += plant.Demand * ((late * late) - (stillLate * stillLate)) / 2;
            }
        }
    }

    public List<Lot> Lots { get; } = [];

    public OnHand Stocks { get; private set; }

    /// <summary>The returns beyond what the cycle needs where it is entered; negative if some are lacking.</summary>
    public double SpareReturns { get; private set; }

    /// <summary>The units of demand that wait within the horizon, times the minutes that they do.</summary>
    public double Backlog { get; }

    /// <summary>Whether a batch is late although the line stood idle before it, with something that it could have made. The draft then ends there.</summary>
    public bool IsAvoidable { get; private set; }

    /// <summary>Whether the rushed batches are all there is.</summary>
    public bool IsAllRushed => firstRegular == Lots.Count;

    private bool IsShort(Lot lot, int batch) => lot.Due(batch) + plant.Transit < plant.Horizon && lot.Lateness(batch) >= 1;

    /// <summary>Starts from the stocks that are given. For one that is not, it assumes the cycle's own, and what repairs have added.</summary>
    private void Restart()
    {
        var (scenario, first) = (plant.Scenario, plant.Plan.Runs[entry]);
        double start = first.Start * plant.MinutesPerTime, remade = IdealUnits(BatchKind.Remanufactured, entry);
        double buyerNeeds = (plant.Stretch * (ideal.BuyerOpening - (plant.Demand * start))) + IdealUnits(BatchKind.New, entry) + remade + (plant.Demand * plant.Transit);
        double returnsNeeded = (plant.Stretch * (ideal.ReturnsOpening + (plant.Returns * start))) - remade;
        double buyer = scenario.BuyerStockOnHand ?? Plant.Up(buyerNeeds);
        double returns = plant.Returns == 0 ? 0 : scenario.ReturnsOnHand ?? Math.Max(0, Plant.Up(returnsNeeded - (plant.Returns * (buyer - buyerNeeds) / plant.Demand)));
        Stocks = new(buyer + extraAtBuyer, returns + extraReturns, plant.UsesMaterial ? scenario.MaterialOnHand : null);

        Rewind(0);
        foreach (var lot in Rush.Lots(plant, Stocks, rushed))
        {
            Add(lot);
        }

        firstRegular = Lots.Count;
        double cycleStarts = (buyer + (plant.Pack * (Rushed(BatchKind.New) + Rushed(BatchKind.Remanufactured))) - buyerNeeds) / plant.Demand;
        SpareReturns = plant.Returns > 0 && plant.Returns < plant.Demand ? returns + (plant.Returns * cycleStarts) - (plant.Pack * Rushed(BatchKind.Remanufactured)) - returnsNeeded : 0;
    }

    private long Rushed(BatchKind kind) => firstRegular == 0 ? 0 : Lots[firstRegular - 1].Made(kind);

    /// <summary>What the ideal cycle makes of a kind in its first runs, which may go on into later cycles.</summary>
    private double IdealUnits(BatchKind kind, int runs)
    {
        var (cycles, rest) = Math.DivRem(runs, plant.Plan.RunSpan.Length);
        double units = 0;
        for (int run = 0; run < plant.Plan.RunSpan.Length; run++)
        {
            var model = plant.Plan.RunSpan[run];
            units += model.Kind == kind ? model.Batches * model.BatchSize * (cycles + (run < rest ? 1 : 0)) : 0;
        }

        return plant.Stretch * units;
    }

    private Lot Regular()
    {
        int runs = plant.Plan.RunSpan.Length, place = Lots.Count - firstRegular, model = (entry + place) % runs;
        var (kind, previous) = (plant.Plan.RunSpan[model].Kind, Lots.Count == 0 ? null : Lots[^1]);

        // Returns that are lacking are made up for with new product at once, and spare ones replace it cycle by cycle.
        double swapped = Math.Min(Math.Truncate(SpareReturns), SparePerCycle() * ((place / runs) + 1));
        double units = IdealUnits(kind, entry + place + 1) - IdealUnits(kind, entry) + (kind == BatchKind.New ? -swapped - (place > 0 ? extraAtBuyer : 0) : swapped);
        double wanted = Rushed(kind) + (units / plant.Pack) + ahead.GetValueOrDefault(Lots.Count) - (previous?.Made(kind) ?? 0);
        int batches = (int)Math.Clamp(Math.Round(wanted / plant.IdealPacks(kind)), 0, 1e6);
        long packs = (long)Math.Clamp(Math.Round(wanted), batches * plant.Smallest, batches * plant.Largest);
        long[] through = new long[batches];
        for (int batch = 0; batch < batches; batch++)
        {
            through[batch] = (long)((Int128)packs * (batch + 1) / batches);
        }

        return new(plant, Stocks, previous, kind, through) { Model = model };
    }

    /// <summary>The spare returns that a cycle works off: at most its new production, and with at most half of its idle time.</summary>
    private double SparePerCycle()
    {
        double made = IdealUnits(BatchKind.New, plant.Plan.RunSpan.Length), slower = (1 / plant.Speed(BatchKind.Remanufactured)) - (1 / plant.Speed(BatchKind.New));
        double idle = Math.Max(0, 1 - Scenarios.Requirements.Load(plant.Scenario)) * plant.Stretch * plant.Plan.CycleTime * plant.MinutesPerTime * plant.Work.Share;
        return slower > 0 ? Math.Min(made, idle / 2 / slower) : made;
    }

    /// <summary>Does something about a late last lot, and goes back to where that takes effect. False if nothing can be done.</summary>
    private bool Repair()
    {
        var late = Lots[^1];
        double minutes = Enumerable.Range(0, late.Through.Length).Max(late.Lateness);
        int waiting = lastWait[^1];
        bool lacksReturns = waiting >= firstRegular && Lots[waiting].Kind == BatchKind.Remanufactured;
        if (lacksReturns && plant.Returns < plant.Demand && Lots.FindLastIndex(waiting, lot => lot.Kind == BatchKind.New) is var earlier && earlier >= firstRegular)
        {
            // Growing by an eighth at least keeps the tries few. More than fills the wait would hold up the remanufacturing.
            double soFar = ahead.GetValueOrDefault(earlier), fits = Lots[waiting].Wait * plant.Speed(BatchKind.New) / plant.Pack;
            ahead[earlier] = soFar + Math.Max(1, Math.Min(fits, Math.Max(minutes * plant.Demand / plant.Pack, soFar / 8)));
            Rewind(earlier);
            return true;
        }

        if (lacksReturns && plant.Scenario.ReturnsOnHand is null)
        {
            extraReturns += Math.Max(Math.Ceiling(minutes * plant.Returns), Math.Floor(extraReturns / 8));
        }
        else if (plant.Scenario.BuyerStockOnHand is null && late.NewBefore + late.RemadeBefore == 0)
        {
            extraAtBuyer += Math.Ceiling(minutes * plant.Demand);
        }
        else
        {
            return false;
        }

        Restart();
        return true;
    }

    private void Add(Lot lot)
    {
        lastWait.Add(lot.Wait > 0 ? Lots.Count : lastWait.Count > 0 ? lastWait[^1] : -1);
        Lots.Add(lot);
        work++;
    }

    private void Rewind(int count)
    {
        Lots.RemoveRange(count, Lots.Count - count);
        lastWait.RemoveRange(count, lastWait.Count - count);
    }
}
