using Lotwise.Numerics;

namespace Lotwise.Searches.Buyers;

/// <summary>A window of cycle times, and the highest of some floors on it.</summary>
/// <param name="Window">The cycle times.</param>
/// <param name="Bound">No plan costs less in it.</param>
/// <param name="Floor">The floor that says so.</param>
internal readonly record struct Slice(TimeWindow Window, double Bound, CostBound Floor)
{
    /// <summary>Whether it is short enough for a tangent.</summary>
    public bool IsShort => Window.Longest <= 2 * Window.Shortest;

    public double Middle => Math.Sqrt(Window.Shortest * Window.Longest);
}

/// <summary>Branch and bound over the cycle time.</summary>
internal sealed class CycleScan(SearchState search)
{
    /// <summary>Cycles this many times longer or shorter than the usual one are bounded as a whole.</summary>
    private const double Reach = 1e9;

    private readonly TimeWindow allowed = search.Chain.Limits?.Cycle ?? search.Chain.Cycle;

    /// <summary>A first guess at T.</summary>
    public double Usual { get; } = Guess(search.Chain);

    /// <summary>The slices that may hold a cheaper plan, lowest bound first.</summary>
    /// <param name="floors">Floors that all hold.</param>
    /// <param name="width">The share of T from which on a slice is split.</param>
    /// <param name="visit">Sees each short slice before it is split.</param>
    public IEnumerable<Slice> Open(IReadOnlyList<CostBound> floors, double width, Action<Slice>? visit = null)
    {
        PriorityQueue<Slice, (double, double)> open = new();
        int steps = floors.Sum(floor => floor.Steps);
        Add(allowed, 0);
        while (open.TryDequeue(out var slice, out _))
        {
            if (slice.IsShort && slice.Bound < Cutoff)
            {
                visit?.Invoke(slice);
            }

            var (from, until) = slice.Window;
            double middle =
                slice.Window.IsAny ? Usual
                : from == 0 ? Math.Min(Usual, until / 8)
                : double.IsInfinity(until) ? Math.Max(Usual, from * 8)
                : slice.Middle;
            if (!(slice.Bound < Cutoff))
            {
                search.RuleOut(slice.Bound);
                yield break;
            }
            else if (
                until <= from * (1 + width)
                || (from == 0 && until < Usual / Reach)
                || (double.IsInfinity(until) && from > Usual * Reach)
                || search.IsPastGraceSteps
            )
            {
                yield return slice;
            }
            else
            {
                Add(new(from, middle), slice.Bound);
                Add(new(middle, until), slice.Bound);
            }
        }

        void Add(TimeWindow window, double inherited)
        {
            search.Spend(2 * steps);
            var best = new Slice(window, double.NegativeInfinity, floors[0]);
            foreach (var floor in window.IsEmpty ? [] : floors)
            {
                double bound = best.IsShort ? Edge.Of(window).Min(floor.At) : floor.Roughly(window);
                best = bound > best.Bound ? new(window, bound, floor) : best;
            }

            best = best with { Bound = window.IsEmpty ? double.PositiveInfinity : Math.Max(best.Bound, inherited) };
            open.Enqueue(best, (best.Bound, window.Longest - window.Shortest));
        }
    }

    private double Cutoff => search.Shortlist.Cutoff(double.PositiveInfinity, 0, 0);

    private static double Guess(Chain chain)
    {
        double fixedCost =
            chain.New.SetupCost
            + chain.Remanufacturing.SetupCost
            + chain.OrderCost
            + (chain.Kinds.Length * chain.Buyers.Sum(buyer => buyer.ShipmentCost));
        double holding =
            (chain.Buyers.Sum(buyer => buyer.Holding * buyer.Demand) / 4)
            + chain.MaterialInUse
            + (chain.VendorHolding * chain.Demand * (1 - chain.Idle) / 8)
            + chain.Triangle(BatchKind.Remanufactured, 0);
        return (chain.Limits?.Cycle ?? chain.Cycle).Nearest(
            fixedCost > 0 && holding > 0 ? Math.Sqrt(fixedCost / holding) : 1
        );
    }
}
