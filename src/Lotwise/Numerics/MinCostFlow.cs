namespace Lotwise.Numerics;

/// <summary>
/// Solves a linear program over moments in time: minimise Σ weight·moment, where each constraint keeps one moment at
/// least some time after another. The weights must add up to 0.
/// </summary>
/// <remarks>
/// <para>
/// The dual of this program is a minimum-cost flow. Each moment is a node, and each constraint is an arc from its
/// earlier moment to its later one. Flow goes from the negative weights to the positive ones, and earns the time of
/// every arc that it passes. The method of successive shortest paths finds the best flow, and its node potentials are
/// the best moments.
/// </para>
/// <para>
/// The times of the constraints are linear in the cycle time T, but which flows are possible does not depend on T. So
/// what the best flow for one T earns is, at every other T, a lower bound on the optimum. Likewise, a ring of
/// constraints whose times add up to more than 0 cannot hold, and rules out every T at which they do.
/// </para>
/// <para>One object solves many programs in turn, so that a solve allocates nothing.</para>
/// </remarks>
internal sealed class MinCostFlow
{
    /// <summary>
    /// Constraints may be missed by this share of T. It is above <see cref="TimeWindow.Slack"/>, and far below what the
    /// replay allows.
    /// </summary>
    public const double Slack = 2e-11;

    /// <summary>An excess below this share of the whole flow is rounding, and is not sent anywhere.</summary>
    private const double NegligibleShare = 1e-14;

    /// <summary>Stands for no node, or no arc.</summary>
    private const int None = -1;

    /// <summary>
    /// A program with more nodes than this settles a node at once if it is as near as the last. That picks other paths
    /// among equal ones, and saves most searches for the nearest node.
    /// </summary>
    private const int MostNodesInOrder = 24;

    private readonly StructList<Arc> arcList = new();

    /// <summary>The nodes that are reached, and as near as the last one that was settled.</summary>
    private readonly List<int> tiedNodes = [];

    /// <summary>For each node, the first of the arcs that start or end there. Each arc names the next.</summary>
    private int[] firstArc = [];
    private int nodeCount;

    /// <summary>The flow that each node has yet to send. It is negative at a node that still wants some.</summary>
    private double[] excess = [];

    // The state of a search for paths: each node's distance, the arc that led to it, and whether both are final.
    private double[] distance = [];
    private int[] reachedBy = [];
    private bool[] isSettled = [];

    /// <summary>The weight of each moment, which the caller sets after <see cref="Reset"/>.</summary>
    public double[] Weights { get; private set; } = [];

    /// <summary>The best moments, after a solve that was feasible.</summary>
    public double[] Moments { get; private set; } = [];

    /// <summary>About the work of a solve, in steps.</summary>
    public int Steps => nodeCount * arcList.Count / 3;

    /// <summary>Starts a program with some moments, no weights and no constraints.</summary>
    public void Reset(int momentCount)
    {
        nodeCount = momentCount;
        if (nodeCount > Weights.Length)
        {
            Weights = new double[nodeCount];
            Moments = new double[nodeCount];
            excess = new double[nodeCount];
            distance = new double[nodeCount];
            reachedBy = new int[nodeCount];
            firstArc = new int[nodeCount];
            isSettled = new bool[nodeCount];
        }

        Array.Clear(Weights);
        arcList.Clear();
    }

    /// <summary>Adds the constraint that one moment is at least some time after another.</summary>
    public void Require(int earlier, int later, LinearFunction apart) => arcList.Add(new Arc(earlier, later, apart));

    /// <summary>Solves the program at one T.</summary>
    /// <returns>The optimum or, if there is none, the summed times of a ring of constraints that cannot hold.</returns>
    public Cut Solve(double cycleTime)
    {
        var arcs = arcList.AsSpan();
        foreach (ref var arc in arcs)
        {
            arc.Time = arc.Apart.At(cycleTime);
            arc.Flow = 0;
        }

        int restlessNode = FindFeasibleMoments(arcs, Slack * cycleTime);
        if (restlessNode != None)
        {
            return Cut.Feasibility(TimeOfRingBefore(restlessNode, arcs));
        }

        LinkArcs(arcs);
        SendAllFlow(arcs);
        LinearFunction earned = default;
        foreach (ref var arc in arcs)
        {
            earned += arc.Flow * arc.Apart;
        }

        return Cut.Optimality(earned);
    }

    /// <summary>
    /// Postpones moments until they keep to all constraints, by the Bellman–Ford method. If a moment still moves after
    /// a pass for every node, a ring of constraints is pushing it.
    /// </summary>
    /// <returns>A node that still moves, or <see cref="None"/> if the moments are feasible.</returns>
    private int FindFeasibleMoments(Span<Arc> arcs, double slack)
    {
        Array.Clear(Moments);
        int lastMoved = None;
        for (int pass = 0; pass <= nodeCount; pass++)
        {
            lastMoved = None;
            for (int index = 0; index < arcs.Length; index++)
            {
                ref var arc = ref arcs[index];
                double earliest = Moments[arc.Earlier] + arc.Time;
                if (earliest > Moments[arc.Later] + slack)
                {
                    Moments[arc.Later] = earliest;
                    reachedBy[arc.Later] = index;
                    lastMoved = arc.Later;
                }
            }

            if (lastMoved == None)
            {
                break;
            }
        }

        return lastMoved;
    }

    /// <summary>The summed times of the ring of constraints that keeps pushing a node.</summary>
    private LinearFunction TimeOfRingBefore(int restlessNode, Span<Arc> arcs)
    {
        // The node may lie behind the ring. Going back by as many arcs as there are nodes is sure to end on it.
        int start = restlessNode;
        for (int hop = 0; hop < nodeCount; hop++)
        {
            start = arcs[reachedBy[start]].Earlier;
        }

        var time = arcs[reachedBy[start]].Apart;
        int node = arcs[reachedBy[start]].Earlier;
        while (node != start)
        {
            time += arcs[reachedBy[node]].Apart;
            node = arcs[reachedBy[node]].Earlier;
        }

        return time;
    }

    private void LinkArcs(Span<Arc> arcs)
    {
        for (int node = 0; node < nodeCount; node++)
        {
            firstArc[node] = None;
        }

        for (int index = arcs.Length - 1; index >= 0; index--)
        {
            ref var arc = ref arcs[index];
            arc.NextAtEarlier = firstArc[arc.Earlier];
            arc.NextAtLater = firstArc[arc.Later];
            firstArc[arc.Earlier] = index;
            firstArc[arc.Later] = index;
        }
    }

    /// <summary>Sends flow along one shortest path after another, until no node that wants some is in reach.</summary>
    private void SendAllFlow(Span<Arc> arcs)
    {
        double wholeFlow = 0;
        for (int node = 0; node < nodeCount; node++)
        {
            excess[node] = -Weights[node];
            wholeFlow += Math.Max(0, excess[node]);
        }

        double negligible = NegligibleShare * wholeFlow;
        int sink = FindNearestSink(arcs, negligible);
        while (sink != None)
        {
            SendFlowTo(sink, arcs);

            // This leaves no slack on the path, as an arc with flow requires, and keeps every other constraint.
            for (int node = 0; node < nodeCount; node++)
            {
                Moments[node] -= Math.Min(distance[node], distance[sink]);
            }

            sink = FindNearestSink(arcs, negligible);
        }
    }

    /// <summary>
    /// Finds the node that wants flow and is nearest to one that has some, by Dijkstra's method. The length of an arc
    /// is the slack of its constraint.
    /// </summary>
    /// <returns>That node, or <see cref="None"/>.</returns>
    private int FindNearestSink(Span<Arc> arcs, double negligible)
    {
        for (int node = 0; node < nodeCount; node++)
        {
            distance[node] = excess[node] > negligible ? 0 : double.PositiveInfinity;
            reachedBy[node] = None;
            isSettled[node] = false;
        }

        tiedNodes.Clear();
        int nearest = NearestUnsettledNode();
        while (nearest != None && excess[nearest] >= -negligible)
        {
            Settle(nearest, arcs);
            nearest = NearestUnsettledNode();
        }

        return nearest;
    }

    private int NearestUnsettledNode()
    {
        if (tiedNodes.Count > 0)
        {
            int tied = tiedNodes[^1];
            tiedNodes.RemoveAt(tiedNodes.Count - 1);
            return tied;
        }

        int nearest = None;
        double leastDistance = double.PositiveInfinity;
        for (int node = 0; node < nodeCount; node++)
        {
            if (!isSettled[node] && distance[node] < leastDistance)
            {
                nearest = node;
                leastDistance = distance[node];
            }
        }

        return nearest;
    }

    /// <summary>Makes a node's distance final, and shortens the paths to its neighbours.</summary>
    private void Settle(int node, Span<Arc> arcs)
    {
        isSettled[node] = true;
        bool takesTiesAtOnce = nodeCount > MostNodesInOrder;
        for (int index = firstArc[node]; index != None; index = arcs[index].NextAt(node))
        {
            ref var arc = ref arcs[index];
            if (takesTiesAtOnce && arc.Flow > 0)
            {
                ReachTied(arc.OtherEnd(node), distance[node], index);
            }
            else if (arc.Earlier == node)
            {
                double slack = Math.Max(0, Moments[arc.Later] - Moments[node] - arc.Time);
                Reach(arc.Later, distance[node] + slack, index);
            }
            else if (arc.Flow > 0)
            {
                // Flow can be taken back. An arc that carries some has no slack, so that adds no length.
                Reach(arc.Earlier, distance[node], index);
            }
        }
    }

    private void ReachTied(int node, double pathLength, int arcIndex)
    {
        if (!isSettled[node] && pathLength < distance[node])
        {
            Reach(node, pathLength, arcIndex);
            tiedNodes.Add(node);
        }
    }

    private void Reach(int node, double pathLength, int arcIndex)
    {
        if (!isSettled[node] && pathLength < distance[node])
        {
            distance[node] = pathLength;
            reachedBy[node] = arcIndex;
        }
    }

    /// <summary>Sends as much flow as the path that was found to a node can take.</summary>
    private void SendFlowTo(int sink, Span<Arc> arcs)
    {
        double amount = -excess[sink];
        int source = sink;
        while (reachedBy[source] != None)
        {
            ref var arc = ref arcs[reachedBy[source]];
            bool takesFlowBack = arc.Later != source;
            if (takesFlowBack)
            {
                amount = Math.Min(amount, arc.Flow);
            }

            source = arc.OtherEnd(source);
        }

        amount = Math.Min(amount, excess[source]);
        excess[source] -= amount;
        excess[sink] += amount;

        int node = sink;
        while (node != source)
        {
            ref var arc = ref arcs[reachedBy[node]];
            arc.Flow += arc.Later == node ? amount : -amount;
            node = arc.OtherEnd(node);
        }
    }

    /// <summary>A constraint: the later moment is at least some time apart from the earlier one.</summary>
    private record struct Arc(int Earlier, int Later, LinearFunction Apart)
    {
        /// <summary>That time at the T which is being solved.</summary>
        public double Time { get; set; }

        public double Flow { get; set; }

        /// <summary>The next arc that starts or ends at this one's earlier moment.</summary>
        public int NextAtEarlier { get; set; }

        /// <summary>The same at its later moment.</summary>
        public int NextAtLater { get; set; }

        public readonly int NextAt(int node) => node == Earlier ? NextAtEarlier : NextAtLater;

        public readonly int OtherEnd(int node) => node == Later ? Earlier : Later;
    }
}
