using Lotwise.Model;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.Buyers;

/// <summary>The proof for one run: every list of batch counts that a floor leaves open, and every order of its deliveries that may be cheap enough.</summary>
/// <remarks>
/// The buyers hold Σ hb·D·(Z + 1/2) − Σ hb·q·e, where Z is no earlier than a buyer's first delivery. For the deliveries still to come, that is a weighted
/// sum of their ends, which is least when they are sorted by weight over duration (Smith, 1956).
/// </remarks>
internal sealed class DeliverySearch(SearchState search, DeliverySequencePricer pricer)
{
    private const int MostBatches = 200;

    private readonly ChainBuyer[] buyers = search.Chain.Buyers;
    private readonly BatchKind kind = search.Chain.Kinds[0];
    private readonly Dictionary<string, (int[] Counts, double Allowance, double Floor)> lists = [];
    private readonly List<RunOutline> order = [];
    private readonly int[] done = new int[search.Chain.Buyers.Length];
    private readonly double[] runsOut = new double[search.Chain.Buyers.Length];
    private (int Buyer, bool IsFirst)[] ranking = [];
    private int[] counts = [];
    private double[] times = [],
        gains = [];
    private double allowance;
    private long end;

    private bool GivesUp => search.Steps > end;

    /// <summary>Whether all plans in the slices were searched within some steps.</summary>
    public bool Closes(IEnumerable<Slice> slices, long steps)
    {
        end = search.Steps + steps;
        foreach (var slice in slices)
        {
            if (!slice.IsShort || !Edge.Of(slice.Window).All(edge => List(slice.Floor, edge)))
            {
                return false;
            }
        }

        foreach (var list in lists.Values.OrderBy(list => list.Floor).TakeWhile(_ => !GivesUp))
        {
            search.CountsExamined++;
            Search(list.Counts, list.Allowance);
        }

        return !GivesUp;
    }

    /// <summary>Notes the lists whose floor is below the cutoff at an edge, each with the holding from which on it is of no interest there.</summary>
    private bool List(CostBound floor, Edge edge)
    {
        double cutoff = search.Shortlist.Cutoff(0, 0, 0),
            beside = floor.Beside(edge) + (floor.Refund * edge.Time);
        var (least, total) = (
            Array.ConvertAll(floor.Deliveries, term => term.Least(edge)),
            search.Choices.Counts[(CountKind)kind]
        );
        int[] chosen = new int[buyers.Length];
        return Choose(0, floor.At(edge), 0, 0);

        bool Choose(int buyer, double bound, double shipments, int batches)
        {
            search.Spend(1);
            if (buyer == buyers.Length)
            {
                string key = string.Join(' ', chosen);
                double most = (cutoff - beside - (shipments * edge.Frequency)) / edge.Time;
                search.Spend(buyers.Length);
                if (total.Contains(batches))
                {
                    lists[key] = lists.TryGetValue(key, out var known)
                        ? known with
                        {
                            Allowance = Math.Max(known.Allowance, most),
                        }
                        : ([.. chosen], most, bound);
                }

                return batches <= MostBatches || pricer.KeepsBlocks;
            }

            var (term, allowed) = (floor.Deliveries[buyer], floor.Deliveries[buyer].Allowed(edge.Window));
            for (double count = allowed.Low; count <= Math.Min(allowed.High, total.High - batches) && !GivesUp; count++)
            {
                search.Spend(1);
                (chosen[buyer], double with) = ((int)count, bound + term.At(count, edge) - least[buyer].Cost);
                if (with < cutoff && !Choose(buyer + 1, with, shipments + (count * term.Each), batches + (int)count))
                {
                    return false;
                }

                // Past its table a term is convex or rising.
                if (!(with < cutoff) && count > term.Table.Length && term.At(count + 1, edge) >= term.At(count, edge))
                {
                    break;
                }
            }

            return !GivesUp;
        }
    }

    private void Search(int[] batches, double most)
    {
        if (pricer.KeepsBlocks)
        {
            pricer.OfferBlocks(batches);
            return;
        }

        (counts, allowance) = (batches, most);
        times = [.. buyers.Select((buyer, to) => search.Chain[kind].Time * buyer.Share / counts[to])];
        gains = [.. buyers.Select((buyer, to) => buyer.Holding * buyer.Demand / counts[to])];
        ranking =
        [
            .. Enumerable
                .Range(0, 2 * buyers.Length)
                .Select(index => (index / 2, index % 2 == 0))
                .OrderByDescending(job => Weight(job) / times[job.Item1]),
        ];
        search.Spend(10 * buyers.Length);
        Extend(
            0,
            buyers
                .Select((buyer, to) => buyer.Demand * (buyer.Holding + (search.Chain.VendorHolding * times[to])) / 2)
                .Sum(),
            counts.Sum()
        );
    }

    private double Weight((int Buyer, bool IsFirst) job) =>
        gains[job.Buyer] * (job.IsFirst ? counts[job.Buyer] - 1 : -1);

    private void Extend(double now, double holding, int left)
    {
        search.Spend(1 + (buyers.Length / 3));
        if (holding + Rest(now) >= allowance || GivesUp)
        {
            return;
        }

        if (left == 0)
        {
            pricer.Offer(PlanOutline.Join(order));
        }

        for (int to = 0; to < buyers.Length; to++)
        {
            if (done[to] < counts[to])
            {
                double then = now + times[to],
                    before = runsOut[to];
                runsOut[to] = Math.Max(before, then - ((double)done[to]++ / counts[to]));
                order.Add(new(kind, 1, 0, to));
                Extend(then, holding + (gains[to] * ((counts[to] * (runsOut[to] - before)) - then)), left - 1);
                order.RemoveAt(order.Count - 1);
                (runsOut[to], done[to]) = (before, done[to] - 1);
            }
        }
    }

    private double Rest(double now)
    {
        double sum = 0;
        foreach (var job in ranking)
        {
            int jobs = job.IsFirst ? (done[job.Buyer] == 0 ? 1 : 0) : counts[job.Buyer] - Math.Max(1, done[job.Buyer]);
            sum += Weight(job) * jobs * (now + ((jobs + 1) * times[job.Buyer] / 2));
            now += jobs * times[job.Buyer];
        }

        return sum;
    }
}
