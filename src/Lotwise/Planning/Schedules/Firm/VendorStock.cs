using Lotwise.Model;
using Lotwise.Searches.LineSchedule;

namespace Lotwise.Planning.Schedules;

/// <summary>Settles the vendor's stock at the start, which a run under way may have added to.</summary>
/// <remarks>
/// How far such a run has come is worked out from its rate, while the stock is counted. So the two may miss a whole
/// number of packs by a rounding, which would leave a pack unshipped.
/// </remarks>
internal static class VendorStock
{
    public static LineItem Settle(LineItem item, LineFrame frame)
    {
        double? given = item.Scenario.VendorStockOnHand;
        var underWay = item.FirmEvents.FirstOrDefault(entry => entry.MadeBeforeStart > 0);
        if (underWay is null)
        {
            return WithStock(item, given ?? 0);
        }

        double pack = item.Buyers.Min(buyer => buyer.PackSize ?? 1);
        double stock = given ?? NotYetShipped(item, underWay, frame);
        if (given is null && underWay.MadeBeforeStart - stock >= pack)
        {
            item = item.WithNote(FirmDiagnostics.OutputTakenAsShipped());
        }

        double toShip = stock + underWay.Quantity - underWay.MadeBeforeStart;
        double lacking = (Minutes.Up(toShip / pack) * pack) - toShip;
        double rounding = Math.Min(1, pack) / 2;
        if (given is null || lacking <= rounding)
        {
            return WithStock(item, Math.Max(0, stock + lacking));
        }

        double surplus = pack - lacking;
        return WithStock(item, surplus <= rounding ? Math.Max(0, stock - surplus) : stock);
    }

    /// <summary>How much more stock may be assumed for a firm shipment that lacks it.</summary>
    public static double Leeway(LineItem item)
    {
        double made = item.FirmEvents.Sum(entry => entry.MadeBeforeStart);
        return item.Scenario.VendorStockOnHand is null ? Math.Max(0, made - item.Stocks.Vendor) : Math.Min(made, 1);
    }

    public static LineItem WithStock(LineItem item, double units)
    {
        // A difference of two sums may leave a trace where there is nothing.
        const double Trace = 1e-12;
        var stocks = item.Stocks with { Vendor = units < Trace ? 0 : Words.Tidy(units) };
        return item with { Stocks = stocks };
    }

    /// <summary>What the run has made and the previous schedule has not shipped. Without one, all has left.</summary>
    private static double NotYetShipped(LineItem item, ScheduledEvent run, LineFrame frame)
    {
        var previous = item.Given.PreviousEvents ?? [];
        if (!previous.Any(entry => entry.Kind == EventKind.Run && entry.Start == run.Start))
        {
            return 0;
        }

        var gone = previous.Where(entry =>
            entry.Kind == EventKind.Shipment && entry.Start > run.Start && entry.Start < frame.Start
        );
        return Math.Max(0, run.MadeBeforeStart - gone.Sum(shipment => shipment.Quantity));
    }
}
