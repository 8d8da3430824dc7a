using Lotwise.Numerics;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.Buyers;

/// <summary>An end of a short window of cycle times, at which A/T + B·T is taken as A·Frequency + B·Time.</summary>
/// <remarks>
/// 1/T lies above its tangent at the middle of the window. With the tangent in its place every plan's cost is linear in T,
/// so it is no lower anywhere in the window than at one of the two ends.
/// </remarks>
internal readonly record struct Edge(TimeWindow Window, double Frequency, double Time)
{
    public static Edge[] Of(TimeWindow window)
    {
        var (from, until) = window;
        double middle = (from + until) / 2;
        return [new(window, until / middle / middle, from), new(window, from / middle / middle, until)];
    }
}

/// <summary>A floor under one part of the cost, which depends on one count n: Each·n/T + (Base + Shared/n)·T.</summary>
/// <param name="Each">The fixed cost per run, batch or order.</param>
/// <param name="Shared">The holding that they share.</param>
/// <param name="Counts">The allowed n.</param>
/// <param name="Interval">The allowed T/n.</param>
internal sealed record Term(double Each, double Shared, CountRange Counts, TimeWindow Interval)
{
    /// <summary>Stands in for an endless count.</summary>
    private const double Endless = 1e18;

    public double Base { get; init; }

    /// <summary>The holding for n = 1, 2 and so on, as far as better floors are known than the formula's.</summary>
    public double[] Table { get; init; } = [];

    /// <summary>A store holds at least (Base + Shared/n)·T, in shares of its size.</summary>
    public (double Base, double Shared) Peak { get; init; }

    /// <summary>The whole n in a range at which rising·n + falling/n is least.</summary>
    public static double Balance(double rising, double falling, CountRange range)
    {
        double below = range.Nearest(falling > 0 ? Math.Min(Endless, Math.Floor(Math.Sqrt(falling / rising))) : 0),
            above = range.Nearest(below + 1);
        return rising * below * above < falling ? above : below;
    }

    public double At(double count, Edge edge) =>
        (Each * count * edge.Frequency)
        + (edge.Time * (count <= Table.Length ? Table[(int)count - 1] : Base + (Shared / count)));

    /// <summary>The counts that keep to the limits somewhere in a window.</summary>
    public CountRange Allowed(TimeWindow window)
    {
        var interval = Interval.Widened();
        double room = ((1 + MinCostFlow.Slack + (8 * TimeWindow.Slack)) / window.Shortest) - Peak.Base;
        return Interval.IsEmpty || room <= 0
            ? new(1, 0)
            : Counts
                & new CountRange(
                    Math.Ceiling(Math.Max(window.Shortest / interval.Longest, Peak.Shared / room)),
                    Math.Floor(window.Longest / interval.Shortest)
                );
    }

    /// <summary>The cost is infinite if no count is allowed.</summary>
    public (double Cost, double Count) Least(Edge edge)
    {
        var allowed = Allowed(edge.Window);
        var (rest, best) = (
            allowed & CountRange.From(Table.Length + 1),
            (Cost: double.PositiveInfinity, Count: Counts.Low)
        );
        for (double count = allowed.Low; count <= Math.Min(allowed.High, Table.Length); count++)
        {
            best = At(count, edge) is var cost && cost < best.Cost ? (cost, count) : best;
        }

        return
            !rest.IsEmpty
            && Balance(Each * edge.Frequency, Shared * edge.Time, rest) is var many
            && At(many, edge) < best.Cost
            ? (At(many, edge), many)
            : best;
    }

    /// <summary>A floor for a window of any width, from the best interval T/n. It needs a formula whose parts are not negative.</summary>
    public double Roughly(TimeWindow window) =>
        Allowed(window) is { IsEmpty: false } counts
            ? new TimeWindow(window.Shortest / counts.High, window.Longest / counts.Low).Cost(Each, Shared)
                + (Base * window.Shortest)
            : double.PositiveInfinity;
}
