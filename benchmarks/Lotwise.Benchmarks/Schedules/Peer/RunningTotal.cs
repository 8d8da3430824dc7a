namespace Lotwise.Benchmarks.Schedules;

/// <summary>A quantity of the program that adds up over the periods.</summary>
internal sealed class RunningTotal(IReadOnlyList<Linear> totals)
{
    /// <summary>The total at the end of a period. It is 0 before the first.</summary>
    public Linear By(int period) => period < 0 ? 0 : totals[period];

    /// <summary>What a period adds.</summary>
    public Linear In(int period) => By(period) - By(period - 1);
}
