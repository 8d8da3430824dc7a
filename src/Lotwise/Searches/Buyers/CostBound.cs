using Lotwise.Numerics;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.Buyers;

/// <summary>A floor under the cost of a family of plans. At a given T it falls apart into terms that each choose their own count.</summary>
/// <param name="Chain">The chain.</param>
/// <param name="Counts">The allowed counts.</param>
/// <param name="Runs">A term for the runs of each kind.</param>
/// <param name="Deliveries">A term for each kind and buyer.</param>
internal sealed record CostBound(Chain Chain, CountBox Counts, Term[] Runs, Term[] Deliveries)
{
    private readonly Term orders = new(
        Chain.OrderCost,
        Chain.MaterialInUse,
        Counts.Orders,
        TimeWindow.Any.From(Chain.Limits?.OrderInterval ?? 0)
    );

    /// <summary>Holding that is taken off again, because the terms pay it for the line's time.</summary>
    public double Refund { get; init; }

    /// <summary>About the work of a bound, in steps.</summary>
    public int Steps => 2 + Deliveries.Sum(term => 1 + (term.Table.Length / 8));

    public double At(Edge edge) => Beside(edge) + Deliveries.Sum(term => term.Least(edge).Cost);

    /// <summary>All but the deliveries.</summary>
    public double Beside(Edge edge) => Runs.Sum(term => term.Least(edge).Cost) + Material(edge) - (Refund * edge.Time);

    /// <summary>For a window of any width. Material costs at least what equal orders at their best interval do.</summary>
    public double Roughly(TimeWindow window) =>
        Refund != 0
            ? 0
            : Runs.Concat(Deliveries).Sum(term => term.Roughly(window))
                + (Counts.Orders.High > 0 ? orders.Interval.Widened().Cost(orders.Each, orders.Shared) : 0);

    /// <summary>No placing of m orders holds less than equal ones that never wait.</summary>
    private double Material(Edge edge)
    {
        if (Counts.Orders.High == 0)
        {
            return 0;
        }

        var cycles =
            Counts.Cycles & CountRange.From(Math.Ceiling(orders.Interval.Widened().Shortest / edge.Window.Longest));
        double count = Term.Balance(Chain.MaterialPerCycle * edge.Time, Chain.OrderCost * edge.Frequency, cycles);
        double lasting =
            (Chain.OrderCost * edge.Frequency / count)
            + (edge.Time * (Chain.MaterialInUse + (Chain.MaterialPerCycle * (count - 1))));
        return Math.Min(
            Counts.Cycles.Contains(1) ? orders.Least(edge).Cost : double.PositiveInfinity,
            Counts.Orders.Contains(1) && !cycles.IsEmpty ? lasting : double.PositiveInfinity
        );
    }
}
