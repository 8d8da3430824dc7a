namespace Lotwise.Searches.LineSchedule;

/// <summary>The most promising partial plans for each breakpoint.</summary>
/// <remarks>
/// A plan that is dearer may still be the better one, if it leaves more returns. So plans are sorted into buckets by
/// the returns that they leave, and each bucket keeps one. Within a bucket, a return counts at what it can still save.
/// </remarks>
internal sealed class PartialPlans
{
    private readonly int buckets;
    private readonly double bucketsPerUnit;
    private readonly PartialPlan[] plans;

    /// <summary>
    /// The price of each plan, less the value of the returns that it leaves. Infinity marks an empty bucket.
    /// </summary>
    private readonly double[] scores;

    /// <summary>For each breakpoint, the returns that have come in by then.</summary>
    private readonly double[] returnsSoFar;

    /// <summary>For each breakpoint, what a return saves if it is used then.</summary>
    private readonly double[] valuesOfReturn;

    public PartialPlans(LotTable table)
    {
        var item = table.Item;
        buckets = item.Returns is null ? 1 : table.Span;
        bucketsPerUnit = 1 / table.Spacing;
        plans = new PartialPlan[table.Points.Count * buckets];
        scores = new double[plans.Length];
        Array.Fill(scores, double.PositiveInfinity);
        returnsSoFar = [.. table.Points.Select(point => item.Returns?.By(point.Due) ?? 0)];
        valuesOfReturn = [.. table.Points.Select(point => ValueOfReturn(table, point))];
    }

    public ref readonly PartialPlan this[int place] => ref plans[place];

    /// <summary>The breakpoint up to which the plan at some place reaches.</summary>
    public int PointOf(int place) => place / buckets;

    /// <summary>Keeps a plan that reaches a breakpoint, if it is the best of its bucket so far.</summary>
    public void Offer(int point, in PartialPlan plan)
    {
        double returnsLeft = returnsSoFar[point] - plan.ReturnsUsed;
        int bucket = Math.Clamp((int)(returnsLeft * bucketsPerUnit), 0, buckets - 1);

        // The last bucket has more returns than any lot can use.
        double score = bucket == buckets - 1 ? plan.Price : plan.Price - (valuesOfReturn[point] * returnsLeft);
        int place = (point * buckets) + bucket;
        if (score < scores[place])
        {
            scores[place] = score;
            plans[place] = plan;
        }
    }

    /// <summary>
    /// Lists the places of a breakpoint's plans, from the one that leaves most returns to the cheapest. Each is cheaper
    /// than all before it.
    /// </summary>
    public void ListWorthExtending(int point, List<int> places)
    {
        places.Clear();
        double lowest = double.PositiveInfinity;
        for (int place = ((point + 1) * buckets) - 1; place >= point * buckets; place--)
        {
            if (scores[place] < double.PositiveInfinity && plans[place].Price < lowest)
            {
                lowest = plans[place].Price;
                places.Add(place);
            }
        }
    }

    private static double ValueOfReturn(LotTable table, Breakpoint point)
    {
        var item = table.Item;
        double holdingCost = item.VendorHoldingCost - item.Remanufacturing.AddedHoldingCost;
        double holdingSaved = holdingCost * table.Line.Holding.From(table.Line.Clock.StartAfter(point.Due));
        bool countsTowardsGoal = item.Returns?.By(point.Due) < item.Goals.RemanufacturedUnits;
        double forGoal = countsTowardsGoal ? item.Goals.PricePerUnitShort : 0;
        return Math.Max(0, item.New.UnitCost - item.Remanufacturing.UnitCost + holdingSaved + forGoal);
    }
}
