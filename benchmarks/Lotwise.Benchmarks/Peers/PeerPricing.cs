namespace Lotwise.Benchmarks.Peers;

/// <summary>
/// Prices one of the peer's plans batch by batch, in a cycle of length 1. It is written from the formulas of
/// docs/theory/model.md, and shares no code with Lotwise.
/// </summary>
internal sealed class PeerPricing
{
    private readonly PeerBatches batches;
    private readonly int cycles;

    // The totals over the batches so far.
    private int newDone;
    private int remanufacturedDone;
    private double time;
    private double fixedCost;
    private double holding;

    // The least opening stocks that avoid a shortage so far.
    private double buyerOpening;
    private double returnsOpening;

    /// <summary>The time at which the last material order arrived.</summary>
    private double arrival;

    /// <summary>Whether the last batch was new, or null before the first.</summary>
    private bool? lastWasNew;

    private PeerPricing(PeerBatches batches, int cycles)
    {
        this.batches = batches;
        this.cycles = cycles;
        holding = batches.HoldingForLaterCycles(cycles);
    }

    /// <summary>The costs of a plan.</summary>
    /// <param name="batches">Its batches.</param>
    /// <param name="remanufacturedBefore">For each new batch, the number of remanufactured ones before it.</param>
    /// <param name="hasOrder">For each new batch, whether material arrives as it starts.</param>
    /// <param name="cycles">The cycles that an order lasts.</param>
    public static PeerPlan Price(PeerBatches batches, int[] remanufacturedBefore, bool[] hasOrder, int cycles)
    {
        var pricing = new PeerPricing(batches, cycles);
        for (int batch = 0; batch < batches.New.Count; batch++)
        {
            pricing.RemanufactureUpTo(remanufacturedBefore[batch]);
            pricing.AddNewBatch(hasOrder[batch]);
        }

        pricing.RemanufactureUpTo(batches.Remanufactured.Count);
        return pricing.Total();
    }

    /// <summary>The best plan with one run of each kind and even orders.</summary>
    public static PeerPlan BestOfTwoRuns(PeerBatches batches)
    {
        var newFirst = PlansWithOneNewRun(batches, remanufacturedBefore: 0);
        var remanufacturedFirst = PlansWithOneNewRun(batches, batches.Remanufactured.Count);
        return newFirst.Concat(remanufacturedFirst).MinBy(plan => plan.Cost);
    }

    private static IEnumerable<PeerPlan> PlansWithOneNewRun(PeerBatches batches, int remanufacturedBefore)
    {
        int newCount = batches.New.Count;
        int[] before = [.. Enumerable.Repeat(remanufacturedBefore, newCount)];
        for (int orders = 1; orders <= newCount; orders++)
        {
            bool[] hasOrder = EvenOrders(newCount, orders);

            // Only a single order can last for several cycles.
            int mostCycles = orders == 1 ? PeerBatches.MostCycles : 1;
            for (int cycles = 1; cycles <= mostCycles; cycles++)
            {
                yield return Price(batches, before, hasOrder, cycles);
            }
        }
    }

    /// <summary>An order arrives each time that batch·orders passes a multiple of the number of batches.</summary>
    private static bool[] EvenOrders(int newCount, int orders) =>
        [.. Enumerable.Range(0, newCount).Select(batch => batch * orders % newCount < orders)];

    private void AddNewBatch(bool hasOrder)
    {
        double orderCost = 0;
        if (hasOrder)
        {
            arrival = time;
            orderCost = batches.OrderCost / cycles;
        }

        fixedCost += ShipmentAndSetup(isNew: true) + orderCost;
        Make(batches.New);
        newDone++;

        double meanUse = time - (batches.New.Time / 2);
        AddHolding(batches.New, ofInput: batches.MaterialHolding * (meanUse - arrival));
        lastWasNew = true;
    }

    private void RemanufactureUpTo(int count)
    {
        var kind = batches.Remanufactured;
        while (remanufacturedDone < count)
        {
            fixedCost += ShipmentAndSetup(isNew: false);
            Make(kind);
            remanufacturedDone++;
            returnsOpening = Math.Max(returnsOpening, (remanufacturedDone * kind.Size) - (batches.Returns * time));

            // Returns that are used up are not held for the rest of the cycle.
            double meanUse = time - (kind.Time / 2);
            AddHolding(kind, ofInput: batches.ReturnsHolding * (meanUse - 1));
            lastWasNew = false;
        }
    }

    private double ShipmentAndSetup(bool isNew)
    {
        if (isNew == lastWasNew)
        {
            return batches.ShipmentCost;
        }

        var kind = isNew ? batches.New : batches.Remanufactured;
        return batches.ShipmentCost + kind.SetupCost;
    }

    /// <summary>Moves on to the end of a batch. The opening stock and earlier batches must last so long.</summary>
    private void Make(PeerBatches.Kind kind)
    {
        time += kind.Time;
        double newDelivered = newDone * batches.New.Size;
        double remanufacturedDelivered = remanufacturedDone * batches.Remanufactured.Size;
        buyerOpening = Math.Max(buyerOpening, (batches.Demand * time) - newDelivered - remanufacturedDelivered);
    }

    /// <summary>Adds the holding cost of the batch that has just ended.</summary>
    /// <param name="kind">Its kind.</param>
    /// <param name="ofInput">What each of its units adds to the holding cost of material or of returns.</param>
    private void AddHolding(PeerBatches.Kind kind, double ofInput)
    {
        double atVendor = batches.VendorHolding * kind.Time / 2;
        double atBuyer = batches.BuyerHolding * (1 - time);
        holding += kind.Size * (atVendor + atBuyer + ofInput);
    }

    /// <summary>Adds the opening stocks, the demand that leaves the buyer, and the returns that come in.</summary>
    private PeerPlan Total()
    {
        double atBuyer = batches.BuyerHolding * (buyerOpening - (batches.Demand / 2));
        double ofReturns = batches.ReturnsHolding * (returnsOpening + (batches.Returns / 2));
        return new PeerPlan(fixedCost, holding + atBuyer + ofReturns);
    }
}
