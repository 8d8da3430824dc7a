using Lotwise.Numerics;

namespace Lotwise.Searches.Layouts;

/// <summary>
/// Chooses when the runs of a layout start at a given cycle time T, and gives the holding cost that follows. The runs
/// come back to back, or with the best pauses between them.
/// </summary>
/// <remarks>
/// <para>
/// A <see cref="Layout"/> is a plan without its times. Its holding cost is a weighted sum of three sorts of moments:
/// the start s of each run, the time Z at which each buyer's opening stock runs out, and the time Y at which the
/// returns were last at 0. Every rule keeps one of these some time after another. The layout supplies the numbers for
/// each run:
/// </para>
/// <code>
/// the line is free       next s ≥ s + Duration·T + the next run's setup time
/// returns have come in        s ≥ Y + ReturnsLead·T
/// no buyer runs short         Z ≥ s + Need·T
/// no store overflows          s ≥ Z + Peak·T − the time that a full store lasts
/// </code>
/// <para>
/// With pauses, that is the linear program that <see cref="MinCostFlow"/> solves. Without them the starts are known,
/// and each of the other moments follows from the run that asks the most of it.
/// </para>
/// <para>
/// Times and costs are kept as <see cref="LinearFunction"/>s, slope·T + intercept, so that the result for one T says
/// something of all others. That result is a <see cref="Cut"/>: either a function that is nowhere above the least
/// holding cost and equals it at this T, or one that is positive only at cycle times without a solution.
/// </para>
/// </remarks>
internal sealed class RunTimes(Chain chain, Layout layout)
{
    /// <summary>Timing this many pairs of a run and a buyer takes as long as one step of the work budget.</summary>
    private const int ServicesPerStep = 8;

    private readonly ChainBuyer[] buyers = chain.Buyers;

    /// <summary>The linear program. Its moments are those of the runs, then of the buyers, then of returns.</summary>
    private readonly MinCostFlow program = new();

    /// <summary>The start of each run when they come back to back.</summary>
    private readonly StructList<LinearFunction> starts = new();

    /// <summary>About the work of the last call, in steps.</summary>
    public int Steps { get; private set; }

    private int ReturnsMoment => layout.RunCount + buyers.Length;

    /// <summary>The least holding cost at a T or, if a store overflows there, a cut that rules that T out.</summary>
    /// <param name="cycleTime">T.</param>
    /// <param name="mayPause">Whether the line may stand between runs for longer than their setups take.</param>
    public Cut LeastHolding(double cycleTime, bool mayPause)
    {
        var cut = mayPause ? WithPauses(cycleTime) : BackToBack(cycleTime);
        if (!cut.IsFeasible)
        {
            return cut;
        }

        var untimedHolding = new LinearFunction(layout.BaseHolding + layout.MaterialHolding - chain.HoldingDiscount);
        return Cut.Optimality(cut.Function + untimedHolding);
    }

    /// <summary>The time for which the line stands before a run, as the last call with pauses chose it.</summary>
    public double GapBefore(int run, double cycleTime) =>
        program.Moments[run] - program.Moments[run - 1] - (layout.Runs[run - 1].Duration * cycleTime);

    /// <summary>The time that a buyer's full store lasts.</summary>
    private static double StoreLasts(ChainBuyer buyer) => buyer.MaxStock / buyer.Demand;

    private int BuyerMoment(int buyer) => layout.RunCount + buyer;

    private Cut WithPauses(double cycleTime)
    {
        program.Reset(ReturnsMoment + 1);

        // A later Y means fewer returns in stock all through the cycle, and a later Z means more stock at that buyer.
        program.Weights[ReturnsMoment] = -chain.ReturnsHolding * chain.Remanufacturing.Output;
        for (int buyer = 0; buyer < buyers.Length; buyer++)
        {
            program.Weights[BuyerMoment(buyer)] = buyers[buyer].Holding * buyers[buyer].Demand;
        }

        for (int run = 0; run < layout.RunCount; run++)
        {
            program.Weights[run] = layout.Runs[run].TotalWeight;
            RequireLineAndReturns(run);
            RequireTimelyDeliveries(run);
        }

        Steps = program.Steps;
        return program.Solve(cycleTime);
    }

    /// <summary>The next run waits for the end of this one and for its own setup. Returns must have come in.</summary>
    private void RequireLineAndReturns(int run)
    {
        var current = layout.Runs[run];
        int next = (run + 1) % layout.RunCount;

        // The last run is followed by the first run of the next cycle, which starts a whole T after this cycle's.
        double cyclesApart = next == 0 ? current.Duration - 1 : current.Duration;
        program.Require(run, next, new LinearFunction(cyclesApart, chain[layout.Runs[next].Kind].SetupTime));
        if (current.Kind == BatchKind.Remanufactured)
        {
            program.Require(ReturnsMoment, run, new LinearFunction(current.ReturnsLead));
        }
    }

    /// <summary>A run's deliveries come before a buyer runs short, but not before its store has room.</summary>
    private void RequireTimelyDeliveries(int run)
    {
        for (int buyer = 0; buyer < buyers.Length; buyer++)
        {
            var service = layout.Service(run, buyer);
            if (!service.HasDeliveries)
            {
                continue;
            }

            program.Require(run, BuyerMoment(buyer), new LinearFunction(service.Need));
            if (double.IsFinite(buyers[buyer].MaxStock))
            {
                program.Require(BuyerMoment(buyer), run, new LinearFunction(service.Peak, -StoreLasts(buyers[buyer])));
            }
        }
    }

    private Cut BackToBack(double cycleTime)
    {
        Steps = 1 + (layout.RunCount * buyers.Length / ServicesPerStep);
        SetStartsBackToBack();

        LinearFunction holding = default;
        for (int run = 0; run < layout.RunCount; run++)
        {
            holding += layout.Runs[run].TotalWeight * starts[run];
        }

        holding -= chain.ReturnsHolding * chain.Remanufacturing.Output * LatestEmptyReturns(cycleTime);
        for (int index = 0; index < buyers.Length; index++)
        {
            var buyer = buyers[index];
            var stock = StockOf(index, cycleTime);
            var overflow = stock.RunsOut + stock.PeakAboveOpening - new LinearFunction(0, StoreLasts(buyer));
            if (overflow.At(cycleTime) > MinCostFlow.Slack * cycleTime)
            {
                return Cut.Feasibility(overflow);
            }

            holding += buyer.Holding * buyer.Demand * stock.RunsOut;
        }

        return Cut.Optimality(holding);
    }

    private void SetStartsBackToBack()
    {
        // The first run starts at 0.
        starts.Clear();
        starts.Add(default);
        for (int run = 1; run < layout.RunCount; run++)
        {
            double setupTime = chain[layout.Runs[run].Kind].SetupTime;
            starts.Add(starts[run - 1] + new LinearFunction(layout.Runs[run - 1].Duration, setupTime));
        }
    }

    /// <summary>The latest time at which the returns can have been at 0 and still supply every run.</summary>
    private LinearFunction LatestEmptyReturns(double cycleTime)
    {
        LinearFunction latest = default;
        bool isFirst = true;
        for (int run = 0; run < layout.RunCount; run++)
        {
            if (layout.Runs[run].Kind != BatchKind.Remanufactured)
            {
                continue;
            }

            var latestForRun = starts[run] - new LinearFunction(layout.Runs[run].ReturnsLead);
            bool isSuppliedAnyway = !isFirst && latest.At(cycleTime) < latestForRun.At(cycleTime);
            if (!isSuppliedAnyway)
            {
                latest = latestForRun;
            }

            isFirst = false;
        }

        return latest;
    }

    /// <summary>A buyer's stock if it opens with the least that avoids a shortage.</summary>
    private BuyerStock StockOf(int buyer, double cycleTime)
    {
        var runsOut = new LinearFunction(0, double.NegativeInfinity);
        var peak = new LinearFunction(0, double.NegativeInfinity);
        for (int run = 0; run < layout.RunCount; run++)
        {
            var service = layout.Service(run, buyer);
            var neededUntil = starts[run] + new LinearFunction(service.Need);
            if (neededUntil.At(cycleTime) > runsOut.At(cycleTime))
            {
                runsOut = neededUntil;
            }

            var peakOfRun = new LinearFunction(service.Peak) - starts[run];
            if (peakOfRun.At(cycleTime) > peak.At(cycleTime))
            {
                peak = peakOfRun;
            }
        }

        return new BuyerStock(runsOut, peak);
    }

    /// <summary>A buyer's stock, measured by the time that it lasts.</summary>
    /// <param name="RunsOut">How long the opening stock lasts.</param>
    /// <param name="PeakAboveOpening">How much longer the highest stock lasts.</param>
    private readonly record struct BuyerStock(LinearFunction RunsOut, LinearFunction PeakAboveOpening);
}
