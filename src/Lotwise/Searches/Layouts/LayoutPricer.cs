using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.Layouts;

/// <summary>Finds the best T, u and pauses for a layout.</summary>
/// <remarks>
/// The least holding cost is convex and piecewise linear in T. Each T that is tried gives a line below it, or cuts off cycle times that
/// overfill a store. The next T is the best under the lines so far, until that gives no new one. Without setup times and stores, one line is all.
/// </remarks>
internal sealed class LayoutPricer
{
    private const int MostTrials = 60;

    private readonly SearchState search;
    private readonly Chain chain;
    private readonly RunTimes times;
    private readonly bool isLinear;
    private readonly List<LinearFunction> lines = [];
    private TimeWindow cycle;
    private bool mayPause;

    public LayoutPricer(SearchState search)
    {
        (this.search, chain, Layout) = (search, search.Chain, new(search.Chain));
        times = new(chain, Layout);
        isLinear = !chain.HasSetupTimes && !Array.Exists(chain.Buyers, buyer => double.IsFinite(buyer.MaxStock));
    }

    public Layout Layout { get; }

    private bool OrdersEmit => chain.Limits?.Emissions.PerOrder > 0;

    /// <summary>If the last layout had no price: the factor by which its shortest cycle is too long, or 1.</summary>
    public double Violation =>
        Math.Clamp(
            Math.Max(cycle.Shortest, Math.Max(Emitting(0), Layout.LeastDuration / search.Choices.Counts.Cycles.High))
                / cycle.Longest,
            1,
            1e6
        )
            is var factor
        && factor > 1
            ? factor
            : 1;

    /// <summary>A line below the holding cost of the last layout, at u = 1. It touches near the best T.</summary>
    public LinearFunction Tangent => lines[^1];

    /// <summary>The layout with the orders that it has been given. The cost is infinite if it keeps to no T and u.</summary>
    public PricedCycle Price(int orders, bool withPauses)
    {
        Begin(withPauses);
        var cycles =
            orders == 1 ? search.Choices.Counts.Cycles & CountRange.UpTo(SizeLimits.Count) : CountRange.Exactly(1);
        return cycles.IsSingle ? At(orders, cycles.Low)
            : OrdersEmit ? At(1, cycles.Least(count => At(1, count).Cost, mayStartInfinite: true))
            : BestCycles(cycles);
    }

    /// <summary>A single run, with the best number of equal orders too. As with u, that is next to the best T over the best interval.</summary>
    public PricedCycle PriceSpread(out int orders)
    {
        var allowed = search.Choices.Counts.Orders & CountRange.UpTo(SizeLimits.Count);
        Layout.Spread(orders = (int)allowed.Low);
        var best = Price(orders, withPauses: false);
        if (allowed.IsSingle || lines.Count == 0)
        {
            return best;
        }

        double interval = Math.Max(
            chain.Limits?.OrderInterval ?? 0,
            chain.OrderCost > 0 ? Math.Sqrt(chain.OrderCost / chain.MaterialInUse) : 0
        );
        double fraction = OrdersEmit
            ? (allowed & CountRange.From(2)).Least(count => With(count).Cost, mayStartInfinite: false)
            : Least(Layout.FixedCost, -Layout.Material, Emitting(0)).Time / interval;
        for (
            double count = allowed.Nearest(Math.Floor(fraction)), most = allowed.Nearest(Math.Ceiling(fraction));
            count <= most;
            count++
        )
        {
            var (cost, time) = count == allowed.Low ? (best.Cost, 0) : With(count);
            (best, orders) = cost < best.Cost * (1 - Shortlist.Tie) ? (new(cost, time, 1), (int)count) : (best, orders);
        }

        return best;

        (double Cost, double Time) With(double count) =>
            Least(
                Layout.FixedCost + (chain.OrderCost * count),
                (chain.MaterialInUse / count) - Layout.Material,
                Math.Max(Emitting(count), (chain.Limits?.OrderInterval ?? 0) * count)
            );
    }

    /// <summary>Gives the stretches that were priced with pauses their lengths. False if two runs of a kind then touch: one run would do, and is searched too.</summary>
    public bool SetPauses(Span<RunOutline> stretches, double time)
    {
        bool isApart = time is > 0 and < double.PositiveInfinity && times.Holding(time, mayPause: true, out _);
        for (int index = 1, run = 1; index < stretches.Length && isApart; index++)
        {
            bool changesKind = stretches[index].Kind != stretches[index - 1].Kind;
            if (changesKind || stretches[index].Pause > 0)
            {
                double gap = times.Gap(run++, time),
                    setup = chain[stretches[index].Kind].SetupTime;
                stretches[index] = stretches[index] with
                {
                    Pause =
                        gap > setup + (1e-10 * time) ? gap
                        : changesKind ? 0
                        : setup,
                };
                isApart = changesKind || stretches[index].Pause > 0;
            }
        }

        return isApart;
    }

    /// <summary>The shortest cycle that keeps to a cap on emissions, with some orders per cycle.</summary>
    private double Emitting(double orders) =>
        chain.Limits?.Emissions.ShortestCycle(Layout.RunCount, Layout.Batches, orders) ?? 0;

    private void Begin(bool withPauses)
    {
        (cycle, mayPause) = (Layout.Cycle, withPauses);
        lines.Clear();
        search.Spend(Layout.Steps);
    }

    /// <summary>The cost is convex in T and the time u·T that an order lasts, so the best u is next to the ratio of the best of each.</summary>
    private PricedCycle BestCycles(CountRange cycles)
    {
        double duration = Math.Max(
            Layout.LeastDuration,
            chain.OrderCost > 0 ? Math.Sqrt(chain.OrderCost / chain.MaterialPerCycle) : 0
        );
        double fraction = duration / Least(Layout.FixedCost, -chain.MaterialPerCycle, Emitting(0)).Time,
            below = cycles.Nearest(Math.Floor(fraction)),
            above = cycles.Nearest(Math.Ceiling(fraction));
        var best = At(1, below);
        return above > below && At(1, above) is var other && other.Cost < best.Cost * (1 - Shortlist.Tie)
            ? other
            : best;
    }

    private PricedCycle At(int orders, double cycles) =>
        Least(
            Layout.FixedCost + (chain.OrderCost * orders / cycles),
            chain.MaterialPerCycle * (cycles - 1),
            Math.Max(Emitting(orders / cycles), Layout.LeastDuration / cycles)
        )
            is var (cost, time)
            ? new(cost, time, cycles)
            : default;

    /// <summary>The least of A/T + holding(T) + more·T, from some T on.</summary>
    private (double Cost, double Time) Least(double fixedCost, double more, double shortest)
    {
        double tried = double.NaN;
        for (int trial = 0; trial < MostTrials && cycle.From(shortest) is { IsEmpty: false } window; trial++)
        {
            var (cost, time) =
                lines.Count == 0
                    ? (double.NaN, window.Nearest(Math.Sqrt(fixedCost / (chain.BuyerHolding * chain.Demand / 4))))
                    : UnderLines(fixedCost, more, window);
            if (lines.Count > 0 && (isLinear || time == tried))
            {
                return (cost, time);
            }

            // An end at 0 or infinity is tried from so close by that the line there is the last.
            tried = time;
            double at = time is > 0 and < double.PositiveInfinity
                ? time
                : window.Nearest(
                    time == 0 ? 1e-9
                    : time > 0 ? 1e9
                    : 1
                );
            bool fits = times.Holding(at, mayPause, out var line);
            search.Spend(times.Steps + 2);
            if (!fits)
            {
                (cycle, tried) = (
                    line.Slope > 0 ? cycle.UpTo(-line.Intercept / line.Slope)
                    : line.Slope < 0 ? cycle.From(-line.Intercept / line.Slope)
                    : new(double.PositiveInfinity, 0),
                    double.NaN
                );
            }
            else if (at == time && cost >= TimeWindow.At(at, fixedCost, more) + line.At(at) - (1e-14 * Math.Abs(cost)))
            {
                return (cost, time);
            }
            else
            {
                lines.Add(line);
            }
        }

        return (double.PositiveInfinity, double.NaN);
    }

    /// <summary>The least lies on one line, or where two meet.</summary>
    private (double Cost, double Time) UnderLines(double fixedCost, double more, TimeWindow window)
    {
        (double Cost, double Time) best = (double.PositiveInfinity, double.NaN);
        for (int one = 0; one < lines.Count; one++)
        {
            for (int other = 0; other <= one; other++)
            {
                double time =
                    other < one
                        ? window.Nearest(
                            (lines[other].Intercept - lines[one].Intercept) / (lines[one].Slope - lines[other].Slope)
                        )
                    : lines[one].Slope + more < 0 ? window.Longest
                    : window.Best(fixedCost, lines[one].Slope + more);
                double cost = double.NegativeInfinity;
                foreach (var line in lines)
                {
                    cost = Math.Max(cost, TimeWindow.At(time, fixedCost, line.Slope + more) + line.Intercept);
                }

                best = cost < best.Cost ? (cost, time) : best;
            }
        }

        return best;
    }
}
