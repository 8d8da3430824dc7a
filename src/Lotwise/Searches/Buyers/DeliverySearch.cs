using Lotwise.Searches.Counts;

namespace Lotwise.Searches.Buyers;

/// <summary>The proof for one run and several buyers: a search of all plans that the bounds leave open.</summary>
/// <remarks>
/// A plan whose cost is below the cutoff at some cycle time is also below it at an end of that time's window (see
/// <see cref="WindowEnd"/>). So the search first collects, for each end of each open window, every list of the buyers'
/// batch counts whose bound is below the cutoff there. Then <see cref="ArrangementSearch"/> goes through the ways to
/// arrange the deliveries of each list.
/// </remarks>
/// <param name="search">The search that the plans are offered to.</param>
/// <param name="pricer">Prices single runs.</param>
/// <param name="workLimit">The count of the search's steps past which the proof is given up.</param>
internal sealed class DeliverySearch(SearchState search, DeliverySequencePricer pricer, long workLimit)
{
    /// <summary>The arrangements of more batches than this are out of reach, so such a list ends the proof.</summary>
    private const int MostBatches = 200;

    private readonly CountRange allowedTotal = search.Choices.Counts[(CountKind)search.Chain.Kinds[0]];

    /// <summary>The lists that were collected, by their counts as text.</summary>
    private readonly Dictionary<string, OpenList> openLists = [];

    /// <summary>The list that is being built.</summary>
    private readonly int[] counts = new int[search.Chain.Buyers.Length];

    private bool IsOutOfWork => search.Steps > workLimit;

    /// <summary>Searches all plans in some windows of cycle times, and offers the cheap ones.</summary>
    /// <returns>Whether it came to the end, so that none of these plans is left open.</returns>
    public bool TrySearchAll(IEnumerable<BoundedWindow> windows)
    {
        foreach (var window in windows)
        {
            if (!TryCollectLists(window))
            {
                return false;
            }
        }

        var arrangements = new ArrangementSearch(search, pricer, workLimit);
        foreach (var list in openLists.Values.OrderBy(list => list.Bound))
        {
            if (IsOutOfWork)
            {
                return false;
            }

            search.CountsExamined++;
            if (pricer.KeepsBlocks)
            {
                // The cost of blocks does not depend on their order.
                pricer.OfferBlocks(list.Counts);
            }
            else
            {
                arrangements.Run(list.Counts, list.HoldingCutoff);
            }
        }

        return !IsOutOfWork;
    }

    private bool TryCollectLists(BoundedWindow window)
    {
        if (!window.IsShort)
        {
            return false;
        }

        var bound = window.Source;
        foreach (var end in WindowEnd.BothOf(window.Window))
        {
            double cutoff = search.Shortlist.Cutoff(0, 0, 0);
            double setupsAndMaterial = bound.WithoutDeliveries(end) + (bound.Refund * end.Time);
            double[] leastCosts = Array.ConvertAll(bound.Deliveries, term => term.Cheapest(end).Cost);
            var context = new EndContext(end, bound.Deliveries, leastCosts, cutoff, cutoff - setupsAndMaterial);
            if (!TryChooseCount(context, buyer: 0, new PartialList(bound.At(end), ShipmentCost: 0, Batches: 0)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Tries every count for one buyer that keeps the bound below the cutoff.</summary>
    /// <returns>False if the proof is to be given up.</returns>
    private bool TryChooseCount(EndContext context, int buyer, PartialList list)
    {
        search.Spend(1);
        if (buyer == counts.Length)
        {
            Collect(context, list);
            return list.Batches <= MostBatches || pricer.KeepsBlocks;
        }

        var term = context.Terms[buyer];
        var allowed = term.AllowedIn(context.End.Window);
        double most = Math.Min(allowed.High, allowedTotal.High - list.Batches);
        for (double count = allowed.Low; count <= most && !IsOutOfWork; count++)
        {
            search.Spend(1);
            double cost = term.At(count, context.End);
            double bound = list.Bound + cost - context.LeastCosts[buyer];
            if (bound < context.Cutoff)
            {
                counts[buyer] = (int)count;
                double shipmentCost = list.ShipmentCost + (count * term.FixedCost);
                var longerList = new PartialList(bound, shipmentCost, list.Batches + (int)count);
                if (!TryChooseCount(context, buyer + 1, longerList))
                {
                    return false;
                }
            }
            else if (count > term.HoldingTable.Length && term.At(count + 1, context.End) >= cost)
            {
                // Past its table a term is convex or rising, so once it rises no higher count is cheaper.
                break;
            }
        }

        return !IsOutOfWork;
    }

    /// <summary>Notes a complete list. One that is open at several ends keeps its highest cutoff.</summary>
    private void Collect(EndContext context, PartialList list)
    {
        search.Spend(counts.Length);
        if (!allowedTotal.Contains(list.Batches))
        {
            return;
        }

        double shipments = list.ShipmentCost * context.End.Frequency;
        double holdingCutoff = (context.CutoffForDeliveries - shipments) / context.End.Time;
        string key = string.Join(' ', counts);
        if (openLists.TryGetValue(key, out var known))
        {
            openLists[key] = known with { HoldingCutoff = Math.Max(known.HoldingCutoff, holdingCutoff) };
        }
        else
        {
            openLists[key] = new OpenList([.. counts], holdingCutoff, list.Bound);
        }
    }

    /// <summary>What stays the same while the lists for one end of a window are collected.</summary>
    /// <param name="End">The end.</param>
    /// <param name="Terms">Each buyer's term of the bound.</param>
    /// <param name="LeastCosts">The least value of each term.</param>
    /// <param name="Cutoff">The cost from which on plans are of no interest.</param>
    /// <param name="CutoffForDeliveries">What setups and material leave of it for shipments and finished stock.</param>
    private sealed record EndContext(
        WindowEnd End,
        CountTerm[] Terms,
        double[] LeastCosts,
        double Cutoff,
        double CutoffForDeliveries
    );

    /// <summary>The counts of the first few buyers, summed up.</summary>
    /// <param name="Bound">The bound with these counts, and each later buyer at its best.</param>
    /// <param name="ShipmentCost">The cost of their shipments per cycle.</param>
    /// <param name="Batches">Their sum.</param>
    private readonly record struct PartialList(double Bound, double ShipmentCost, int Batches);

    /// <summary>A list of counts that no bound rules out.</summary>
    /// <param name="Counts">Each buyer's number of batches.</param>
    /// <param name="HoldingCutoff">The holding cost in a cycle of length 1 from which on it is of no interest.</param>
    /// <param name="Bound">Its bound where it was first found. Lists with low bounds are searched first.</param>
    private readonly record struct OpenList(int[] Counts, double HoldingCutoff, double Bound);
}
