using Lotwise.Numerics;

namespace Lotwise.Searches.Layouts;

/// <summary>Starts a layout's runs at a given T: one after the other, or with the best pauses between them.</summary>
internal sealed class RunTimes(Chain chain, Layout layout)
{
    private readonly ChainBuyer[] buyers = chain.Buyers;
    private readonly MinCostFlow network = new();
    private LinearFunction[] starts = [];

    /// <summary>About the work of the last call, in steps.</summary>
    public int Steps { get; private set; }

    /// <summary>The time between the end of the run before and the start of a run, as the last call with pauses found it.</summary>
    public double Gap(int run, double cycle) =>
        network.Moments[run] - network.Moments[run - 1] - (layout.Runs[run - 1].Duration * cycle);

    /// <param name="cycle">T.</param>
    /// <param name="mayPause">Whether the line may stand between runs for longer than their setups take.</param>
    /// <param name="line">The least holding cost, as a line that lies below it at every other T. If a store overflows, a line that must be at most 0.</param>
    public bool Holding(double cycle, bool mayPause, out LinearFunction line)
    {
        bool fits = mayPause ? WithPauses(cycle, out line) : BackToBack(cycle, out line);
        line += new LinearFunction(fits ? layout.Own + layout.Material - chain.HoldingDiscount : 0);
        return fits;
    }

    private bool WithPauses(double cycle, out LinearFunction line)
    {
        int runs = layout.RunCount,
            returns = runs + buyers.Length;
        network.Reset(returns + 1);
        network.Weights[returns] = -chain.ReturnsHolding * chain.Remanufacturing.Output;
        for (int run = 0; run < runs; run++)
        {
            var (facts, next) = (layout.Runs[run], (run + 1) % runs);
            network.Weights[run] = facts.Weight + facts.MaterialWeight;
            network.Require(
                run,
                next,
                new(facts.Duration - (next == 0 ? 1 : 0), chain[layout.Runs[next].Kind].SetupTime)
            );
            if (facts.Kind == BatchKind.Remanufactured)
            {
                network.Require(returns, run, new(facts.Supply));
            }

            for (int to = 0; to < buyers.Length; to++)
            {
                var (need, top) = layout.Service[(run * buyers.Length) + to];
                network.Weights[runs + to] = buyers[to].Holding * buyers[to].Demand;
                if (double.IsFinite(need))
                {
                    network.Require(run, runs + to, new(need));
                    if (double.IsFinite(buyers[to].MaxStock))
                    {
                        network.Require(runs + to, run, new(top, -buyers[to].MaxStock / buyers[to].Demand));
                    }
                }
            }
        }

        Steps = network.Steps;
        return network.Solve(cycle, out line);
    }

    private bool BackToBack(double cycle, out LinearFunction line)
    {
        int runs = layout.RunCount;
        (starts, Steps, line) = (
            starts.Length < runs ? new LinearFunction[2 * runs] : starts,
            1 + (runs * buyers.Length / 8),
            default
        );
        LinearFunction? returns = null;
        for (int run = 0; run < runs; run++)
        {
            var facts = layout.Runs[run];
            starts[run] =
                run == 0
                    ? default
                    : starts[run - 1] + new LinearFunction(layout.Runs[run - 1].Duration, chain[facts.Kind].SetupTime);
            line += (facts.Weight + facts.MaterialWeight) * starts[run];
            returns =
                facts.Kind == BatchKind.Remanufactured
                && starts[run] - new LinearFunction(facts.Supply) is var empty
                && !(returns?.At(cycle) < empty.At(cycle))
                    ? empty
                    : returns;
        }

        line -= chain.ReturnsHolding * chain.Remanufacturing.Output * returns.GetValueOrDefault();
        for (int to = 0; to < buyers.Length; to++)
        {
            LinearFunction runsOut = new(0, double.NegativeInfinity),
                fullest = runsOut;
            for (int run = 0; run < runs; run++)
            {
                var (need, top) = layout.Service[(run * buyers.Length) + to];
                runsOut =
                    starts[run] + new LinearFunction(need) is var later && later.At(cycle) > runsOut.At(cycle)
                        ? later
                        : runsOut;
                fullest =
                    new LinearFunction(top) - starts[run] is var fuller && fuller.At(cycle) > fullest.At(cycle)
                        ? fuller
                        : fullest;
            }

            if (
                runsOut + fullest - new LinearFunction(0, buyers[to].MaxStock / buyers[to].Demand) is var overflow
                && overflow.At(cycle) > MinCostFlow.Slack * cycle
            )
            {
                line = overflow;
                return false;
            }

            line += buyers[to].Holding * buyers[to].Demand * runsOut;
        }

        return true;
    }
}
