using Lotwise.Model;
using Lotwise.Numerics;

namespace Lotwise.Planning;

/// <summary>Finds the best remanufactured rate, by branch and bound over intervals of rates.</summary>
/// <remarks>
/// <para>
/// At a rate of 0, and at one that covers all demand, there is only one kind of run. These two are solved apart from
/// the closed loops between them. A grid of rates then gives a plan to beat.
/// </para>
/// <para>
/// After that, intervals are halved until a bound closes each. <see cref="RoughRateBound"/> is tried first. Then comes
/// <see cref="BoundFromMiddle"/>, whose error is in proportion to the width. Once only a few sequences are left in an
/// interval, <see cref="BoundFromEnds"/> takes over, whose error falls with the square of the width.
/// </para>
/// </remarks>
internal sealed class RateSearch
{
    private const int GridIntervals = 16;

    /// <summary>
    /// The steps around the grid's best rate are halved until they are this many times finer than it.
    /// </summary>
    private const int FinestRefinement = 1 << 12;

    /// <summary>An interval whose searches need more steps than this is left open.</summary>
    private const int MostSteps = 50 * RateNode.FirstSteps;

    /// <summary>About what it takes to work out the rough bound of an interval.</summary>
    private const int RoughBoundSteps = 200;

    // An interval that is narrower than this share of all rates is left open. Halving soon stops helping the rough
    // bound, whereas the fine bounds go on to the limit of rounding.
    private const double NarrowestWithRoughBound = 1e-3;
    private const double NarrowestWithFineBounds = 1e-13;

    // Each of these searches gets the work limit divided by its number.
    private const int SingleKindDivisor = 8;
    private const int SampleDivisor = 100;
    private const int FinalSearchDivisor = 4;

    private readonly Scenario scenario;
    private readonly long workLimit;
    private readonly RateInterval allRates;
    private readonly BoundFromMiddle fromMiddle;
    private readonly BoundFromEnds fromEnds;
    private readonly PriorityQueue<RateNode, RateNode> open = new(RateNode.EasiestFirst);

    public RateSearch(Scenario scenario, long workLimit, WorkBudget budget)
    {
        this.scenario = scenario;
        this.workLimit = workLimit;
        var range = RemanufacturingRange.Of(scenario);
        allRates = new(range.Lowest, range.Highest);
        Trials = new(scenario, budget);
        fromMiddle = new(scenario, Trials, workLimit);
        fromEnds = new(scenario, Trials);
    }

    /// <summary>Whether the only question is if there is a plan.</summary>
    public bool StopsAtFirstPlan { get; init; }

    /// <summary>The rates that were solved, with the best plan among them.</summary>
    public RateTrials Trials { get; }

    /// <summary>The lowest bound among the rates that were not ruled out, or infinity if all were.</summary>
    public double OpenBound { get; private set; } = double.PositiveInfinity;

    /// <summary>With several buyers or setup times, intervals have only their rough bound.</summary>
    public bool HasFineBounds => scenario.Buyers is null && !scenario.HasSetupTimes;

    private bool IsOver => Trials.Steps >= workLimit || (StopsAtFirstPlan && Trials.Best is not null);

    /// <summary>The work limit of a search that only looks for a plan to beat.</summary>
    private long SampleSteps
    {
        get
        {
            long share = workLimit / SampleDivisor;
            bool findsPlansQuickly = HasFineBounds && !scenario.MayPause;
            return findsPlansQuickly ? Math.Min(share, RateNode.FirstSteps) : share;
        }
    }

    /// <summary>Searches, and leaves the outcome in <see cref="Trials"/> and <see cref="OpenBound"/>.</summary>
    public void Run()
    {
        SolveIfSingleKind(allRates.High);
        SolveIfSingleKind(allRates.Low);
        SampleGrid();
        if (!StopsAtFirstPlan)
        {
            SampleAroundBestRate();
        }

        BranchAndBound();

        // The best rate may so far have had only a short search.
        if (!StopsAtFirstPlan && Trials.BestRate is { } bestRate)
        {
            Trials.SolveAt(bestRate, workLimit / FinalSearchDivisor);
        }

        bool mayHideCheaperPlan = OpenBound < Trials.Cutoff;
        if (!mayHideCheaperPlan)
        {
            OpenBound = double.PositiveInfinity;
        }
    }

    private void SolveIfSingleKind(double rate)
    {
        if (rate != 0 && rate != scenario.Demand)
        {
            return;
        }

        double bound = Trials.SolveAt(rate, workLimit / SingleKindDivisor);
        if (bound == 0)
        {
            // No plan is the cheapest at this rate, but its costs still have a bound.
            bound = RoughRateBound.Of(scenario, new(rate, rate));
        }

        LeaveOpen(bound + Trials.Charges(rate));
    }

    private void SampleGrid()
    {
        for (int point = GridIntervals; point >= 0; point--)
        {
            if (StopsAtFirstPlan && IsOver)
            {
                return;
            }

            // The top of the grid is given exactly, since rounding might take the sum past it.
            double rate =
                point == GridIntervals ? allRates.High : allRates.Low + (allRates.Width * point / GridIntervals);
            Trials.SolveAt(rate, SampleSteps);
        }
    }

    /// <summary>Tries ever shorter steps to both sides of the best rate. This only finds a plan to beat.</summary>
    private void SampleAroundBestRate()
    {
        double gridStep = allRates.Width / GridIntervals;
        for (double step = gridStep / 2; step > gridStep / FinestRefinement; step /= 2)
        {
            if (Trials.BestRate is not { } bestRate)
            {
                return;
            }

            SampleIfInside(bestRate + step);
            SampleIfInside(bestRate - step);
        }
    }

    private void SampleIfInside(double rate)
    {
        if (rate > allRates.Low && rate < allRates.High)
        {
            Trials.SolveAt(rate, SampleSteps);
        }
    }

    private void BranchAndBound()
    {
        BoundAndQueue(new RateNode(allRates, double.NegativeInfinity, RateNode.FirstSteps, Sequences: null));
        while (open.TryDequeue(out var node, out _))
        {
            if (IsOver || node.Bound >= Trials.Cutoff || IsTooHard(node))
            {
                LeaveOpen(node.Bound);
                continue;
            }

            BoundAndQueue(node with { Rates = node.Rates.LowerHalf });
            BoundAndQueue(node with { Rates = node.Rates.UpperHalf });
        }
    }

    private bool IsTooHard(RateNode node)
    {
        double narrowest = HasFineBounds ? NarrowestWithFineBounds : NarrowestWithRoughBound;
        return node.Rates.Width < allRates.Width * narrowest || node.Steps > MostSteps;
    }

    private void LeaveOpen(double bound) => OpenBound = Math.Min(OpenBound, bound);

    /// <param name="node">An interval, with what it inherits from the one that it is a half of.</param>
    private void BoundAndQueue(RateNode node)
    {
        node = node.WithBound(RoughRateBound.Of(scenario, node.Rates) + Trials.LeastCharges(node.Rates));
        Trials.Spend(RoughBoundSteps);
        if (node.Bound < Trials.Cutoff)
        {
            node = Tighten(node);
        }

        if (node.Bound < Trials.Cutoff)
        {
            open.Enqueue(node, node);
        }
    }

    private RateNode Tighten(RateNode node)
    {
        bool bothEndsAreClosedLoops = node.Rates.Low > 0 && node.Rates.High < scenario.Demand;
        if (node.Sequences is { } sequences && bothEndsAreClosedLoops)
        {
            return fromEnds.Tighten(node, sequences);
        }

        if (HasFineBounds)
        {
            return fromMiddle.Tighten(node);
        }

        // The bound cannot be raised, but a first plan may still be found here.
        if (Trials.Best is null)
        {
            Trials.SolveAt(node.Rates.Middle, SampleSteps);
        }

        return node;
    }
}
