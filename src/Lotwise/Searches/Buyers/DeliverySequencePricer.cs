using Lotwise.Model;
using Lotwise.Searches.Counts;
using Lotwise.Searches.Layouts;

namespace Lotwise.Searches.Buyers;

/// <summary>Prices sequences of deliveries to several buyers, and offers the cheap ones to the search.</summary>
internal sealed class DeliverySequencePricer
{
    /// <summary>
    /// A sequence that breaks a limit scores this, times the factor by which it does. That is above every real cost,
    /// and still leads the annealing towards a sequence that keeps to the limit.
    /// </summary>
    private const double Penalty = 1e200;

    private readonly SearchState search;
    private readonly Chain chain;
    private readonly LayoutPricer layoutPricer;
    private readonly SequenceReader reader;
    private readonly RecentScores recentScores;

    /// <summary>Whether the plans are single runs, whose equal orders need not be in step with the batches.</summary>
    private readonly bool isOneRun;

    /// <param name="search">The search that the plans are offered to.</param>
    /// <param name="mostRunsWithPauses">The most runs of a plan with pauses, or null for the plans without.</param>
    public DeliverySequencePricer(SearchState search, int? mostRunsWithPauses)
    {
        this.search = search;
        chain = search.Chain;
        MostRunsWithPauses = mostRunsWithPauses;
        isOneRun = !MayPause && !chain.IsClosedLoop;
        KeepsBlocks = chain.Scenario.DeliveryOrder == DeliveryOrder.Blocks;
        PlacesOrders = search.Choices.Counts.Orders.High > 0 && !isOneRun;
        layoutPricer = new LayoutPricer(search);
        reader = new SequenceReader(chain, search.Choices, mostRunsWithPauses, PlacesOrders);
        recentScores = new RecentScores(chain.Buyers.Length);
    }

    public int? MostRunsWithPauses { get; }

    public bool MayPause => MostRunsWithPauses is not null;

    /// <summary>Whether each buyer must get its batches of a run in one block.</summary>
    public bool KeepsBlocks { get; }

    /// <summary>Whether there are material orders that hold whole batches, and so have places in a sequence.</summary>
    public bool PlacesOrders { get; }

    /// <summary>
    /// The number that the annealing minimises: the cost, a penalty if the sequence breaks a limit, and infinity if it
    /// is not allowed at all. Where blocks are required, the sequence is first put into blocks.
    /// </summary>
    public double Score(DeliverySequence sequence)
    {
        search.Spend(3 + (sequence.Count / 8));
        if (KeepsBlocks)
        {
            sequence.FormBlocks(chain.Buyers.Length);
        }

        return recentScores.Takes(sequence) ? RecallOrPrice(sequence) : Price(sequence);
    }

    /// <summary>
    /// A score that is recalled takes the steps that it took before, so the search goes the same way.
    /// </summary>
    private double RecallOrPrice(DeliverySequence sequence)
    {
        var key = recentScores.KeyOf(sequence);
        ref var slot = ref recentScores.SlotOf(key);
        if (slot.Key == key)
        {
            search.Spend(slot.Steps);
            return slot.Score;
        }

        long stepsBefore = search.Steps;
        double score = Price(sequence);
        slot = new(key, score, search.Steps - stepsBefore);
        return score;
    }

    private double Price(DeliverySequence sequence)
    {
        if (!reader.TryRead(sequence.Deliveries))
        {
            return double.PositiveInfinity;
        }

        double cost = isOneRun ? OfferOneRun(reader.Stretches) : OfferSeveralRuns(reader.Stretches, reader.Arrivals);
        return cost < Penalty ? cost : Penalty * layoutPricer.Violation;
    }

    /// <summary>Offers the single run in which each buyer in turn gets some number of batches.</summary>
    public void OfferBlocks(int[] batchesByBuyer)
    {
        var kind = chain.Kinds[0];
        double batches = batchesByBuyer.Sum(count => (double)count);
        if (search.Choices.Counts[(CountKind)kind].Contains(batches))
        {
            RunOutline[] blocks = [.. batchesByBuyer.Select((count, buyer) => new RunOutline(kind, count, 0, buyer))];
            OfferOneRun(blocks);
        }
    }

    /// <summary>Prices a single run with its best number of equal orders, and offers it.</summary>
    /// <returns>Its cost, which is infinite if it breaks a limit.</returns>
    public double OfferOneRun(ReadOnlySpan<RunOutline> stretches)
    {
        layoutPricer.Layout.SetBatches(stretches);
        var best = layoutPricer.PriceWithBestEqualOrders();
        if (IsWorthOffering(best.Priced))
        {
            // A single order arrives for the first batch. Several are spread evenly, and have no places.
            int[] arrivals = best.Orders == 1 ? [1] : [];
            search.Offer(best.Priced, stretches, best.Orders, arrivals);
        }

        return best.Priced.Cost;
    }

    private double OfferSeveralRuns(ReadOnlySpan<RunOutline> stretches, ReadOnlySpan<int> arrivals)
    {
        layoutPricer.Layout.SetBatches(stretches);
        layoutPricer.Layout.PlaceOrders(arrivals);
        var priced = layoutPricer.Price(arrivals.Length, MayPause);
        if (!IsWorthOffering(priced))
        {
            return priced.Cost;
        }

        // A pause of no length is no pause. Without it, the blocks on its two sides might not be allowed in one run.
        var timedStretches = stretches.ToArray();
        if (MayPause && !layoutPricer.TrySetPauses(timedStretches, priced.CycleTime))
        {
            return double.PositiveInfinity;
        }

        search.Offer(priced, timedStretches, arrivals.Length, arrivals.ToArray());
        return priced.Cost;
    }

    private bool IsWorthOffering(PricedCycle priced) =>
        search.Shortlist.MayTake(priced.Cost) && double.IsFinite(priced.Cost);
}
