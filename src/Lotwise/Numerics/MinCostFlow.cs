namespace Lotwise.Numerics;

/// <summary>Slope·T + Level.</summary>
internal readonly record struct LinearFunction(double Slope, double Intercept = 0)
{
    public static LinearFunction operator +(LinearFunction a, LinearFunction b) =>
        new(a.Slope + b.Slope, a.Intercept + b.Intercept);

    public static LinearFunction operator -(LinearFunction a, LinearFunction b) =>
        new(a.Slope - b.Slope, a.Intercept - b.Intercept);

    public static LinearFunction operator *(double weight, LinearFunction line) =>
        new(weight * line.Slope, weight * line.Intercept);

    public double At(double cycle) => (Slope * cycle) + Intercept;
}

/// <summary>A linear program over moments in time: minimise Σ weight·moment, where each rule keeps one moment at least some time after another.</summary>
/// <remarks>
/// The weights add up to 0. Its dual is a flow from the negative weights to the positive ones that earns each rule's time, which
/// successive shortest paths solve. Times are lines in T, and a flow does not depend on T. So the value found at one T is a line
/// that lies below the optimum at every other. Likewise a ring of rules that cannot hold at one T cuts off all T at which it is too long.
/// </remarks>
internal sealed class MinCostFlow
{
    /// <summary>Rules may be missed by this share of T. It is above the slack of a window, and far below what the replay allows.</summary>
    public const double Slack = 2e-11;

    private readonly List<Rule> rules = [];
    private double[] excess = [],
        distance = [];
    private int[] via = [];
    private bool[] isDone = [];
    private int count;

    public double[] Weights { get; private set; } = [];

    /// <summary>The solution.</summary>
    public double[] Moments { get; private set; } = [];

    /// <summary>About the work of a solve, in steps.</summary>
    public int Steps => count * rules.Count / 3;

    public void Reset(int moments)
    {
        if ((count = moments) > Weights.Length)
        {
            (Weights, Moments, excess, distance, via, isDone) = (
                new double[count],
                new double[count],
                new double[count],
                new double[count],
                new int[count],
                new bool[count]
            );
        }

        Array.Clear(Weights);
        rules.Clear();
    }

    public void Require(int earlier, int later, LinearFunction apart) => rules.Add(new(earlier, later, apart));

    /// <param name="cycle">T.</param>
    /// <param name="line">The optimum or, if there is none, the length of a ring of rules, which must be at most 0.</param>
    public bool Solve(double cycle, out LinearFunction line)
    {
        var all = System.Runtime.InteropServices.CollectionsMarshal.AsSpan(rules);
        foreach (ref var rule in all)
        {
            (rule.Time, rule.Flow) = (rule.Apart.At(cycle), 0);
        }

        if (FindRing(all, Slack * cycle) is { } ring)
        {
            line = ring;
            return false;
        }

        double total = 0;
        for (int node = 0; node < count; node++)
        {
            total += Math.Max(0, excess[node] = -Weights[node]);
        }

        while (Augment(all, 1e-14 * total)) { }

        line = default;
        foreach (ref var rule in all)
        {
            line += rule.Flow * rule.Apart;
        }

        return true;
    }

    /// <summary>Bellman and Ford's method. Without a ring, it leaves moments that keep to all rules.</summary>
    private LinearFunction? FindRing(Span<Rule> all, double slack)
    {
        Array.Clear(Moments);
        int moved = 0;
        for (int pass = 0; pass <= count && moved >= 0; pass++)
        {
            moved = -1;
            for (int index = 0; index < all.Length; index++)
            {
                if (
                    Moments[all[index].Earlier] + all[index].Time is var least
                    && least > Moments[all[index].Later] + slack
                )
                {
                    (Moments[moved = all[index].Later], via[moved]) = (least, index);
                }
            }
        }

        if (moved < 0)
        {
            return null;
        }

        for (int step = 0; step < count; step++)
        {
            moved = all[via[moved]].Earlier;
        }

        var ring = all[via[moved]].Apart;
        for (int node = all[via[moved]].Earlier; node != moved; node = all[via[node]].Earlier)
        {
            ring += all[via[node]].Apart;
        }

        return ring;
    }

    /// <summary>Sends flow along the path with the least slack from a node that has some to one that wants it, and moves the moments so that it has none.</summary>
    private bool Augment(Span<Rule> all, double nothing)
    {
        for (int node = 0; node < count; node++)
        {
            (distance[node], via[node], isDone[node]) = (
                excess[node] > nothing ? 0 : double.PositiveInfinity,
                -1,
                false
            );
        }

        int end;
        while ((end = Nearest()) >= 0 && excess[end] >= -nothing)
        {
            isDone[end] = true;
            for (int index = 0; index < all.Length; index++)
            {
                ref var rule = ref all[index];
                var (next, slack) =
                    rule.Earlier == end ? (rule.Later, Math.Max(0, Moments[rule.Later] - Moments[end] - rule.Time))
                    : rule.Later == end && rule.Flow > 0 ? (rule.Earlier, 0)
                    : (end, 0);
                if (!isDone[next] && distance[end] + slack < distance[next])
                {
                    (distance[next], via[next]) = (distance[end] + slack, index);
                }
            }
        }

        if (end < 0)
        {
            return false;
        }

        double amount = -excess[end];
        int start = end;
        for (; via[start] >= 0; start = all[via[start]].Other(start))
        {
            amount = all[via[start]].Later == start ? amount : Math.Min(amount, all[via[start]].Flow);
        }

        amount = Math.Min(amount, excess[start]);
        (excess[start], excess[end]) = (excess[start] - amount, excess[end] + amount);
        for (int node = end; via[node] >= 0; node = all[via[node]].Other(node))
        {
            all[via[node]].Flow += all[via[node]].Later == node ? amount : -amount;
        }

        for (int node = 0; node < count; node++)
        {
            Moments[node] -= Math.Min(distance[node], distance[end]);
        }

        return true;
    }

    private int Nearest()
    {
        int nearest = -1;
        for (int node = 0; node < count; node++)
        {
            nearest =
                !isDone[node] && distance[node] < (nearest < 0 ? double.PositiveInfinity : distance[nearest])
                    ? node
                    : nearest;
        }

        return nearest;
    }

    private record struct Rule(int Earlier, int Later, LinearFunction Apart, double Time = 0, double Flow = 0)
    {
        public readonly int Other(int node) => node == Later ? Earlier : Later;
    }
}
