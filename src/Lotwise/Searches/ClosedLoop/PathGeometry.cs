using Lotwise.Searches.Counts;

namespace Lotwise.Searches.ClosedLoop;

/// <summary>
/// The holding cost of a closed loop, written as a function of the lattice path of its sequence. Every bound in this
/// folder starts from this formula.
/// </summary>
/// <remarks>
/// <para>
/// Let x be the share of the cycle's new production that is done, and y the share of its remanufacturing. A sequence
/// is then a path from (0, 0) to (1, 1) that goes right for each new batch (M) and up for each remanufactured one (R).
/// This is the path of RMMRMR, with the area w under it filled in:
/// </para>
/// <code>
///   y = 1                    | R
///                      ______|
///                   R |##M###|
///          ___________|######|
///       R |##M#####M#########|
///   y = 0 |##################|
///       x = 0              x = 1
/// </code>
/// <para>
/// The cycle has length 1. In it, a kind of batch makes d units in the time τ, and gets σ units ahead of the demand D.
/// Index 1 stands for new production and 2 for remanufacturing. Returns arrive at the rate r, and the line is idle for
/// the time ρ. With the opening stocks I0 at the buyer and J0 of returns, the stocks at a point of the path are
/// </para>
/// <code>
///   finished stock, at vendor and buyer together = I0 + σ1·x + σ2·y
///   returns                                      = J0 + ReturnsInflow·x − ReturnsOutflow·y
/// </code>
/// <para>
/// Both are linear, so their averages depend on the path only through w. With n1 and n2 batches, and the holding costs
/// hb at the buyer and hr of returns, the holding cost of the cycle is
/// </para>
/// <code>
///   B = BaseHolding + BatchHolding(n1, n2) + hb·I0 + hr·J0 − AreaValue·w + material
/// </code>
/// </remarks>
internal sealed class PathGeometry
{
    /// <summary>One operation errs by a few parts in 10¹⁶. This is some dozens of times that.</summary>
    private const double RelativeRoundingMargin = 1e-14;

    public PathGeometry(Chain chain)
    {
        var production = chain.New;
        var remanufacturing = chain.Remanufacturing;

        Chain = chain;
        ReturnsInflow = remanufacturing.Output * production.Time;
        ReturnsWhileIdle = remanufacturing.Output * chain.Idle;
        ReturnsOutflow = ReturnsInflow + ReturnsWhileIdle;
        WaitingCost = chain.MaterialHolding * production.Output * remanufacturing.Time;
        SlowKind = FindSlowKind(chain);

        double finishedStockSaved =
            (production.Surplus * remanufacturing.Time) - (remanufacturing.Surplus * production.Time);
        AreaValue = (chain.BuyerHolding * finishedStockSaved) + (chain.ReturnsHolding * ReturnsInflow);
        BaseHolding = (chain.BuyerHolding * BaseFinishedStock()) + (chain.ReturnsHolding * BaseReturns());

        // The batch on the line is part of the finished stock, but is held at the vendor's cost and not the buyer's.
        double halfCostDifference = (chain.VendorHolding - chain.BuyerHolding) / 2;
        BatchHolding = new HoldingBound(
            Base: 0,
            PerNew: halfCostDifference * production.Output * production.Time,
            PerRemanufactured: halfCostDifference * remanufacturing.Output * remanufacturing.Time
        );

        double finishedStockSwing = Math.Abs(production.Surplus) + Math.Abs(remanufacturing.Surplus);
        double sizeOfTerms = (chain.BuyerHolding * finishedStockSwing) + (chain.ReturnsHolding * ReturnsOutflow);
        RoundingMargin = RelativeRoundingMargin * sizeOfTerms;
    }

    public Chain Chain { get; }

    /// <summary>The cost of the stocks above their opening levels if all new batches come first, so w = 0.</summary>
    public double BaseHolding { get; }

    /// <summary>The part of B that depends on the size of the batches and not on their order.</summary>
    public HoldingBound BatchHolding { get; }

    /// <summary>
    /// What B falls by per unit of area: the gain from remanufacturing earlier and making new product later. It may be
    /// negative.
    /// </summary>
    public double AreaValue { get; }

    /// <summary>The cost of holding all of the cycle's material through all of its remanufacturing.</summary>
    public double WaitingCost { get; }

    /// <summary>r·τ1: the returns that arrive during new production.</summary>
    public double ReturnsInflow { get; }

    /// <summary>r·(1 − τ2): the net fall of returns during remanufacturing.</summary>
    public double ReturnsOutflow { get; }

    /// <summary>r·ρ: the returns that arrive while the line is idle. J0 is never less.</summary>
    public double ReturnsWhileIdle { get; }

    /// <summary>The kind, if any, that is made more slowly than it is used. Both cannot be.</summary>
    public BatchKind? SlowKind { get; }

    /// <summary>
    /// What is taken off every bound on B. The terms of B may cancel, so the margin follows their size and not B's.
    /// </summary>
    public double RoundingMargin { get; }

    /// <summary>Whether some best plan orders material in every new run, so that no others need be searched.</summary>
    /// <remarks>
    /// This is a dominance rule, shown by an exchange argument. Take a batch whose material waits through a
    /// remanufacturing run, and make it before that run instead. Per unit of area, that saves WaitingCost and loses
    /// AreaValue. It adds no setup, and it lowers no stock if new production keeps up with demand. Two limits break the
    /// argument: the move may raise the buyer's peak stock, and under a minimum order a run may have to share its order
    /// with the next.
    /// </remarks>
    public bool OrdersInEveryRun =>
        SlowKind != BatchKind.New
        && WaitingCost > Math.Max(0, AreaValue)
        && Chain.Limits is null or { LimitsStock: false, OrderInterval: 0 };

    private static BatchKind? FindSlowKind(Chain chain)
    {
        if (chain.New.Surplus < 0)
        {
            return BatchKind.New;
        }

        if (chain.Remanufacturing.Surplus < 0)
        {
            return BatchKind.Remanufactured;
        }

        return null;
    }

    /// <summary>The average finished stock above I0 if all new batches come first.</summary>
    private double BaseFinishedStock()
    {
        var production = Chain.New;
        var remanufacturing = Chain.Remanufacturing;
        double duringProduction = production.Surplus * production.Time / 2;
        double duringRemanufacturing = (production.Surplus + (remanufacturing.Surplus / 2)) * remanufacturing.Time;
        double duringIdleTime = Chain.Demand * Chain.Idle * Chain.Idle / 2;
        return duringProduction + duringRemanufacturing + duringIdleTime;
    }

    /// <summary>The average stock of returns above J0 if all new batches come first.</summary>
    private double BaseReturns()
    {
        double duringProduction = ReturnsInflow * Chain.New.Time / 2;
        double duringRemanufacturing = (ReturnsInflow - (ReturnsOutflow / 2)) * Chain.Remanufacturing.Time;
        double deficitDuringIdleTime = ReturnsWhileIdle * Chain.Idle / 2;
        return duringProduction + duringRemanufacturing - deficitDuringIdleTime;
    }
}
