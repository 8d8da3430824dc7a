namespace Lotwise.Replay;

/// <summary>Follows the new batches of one cycle of a <see cref="RandomWalk"/>, to tell the material held.</summary>
/// <remarks>Each order brings exactly what the batches up to the next order use.</remarks>
internal struct MaterialUse(Plan plan)
{
    /// <summary>
    /// The numbers of the batches at whose start material arrives. Empty if the orders are spread evenly.
    /// </summary>
    private readonly int[] arrivals = plan.Outline.MaterialBefore;

    private int nextArrival;
    private double lastArrivalTime;

    /// <summary>The units, times the time from their arrival to their use.</summary>
    private double heldSinceArrival;

    private double productionTime;

    /// <summary>Counts a new batch. Its number is its place among all batches of the cycle, from 1.</summary>
    public void Add(int number, double size, double start, double duration)
    {
        if (nextArrival < arrivals.Length && arrivals[nextArrival] == number)
        {
            lastArrivalTime = start;
            nextArrival++;
        }

        double meanUse = start + (duration / 2);
        heldSinceArrival += size * (meanUse - lastArrivalTime);
        productionTime += duration;
    }

    /// <summary>The material held in the cycle, as units of product times time.</summary>
    /// <param name="newUnits">The size of all its new batches.</param>
    public readonly double Stock(double newUnits)
    {
        int orders = plan.OrderSpan.Length;
        if (orders == 0)
        {
            return 0;
        }

        double forThisCycle = arrivals.Length > 0 ? heldSinceArrival : newUnits * productionTime / (2 * orders);
        double forLaterCycles = newUnits * plan.CycleTime * (plan.CyclesPerMaterialOrder - 1) / 2;
        return forThisCycle + forLaterCycles;
    }
}
