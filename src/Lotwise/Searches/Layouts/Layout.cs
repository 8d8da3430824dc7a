using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.Layouts;

/// <summary>A given order of batches and material orders, with any buyers. Its holding cost is linear in the times at which its runs start.</summary>
/// <remarks>
/// With s the start of each run, Z the time at which a buyer's opening stock runs out, and Y the time at which returns were last at 0:
/// <code>holding = Own·T + Σ hb·D·Z − hr·r·Y + Σ Weight·s</code>
/// A buyer's Z is no earlier than each run's s + Need·T. Its store holds the run's deliveries if Z ≤ s + store/D − Top·T. A run of
/// remanufacturing starts no earlier than Y + Supply·T. One object serves many layouts in turn.
/// </remarks>
internal sealed class Layout(Chain chain)
{
    private readonly ChainBuyer[] buyers = chain.Buyers;
    private readonly int[] counts = new int[2 * chain.Buyers.Length];
    private readonly double[] covered = new double[chain.Buyers.Length];
    private Stretch[] stretches = [];
    private int length;

    public RunFacts[] Runs { get; private set; } = [];

    public int RunCount { get; private set; }

    /// <summary>By run and buyer. Negative infinity where the run does not serve the buyer.</summary>
    public (double Need, double Top)[] Service { get; private set; } = [];

    public int Batches { get; private set; }

    /// <summary>Setups and shipments per cycle.</summary>
    public double FixedCost { get; private set; }

    public double Own { get; private set; }

    /// <summary>The part of <see cref="Own"/> that the orders add.</summary>
    public double Material { get; private set; }

    /// <summary>The least u·T that keeps to the minimum order.</summary>
    public double LeastDuration { get; private set; }

    /// <summary>The cycle times that the setup times and the limits on shipments allow.</summary>
    public TimeWindow Cycle { get; private set; }

    /// <summary>About the work of laying it out, in steps.</summary>
    public int Steps => 2 + (length / 5) + (RunCount * buyers.Length / 6);

    /// <param name="given">Each stretch goes on with the run before it, unless it changes the kind or has a pause, of any length.</param>
    public void Lay(ReadOnlySpan<RunOutline> given)
    {
        if ((length = given.Length) > stretches.Length)
        {
            (stretches, Runs) = (new Stretch[2 * length], new RunFacts[2 * length]);
        }

        Array.Clear(counts);
        Array.Clear(covered);
        foreach (var stretch in given)
        {
            counts[(2 * stretch.Buyer) + (int)stretch.Kind] += stretch.Batches;
        }

        double fixedCost = 0,
            own = -chain.ReturnsHolding * chain.Remanufacturing.Output / 2,
            setupTime = 0,
            remade = 0;
        RunCount = 0;
        for (int index = 0, number = 1; index < length; number += given[index++].Batches)
        {
            var (kind, batches, pause, to) = given[index];
            var (process, buyer) = (chain[kind], buyers[to]);
            if (index == 0 || pause > 0 || kind != given[index - 1].Kind)
            {
                StartRun(kind);
                (fixedCost, setupTime) = (fixedCost + process.SetupCost, setupTime + process.SetupTime);
            }

            ref var run = ref Runs[RunCount - 1];
            ref var service = ref Service[((RunCount - 1) * buyers.Length) + to];
            double share = buyer.Share / counts[(2 * to) + (int)kind],
                size = share * process.Output,
                time = share * process.Time,
                lasts = size / buyer.Demand;
            double units = batches * size,
                gain = (batches - 1) * (lasts - time),
                first = run.Duration + time - covered[to];
            service = (
                Math.Max(service.Need, first + (gain < 0 ? -gain : 0)),
                Math.Max(service.Top, lasts - first + (gain > 0 ? gain : 0))
            );
            own +=
                units
                * ((chain.VendorHolding * time / 2) - (buyer.Holding * (run.Duration + ((batches + 1) * time / 2))));
            run.Weight -= buyer.Holding * units;
            if (kind == BatchKind.Remanufactured)
            {
                own += chain.ReturnsHolding * units * (run.Duration + (batches * time / 2));
                (run.Weight, remade) = (run.Weight + (chain.ReturnsHolding * units), remade + units);
                run.Supply = (remade / process.Output) - run.Duration - (batches * time);
            }

            stretches[index] = new(RunCount - 1, number, kind == BatchKind.New ? batches : 0, run.Duration, size, time);
            (run.Duration, covered[to], fixedCost) = (
                run.Duration + (batches * time),
                covered[to] + (batches * lasts),
                fixedCost + (batches * buyer.ShipmentCost)
            );
        }

        var cycle = (chain.Limits?.Cycle ?? chain.Cycle).From(setupTime > 0 ? setupTime / chain.Idle : 0);
        for (int to = 0; to < buyers.Length; to++)
        {
            own += buyers[to].Holding * buyers[to].Demand / 2;
            cycle = !buyers[to].HasLimits
                ? cycle
                : cycle
                    .Within(ChainLimits.Spanned(buyers[to].Interval(chain.New), CountRange.Exactly(counts[2 * to])))
                    .Within(
                        ChainLimits.Spanned(
                            buyers[to].Interval(chain.Remanufacturing),
                            CountRange.Exactly(counts[(2 * to) + 1])
                        )
                    );
        }

        Batches = counts.Sum();
        (FixedCost, Own, Cycle, Material, LeastDuration) = (fixedCost, own, cycle, 0, 0);
    }

    /// <summary>Orders of whole batches, which arrive as the batches with these numbers start.</summary>
    public void Order(ReadOnlySpan<int> before)
    {
        Spread(0);
        double material = 0,
            arrival = 0,
            size = double.PositiveInfinity,
            smallest = size;
        int order = 0,
            orderRun = 0;
        foreach (ref readonly var stretch in stretches.AsSpan(0, before.IsEmpty ? 0 : length))
        {
            for (int done = 0, until; done < stretch.NewBatches; done = until)
            {
                if (order < before.Length && before[order] == stretch.Number + done)
                {
                    (smallest, size, arrival, orderRun, order) = (
                        Math.Min(smallest, size),
                        0,
                        stretch.Offset + (done * stretch.Time),
                        stretch.Run,
                        order + 1
                    );
                }

                until =
                    order < before.Length
                        ? Math.Min(stretch.NewBatches, before[order] - stretch.Number)
                        : stretch.NewBatches;
                double units = (until - done) * stretch.Size;
                (material, size) = (
                    material + (units * (stretch.Offset + ((done + until) * stretch.Time / 2) - arrival)),
                    size + units
                );
                Runs[stretch.Run].MaterialWeight += chain.MaterialHolding * units;
                Runs[orderRun].MaterialWeight -= chain.MaterialHolding * units;
            }
        }

        (Material, LeastDuration) = (
            chain.MaterialHolding * material,
            (chain.Limits?.OrderInterval ?? 0) * chain.New.Output / Math.Min(smallest, size)
        );
    }

    /// <summary>Equal orders that never wait, as a single run has them. No other placing of as many orders holds less.</summary>
    public void Spread(int orders)
    {
        (Material, LeastDuration) =
            orders == 0 ? (0, 0) : (chain.MaterialInUse / orders, (chain.Limits?.OrderInterval ?? 0) * orders);
        for (int run = 0; run < RunCount; run++)
        {
            Runs[run].MaterialWeight = 0;
        }
    }

    private void StartRun(BatchKind kind)
    {
        if ((RunCount + 1) * buyers.Length > Service.Length)
        {
            Service = [.. Service, .. new (double, double)[Service.Length + (4 * buyers.Length)]];
        }

        for (int to = RunCount * buyers.Length; to < (RunCount + 1) * buyers.Length; to++)
        {
            Service[to] = (double.NegativeInfinity, double.NegativeInfinity);
        }

        Runs[RunCount++] = new() { Kind = kind };
    }

    /// <summary>Times are at T = 1.</summary>
    internal struct RunFacts
    {
        public BatchKind Kind;
        public double Duration,
            Supply,
            Weight,
            MaterialWeight;
    }

    /// <summary>Equal batches within a run: the number of the first, and its time from the start of the run.</summary>
    private readonly record struct Stretch(
        int Run,
        int Number,
        int NewBatches,
        double Offset,
        double Size,
        double Time
    );
}
