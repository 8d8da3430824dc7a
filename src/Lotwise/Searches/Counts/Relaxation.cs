using Lotwise.Model;

namespace Lotwise.Searches.Counts;

/// <summary>A lower bound on the cost over a box of counts, the floor it rests on, and the T and fractional counts that reach it.</summary>
internal readonly record struct RelaxedOptimum(
    double Cost,
    HoldingBound Floor,
    double CycleTime,
    double New,
    double Remanufactured,
    double Orders
)
{
    /// <summary>For a box that holds no plan.</summary>
    public static RelaxedOptimum None => default(RelaxedOptimum) with { Cost = double.PositiveInfinity };

    public double this[CountKind count] =>
        count switch
        {
            CountKind.New => New,
            CountKind.Remanufactured => Remanufactured,
            _ => Orders,
        };
}

/// <summary>
/// The count bound: the least cost of a family when its counts may be fractions.
/// </summary>
/// <remarks>
/// At a given T every count n adds a·n/T + b·T/n on its own, so its best value is T·√(b/a), clamped to its range. What
/// remains is convex in T, and has a closed form once it is known which counts are clamped. Whole numbers are among
/// the fractions, and m unequal orders hold no less than m equal ones, so no plan in the box is cheaper.
/// </remarks>
internal static class Relaxation
{
    public static RelaxedOptimum Bound(Chain chain, double setups, in HoldingBound floor, in CountBox box)
    {
        var costs = new Costs(setups, floor.Base);
        var remanufactured = costs.Add(chain.ShipmentCost, floor.PerRemanufactured, box.Remanufactured);
        var shared = costs;
        var newBatches = costs.Add(chain.ShipmentCost, floor.PerNew, box.New);

        var withOrders = costs.Lasting(chain, box.Cycles.Low);
        var orders = withOrders.Add(chain.OrderCost / box.Cycles.Low, chain.MaterialInUse, box.Orders);
        double cost = withOrders.Least(chain, newBatches, remanufactured, orders, out double time);

        // The best u at this T is √(Ov/(hrm·d1/2))/T. If that is above the lowest u, convexity puts the optimum there too.
        if (
            !box.Cycles.IsSingle
            && chain.OrderCost > chain.MaterialPerCycle * (time * box.Cycles.Low) * (time * box.Cycles.Low)
        )
        {
            cost = WithOneOrder(chain, costs, newBatches, remanufactured, out time);
            orders = new(0, 0, 0, CountRange.Exactly(1));
        }
        else if (box.Remanufactured.High > 0 && time < double.PositiveInfinity && orders.At(time) > newBatches.At(time))
        {
            // In a closed loop m ≤ n1. The optimum without that rule breaks it, so by convexity the optimum with it has m = n1.
            newBatches = orders = shared.Add(
                chain.ShipmentCost + chain.OrderCost,
                floor.PerNew + chain.MaterialInUse,
                box.New & box.Orders
            );
            cost = shared.Least(chain, newBatches, remanufactured, default, out time);
        }

        return new(cost, floor, time, newBatches.At(time), remanufactured.At(time), orders.At(time));
    }

    /// <summary>The least cost over u. The cost falls towards the best fractional u, so the best whole one is next to it.</summary>
    private static double WithOneOrder(
        Chain chain,
        Costs costs,
        in Term newBatches,
        in Term remanufactured,
        out double time
    )
    {
        costs.Holding += chain.MaterialInUse;
        var free = costs with
        {
            Holding = costs.Holding - chain.MaterialPerCycle,
            Free = 2 * Math.Sqrt(chain.OrderCost * chain.MaterialPerCycle),
        };
        double cost = free.Least(chain, newBatches, remanufactured, default, out time);
        double cycles = Math.Floor(Math.Sqrt(chain.OrderCost / chain.MaterialPerCycle) / time);
        if (cycles is not (>= 1 and < SizeLimits.Count))
        {
            return cost;
        }

        Costs fewer = costs.Lasting(chain, cycles),
            more = costs.Lasting(chain, cycles + 1);
        fewer.Fixed += chain.OrderCost / cycles;
        more.Fixed += chain.OrderCost / (cycles + 1);
        double below = fewer.Least(chain, newBatches, remanufactured, default, out double belowTime);
        double above = more.Least(chain, newBatches, remanufactured, default, out double aboveTime);
        time = above < below ? aboveTime : belowTime;
        return Math.Min(below, above);
    }

    /// <summary>A count n that adds Price·n to A and Holding/n to B. Its best value is Pace·T; a Pace of 0 marks it as settled.</summary>
    private readonly record struct Term(double Price, double Holding, double Pace, CountRange Range)
    {
        public double At(double time) => Range.Nearest(Pace * time);

        /// <summary>Its part of B·T² − A, which has the sign of the cost's slope in T. It is 0 unless the count is clamped.</summary>
        public double Slope(double time)
        {
            double best = Pace * time,
                count = Range.Nearest(best);
            return Pace == 0 || count == best ? 0 : (Holding * time * time / count) - (Price * count);
        }
    }

    /// <summary>A and B of everything settled so far, and the cost of the counts that are free to take their best value.</summary>
    private struct Costs(double fixedCost, double holding)
    {
        public double Fixed = fixedCost,
            Holding = holding,
            Free;

        /// <summary>With the holding of material that waits for later cycles.</summary>
        public readonly Costs Lasting(Chain chain, double cycles) =>
            this with
            {
                Holding = Holding + (chain.MaterialPerCycle * (cycles - 1)),
            };

        public Term Add(double price, double holding, CountRange range)
        {
            if (holding > 0 && price > 0 && !range.IsSingle)
            {
                return new(price, holding, Math.Sqrt(holding / price), range);
            }

            double count = holding > 0 ? range.High : range.Low;
            Fixed += price > 0 ? price * count : 0;
            Holding += count > 0 ? holding / count : 0;
            return new(0, 0, 0, CountRange.Exactly(count));
        }

        public readonly double Least(Chain chain, in Term a, in Term b, in Term c, out double time)
        {
            var settled = this;
            Settle(chain, ref settled, a, b, c);
            Settle(chain, ref settled, b, a, c);
            Settle(chain, ref settled, c, a, b);
            if (chain.FixedCycleTime is { } given)
            {
                time = given;
                return (settled.Fixed / time) + (settled.Holding * time) + settled.Free;
            }

            // A floor may be so loose that B is negative, and the cost falls without end as T grows. B itself then serves
            // as the bound: it is below every cost, and still tells a better floor from a worse one.
            time = settled.Holding < 0 ? double.PositiveInfinity : Math.Sqrt(settled.Fixed / settled.Holding);
            return settled.Holding < 0
                ? settled.Holding
                : (2 * Math.Sqrt(settled.Fixed * settled.Holding)) + settled.Free;
        }

        private readonly void Settle(Chain chain, ref Costs settled, in Term term, in Term other, in Term third)
        {
            if (term.Pace == 0)
            {
                return;
            }

            var (low, high) = term.Range;
            double count =
                Slope(chain, low / term.Pace, other, third) >= 0 ? low
                : high < double.PositiveInfinity && Slope(chain, high / term.Pace, other, third) <= 0 ? high
                : 0;
            if (count == 0)
            {
                settled.Free += 2 * term.Price * term.Pace;
            }
            else
            {
                settled.Fixed += term.Price * count;
                settled.Holding += term.Holding / count;
            }
        }

        /// <summary>Positive if the best T lies below the given one.</summary>
        private readonly double Slope(Chain chain, double time, in Term other, in Term third) =>
            chain.FixedCycleTime is { } given
                ? time - given
                : (Holding * time * time) - Fixed + other.Slope(time) + third.Slope(time);
    }
}
