namespace Lotwise.Searches.LineSchedule;

/// <summary>
/// The material orders that arrive during a run. Each comes just as the material before it is used up.
/// </summary>
/// <param name="Count">How many there are.</param>
/// <param name="StockBefore">The material that the run has without them.</param>
/// <param name="Each">The quantity of each but the last.</param>
/// <param name="Last">The quantity of the last, which may also supply later runs.</param>
internal readonly record struct RunOrders(int Count, double StockBefore, double Each, double Last)
{
    public double QuantityOf(int order) => order == Count - 1 ? Last : Each;

    /// <summary>The minutes of work from the run's start until an order is needed. Orders count from 0.</summary>
    public long NeededAfter(int order, double usePerMinute) => (long)((StockBefore + (order * Each)) / usePerMinute);
}
