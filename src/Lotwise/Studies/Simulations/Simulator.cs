using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Replay;

namespace Lotwise.Studies;

/// <summary>A buyer's stock at one place in the cycle: its planned time, and the levels that 5%, 25%, 50%, 75% and 95% of the cycles stay below.</summary>
public readonly record struct Band(double Time, IReadOnlyList<double> Levels);

/// <summary>Adds up a random walk. Neighbouring cycles depend on each other, so the intervals come from the means of 20 long stretches.</summary>
internal sealed class Simulator
{
    private const int Stretches = Statistics.Stretches,
        WarmUp = 100,
        MostBatches = 200_000_000,
        MostSamples = 2_000_000,
        MostSampledCycles = 4000;

    private static readonly double[] Shares = [0.05, 0.25, 0.5, 0.75, 0.95];

    private readonly Scenario scenario;
    private readonly Result cycle;
    private readonly Tally[] buyers;
    private int stretch;

    private Simulator(Scenario scenario, Result cycle, Plan plan)
    {
        (this.scenario, this.cycle) = (scenario, cycle);
        int sampled = Math.Min(
            MostSampledCycles,
            MostSamples / 2 / (cycle.NewBatches + cycle.RemanufacturedBatches + scenario.AllBuyers.Count)
        );
        buyers =
        [
            .. scenario.AllBuyers.Select(
                (buyer, index) =>
                    new Tally(
                        [
                            0,
                            .. plan
                                .Runs.Where(run => run.BuyerIndex == index)
                                .SelectMany(run =>
                                    Enumerable.Range(2, 2 * run.Batches).Select(corner => run.StartOf(corner / 2))
                                ),
                            plan.CycleTime,
                        ],
                        sampled < 100 ? 0 : sampled,
                        1e-9 * buyer.Demand * plan.CycleTime
                    )
            ),
        ];
    }

    public static Simulation Run(Scenario scenario, Result cycle, SimulationOptions options, WorkBudget budget)
    {
        long batches = (long)options.Cycles * (cycle.NewBatches + cycle.RemanufacturedBatches);
        return !cycle.HasPlan ? new(cycle)
            : batches > MostBatches
                ? new(
                    Result.Refused(
                        scenario.Item,
                        Status.Invalid,
                        $"The simulation would have {Words.Count(batches)} batches; the limit is {Words.Count(MostBatches)}. Choose fewer cycles."
                    )
                )
            : new Simulator(scenario, cycle, cycle.Plan).Run(
                cycle.Plan,
                cycle.Costs,
                new(scenario, cycle.Plan, cycle.Stocks, options.Seed),
                options,
                budget
            );
    }

    private static Estimate Of(Func<int, double> ofStretch, double most = double.PositiveInfinity)
    {
        double[] means = [.. Enumerable.Range(0, Stretches).Select(ofStretch)];
        double mean = means.Average(),
            half = Statistics.Confidence * Statistics.StandardError(means);
        return new()
        {
            Mean = mean,
            Low = Math.Max(0, mean - half),
            High = Math.Min(most, mean + half),
        };
    }

    private Simulation Run(
        Plan plan,
        CostBreakdown planned,
        RandomWalk walk,
        SimulationOptions options,
        WorkBudget budget
    )
    {
        int each = options.Cycles / Stretches,
            steps = 3 * (cycle.NewBatches + cycle.RemanufacturedBatches);
        double time = each * plan.CycleTime;
        var sums = new Turnover[Stretches];
        for (int number = -WarmUp; number < each * Stretches; number++)
        {
            budget.Spend(steps);
            stretch = Math.Max(0, number / each);
            var (made, remade, vendor, returns, material) = walk.Next(number < 0 ? static (_, _, _, _) => { } : See);
            var sum = sums[stretch];
            sums[stretch] =
                number < 0
                    ? sum
                    : new(
                        sum.Made + made,
                        sum.Remade + remade,
                        sum.Vendor + vendor,
                        sum.Returns + returns,
                        sum.Material + material
                    );
        }

        return new(cycle)
        {
            Cycles = each * Stretches,
            Seed = options.Seed,
            Cost = Of(Cost),
            TotalCost = Of(at => Cost(at) + Others(sums[at].Made / time, sums[at].Remade / time)),
            FillRate = Of(
                at => Filled(buyers.Sum(buyer => buyer.Waited[at]), buyers.Sum(buyer => buyer.Demand[at])),
                most: 1
            ),
            Buyers =
            [
                .. buyers.Select(
                    (buyer, index) =>
                        new SimulatedBuyer
                        {
                            Name = scenario.Buyers?[index].Name,
                            FillRate = Of(at => Filled(buyer.Waited[at], buyer.Demand[at]), most: 1),
                            StockOuts = Of(at => buyer.StockOuts[at] / time),
                            PeakStock = Of(at => buyer.Peaks[at] / each),
                            HighestStock = buyer.Highest,
                            Bands = buyer.Bands(),
                        }
                ),
            ],
        };

        static double Filled(double waited, double demand) => demand > 0 ? 1 - (waited / demand) : 1;

        double Cost(int at) =>
            planned.Setups
            + planned.Shipments
            + planned.MaterialOrders
            + (
                (
                    (sums[at].Vendor * scenario.VendorHoldingCost)
                    + (sums[at].Returns * (scenario.ReturnsHoldingCost ?? 0))
                    + (sums[at].Material * (scenario.MaterialHoldingCost ?? 0) * (scenario.MaterialPerUnit ?? 1))
                    + scenario
                        .AllBuyers.Zip(buyers, (buyer, tally) => tally.Held[at] * buyer.BuyerHoldingCost ?? 0)
                        .Sum()
                ) / time
            );

        double Others(double made, double remade) =>
            Charges
                .Add(
                    planned,
                    scenario,
                    new(
                        made,
                        remade,
                        plan.Runs.Sum(run => run.Batches) / plan.CycleTime,
                        plan.OrderSpan.Length / (plan.CyclesPerMaterialOrder * plan.CycleTime),
                        plan.Runs.Count(run => run.HasSetup) / plan.CycleTime
                    )
                )
                .Charges;
    }

    private void See(int buyer, double time, double from, double to) => buyers[buyer].Add(stretch, time, from, to);

    /// <summary>One buyer's sums for each stretch.</summary>
    /// <param name="times">When it is seen in the plan.</param>
    /// <param name="sampled">The cycles whose levels are kept.</param>
    /// <param name="rounding">A shortage of less than this is none.</param>
    private sealed class Tally(double[] times, int sampled, double rounding)
    {
        private readonly List<double> levels = [];
        private double peak = double.NegativeInfinity;
        private int corner;

        public double[] Demand { get; } = new double[Stretches];

        public double[] Waited { get; } = new double[Stretches];

        public double[] Held { get; } = new double[Stretches];

        public double[] StockOuts { get; } = new double[Stretches];

        public double[] Peaks { get; } = new double[Stretches];

        public double Highest { get; private set; }

        public void Add(int stretch, double time, double from, double to)
        {
            to = to < 0 && to > -rounding ? 0 : to;
            Demand[stretch] += from - to;
            Waited[stretch] += Math.Max(0, Math.Min(0, from) - to);
            Held[stretch] += from <= 0 ? 0 : time * (to >= 0 ? from + to : from * from / (from - to)) / 2;
            StockOuts[stretch] += from >= 0 && to < 0 ? 1 : 0;
            (peak, Highest, corner) = (Math.Max(peak, from), Math.Max(Highest, from), (corner + 2) % times.Length);
            (Peaks[stretch], peak) =
                corner == 0 ? (Peaks[stretch] + Math.Max(0, peak), double.NegativeInfinity) : (Peaks[stretch], peak);
            if (levels.Count < sampled * times.Length)
            {
                levels.AddRange(from, to);
            }
        }

        public Band[] Bands() =>
            sampled == 0
                ? []
                :
                [
                    .. times.Select(
                        (time, place) =>
                        {
                            double[] sorted =
                            [
                                .. Enumerable
                                    .Range(0, levels.Count / times.Length)
                                    .Select(cycle => levels[(cycle * times.Length) + place])
                                    .Order(),
                            ];
                            return new Band(
                                time,
                                Array.ConvertAll(Shares, share => sorted[(int)(share * sorted.Length)])
                            );
                        }
                    ),
                ];
    }
}
