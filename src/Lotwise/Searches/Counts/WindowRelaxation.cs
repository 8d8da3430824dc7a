using Lotwise.Model;
using Lotwise.Numerics;

namespace Lotwise.Searches.Counts;

/// <summary>The count bound where T, and the intervals between batches and between orders, must stay within windows.</summary>
/// <remarks>
/// A count n costs a/s + b·s in its interval s = T/n. The best s within its window does not depend on T, and only the range of n
/// can pull it from there. So T falls into a few stretches, in each of which the cost is A/T + B·T + C. It is convex in T and
/// the intervals together, so the first stretch in which it stops falling holds the least.
/// </remarks>
internal readonly struct WindowRelaxation(
    Chain chain,
    ChainLimits limits,
    double setups,
    CountBox box,
    TimeWindow cycle
)
{
    public RelaxedOptimum Bound(in HoldingBound floor)
    {
        var made = new Term(chain.ShipmentCost, floor.PerNew, limits.New, box.New);
        var remade = new Term(chain.ShipmentCost, floor.PerRemanufactured, limits.Remanufactured, box.Remanufactured);

        // This is asked of the whole box only: gaps between the values of u would spoil the choice of the best.
        if (!made.FitsWhole(cycle) || !remade.FitsWhole(cycle))
        {
            return RelaxedOptimum.None;
        }

        var best = box.Cycles.Low == 1 ? WithinOneCycle(floor, made, remade) : RelaxedOptimum.None;
        if (
            box.Cycles.High > 1
            && OverCycles(floor, made, remade, box.Cycles & CountRange.From(2), best.Cost) is var other
            && other.Cost < best.Cost
        )
        {
            best = other;
        }

        return best;
    }

    /// <summary>In a closed loop the smallest order holds at most ⌊n1/m⌋ batches, so the average one must be that much larger.</summary>
    private TimeWindow OrderInterval =>
        TimeWindow.Any with
        {
            Shortest = Math.Max(
                limits.Emissions.PerOrder,
                limits.OrderInterval
                    * (
                        chain.IsClosedLoop
                        && box.New.IsSingle
                        && box.Orders is { IsSingle: true, Low: > 1 and var orders }
                            ? box.New.Low / orders / Math.Floor(box.New.Low / orders)
                            : 1
                    )
            ),
        };

    /// <summary>u = 1. In a closed loop m ≤ n1: if the optimum without that rule breaks it, by convexity the optimum with it has m = n1.</summary>
    private RelaxedOptimum WithinOneCycle(in HoldingBound floor, in Term made, in Term remade)
    {
        var least = Least(
            floor,
            floor.Base,
            made,
            remade,
            new(chain.OrderCost, chain.MaterialInUse, OrderInterval, box.Orders)
        );
        if (box.Remanufactured.High == 0 || !(least.Orders > least.New) || double.IsInfinity(least.CycleTime))
        {
            return least;
        }

        var interval = limits.New.Within(OrderInterval);
        var both = new Term(
            chain.ShipmentCost + chain.OrderCost,
            floor.PerNew + chain.MaterialInUse,
            interval,
            box.New & box.Orders
        );
        var tied = Least(floor, floor.Base, both, remade, default);
        return tied with { Orders = tied.New };
    }

    /// <summary>m = 1. An order then acts as a count of 1/u, and the best whole u is next to the best fraction.</summary>
    private RelaxedOptimum OverCycles(
        in HoldingBound floor,
        in Term made,
        in Term remade,
        CountRange cycles,
        double toBeat
    )
    {
        double holding = floor.Base + chain.MaterialInUse - chain.MaterialPerCycle;
        var least = Least(
            floor,
            holding,
            made,
            remade,
            new(chain.OrderCost, chain.MaterialPerCycle, OrderInterval, new(1 / cycles.High, 1 / cycles.Low))
        );
        double fewer = Math.Floor(1 / least.Orders);
        if (
            least.Cost >= 0
            && least.Cost < toBeat
            && least.Orders < 1 / cycles.Low
            && fewer >= cycles.Low
            && fewer < Math.Min(cycles.High, SizeLimits.Count)
        )
        {
            RelaxedOptimum below = OverCycles(floor, made, remade, CountRange.Exactly(fewer), 0),
                above = OverCycles(floor, made, remade, CountRange.Exactly(fewer + 1), 0);
            least = above.Cost < below.Cost ? above : below;
        }

        return least with
        {
            Orders = 1,
        };
    }

    private RelaxedOptimum Least(in HoldingBound floor, double holding, in Term made, in Term remade, in Term orders)
    {
        var window = cycle.Within(made.Cycle).Within(remade.Cycle).Within(orders.Cycle);
        if (window.IsEmpty)
        {
            return RelaxedOptimum.None;
        }

        for (double from = window.Shortest; ; )
        {
            var stretch = new Stretch(setups, holding, from, window.Longest);
            stretch.Add(made);
            stretch.Add(remade);
            stretch.Add(orders);
            double time = new TimeWindow(from, stretch.Until).Nearest(
                stretch.Holding > 0 ? Math.Sqrt(stretch.Fixed / stretch.Holding)
                : stretch is { Fixed: 0, Holding: 0 } && from > 0 ? from
                : double.PositiveInfinity
            );
            if (time < stretch.Until || stretch.Until == window.Longest)
            {
                // Where a loose floor lets the cost fall without end, its negative B serves as the bound.
                double cost =
                    double.IsInfinity(time) && stretch.Holding < 0
                        ? stretch.Holding
                        : TimeWindow.At(time, stretch.Fixed, stretch.Holding) + stretch.Free;
                return new(cost, floor, time, made.At(time), remade.At(time), orders.At(time));
            }

            from = stretch.Until;
        }
    }

    /// <summary>A count n that adds Price·n to A and Holding/n to B. Its best value is T/Interval, clamped to its range.</summary>
    private readonly struct Term
    {
        public readonly double Price,
            Holding,
            Interval;
        public readonly CountRange Range;
        private readonly TimeWindow allowed;

        public Term(double price, double holding, TimeWindow interval, CountRange range)
        {
            (Price, Holding, Range, allowed) = (price, holding, range, interval.Widened());
            Interval = allowed.Nearest(holding > 0 ? Math.Sqrt(price / holding) : double.PositiveInfinity);
        }

        public TimeWindow Cycle => ChainLimits.Spanned(allowed, Range);

        /// <summary>Whether a whole number of its intervals gives one of some cycle times.</summary>
        public bool FitsWhole(TimeWindow cycle) =>
            !(
                Math.Ceiling(cycle.Shortest / allowed.Longest * (1 - TimeWindow.Slack))
                > cycle.Longest / allowed.Shortest * (1 + TimeWindow.Slack)
            );

        public double At(double time) => Interval == 0 ? Range.High : Range.Nearest(time / Interval);
    }

    /// <summary>A, B and C for the cycle times from one value until the next at which a count meets or leaves an end of its range.</summary>
    private struct Stretch(double fixedCost, double holding, double from, double until)
    {
        public double Fixed = fixedCost,
            Holding = holding,
            Free,
            Until = until;

        public void Add(in Term term)
        {
            var (low, high) = term.Range;
            if (high == 0)
            {
                return;
            }

            double leavesLow = double.IsInfinity(term.Interval) ? term.Interval : low * term.Interval,
                meetsHigh = term.Interval == 0 ? 0 : high * term.Interval;
            if (low == high || from >= meetsHigh)
            {
                Settle(term, high);
            }
            else if (from < leavesLow)
            {
                Settle(term, low);
                Until = Math.Min(Until, leavesLow);
            }
            else
            {
                Free += (term.Price / term.Interval) + (term.Holding * term.Interval);
                Until = Math.Min(Until, meetsHigh);
            }
        }

        private void Settle(in Term term, double count)
        {
            Fixed += term.Price == 0 ? 0 : term.Price * count;
            Holding += term.Holding == 0 ? 0 : term.Holding / count;
        }
    }
}
