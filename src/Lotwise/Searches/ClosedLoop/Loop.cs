using Lotwise.Searches.Counts;

namespace Lotwise.Searches.ClosedLoop;

/// <summary>
/// The closed loop as geometry. A sequence is a staircase across the unit square: x is the share of new production that
/// is done, y the share of remanufacturing. With w the area under it,
/// <code>B = Base + Batching(n1, n2) + hb·I0 + hr·J0 − AreaValue·w + material</code>
/// Finished stock at (x, y) is I0 + σ1·x + σ2·y, and the stock of returns is J0 + ReturnsGain·x − ReturnsDrain·y.
/// </summary>
internal sealed class Loop
{
    public Loop(Chain chain)
    {
        Chain = chain;
        var (made, remade, idle) = (chain.New, chain.Remanufacturing, chain.Idle);
        ReturnsGain = remade.Output * made.Time;
        LeastReturns = remade.Output * idle;
        ReturnsDrain = ReturnsGain + LeastReturns;
        GapCost = chain.MaterialHolding * made.Output * remade.Time;
        AreaValue =
            (chain.BuyerHolding * ((made.Surplus * remade.Time) - (remade.Surplus * made.Time)))
            + (chain.ReturnsHolding * ReturnsGain);

        // The stocks over their opening levels when all new batches come first, so that w = 0.
        double finished =
            (made.Surplus * made.Time / 2)
            + ((made.Surplus + (remade.Surplus / 2)) * remade.Time)
            + (chain.Demand * idle * idle / 2);
        double returns =
            (ReturnsGain * made.Time / 2)
            + ((ReturnsGain - (ReturnsDrain / 2)) * remade.Time)
            - (LeastReturns * idle / 2);
        Base = (chain.BuyerHolding * finished) + (chain.ReturnsHolding * returns);

        // The batch on the line is part of the finished stock, but is held at hv instead of hb.
        double saving = (chain.VendorHolding - chain.BuyerHolding) / 2;
        Batching = new(0, saving * made.Output * made.Time, saving * remade.Output * remade.Time);

        Slow =
            made.Surplus < 0 ? BatchKind.New
            : remade.Surplus < 0 ? BatchKind.Remanufactured
            : null;
        Rounding =
            1e-14
            * (
                (chain.BuyerHolding * (Math.Abs(made.Surplus) + Math.Abs(remade.Surplus)))
                + (chain.ReturnsHolding * ReturnsDrain)
            );
    }

    public Chain Chain { get; }

    public double Base { get; }

    public HoldingBound Batching { get; }

    /// <summary>What B falls by per unit of area: the gain from remanufacturing earlier and making new product later.</summary>
    public double AreaValue { get; }

    /// <summary>hrm·d1·τ2: the cost of holding all material through all remanufacturing.</summary>
    public double GapCost { get; }

    /// <summary>r·τ1: the returns that arrive during new production.</summary>
    public double ReturnsGain { get; }

    /// <summary>r·(1 − τ2): the net fall of returns during remanufacturing.</summary>
    public double ReturnsDrain { get; }

    /// <summary>r·ρ: the returns that arrive while the line stands. J0 is never less.</summary>
    public double LeastReturns { get; }

    /// <summary>The kind, if any, that is made more slowly than it is used. Both cannot be.</summary>
    public BatchKind? Slow { get; }

    /// <summary>
    /// Taken off every bound on B. The terms of B may cancel, each with an error of a few parts in 10¹⁶ of the largest
    /// of them; this is some dozens of times that.
    /// </summary>
    public double Rounding { get; }

    /// <summary>
    /// Whether some best plan orders material in every new run.
    /// </summary>
    /// <remarks>
    /// Take a batch whose material waits through a remanufacturing run, and make it before that run instead. That saves
    /// GapCost and loses AreaValue per unit of area, adds no setup, and lowers no stock if new production keeps up with demand.
    /// It may raise the buyer's peak, though. Under a minimum order, a run may also have to share its order with the next.
    /// </remarks>
    public bool OrdersInEveryRun =>
        Slow != BatchKind.New
        && GapCost > Math.Max(0, AreaValue)
        && Chain.Limits is null or { LimitsStock: false, OrderInterval: 0 };
}
