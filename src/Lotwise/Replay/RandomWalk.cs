using Lotwise.Numerics;

namespace Lotwise.Replay;

/// <summary>Runs a plan cycle after cycle under random demand and returns. It keeps the cycle's length, sequence and counts, and sizes the batches as each cycle starts.</summary>
/// <remarks>
/// Demand only ever adds up, so what waits between two deliveries follows exactly from the stock at both ends. Stock between them is taken
/// as a straight line, which is its mean. Safety stock shifts a buyer's curve and changes nothing else.
/// </remarks>
internal sealed class RandomWalk
{
    private readonly Scenario scenario;
    private readonly Plan plan;
    private readonly Random dice;
    private readonly Buyer[] buyers;
    private readonly Step[] steps;
    private readonly double[] targets,
        stocks,
        seen,
        orders;
    private readonly double cycle,
        rate,
        returnsTarget,
        returnsVariation,
        setups,
        pauses;
    private readonly bool makes;
    private double returns;

    /// <param name="scenario">The chain.</param>
    /// <param name="plan">The plan.</param>
    /// <param name="levels">Its opening stocks.</param>
    /// <param name="seed">The seed.</param>
    public RandomWalk(Scenario scenario, Plan plan, StockLevels levels, int seed)
    {
        (this.scenario, this.plan, dice, buyers, cycle, rate) = (
            scenario,
            plan,
            new(seed),
            [.. scenario.AllBuyers],
            plan.CycleTime,
            plan.Outline.RemanufacturedRate ?? 0
        );
        targets = scenario.Buyers is null
            ? [levels.BuyerOpening]
            : Array.ConvertAll(levels.Buyers, buyer => buyer.OpeningStock);
        (stocks, seen, orders, returns, returnsTarget) = (
            [.. targets],
            new double[buyers.Length],
            new double[2 * buyers.Length],
            levels.ReturnsOpening,
            levels.ReturnsOpening
        );
        (makes, returnsVariation) = (rate < scenario.Demand, rate > 0 ? scenario.ReturnsSd / scenario.Returns ?? 0 : 0);
        var counts = plan
            .Runs.AggregateBy(run => (run.Kind, run.BuyerIndex), 0, (sum, run) => sum + run.Batches)
            .ToDictionary();
        steps =
        [
            .. plan.Runs.SelectMany(
                (run, index) =>
                    Enumerable
                        .Range(0, run.Batches)
                        .Select(batch =>
                        {
                            double setup = batch == 0 && run.HasSetup ? scenario.SetupTimeOf(run.Kind) : 0,
                                gap = batch == 0 && run.HasSetup
                                    ? run.Start - (index == 0 ? 0 : plan.Runs[index - 1].End)
                                    : 0;
                            return new Step(
                                run.Kind,
                                run.BuyerIndex,
                                1.0 / counts[(run.Kind, run.BuyerIndex)],
                                setup,
                                Math.Max(0, gap - setup)
                            );
                        })
            ),
        ];
        (setups, pauses) = (steps.Sum(step => step.Setup), steps.Sum(step => step.Pause));
    }

    /// <summary>Sees a buyer's stock fall, over some time, from one level to another.</summary>
    public delegate void Observer(int buyer, double time, double from, double to);

    /// <summary>Where all demand is remanufactured and there are returns to spare, the share that is kept follows the buyer's need.</summary>
    public static bool KeepsAsNeeded(Scenario scenario, double rate) =>
        rate == scenario.Demand && scenario.Returns * (scenario.UsableReturnsShare ?? 1) > rate;

    /// <summary>One cycle. Each buyer is seen before each of its deliveries, and at the end.</summary>
    public Turnover Next(Observer observe)
    {
        double spare = SizeBatches(),
            time = 0,
            returnsSeen = 0,
            arrival = 0,
            materialUntil = 0;
        double opening = returns,
            inflow = !KeepsAsNeeded(scenario, rate)
                ? rate
                : Math.Clamp(
                    (orders.Sum() + returnsTarget - returns) / cycle,
                    0,
                    scenario.Returns * (scenario.UsableReturnsShare ?? 1) ?? 0
                );
        Turnover sum = default;
        int[] before = plan.Outline.MaterialBefore;
        for (int index = 0, order = 0; index < steps.Length; index++)
        {
            var (kind, buyer, share, setup, pause) = steps[index];
            double size = share * orders[(2 * buyer) + (int)kind],
                duration = size / Speed(kind),
                start = time + setup + (pause > 0 ? pause * Math.Min(1, spare / pauses) : 0);
            time = start + duration;
            if (kind == BatchKind.New)
            {
                (arrival, order) =
                    order < before.Length && before[order] == index + 1 ? (start, order + 1) : (arrival, order);
                (sum.Made, sum.Material, materialUntil) = (
                    sum.Made + size,
                    sum.Material + (size * (start + (duration / 2) - arrival)),
                    materialUntil + duration
                );
            }
            else
            {
                Collect(time);
                size = Math.Min(size, returns);
                (returns, sum.Remade, sum.Returns) = (
                    returns - size,
                    sum.Remade + size,
                    sum.Returns - (size * (cycle - start - (duration / 2)))
                );
            }

            sum.Vendor += size * duration / 2;
            Use(buyer, time, observe);
            stocks[buyer] += size;
        }

        Collect(cycle);
        for (int buyer = 0; buyer < buyers.Length; buyer++)
        {
            Use(buyer, cycle, observe);
            seen[buyer] = 0;
        }

        sum.Returns += opening * cycle;
        sum.Material = plan.OrderSpan.IsEmpty
            ? 0
            : (before.Length > 0 ? sum.Material : sum.Made * materialUntil / (2 * plan.OrderSpan.Length))
                + (sum.Made * cycle * (plan.CyclesPerMaterialOrder - 1) / 2);
        return sum;

        void Collect(double until)
        {
            double arrived = Draw(inflow, inflow * returnsVariation, until - returnsSeen);
            (returns, sum.Returns, returnsSeen) = (
                returns + arrived,
                sum.Returns + (arrived * (cycle - ((until + returnsSeen) / 2))),
                until
            );
        }
    }

    /// <summary>Remanufacturing brings the returns back to their opening stock, and new product each buyer's. Gives the time that is left over.</summary>
    private double SizeBatches()
    {
        double time = cycle - setups,
            made = 0;
        double remade =
            rate > 0
                ? Math.Clamp((rate * cycle) + returns - returnsTarget, 0, time * Speed(BatchKind.Remanufactured))
                : 0;
        var flexible = makes ? BatchKind.New : BatchKind.Remanufactured;
        bool follows = makes || KeepsAsNeeded(scenario, rate);
        time -= makes && remade > 0 ? remade / Speed(BatchKind.Remanufactured) : 0;
        for (int buyer = 0; buyer < buyers.Length; buyer++)
        {
            double own = remade * buyers[buyer].Demand / scenario.Demand,
                need = (buyers[buyer].Demand * cycle) + targets[buyer] - stocks[buyer];
            orders[(2 * buyer) + 1] = own;
            made += orders[(2 * buyer) + (int)flexible] = !follows ? own : Math.Max(0, need - (makes ? own : 0));
        }

        double fits = Math.Max(0, time) * Speed(flexible);
        for (int buyer = 0; buyer < buyers.Length && made > fits; buyer++)
        {
            orders[(2 * buyer) + (int)flexible] *= fits / made;
        }

        return Math.Max(0, time - (made / Speed(flexible)));
    }

    private void Use(int buyer, double until, Observer observe)
    {
        double time = Math.Max(0, until - seen[buyer]),
            from = stocks[buyer];
        (stocks[buyer], seen[buyer]) = (from - Draw(buyers[buyer].Demand, buyers[buyer].DemandSd ?? 0, time), until);
        observe(buyer, time, from, stocks[buyer]);
    }

    private double Speed(BatchKind kind) =>
        (kind == BatchKind.New ? scenario.ProductionRate : scenario.RemanufacturingRate) ?? 0;

    /// <summary>What a gamma process brings in some time.</summary>
    private double Draw(double mean, double spread, double time) =>
        time <= 0 ? 0
        : spread == 0 || mean == 0 ? mean * time
        : Statistics.Gamma(dice, mean / spread * (mean / spread) * time) * (spread / mean * spread);

    /// <summary>A batch: its share of what its buyer gets of its kind, and the setup and the pause before it.</summary>
    private readonly record struct Step(BatchKind Kind, int Buyer, double Share, double Setup, double Pause);
}

/// <summary>What a cycle made, and its stocks other than the buyers' as units times time.</summary>
internal record struct Turnover(double Made, double Remade, double Vendor, double Returns, double Material);
