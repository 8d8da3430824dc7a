using Lotwise.Numerics;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.TimedRuns;

/// <summary>The tail bound with setup times: a floor under the cost of all closed loops with some number of runs or more, and no pauses.</summary>
/// <remarks>
/// With p runs of the rarer kind, let v = T/p. Setups cost at least (S1 + S2)/v, no batch comes less often than every v, and v holds a setup of
/// each kind in its idle time. For the stock there are two floors. Each kind's triangle is shared by at most p + 1 runs. Or the time ℓ·T from the
/// last run to the first, which is the idle time less the other setups, leaves a triangle in finished stock and one in returns.
/// Every term moves one way with v, so each step of a grid over v is bounded by its ends.
/// </remarks>
internal sealed class SetupTail(Chain chain, CountBox counts)
{
    private const double Step = 1.004;

    public double From(int runs)
    {
        var (made, remade) = (chain.New, chain.Remanufacturing);
        double pairs = runs / 2,
            setups = made.SetupCost + remade.SetupCost,
            times = made.SetupTime + remade.SetupTime;
        double triangles =
            (Pattern.Triangle(chain, BatchKind.New) + Pattern.Triangle(chain, BatchKind.Remanufactured))
            * pairs
            / (pairs + 1);
        double fastest = Math.Max(made.Output / made.Time, remade.Output / remade.Time),
            material = 2 * Math.Sqrt(chain.OrderCost * chain.MaterialInUse);
        double idle =
            (chain.BuyerHolding * chain.Demand / (1 - (chain.Demand / fastest)) / 2)
            + (chain.ReturnsHolding * remade.Output / (1 - remade.Time) / 2);
        double longest = Math.Min(chain.Limits?.Cycle.Longest ?? double.PositiveInfinity, 1e30) / pairs * (1 + 1e-9),
            least = double.PositiveInfinity;
        if (pairs > Math.Min(counts.New.High, counts.Remanufactured.High))
        {
            return least;
        }

        for (double from = times / chain.Idle, until; from <= longest; from = until)
        {
            until = from * Step;
            double share = Math.Max(0, chain.Idle - (times / from));
            double byRuns =
                (triangles * from)
                + Batches(BatchKind.New, Pattern.Batching(chain, BatchKind.New))
                + Batches(BatchKind.Remanufactured, Pattern.Batching(chain, BatchKind.Remanufactured));
            double byIdle =
                (idle * share * share * pairs * from)
                + Batches(BatchKind.New, OnLine(made))
                + Batches(BatchKind.Remanufactured, OnLine(remade));
            least = Math.Min(least, (setups / until) + Math.Max(byRuns, byIdle) + material);

            // The rest of the stock is never negative, however large the batches.
            if (
                from * Math.Min(triangles, triangles + (Rebate(BatchKind.New) + Rebate(BatchKind.Remanufactured)))
                >= least
            )
            {
                break;
            }

            double Batches(BatchKind kind, double holding) =>
                (chain.Limits?.Interval(kind) ?? TimeWindow.Any).Widened().UpTo(until) is { IsEmpty: false } allowed
                    ? TimeWindow.At(
                        holding < 0 ? allowed.Longest : allowed.Best(chain.ShipmentCost, holding),
                        chain.ShipmentCost,
                        holding
                    )
                    : double.PositiveInfinity;
        }

        return Math.Max(0, least);

        double OnLine(BatchProcess process) =>
            (chain.VendorHolding - chain.BuyerHolding) * process.Output * process.Time / 2;

        double Rebate(BatchKind kind) => Math.Min(0, Pattern.Batching(chain, kind)) * Step;
    }
}
