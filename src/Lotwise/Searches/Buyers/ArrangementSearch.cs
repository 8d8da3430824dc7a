using Lotwise.Model;

namespace Lotwise.Searches.Buyers;

/// <summary>
/// For one run and each buyer's number of batches, searches every arrangement of the deliveries that may be cheap
/// enough, by depth-first branch and bound.
/// </summary>
/// <remarks>
/// <para>
/// Take a cycle of length 1. A buyer with the demand D and the holding cost hb gets n batches. If they end at the times
/// e, and its opening stock runs out at Z, it pays hb·D·(Z + 1/2) − (hb·D/n)·Σ e.
/// </para>
/// <para><b>Claim.</b> The deliveries that are still to come add at least <see cref="BoundOnRest"/>.</para>
/// <para>
/// <b>Argument.</b> Z never falls as deliveries are added, and it is no earlier than the end of the buyer's first
/// delivery. With that in its place, the cost is a weighted sum of the ends: a first delivery weighs (hb·D/n)·(n − 1),
/// and every other −hb·D/n. On a single line, such a sum is least when the jobs are sorted by weight over duration.
/// </para>
/// <para>
/// <b>In the literature.</b> This is Smith's rule, or weighted shortest processing time first (Smith, 1956).
/// </para>
/// </remarks>
/// <param name="search">The search that the plans are offered to.</param>
/// <param name="pricer">Prices single runs.</param>
/// <param name="workLimit">The count of the search's steps past which it gives up.</param>
internal sealed class ArrangementSearch(SearchState search, DeliverySequencePricer pricer, long workLimit)
{
    private readonly Chain chain = search.Chain;
    private readonly BatchKind kind = search.Chain.Kinds[0];
    private readonly BuyerState[] buyers = new BuyerState[search.Chain.Buyers.Length];

    /// <summary>The deliveries so far, one batch each.</summary>
    private readonly List<RunOutline> arrangement = [];

    /// <summary>Every buyer's first delivery and its later ones, in the order of Smith's rule.</summary>
    private JobGroup[] jobGroups = [];
    private double holdingCutoff;

    /// <summary>Offers every arrangement whose holding cost may be below a cutoff.</summary>
    /// <param name="counts">Each buyer's number of batches.</param>
    /// <param name="cutoff">The cutoff, for the stock at the vendor and the buyers in a cycle of length 1.</param>
    public void Run(int[] counts, double cutoff)
    {
        holdingCutoff = cutoff;
        List<JobGroup> groups = [];
        double holdingInAnyOrder = 0;
        for (int index = 0; index < buyers.Length; index++)
        {
            var buyer = chain.Buyers[index];
            double batchTime = chain[kind].Time * buyer.Share / counts[index];
            double batchHolding = buyer.Holding * buyer.Demand / counts[index];
            buyers[index] = new BuyerState(counts[index], batchTime, batchHolding);
            groups.Add(new JobGroup(index, IsFirstDelivery: true, batchHolding * (counts[index] - 1)));
            groups.Add(new JobGroup(index, IsFirstDelivery: false, -batchHolding));
            holdingInAnyOrder += buyer.Demand * (buyer.Holding + (chain.VendorHolding * batchTime)) / 2;
        }

        jobGroups = [.. groups.OrderByDescending(group => group.Weight / buyers[group.Buyer].BatchTime)];
        search.Spend(10 * buyers.Length);
        Extend(now: 0, holdingInAnyOrder, batchesLeft: counts.Sum());
    }

    /// <summary>Tries each buyer for the next delivery, unless the bound rules out the arrangement so far.</summary>
    private void Extend(double now, double holding, int batchesLeft)
    {
        search.Spend(1 + (buyers.Length / 3));
        if (holding + BoundOnRest(now) >= holdingCutoff || search.Steps > workLimit)
        {
            return;
        }

        if (batchesLeft == 0)
        {
            pricer.OfferOneRun(PlanOutline.Join(arrangement));
            return;
        }

        for (int index = 0; index < buyers.Length; index++)
        {
            ref var buyer = ref buyers[index];
            if (buyer.Delivered == buyer.Batches)
            {
                continue;
            }

            // The opening stock and the earlier deliveries must last until this batch ends.
            double end = now + buyer.BatchTime;
            double earlierDeliveriesLast = (double)buyer.Delivered / buyer.Batches;
            double runsOutBefore = buyer.RunsOut;
            buyer.RunsOut = Math.Max(runsOutBefore, end - earlierDeliveriesLast);
            double addedHolding = buyer.BatchHolding * ((buyer.Batches * (buyer.RunsOut - runsOutBefore)) - end);
            buyer.Delivered++;
            arrangement.Add(new RunOutline(kind, Batches: 1, BuyerIndex: index));

            Extend(end, holding + addedHolding, batchesLeft - 1);

            arrangement.RemoveAt(arrangement.Count - 1);
            buyer.Delivered--;
            buyer.RunsOut = runsOutBefore;
        }
    }

    /// <summary>The weighted sum of the ends of the deliveries still to come, in the order of Smith's rule.</summary>
    private double BoundOnRest(double now)
    {
        double sum = 0;
        foreach (ref readonly var group in jobGroups.AsSpan())
        {
            ref readonly var buyer = ref buyers[group.Buyer];
            int jobs = group.IsFirstDelivery ? buyer.FirstDeliveriesLeft : buyer.LaterDeliveriesLeft;
            double meanEnd = now + ((jobs + 1) * buyer.BatchTime / 2);
            sum += group.Weight * jobs * meanEnd;
            now += jobs * buyer.BatchTime;
        }

        return sum;
    }

    /// <summary>A buyer's batches, and how far their delivery has come.</summary>
    /// <param name="Batches">Their number.</param>
    /// <param name="BatchTime">The time that one takes to make.</param>
    /// <param name="BatchHolding">The cost of holding one at the buyer for a unit of time.</param>
    private record struct BuyerState(int Batches, double BatchTime, double BatchHolding)
    {
        public int Delivered { get; set; }

        /// <summary>The time until which the opening stock must last, for the deliveries so far.</summary>
        public double RunsOut { get; set; }

        public readonly int FirstDeliveriesLeft => Delivered == 0 ? 1 : 0;

        public readonly int LaterDeliveriesLeft => Batches - Math.Max(1, Delivered);
    }

    /// <summary>A buyer's first delivery, or all its later ones, with the weight of the end of each.</summary>
    private readonly record struct JobGroup(int Buyer, bool IsFirstDelivery, double Weight);
}
