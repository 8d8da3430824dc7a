using Lotwise.Numerics;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.Buyers;

/// <summary>The floors for several buyers that are plain formulas.</summary>
internal sealed class BuyerBounds(Chain chain, CountBox counts)
{
    private readonly BatchKind[] kinds = chain.Kinds;

    /// <summary>One run in which each buyer has one block. A buyer then holds D·(1 − (n − 1)·t)/2 wherever its block stands, so this floor is exact.</summary>
    public CostBound Blocks()
    {
        var made = chain[kinds[0]];
        return new(
            chain,
            counts,
            [Runs(kinds[0], 0, 1)],
            Deliveries(
                (buyer, _, term) =>
                    term with
                    {
                        Base = buyer.Holding * buyer.Demand * Math.Max(0, 1 - (made.Time * buyer.Share)) / 2,
                        Shared = (chain.VendorHolding + buyer.Holding) * buyer.Demand * made.Time * buyer.Share / 2,
                        Peak = (
                            buyer.Demand * (1 - (made.Time * buyer.Share)) / buyer.MaxStock,
                            buyer.Demand * made.Time * buyer.Share / buyer.MaxStock
                        ),
                    }
            )
        );
    }

    /// <summary>Floors for any order of deliveries, wherever the line stands.</summary>
    /// <param name="mostRuns">The most runs of a kind.</param>
    /// <param name="stops">The most pieces that the idle time comes in.</param>
    public List<CostBound> AnyOrder(double mostRuns, double stops)
    {
        double most = MostPooled(chain);
        List<CostBound> floors =
        [
            Pooled(0),
            Pooled(most / 3),
            Pooled(2 * most / 3),
            Pooled(most),
            new(chain, counts, [.. kinds.Select(kind => Runs(kind, 0, mostRuns))], Deliveries(ThroughStops)),
        ];
        return
            chain.Scenario.DeliveryOrder == DeliveryOrder.Blocks
            && InBlocks(mostRuns) is var blocks
            && blocks.Deliveries.All(term => term.Shared >= 0)
            ? [.. floors, blocks]
            : floors;

        // Up to a rate that every buyer pays, all finished stock counts as one, and each run leaves a triangle in it. The rest is paid on each buyer's own batches.
        CostBound Pooled(double rate) =>
            new(
                chain,
                counts,
                [.. kinds.Select(kind => Runs(kind, rate, mostRuns))],
                Deliveries(
                    (buyer, kind, term) =>
                        term with
                        {
                            Shared = Math.Max(0, Batches(chain, buyer, kind, rate)),
                            Peak = Peak(buyer),
                        }
                )
            );

        // Each buyer must last through every stop of the line.
        Term ThroughStops(ChainBuyer buyer, BatchKind kind, Term term) =>
            term with
            {
                Base = buyer.Holding * buyer.Demand * chain.Idle * chain.Idle / (2 * stops * kinds.Length),
                Shared = chain.VendorHolding * chain[kind].Output * chain[kind].Time * buyer.Share * buyer.Share / 2,
            };

        (double, double) Peak(ChainBuyer buyer) => (buyer.Demand * chain.Idle / stops / buyer.MaxStock, 0);
    }

    /// <summary>A block is a run to its buyer, and leaves that buyer the triangle and the batch of <see cref="TimedRuns.Pattern"/>.</summary>
    private CostBound InBlocks(double mostRuns) =>
        new(
            chain,
            counts,
            [
                .. kinds.Select(kind =>
                    Runs(kind, 0, mostRuns) with
                    {
                        Shared =
                            chain.Triangle(kind, 0)
                            + chain.Buyers.Sum(buyer =>
                                buyer.Holding
                                * chain[kind].Output
                                * buyer.Share
                                * Math.Abs(Lasts(kind) - (chain[kind].Time * buyer.Share))
                                / 2
                            ),
                    }
                ),
            ],
            Deliveries(
                (buyer, kind, term) =>
                    term with
                    {
                        Shared =
                            chain[kind].Output
                            * buyer.Share
                            * (
                                (buyer.Holding * Math.Min(chain[kind].Time * buyer.Share, Lasts(kind)))
                                + ((chain.VendorHolding - buyer.Holding) * chain[kind].Time * buyer.Share / 2)
                            ),
                    }
            )
        );

    private double Lasts(BatchKind kind) => chain[kind].Output / chain.Demand;

    /// <summary>Up to this rate, the part of a batch's stock that the pooled floor leaves to its buyer is not negative.</summary>
    public static double MostPooled(Chain chain) =>
        chain.Kinds.Min(kind =>
            chain.Buyers.Min(buyer =>
                Math.Min(
                    buyer.Holding,
                    Batches(chain, buyer, kind, 0)
                        * 2
                        / (
                            chain[kind].Output
                            * buyer.Share
                            * ((chain[kind].Time * buyer.Share) + (chain[kind].Output / chain.Demand))
                        )
                )
            )
        );

    /// <summary>A single batch is on the line while it is made, and at the buyer at least while it is used.</summary>
    public static double Batches(Chain chain, ChainBuyer buyer, BatchKind kind, double pooled) =>
        chain[kind].Output
        * buyer.Share
        * (
            ((chain.VendorHolding - pooled) * chain[kind].Time * buyer.Share)
            + ((buyer.Holding - pooled) * chain[kind].Output / chain.Demand)
        )
        / 2;

    private Term Runs(BatchKind kind, double pooled, double most) =>
        new(chain[kind].SetupCost, chain.Triangle(kind, pooled), new(1, most), TimeWindow.Any);

    private Term[] Deliveries(Func<ChainBuyer, BatchKind, Term, Term> complete) =>
        [
            .. from kind in kinds
            let allowed = new CountRange(1, counts[(CountKind)kind].High - chain.Buyers.Length + 1)
            from buyer in chain.Buyers
            select complete(
                buyer,
                kind,
                new(
                    buyer.ShipmentCost,
                    0,
                    allowed,
                    buyer.Interval(chain[kind]).From(chain.Limits?.Emissions.PerShipment ?? 0)
                )
            ),
        ];
}
