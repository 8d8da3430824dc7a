using Lotwise.Model;
using Lotwise.Numerics;

namespace Lotwise.Planning;

/// <summary>Finds the best remanufactured rate, by branch and bound over intervals of rates.</summary>
/// <remarks>
/// <para>
/// At a rate of 0, and at one that covers all demand, there is only one kind of run. These two are solved apart from
/// the closed loops between them. <see cref="RateSampler"/> gives a plan to beat.
/// </para>
/// <para>
/// After that, intervals are halved until a bound closes each. <see cref="RoughRateBound"/> is tried first. Then comes
/// <see cref="BoundFromMiddle"/>, whose error is in proportion to the width. Once only a few sequences are left in an
/// interval, <see cref="BoundFromEnds"/> takes over, whose error falls with the square of the width. With setup times,
/// <see cref="SetupRateBound"/> and <see cref="BoundFromStandIn"/> take the place of the first, and
/// <see cref="BoundOfSetupSequences"/> that of the second.
/// </para>
/// <para>
/// The work limit only decides where this series of searches stops, so a higher one sees every plan that a lower one
/// does. Last, the highest rate gets the very search that it gets if all returns are remanufactured. So a free rate
/// never gives a dearer plan than that.
/// </para>
/// </remarks>
internal sealed class RateSearch
{
    /// <summary>An interval whose searches at the middle need more steps than this is left open.</summary>
    private const int MostSteps = 50 * RateNode.FirstSteps;

    /// <summary>About what it takes to work out the rough bound of an interval.</summary>
    private const int RoughBoundSteps = 200;

    // An interval that is narrower than this share of all rates is left open. Halving soon stops helping the rough
    // bound, whereas the fine bounds go on to the limit of rounding.
    private const double NarrowestWithRoughBound = 1e-3;
    private const double NarrowestWithFineBounds = 1e-13;

    // Each of these searches gets the work limit divided by its number.
    private const int SingleKindDivisor = 8;
    private const int TieBreakDivisor = 4;

    /// <summary>While intervals are open, later samples get one step in so many.</summary>
    private const int StepsPerSampleStep = 4;

    private readonly Scenario scenario;
    private readonly long workLimit;
    private readonly RateInterval allRates;
    private readonly RateSampler sampler;
    private readonly BoundFromMiddle fromMiddle;
    private readonly BoundFromEnds fromEnds;
    private readonly BoundFromStandIn? fromStandIn;
    private readonly PriorityQueue<RateNode, RateNode> open;

    public RateSearch(Scenario scenario, long workLimit, WorkBudget budget)
    {
        this.scenario = scenario;
        this.workLimit = workLimit;
        var range = RemanufacturingRange.Of(scenario);
        allRates = new(range.Lowest, range.Highest);
        Trials = new(scenario, budget);
        sampler = new(scenario, allRates, Trials);
        fromMiddle = new(scenario, Trials);
        fromEnds = new(scenario, Trials);
        fromStandIn = StandInChain.Suits(scenario) ? new(scenario, Trials, workLimit) : null;
        open = new(fromStandIn is null ? RateNode.EasiestFirst : RateNode.LowestFirst);
    }

    /// <summary>Whether the only question is if there is a plan.</summary>
    public bool StopsAtFirstPlan { get; init; }

    /// <summary>The rates that were solved, with the best plan among them.</summary>
    public RateTrials Trials { get; }

    /// <summary>The lowest bound among the rates that were not ruled out, or infinity if all were.</summary>
    public double OpenBound { get; private set; } = double.PositiveInfinity;

    /// <summary>The same among the intervals that were still to be searched when the work ran out.</summary>
    public double UnsearchedBound { get; private set; } = double.PositiveInfinity;

    /// <summary>Whether the rates that are open have only a bound that more work would not raise.</summary>
    public bool HasOnlyRoughBound { get; private set; }

    /// <summary>Whether intervals have more than their rough bound.</summary>
    private bool HasFineBounds => HasBoundFromMiddle || fromStandIn is not null;

    private bool HasBoundFromMiddle => scenario.Buyers is null && !scenario.HasSetupTimes;

    private bool HasAnswer => StopsAtFirstPlan && Trials.Best is not null;

    private bool IsOver => Trials.Steps >= workLimit || HasAnswer;

    private bool MayHideCheaperPlan => OpenBound < Trials.Cutoff;

    /// <summary>Searches, and leaves the outcome in <see cref="Trials"/> and <see cref="OpenBound"/>.</summary>
    public void Run()
    {
        SampleFirstRound();
        BranchAndBound();
        CloseIfSingleKind(allRates.High);
        CloseIfSingleKind(allRates.Low);
        if (!StopsAtFirstPlan)
        {
            SearchLast();
        }

        if (!MayHideCheaperPlan)
        {
            OpenBound = double.PositiveInfinity;
        }
    }

    private bool IsSingleKind(double rate) => rate == 0 || rate == scenario.Demand;

    private void SampleFirstRound()
    {
        // A tie goes to the rate that comes first, and a single kind of run is the simpler plan.
        double[] ends = [allRates.High, allRates.Low];
        double[] singleKinds = Array.FindAll(ends, IsSingleKind);
        foreach (double rate in singleKinds.Union(sampler.Grid()).Concat(sampler.AroundBestRate()))
        {
            if (StopsAtFirstPlan && IsOver)
            {
                return;
            }

            Trials.TryAt(rate, RateNode.FirstSteps);
        }
    }

    private void CloseIfSingleKind(double rate)
    {
        if (!IsSingleKind(rate))
        {
            return;
        }

        if (!HasAnswer && Trials.MayBeCheaperAt(rate))
        {
            Trials.SolveAt(rate, workLimit / SingleKindDivisor);
        }

        double bound = Trials.BoundAt(rate);
        if (bound == 0)
        {
            // No plan is the cheapest at this rate, but its costs still have a bound.
            bound = RoughRateBound.Of(scenario, new(rate, rate));
        }

        LeaveOpen(bound + Trials.Charges(rate));
    }

    private void SearchLast()
    {
        if (MayHideCheaperPlan && Trials.MayBeCheaperAt(allRates.High))
        {
            Trials.SolveHighestRateInFull();
        }
        else if (!MayHideCheaperPlan && Trials.BestRate is { } bestRate)
        {
            // The cost is proven, but a short search may have missed the simplest of the plans that tie.
            Trials.SolveAt(bestRate, workLimit / TieBreakDivisor);
        }
    }

    /// <summary>Takes turns between the intervals and the later rounds of samples.</summary>
    private void BranchAndBound()
    {
        BoundAndQueue(new RateNode(allRates, double.NegativeInfinity, RateNode.FirstSteps, Sequences: null));
        using var samples = sampler.LaterRounds().GetEnumerator();
        long sampleSteps = Trials.Steps;
        while (!IsOver && (open.Count > 0 || MayHideCheaperPlan))
        {
            bool isSamplesTurn = open.Count == 0 || sampleSteps * StepsPerSampleStep < Trials.Steps;
            if (isSamplesTurn && samples.MoveNext())
            {
                sampleSteps += Sample(samples.Current);
            }
            else if (open.TryDequeue(out var node, out _))
            {
                Branch(node);
            }
            else
            {
                break;
            }
        }

        // Intervals that were given up before the work ran out have a bound that more of it would not raise.
        HasOnlyRoughBound = !HasFineBounds || (!HasBoundFromMiddle && MayHideCheaperPlan);
        while (open.TryDequeue(out var node, out _))
        {
            LeaveOpen(node.Bound);
            UnsearchedBound = Math.Min(UnsearchedBound, node.Bound);
        }
    }

    /// <summary>Runs a search unless its rate is ruled out, and gives the steps that it took.</summary>
    private long Sample(RateSample sample)
    {
        long stepsBefore = Trials.Steps;
        if (Trials.MayBeCheaperAt(sample.Rate))
        {
            Trials.TryAt(sample.Rate, sample.Steps);
        }

        return Trials.Steps - stepsBefore;
    }

    private void Branch(RateNode node)
    {
        if (node.Bound >= Trials.Cutoff || IsTooHard(node))
        {
            LeaveOpen(node.Bound);
        }
        else if (node.IsSearchedAgain)
        {
            BoundAndQueue(node);
        }
        else
        {
            BoundAndQueue(node with { Rates = node.Rates.LowerHalf });
            BoundAndQueue(node with { Rates = node.Rates.UpperHalf });
        }
    }

    private bool IsTooHard(RateNode node)
    {
        double narrowest = HasFineBounds ? NarrowestWithFineBounds : NarrowestWithRoughBound;
        bool needsTooManySteps = HasBoundFromMiddle && node.Steps > MostSteps;

        // Once a lower bound is left open, raising this one would not narrow the gap.
        bool isOfNoUse = fromStandIn is not null && node.Bound >= OpenBound && Trials.Best is not null;
        return node.Rates.Width < allRates.Width * narrowest || needsTooManySteps || isOfNoUse;
    }

    private void LeaveOpen(double bound) => OpenBound = Math.Min(OpenBound, bound);

    /// <param name="node">An interval, with what it inherits from the one that it is a half of.</param>
    private void BoundAndQueue(RateNode node)
    {
        node = node.WithBound(RoughRateBound.Of(scenario, node.Rates) + Trials.LeastCharges(node.Rates));
        Trials.Spend(RoughBoundSteps);
        if (node.Bound < Trials.Cutoff && scenario is { Buyers: null, HasSetupTimes: true })
        {
            node = node.WithBound(SetupRateBound.Of(scenario, node.Rates) + Trials.LeastCharges(node.Rates));
            Trials.Spend(SetupRateBound.Steps);
        }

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
        if (node.Sequences is { } sequences && bothEndsAreClosedLoops && HasBoundFromMiddle)
        {
            return fromEnds.Tighten(node, sequences);
        }

        if (HasBoundFromMiddle)
        {
            return fromMiddle.Tighten(node);
        }

        // The bound cannot be raised without a plan to beat, but a first plan may still be found here.
        if (Trials.Best is null)
        {
            Trials.SolveAt(node.Rates.Middle, RateNode.FirstSteps);
            return node;
        }

        return fromStandIn?.Tighten(node) ?? node;
    }
}
