using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Searches.Counts;
using Lotwise.Searches.Layouts;

namespace Lotwise.Searches.TimedRuns;

/// <summary>For a pattern and its counts, chooses the length of each run. What passes the floors of <see cref="Pattern"/> and the latest times is priced.</summary>
/// <remarks>
/// If no stock is dearer than the buyer's, a later run is never worse, so the latest times that avoid a shortage are the best. For any costs
/// they give a bound: the part of hr and hrm up to hb is charged at these times, and the rest at its own least. Setup times only add rules.
/// </remarks>
internal sealed class LengthSearch : IFixedCountsSearch
{
    private readonly SearchState search;
    private readonly Chain chain;
    private readonly LayoutPricer pricer;
    private readonly OrderSearch orderSearch;
    private readonly Pattern pattern;
    private readonly bool mayPause;
    private readonly RunOutline[] runs,
        turned;
    private readonly double[] latest,
        justInTime,
        gaps,
        triangles;
    private readonly string? sequence;
    private readonly int[] batches = new int[2];
    private FixedCounts cell;
    private double allowance,
        cutoff,
        fixedFloor,
        waiting;

    public LengthSearch(SearchState search, LayoutPricer pricer, Pattern pattern, bool mayPause)
    {
        (this.search, chain, this.pricer, this.pattern, this.mayPause) = (
            search,
            search.Chain,
            pricer,
            pattern,
            mayPause
        );
        int count = pattern.Kinds.Length;
        (runs, turned, latest, justInTime, gaps) = (
            new RunOutline[count],
            new RunOutline[count],
            new double[count],
            new double[count],
            new double[count]
        );
        triangles = [Pattern.Triangle(chain, BatchKind.New), Pattern.Triangle(chain, BatchKind.Remanufactured)];
        sequence = search.Choices.Sequence is { } given ? PlanOutline.Spell(given) : null;
        orderSearch = new(search, pricer, mayPause);
    }

    public void Examine(double setups, in CountBox counts)
    {
        cell = new(chain, setups, runs.Length, counts, (int)counts.Orders.Low, limits: pattern.Limits);
        (batches[0], batches[1], cutoff) = (cell.NewBatches, cell.RemanufacturedBatches, double.NaN);
        waiting = cell.Orders > 0 && cell.Orders < pattern.NewRuns ? Pattern.Waiting(chain) : 0;
        fixedFloor = new HoldingBound(
            0,
            Pattern.Batching(chain, BatchKind.New),
            Pattern.Batching(chain, BatchKind.Remanufactured)
        ).At(batches[0], batches[1]);
        if (cell.Orders <= cell.NewBatches)
        {
            Choose(0, new(batches[0], pattern.NewRuns, 0), new(batches[1], runs.Length - pattern.NewRuns, 0));
        }
    }

    /// <summary>The B from which on this cell's plans are of no interest.</summary>
    private double Allowance()
    {
        double now = search.Shortlist.Cutoff(cell.Batches, runs.Length, cell.Orders);
        return now == cutoff ? allowance : allowance = cell.HoldingCutoff(cutoff = now);
    }

    /// <summary>Lengths are tried from the even one outwards. The floor is convex in the length, so each direction ends where it is too high.</summary>
    private void Choose(int run, Left made, Left remade)
    {
        if (run == runs.Length)
        {
            Finish(made, remade);
            return;
        }

        var kind = pattern.Kinds[run];
        var own = kind == BatchKind.New ? made : remade;
        int even = own.Batches / own.Runs,
            most = own.Batches - own.Runs + 1,
            least = own.Runs == 1 ? most : 1,
            done = cell.Batches - made.Batches - remade.Batches;
        for (int direction = 1; direction >= -1; direction -= 2)
        {
            for (
                int length = direction > 0 ? even + 1 : even;
                length >= least && length <= most && !search.IsExhausted;
                length += direction
            )
            {
                var after = new Left(own.Batches - length, own.Runs - 1, own.Squares + ((double)length * length));
                var (nextMade, nextRemade) = kind == BatchKind.New ? (after, remade) : (made, after);
                search.Spend(1);
                if (
                    Floor(nextMade, nextRemade) + orderSearch.InUse(cell.NewBatches, cell.NewBatches, cell.Orders)
                    >= Allowance()
                )
                {
                    break;
                }

                if (sequence is null || !sequence.AsSpan(done, length).ContainsAnyExcept(kind.Letter()))
                {
                    runs[run] = new(kind, length, Pause: run > 0 && kind == pattern.Kinds[run - 1] ? 1 : 0);
                    Choose(run + 1, nextMade, nextRemade);
                }
            }
        }
    }

    private double Floor(Left made, Left remade)
    {
        double squares = made.Least(batches[0]);
        return fixedFloor
            + (triangles[0] * squares)
            + (triangles[1] * remade.Least(batches[1]))
            + (waiting > 0 ? waiting * Math.Max(0, (1.0 / cell.Orders) - squares) : 0);
    }

    private void Finish(Left made, Left remade)
    {
        double floor =
            fixedFloor
            + (triangles[0] * made.Least(batches[0]))
            + (triangles[1] * remade.Least(batches[1]))
            + Earliness();
        search.Spend(1 + (runs.Length / 2));
        if (floor + orderSearch.InUse(cell.NewBatches, cell.NewBatches, cell.Orders) >= Allowance())
        {
            return;
        }

        if (!mayPause)
        {
            // The runs' times are known, so their exact cost without waiting material is the better floor.
            pricer.Layout.Lay(runs);
            pricer.Layout.Spread(cell.Orders);
            if (
                pricer.Price(cell.Orders, withPauses: false).Cost
                < search.Shortlist.Cutoff(cell.Batches, runs.Length, cell.Orders)
            )
            {
                Array.Clear(gaps);
                orderSearch.Place(runs, gaps, cell, pricer.Tangent - new LinearFunction(pricer.Layout.Material));
            }

            return;
        }

        // A cycle starts with an order, so each new run gets its turn at the front. Fixed decisions settle the start themselves.
        bool mayTurn = cell.Orders > 0 && sequence is null && search.Choices.MaterialBefore is null;
        for (int first = 0; first < (mayTurn ? runs.Length : 1); first++)
        {
            if (!mayTurn || runs[first].Kind == BatchKind.New)
            {
                for (int place = 0; place < runs.Length; place++)
                {
                    int run = (first + place) % runs.Length,
                        before = (run + runs.Length - 1) % runs.Length;
                    turned[place] = runs[run] with { Pause = place > 0 && runs[run].Kind == runs[before].Kind ? 1 : 0 };
                    gaps[place] =
                        latest[run]
                        + (run == 0 ? 1 : 0)
                        - latest[before]
                        - (Share(before) * chain[runs[before].Kind].Time);
                }

                orderSearch.Place(turned, gaps, cell, new(floor));
            }
        }
    }

    /// <summary>Sets the latest times, and gives what they cost more than each stock's own best.</summary>
    private double Earliness()
    {
        double used = 0,
            finished = 0,
            returned = 0,
            waited = 0,
            leastWait = double.PositiveInfinity;
        for (int run = 0; run < runs.Length; run++)
        {
            var process = chain[runs[run].Kind];
            double lasts = process.Output / chain.Demand,
                share = Share(run);
            latest[run] = justInTime[run] =
                used
                - (Math.Min(process.Time, lasts) / batches[(int)runs[run].Kind])
                - (share * Math.Max(0, process.Time - lasts));
            used += share * lasts;
        }

        for (int step = (2 * runs.Length) - 1; step >= 0; step--)
        {
            int run = step % runs.Length;
            latest[run] = Math.Min(
                latest[run],
                (run + 1 < runs.Length ? latest[run + 1] : latest[0] + 1) - (Share(run) * chain[runs[run].Kind].Time)
            );
        }

        for (int run = 0; run < runs.Length; run++)
        {
            finished += Share(run) * chain[runs[run].Kind].Output * (justInTime[run] - latest[run]);
            if (runs[run].Kind == BatchKind.Remanufactured)
            {
                double wait = latest[run] + (Share(run) * chain.Remanufacturing.Time) - (returned += Share(run));
                (waited, leastWait) = (waited + (Share(run) * wait), Math.Min(leastWait, wait));
            }
        }

        return (chain.BuyerHolding * finished)
            + (
                returned > 0
                    ? Math.Min(chain.ReturnsHolding, chain.BuyerHolding)
                        * chain.Remanufacturing.Output
                        * (waited - leastWait)
                    : 0
            );
    }

    private double Share(int run) => (double)runs[run].Batches / batches[(int)runs[run].Kind];

    /// <summary>The batches and runs of a kind that are left, and the sum of the squared lengths so far.</summary>
    private readonly record struct Left(int Batches, int Runs, double Squares)
    {
        /// <summary>The least sum of squared shares.</summary>
        public double Least(int all) =>
            all == 0 ? 0 : (Squares + OrderSearch.EvenSquares(Batches, Runs)) / ((double)all * all);
    }
}
