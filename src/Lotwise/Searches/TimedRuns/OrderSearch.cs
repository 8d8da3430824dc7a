using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Searches.Counts;
using Lotwise.Searches.Layouts;

namespace Lotwise.Searches.TimedRuns;

/// <summary>Places m orders among given runs, and prices each placing whose floor is low enough.</summary>
/// <remarks>
/// An order of z batches holds hrm·q·t·z²/2 while it is used, and each batch that it carries into a later run also waits through the gap.
/// Orders that lie within one run are best as equal as can be, so only their number, and the one that reaches past the run's end, are chosen.
/// </remarks>
internal sealed class OrderSearch(SearchState search, LayoutPricer pricer, bool mayPause)
{
    private readonly Chain chain = search.Chain;
    private readonly List<NewRun> made = [];
    private readonly List<int> before = [];
    private RunOutline[] runs = [];
    private FixedCounts cell;
    private LinearFunction floor;
    private double cutoff,
        allowance;

    /// <summary>The least sum of squares of some whole parts of a whole.</summary>
    public static double EvenSquares(int whole, int parts) =>
        parts == 0 ? 0
        : Math.DivRem(whole, parts) is var (size, larger)
            ? ((double)parts * size * size) + (larger * ((2.0 * size) + 1))
        : 0;

    /// <summary>The least that some orders hold for some of all new batches.</summary>
    public double InUse(int batches, int all, int orders) =>
        orders == 0 ? 0 : chain.MaterialInUse * EvenSquares(batches, orders) / ((double)all * all);

    /// <param name="given">The runs.</param>
    /// <param name="gaps">For each run, a time before it at which the floor was taken, or 0.</param>
    /// <param name="counts">Their counts.</param>
    /// <param name="holding">A floor under the holding cost without material.</param>
    public void Place(RunOutline[] given, double[] gaps, FixedCounts counts, LinearFunction holding)
    {
        (runs, cell, floor, cutoff) = (given, counts, holding, double.NaN);
        made.Clear();
        before.Clear();
        double wait = 0;
        for (int run = 0, number = 1, left = cell.NewBatches; run < runs.Length; number += runs[run++].Batches)
        {
            wait += Math.Min(chain.MaterialHolding, chain.BuyerHolding) * Math.Max(0, gaps[run]);
            if (runs[run].Kind == BatchKind.New)
            {
                made.Add(new(number, runs[run].Batches, left, wait * chain.New.Output / cell.NewBatches));
                left -= runs[run].Batches;
            }
            else
            {
                wait +=
                    chain.MaterialHolding * chain.Remanufacturing.Time * runs[run].Batches / cell.RemanufacturedBatches;
            }
        }

        if (search.Choices.MaterialBefore is not { } arrivals)
        {
            From(cell.Orders == 0 ? made.Count : 0, 0, cell.Orders, 0);
        }
        else if (
            arrivals[0] == made[0].Number
            && Array.TrueForAll(arrivals, batch =>
                made.Exists(run => batch >= run.Number && batch < run.Number + run.Batches)
            )
        )
        {
            before.AddRange(arrivals);
            Price();
        }
    }

    private bool IsTooDear(double material)
    {
        double now = search.Shortlist.Cutoff(cell.Batches, runs.Length, cell.Orders) - floor.Intercept;
        search.Spend(1);
        return floor.Slope + material >= (now == cutoff ? allowance : allowance = cell.HoldingCutoff(cutoff = now))
            || search.IsExhausted;
    }

    /// <summary>The next order arrives after some batches of a new run.</summary>
    private void From(int run, int done, int orders, double cost)
    {
        if (run == made.Count)
        {
            Price();
            return;
        }

        int rest = made[run].Batches - done,
            later = made[run].Left - made[run].Batches;
        for (
            int within = later == 0 ? orders : Math.Max(1, orders - later);
            within <= Math.Min(rest, later == 0 ? orders : orders - 1);
            within++
        )
        {
            if (cost + Used(rest, within) is var sum && !IsTooDear(sum + Used(later, orders - within)))
            {
                Try(run, done, rest, within, reaches: false, run + 1, 0, orders - within, sum);
            }
        }

        for (int within = 0; later > 0 && within < Math.Min(orders, rest); within++)
        {
            double oneWaits = made[run + 1].Wait - made[run].Wait;
            for (int inner = within; inner <= (within == 0 ? 0 : rest - 1) && !search.IsExhausted; inner++)
            {
                if (
                    cost + Used(inner, within) is var sum
                    && !IsTooDear(sum + oneWaits + Used(rest - inner + later, orders - within))
                )
                {
                    Reach(run, done, inner, within, orders - within - 1, sum);
                }
            }
        }
    }

    /// <summary>After some orders within a run, one takes the rest of it and some later batches.</summary>
    private void Reach(int run, int done, int inner, int within, int orders, double cost)
    {
        int size = made[run].Batches - done - inner;
        for (int next = run + 1; next < made.Count; next++)
        {
            for (int batch = 1; batch <= made[next].Batches; batch++)
            {
                int left = made[next].Left - batch;
                (size, cost) = (size + 1, cost + made[next].Wait - made[run].Wait);
                if (left < orders || IsTooDear(cost + Used(size, 1)))
                {
                    return;
                }

                if (left > 0 == orders > 0 && !IsTooDear(cost + Used(size, 1) + Used(left, orders)))
                {
                    bool endsRun = batch == made[next].Batches;
                    Try(
                        run,
                        done,
                        inner,
                        within,
                        reaches: true,
                        endsRun ? next + 1 : next,
                        endsRun ? 0 : batch,
                        orders,
                        cost + Used(size, 1)
                    );
                }
            }
        }
    }

    private void Try(
        int run,
        int done,
        int inner,
        int within,
        bool reaches,
        int nextRun,
        int nextDone,
        int orders,
        double cost
    )
    {
        int count = before.Count;
        before.AddRange(PlanOutline.EvenOrders(made[run].Number + done - 1, inner, within));
        before.AddRange(reaches ? [made[run].Number + done + inner] : []);
        search.Spend(2 + (within / 8));
        From(nextRun, nextDone, orders, cost);
        before.RemoveRange(count, before.Count - count);
    }

    private double Used(int batches, int orders) => InUse(batches, cell.NewBatches, orders);

    private void Price()
    {
        pricer.Layout.Lay(runs);
        pricer.Layout.Order(System.Runtime.InteropServices.CollectionsMarshal.AsSpan(before));
        var priced = pricer.Price(before.Count, mayPause);
        if (
            search.Shortlist.MayTake(priced.Cost)
            && double.IsFinite(priced.Cost)
            && (RunOutline[])[.. runs] is var timed
            && (!mayPause || pricer.SetPauses(timed, priced.CycleTime))
        )
        {
            search.Offer(priced, timed, before.Count, [.. before]);
        }
    }

    /// <summary>The number of its first batch, the new batches from there on, and what a batch has cost by waiting since the cycle began.</summary>
    private readonly record struct NewRun(int Number, int Batches, int Left, double Wait);
}
