using Lotwise.Numerics;

namespace Lotwise.Searches.Counts;

/// <summary>The count bound under limits. All but the buyer's store are windows; that one ties T to the counts, and gets a price.</summary>
/// <remarks>
/// A plan that fits has T·peak ≤ max_buyer_stock. Charging any rent on T·peak, and paying back that rent on the whole store,
/// therefore makes no such plan dearer. The floor under the peak has the form of the one under B, and adds to it. Every rent
/// gives a bound, and the best is the one at which the relaxed plan just fits.
/// </remarks>
internal static class LimitedRelaxation
{
    private const int MostTrials = 12;

    /// <summary>The work of one trial, in steps.</summary>
    private const int Steps = 4;

    /// <summary>The bound. It is improved no further once it reaches the cutoff, or plainly cannot.</summary>
    public static RelaxedOptimum Bound<TFloors>(
        Chain chain,
        ChainLimits limits,
        double setups,
        int runs,
        in HoldingBound floor,
        in TFloors floors,
        in CountBox box,
        double cutoff,
        out int steps
    )
        where TFloors : struct, IHoldingBounds
    {
        var relaxation = new WindowRelaxation(chain, limits, setups, box, Cycle(limits, runs, floors, box));
        var best = relaxation.Bound(floor);
        steps = Steps;
        if (!limits.LimitsStock || best.Cost >= cutoff || double.IsInfinity(best.CycleTime))
        {
            return best;
        }

        var peak = floors.PeakNear(best.New, best.Remanufactured);
        double store = limits.BuyerStock * (1 + (8 * TimeWindow.Slack));
        Trial low = new(0, best.Cost, Excess(best)),
            high = new(double.PositiveInfinity, 0, 0);

        // If cost were 2√(A·B) and the peak constant, the first rent would be about right.
        double rent = Math.Abs(best.Cost) / store * Math.Clamp(low.Excess / store, 0.01, 10);
        for (int trial = 0; trial < MostTrials && low.Excess > 1e-9 * store && best.Cost < cutoff && rent > 0; trial++)
        {
            steps += Steps;
            var next = relaxation.Bound(floor + (rent * peak));
            var tried = new Trial(rent, next.Cost - (rent * store), Excess(next));
            best = tried.Cost > best.Cost ? next with { Cost = tried.Cost, Floor = floor } : best;
            (low, high) = tried.Excess > 0 ? (tried, high) : (low, tried);
            if (double.IsInfinity(high.Rent))
            {
                rent *= 4;
                continue;
            }

            // The bound is concave in the rent, with the excess as its slope. Its two tangents meet above its peak.
            rent =
                (high.Cost - low.Cost + (low.Excess * low.Rent) - (high.Excess * high.Rent))
                / (low.Excess - high.Excess);
            double most = low.Cost + (low.Excess * (rent - low.Rent));
            if (
                !(rent > low.Rent && rent < high.Rent)
                || (most < cutoff && most < best.Cost + (1e-3 * Math.Abs(best.Cost)))
            )
            {
                break;
            }
        }

        return best;

        double Excess(in RelaxedOptimum relaxed) =>
            (relaxed.CycleTime * peak.At(relaxed.New, relaxed.Remanufactured)) - store;
    }

    /// <summary>The cycle times that leave room for the peak: with the most batches of the box, and with the smallest that are allowed.</summary>
    private static TimeWindow Cycle<TFloors>(ChainLimits limits, int runs, in TFloors floors, in CountBox box)
        where TFloors : struct, IHoldingBounds
    {
        var cycle = limits.CycleFor(box, runs).Widened();
        if (!limits.LimitsStock || cycle.IsEmpty)
        {
            return cycle;
        }

        double store = limits.BuyerStock * (1 + (8 * TimeWindow.Slack)),
            made = limits.New.Shortest,
            remade = limits.Remanufactured.Shortest;
        var (newBatches, remanufactured) = (box.New.High, box.Remanufactured.High);
        cycle = cycle.UpTo(store / floors.PeakNear(newBatches, remanufactured).At(newBatches, remanufactured));
        foreach (double time in made + remade > 0 ? [cycle.Shortest, cycle.Longest] : ReadOnlySpan<double>.Empty)
        {
            var peak = floors.PeakNear(time / made, time / remade);
            double room = store - (peak.PerNew * made) - (peak.PerRemanufactured * remade);
            cycle = peak.Base > 0 ? cycle.UpTo(room / peak.Base) : cycle;
        }

        return cycle;
    }

    /// <summary>A rent, the bound that it gives, and by how much the relaxed plan then overfills the store.</summary>
    private readonly record struct Trial(double Rent, double Cost, double Excess);
}
