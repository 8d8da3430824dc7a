using Lotwise.Searches.LineSchedule;

namespace Lotwise.Planning.Schedules;

/// <summary>The demand for an item that the buyers' stocks and the firm shipments leave to be planned.</summary>
internal sealed class UnmetDemand(LineItem item, LineFrame frame)
{
    private readonly NetRequirement?[] requirements = new NetRequirement?[item.Buyers.Count];

    /// <summary>The units, in whole packs, that the buyers lack just before some time.</summary>
    public double Before(DateTime time)
    {
        long minute = Math.Max(0, frame.Timeline.Minute(time) - 1);
        double units = 0;
        foreach (var (index, buyer) in item.Buyers.Index())
        {
            // A stock that is left blank is taken to last until the first delivery.
            if (buyer.BuyerStockOnHand is { } stock)
            {
                requirements[index] ??= ExpectedFlows.Net(item, index, stock, frame);
                double pack = buyer.PackSize ?? 1;
                double lacking = Math.Max(0, requirements[index]!.At(minute));
                units += Minutes.Up(lacking / pack) * pack;
            }
        }

        return units;
    }
}
