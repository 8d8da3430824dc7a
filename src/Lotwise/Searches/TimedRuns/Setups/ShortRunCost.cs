namespace Lotwise.Searches.TimedRuns.Setups;

/// <summary>
/// What a run that is shorter than usual costs per cycle on top of a stock bound: Weight·(Usual − units)². The bound
/// charges each run by a tangent to its triangle, and this is how far the triangle lies above that tangent.
/// </summary>
/// <param name="Usual">The units of a run at which the tangent touches.</param>
/// <param name="Weight">The cost for each squared unit that is missing.</param>
internal readonly record struct ShortRunCost(double Usual, double Weight)
{
    public static ShortRunCost operator *(double factor, ShortRunCost cost) =>
        cost with
        {
            Weight = factor * cost.Weight,
        };

    /// <summary>No more than the sum of two such costs, by Jensen's inequality.</summary>
    public static ShortRunCost operator +(ShortRunCost left, ShortRunCost right)
    {
        double weight = left.Weight + right.Weight;
        double weightedUsual = (left.Weight * left.Usual) + (right.Weight * right.Usual);
        return weight > 0 ? new(weightedUsual / weight, weight) : default;
    }

    /// <summary>The least of price·units plus this cost, over all runs of at least one batch.</summary>
    public double LeastWith(double price, double batch)
    {
        if (Weight <= 0 || Usual <= batch)
        {
            return price * batch;
        }

        double missing = Math.Min(Usual - batch, price / (2 * Weight));
        return (price * (Usual - missing)) + (Weight * missing * missing);
    }
}
