using System.Globalization;
using Lotwise.Model;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Exchange;
using Lotwise.Workspaces.Lines;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Workspaces.Days;

/// <summary>The stocks that a schedule expects at the start of a day, if all before it goes as planned.</summary>
internal static class ExpectedStocks
{
    /// <summary>From this size on, a stock is written in whole units. A smaller one gets four digits.</summary>
    private const double WholeFrom = 100;

    /// <summary>The level of each of an item's stocks. It is empty if the schedule does not reach that day.</summary>
    public static Dictionary<StockCell, double> Of(ItemInput item, LinePlan? plan, DateOnly day)
    {
        if (plan is null || day > plan.Until || plan.FindItem(item.Name) is not { } scheduled)
        {
            return [];
        }

        int minute = (day.DayNumber - plan.Start.DayNumber) * (int)TimeSpan.MinutesPerDay;
        var stocks = scheduled.Stocks.DistinctBy(stock => CellOf(item, stock.Kind, stock.Buyer));
        return stocks.ToDictionary(stock => CellOf(item, stock.Kind, stock.Buyer), stock => stock.LevelAt(minute));
    }

    /// <summary>The cell of the stock that an event adds to.</summary>
    public static StockCell DestinationOf(OpenEvent open)
    {
        var stock = open.Event.Kind switch
        {
            EventKind.Shipment => StockKind.Buyer,
            EventKind.MaterialOrder => StockKind.Material,
            _ => StockKind.Vendor,
        };
        return CellOf(open.Item, stock, open.Event.Buyer);
    }

    /// <summary>Corrects some levels for an event that the schedule counted on, and that has not happened.</summary>
    /// <param name="levels">The expected levels.</param>
    /// <param name="missed">The event.</param>
    /// <param name="outcome">Whether it is late or cancelled.</param>
    /// <param name="start">When the schedule starts. What began before then has had its input already.</param>
    public static void TakeBack(
        Dictionary<StockCell, double> levels,
        OpenEvent missed,
        OverdueOutcome outcome,
        DateTime start
    )
    {
        var firm = missed.Event;
        Add(DestinationOf(missed), -firm.Quantity);
        if (!(firm.Start >= start))
        {
            return;
        }

        // A shipment that is only late is on the road.
        if (firm.Kind == EventKind.Shipment && outcome == OverdueOutcome.Cancelled)
        {
            Add(CellOf(missed.Item, StockKind.Vendor, buyer: null), firm.Quantity);
        }
        else if (firm is { Kind: EventKind.Run, BatchKind: BatchKind.Remanufactured })
        {
            Add(CellOf(missed.Item, StockKind.Returns, buyer: null), firm.Quantity);
        }
        else if (firm.Kind == EventKind.Run)
        {
            Add(CellOf(missed.Item, StockKind.Material, buyer: null), firm.Quantity * missed.MaterialPerUnit);
        }

        void Add(StockCell cell, double units)
        {
            if (levels.TryGetValue(cell, out double level))
            {
                levels[cell] = level + units;
            }
        }
    }

    /// <summary>Only a buyer's stock can be negative, which means that demand waits.</summary>
    public static string TextOf(StockCell cell, double level)
    {
        if (cell.Column != Fields.BuyerStockOnHand.Name)
        {
            level = Math.Max(0, level);
        }

        double rounded =
            Math.Abs(level) >= WholeFrom
                ? Math.Round(level)
                : double.Parse(level.ToString("G4", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return CellText.Of(rounded);
    }

    public static StockCell CellOf(ItemInput item, StockKind stock, string? buyer)
    {
        var field = stock switch
        {
            StockKind.Buyer => Fields.BuyerStockOnHand,
            StockKind.Vendor => Fields.VendorStockOnHand,
            StockKind.Material => Fields.MaterialOnHand,
            _ => Fields.ReturnsOnHand,
        };
        return new(item.RowOf(field, buyer).Id, field.Name);
    }
}
