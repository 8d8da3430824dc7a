using Lotwise.Files.Writing.Schedules;
using Lotwise.Model;
using Lotwise.Web.Charts.Plotly;
using Lotwise.Web.Charts.Timelines;

namespace Lotwise.Web.Charts.Schedules;

/// <summary>An item's stocks by date: those of its buyers against their limits, and then those of the vendor.</summary>
internal sealed class ItemStockChart
{
    // All sizes are in pixels.
    private const int BuyerHeight = 84;
    private const int VendorHeight = 34;

    /// <summary>A maximum above this many times the highest stock gets no line. It would flatten the curve.</summary>
    private const int FarthestMaximum = 4;

    private readonly ScheduledItem item;
    private readonly Schedule schedule;
    private readonly DateAxis axis;
    private readonly Panels panels;
    private readonly TimelinePanels timeline;

    private ItemStockChart(ScheduledItem item, DateAxis axis)
    {
        this.item = item;
        this.axis = axis;
        schedule = item.Schedule;
        panels = axis.CreatePanels();
        timeline = new TimelinePanels(panels, DateAxis.HoverTemplate);
    }

    /// <summary>Null if the item has no stocks, as it has no schedule.</summary>
    public static Chart? Of(ScheduledItem item, DateAxis axis, string title) =>
        item.Schedule.History is { } history ? new ItemStockChart(item, axis).Build(history, title) : null;

    /// <summary>The largest number on any of its vertical axes, or a little more.</summary>
    public static double LargestLevel(ScheduledItem item)
    {
        if (item.Schedule.History is not { } history)
        {
            return 0;
        }

        IReadOnlyList<DatedStock>[] curves = [.. history.Buyers, history.Vendor, history.Material, history.Returns];
        var levels = curves.SelectMany(curve => curve).Select(corner => Math.Abs(corner.Level));
        return FarthestMaximum * levels.DefaultIfEmpty().Max();
    }

    private Chart Build(StockHistory history, string title)
    {
        AddBuyers(history);
        AddAtVendor("At the vendor", history.Vendor, Palette.Sky);
        AddAtVendor("Material", history.Material, Palette.Pink);
        AddAtVendor("Returns", history.Returns, Palette.Orange);
        return axis.ToChart(panels, title);
    }

    private void AddBuyers(StockHistory history)
    {
        List<StockCurve> curves = [];
        foreach (var (buyer, corners) in history.Buyers.Index())
        {
            curves.Add(CurveOf(ChartText.AtBuyer(NameOf(buyer)), corners) with { Remark = DescribeLimits(buyer) });
        }

        var holidays = ClosedTime.HolidaysOf(item.Line.Calendar, axis);
        var axes = timeline.AddBuyers(curves, BuyerHeight, areNamed: schedule.Buyers.Count > 0);
        foreach (var (buyer, yaxis) in axes.Index())
        {
            AddLimits(buyer, yaxis);
            var shortages = schedule.Shortages.Where(shortage => shortage.Buyer == NameOf(buyer));
            var periods = shortages.Select(shortage => new TimePeriod(shortage.Start, shortage.End));
            panels.Guides.AddRange(Bands.Shapes(periods, yaxis, Bands.ProblemColor));
            panels.Guides.AddRange(Bands.Shapes(holidays, yaxis, Bands.ClosedColor));
        }
    }

    /// <summary>The only buyer of an item has no name.</summary>
    private string? NameOf(int buyer) => schedule.Buyers.ElementAtOrDefault(buyer)?.Name;

    private double MinimumOf(int buyer) => schedule.AllBuyers[buyer].RequiredStock;

    private double? MaximumOf(int buyer) => item.Scenario.AllBuyers[buyer].MaxBuyerStock;

    private string DescribeLimits(int buyer)
    {
        string minimum = MinimumOf(buyer) > 0 ? $", min {Words.Rounded(MinimumOf(buyer))}" : "";
        return MaximumOf(buyer) is { } maximum ? $"{minimum}, max {Words.Rounded(maximum)}" : minimum;
    }

    private void AddLimits(int buyer, string yaxis)
    {
        if (MinimumOf(buyer) > 0)
        {
            panels.Guides.Add(LayoutParts.HorizontalLine(yaxis, MinimumOf(buyer)));
        }

        if (MaximumOf(buyer) is { } maximum && maximum <= FarthestMaximum * schedule.AllBuyers[buyer].MaximumStock)
        {
            panels.Guides.Add(LayoutParts.HorizontalLine(yaxis, maximum));
        }
    }

    /// <summary>A stock that is always empty gets no panel.</summary>
    private void AddAtVendor(string place, IReadOnlyList<DatedStock> corners, string color)
    {
        if (corners.Any(corner => corner.Level > 0))
        {
            timeline.AddStock(CurveOf(place, corners), color, VendorHeight);
        }
    }

    private StockCurve CurveOf(string place, IReadOnlyList<DatedStock> corners)
    {
        // The first corner past the axis's end gives the last stretch its slope.
        int count = 1 + corners.Count(corner => corner.Time <= axis.End);
        var shown = CurveThinning.Thin([.. corners.Take(count)], (DatedStock corner) => corner.Level);
        object[] times = [.. shown.Select(corner => DateAxis.Text(corner.Time))];
        return new StockCurve(place, times, [.. shown.Select(corner => corner.Level)]);
    }
}
