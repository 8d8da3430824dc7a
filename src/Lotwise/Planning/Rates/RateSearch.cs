using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Searches;

namespace Lotwise.Planning;

/// <summary>Branch and bound over the remanufactured rate. The rates 0 and D have one kind of run, and are solved apart from the closed loops between them.</summary>
/// <remarks>
/// An interval is bounded by one search at its middle, with a rebate for what the rate can change. That leaves a gap in proportion to its width.
/// Once only a few sequences are left in it, each is bounded from the interval's ends, and the gap falls with the square of the width.
/// </remarks>
internal sealed class RateSearch(Scenario scenario, long workLimit, WorkBudget budget)
{
    private const int Grid = 16,
        Refinements = 12,
        FewSequences = 6,
        FirstSteps = 20_000,
        MostSteps = 50 * FirstSteps;

    private readonly RemanufacturingRange range = RemanufacturingRange.Of(scenario);
    private readonly PriorityQueue<Node, (long, double)> open = new();

    public RateTrials Trials { get; } = new(scenario, budget);

    /// <summary>The lowest bound among the rates that were not ruled out, or infinity.</summary>
    public double OpenBound { get; private set; } = double.PositiveInfinity;

    /// <summary>Whether the only question is if there is a plan.</summary>
    public bool StopsAtFirst { get; init; }

    private bool IsExhausted => Trials.Steps >= workLimit || (StopsAtFirst && Trials.Best is not null);

    /// <summary>With several buyers or setup times, intervals have only their rough bound.</summary>
    public bool HasFineBound { get; } =
        scenario.Buyers is null && !(scenario.SetupTime > 0 || scenario.RemanufacturingSetupTime > 0);

    private double Width => range.Highest - range.Lowest;

    public RateSearch Run()
    {
        foreach (
            double rate in new[] { range.Highest, range.Lowest }.Where(rate => rate == 0 || rate == scenario.Demand)
        )
        {
            double bound = Trials.Try(rate, workLimit / 8).Bound;
            OpenBound = Math.Min(
                OpenBound,
                (bound == 0 ? new RateSpan(scenario, rate, rate).Roughly() : bound) + Trials.Beside(rate)
            );
        }

        Scout();
        Add(range.Lowest, range.Highest, new(null!, double.NegativeInfinity, FirstSteps, null));

        // Easy intervals come first, so that one which cannot be closed does not keep the best plan from being found.
        while (open.TryDequeue(out var node, out _))
        {
            var (from, middle, until) = (node.Span.From, node.Span.Middle, node.Span.Until);
            if (
                IsExhausted
                || node.Bound >= Trials.Cutoff
                || until - from < Width * (HasFineBound ? 1e-13 : 1e-3)
                || node.Steps > MostSteps
            )
            {
                OpenBound = Math.Min(OpenBound, node.Bound);
            }
            else
            {
                Add(from, middle, node);
                Add(middle, until, node);
            }
        }

        if (!StopsAtFirst && Trials.Best?.Chain.Scenario.RemanufacturedRate is { } best)
        {
            Trials.Try(best, workLimit / 4);
        }

        OpenBound = OpenBound < Trials.Cutoff ? OpenBound : double.PositiveInfinity;
        return this;
    }

    /// <summary>A grid, and ever shorter steps around its best rate. This only finds a plan to beat.</summary>
    private void Scout()
    {
        long steps = Math.Min(workLimit / 100, HasFineBound && !scenario.MayPause ? FirstSteps : long.MaxValue);
        for (int step = Grid; step >= 0 && !(StopsAtFirst && IsExhausted); step--)
        {
            Trials.Try(step == Grid ? range.Highest : range.Lowest + (Width * step / Grid), steps);
        }

        for (
            double step = Width / Grid / 2;
            step > Width / Grid / (1 << Refinements)
                && !StopsAtFirst
                && Trials.Best?.Chain.Scenario.RemanufacturedRate is { } best;
            step /= 2
        )
        {
            Array.ForEach(
                Array.FindAll([best + step, best - step], rate => rate > range.Lowest && rate < range.Highest),
                rate => Trials.Try(rate, steps)
            );
        }
    }

    private void Add(double from, double until, Node parent)
    {
        var span = new RateSpan(scenario, from, until);
        double beside = Math.Min(Trials.Beside(from), Trials.Beside(until));
        var node = parent with { Span = span, Bound = Math.Max(parent.Bound, span.Roughly() + beside) };
        Trials.Spend(200);
        node =
            !(node.Bound < Trials.Cutoff) ? node
            : node.Sequences is not null && from > 0 && until < scenario.Demand ? FromEnds(node)
            : HasFineBound || Trials.Best is null ? FromMiddle(node, beside)
            : node;
        if (node.Bound < Trials.Cutoff)
        {
            open.Enqueue(node, (node.Steps, node.Bound));
        }
    }

    private Node FromMiddle(Node node, double beside)
    {
        if (!HasFineBound)
        {
            Trials.Try(node.Span.Middle, workLimit / 100);
            return node;
        }

        var (chain, best) = (node.Span.Relaxed(), Trials.Best?.Plans[0]);
        double slack = chain.HoldingDiscount * best?.Priced.CycleTime / best?.Cost ?? 0,
            finished = Math.Min(chain.BuyerHolding, chain.VendorHolding);
        if (
            slack > 0.1
            || (
                best is not null
                && chain.MayPause
                && 2 * chain.MostRuns * chain.HoldingDiscount > chain.Kinds.Sum(kind => chain.Triangle(kind, finished))
            )
        )
        {
            return node;
        }

        // Without a plan to beat, the only question is whether there is any.
        chain = best is null ? new(chain.Scenario) : chain;
        bool lists =
            best is not null
            && slack < 0.004
            && !scenario.MayPause
            && !(scenario with { MaxCycleTime = null }).HasLimits;
        double ceiling = Trials.Cutoff - beside;
        if (
            Trials.Run(chain, Math.Min(node.Steps, workLimit - Trials.Steps), lists ? FewSequences : 1, ceiling)
            is not { } search
        )
        {
            return node with { Bound = double.PositiveInfinity };
        }

        var (plans, isOpen) = (search.Plans, search.OpenBound < ceiling * (1 - Shortlist.Tolerance));
        bool isEndless = plans.Count > 0 && EndlessPlans.IsEndless(search, plans[0]);
        if (
            plans.Count > 0
            && (
                best is null
                || plans[0].Cost + (chain.HoldingDiscount * plans[0].Priced.CycleTime) + Trials.Beside(node.Span.Middle)
                    < Trials.Cost
            )
        )
        {
            Trials.Try(node.Span.Middle, node.Steps);
        }

        double least = isEndless
            ? 0
            : Math.Min(
                isOpen ? search.OpenBound : double.PositiveInfinity,
                plans.Count > 0 ? plans[0].Cost : double.PositiveInfinity
            );
        return node with
        {
            Bound = best is null && double.IsFinite(least) ? node.Bound : Math.Max(node.Bound, least + beside),
            Steps =
                isOpen ? 3 * node.Steps / 2
                : search.Steps > FirstSteps / 2 ? node.Steps
                : FirstSteps,
            Sequences =
                lists && !isOpen && !isEndless && plans.Count < FewSequences
                    ? [.. plans.Select(plan => PlanOutline.Spell(plan.Runs)).Distinct()]
                    : null,
        };
    }

    /// <summary>At a fixed T, a cost that followed the line between the ends would be least at one of them.</summary>
    private Node FromEnds(Node node)
    {
        var bounds = Array.ConvertAll(node.Sequences!, sequence =>
        {
            double kept = Math.Max(0, 1 - node.Span.Sag(PlanOutline.RunsOf(sequence)));
            return new[] { node.Span.From, node.Span.Until }.Min(rate =>
                (kept > 0 ? kept * Trials.Try(rate, FirstSteps, sequence).Bound : 0) + Trials.Beside(rate)
            );
        });
        return node with
        {
            Bound = Math.Max(node.Bound, bounds.Append(double.PositiveInfinity).Min()),
            Sequences = [.. node.Sequences!.Where((_, index) => bounds[index] < Trials.Cutoff)],
        };
    }

    /// <param name="Span">The rates.</param>
    /// <param name="Bound">No plan costs less at them.</param>
    /// <param name="Steps">The work limit of its search. It grows where searches end unfinished.</param>
    /// <param name="Sequences">The only sequences that may be cheaper at them, if these are known.</param>
    private sealed record Node(RateSpan Span, double Bound, long Steps, string[]? Sequences);
}
