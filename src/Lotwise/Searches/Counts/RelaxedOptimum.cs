namespace Lotwise.Searches.Counts;

/// <summary>The best choice in a box of counts if they may be fractions. No real plan in the box costs less.</summary>
/// <param name="Cost">Its cost, which is the lower bound on the box.</param>
/// <param name="Holding">The bound on the holding cost that it rests on.</param>
/// <param name="CycleTime">Its cycle time.</param>
/// <param name="New">Its new batches.</param>
/// <param name="Remanufactured">Its remanufactured batches.</param>
/// <param name="Orders">Its material orders.</param>
internal readonly record struct RelaxedOptimum(
    double Cost,
    HoldingBound Holding,
    double CycleTime,
    double New,
    double Remanufactured,
    double Orders
)
{
    /// <summary>The result for a box that holds no plan.</summary>
    public static RelaxedOptimum None => new() { Cost = double.PositiveInfinity };

    public double this[CountKind count] =>
        count switch
        {
            CountKind.New => New,
            CountKind.Remanufactured => Remanufactured,
            _ => Orders,
        };

    /// <summary>The value of a bound at these batch counts.</summary>
    public double ValueOf(in HoldingBound bound) => bound.At(New, Remanufactured);
}
