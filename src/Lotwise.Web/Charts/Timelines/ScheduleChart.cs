using Lotwise.Files.Writing.Schedules;
using Lotwise.Web.Charts.Plotly;

namespace Lotwise.Web.Charts.Timelines;

/// <summary>A schedule's runs above its buyers' stocks, by date.</summary>
internal sealed class ScheduleChart
{
    /// <summary>The chart of a longer schedule ends early.</summary>
    private const int MostEvents = 3000;

    private const int BuyerHeight = 190;

    private readonly Scenario scenario;
    private readonly Schedule schedule;
    private readonly DateTime start;
    private readonly DateTime end;

    private ScheduleChart(Scenario scenario, Schedule schedule)
    {
        this.scenario = scenario;
        this.schedule = schedule;
        start = schedule.Start.ToDateTime(TimeOnly.MinValue);
        end = EndOf(schedule);
    }

    private bool HasSeveralBuyers => schedule.Buyers.Count > 0;

    public static Chart Of(Scenario scenario, Schedule schedule) => new ScheduleChart(scenario, schedule).Build();

    private static DateTime EndOf(Schedule schedule)
    {
        if (schedule.Events.Count > MostEvents)
        {
            return schedule.Events[MostEvents].Start;
        }

        return schedule.Until.AddDays(1).ToDateTime(TimeOnly.MinValue);
    }

    /// <summary>plotly.js shows milliseconds since 1970 as a date without a time zone.</summary>
    private static long Milliseconds(DateTime moment) => (long)(moment - DateTime.UnixEpoch).TotalMilliseconds;

    private static RunBar BarOf(ScheduledEvent run)
    {
        long from = Milliseconds(run.Start);
        string hoverText = $"{run.Task()}<br>{EventWords.Moment(run.Start)}<br>{run.Ending()}";
        return new RunBar(run.BatchKind ?? BatchKind.New, from, Milliseconds(run.End) - from, hoverText);
    }

    private Chart Build()
    {
        var panels = new Panels();
        var timeline = new TimelinePanels(panels, timeTemplate: "%{x|%a %Y-%m-%d %H:%M}");
        timeline.AddRuns(Shown(EventKind.Run).Select(BarOf));
        timeline.AddBuyers([.. schedule.Stocks.Zip(scenario.AllBuyers, CurveOf)], BuyerHeight, HasSeveralBuyers);

        string whose = HasSeveralBuyers ? "buyers'" : "buyer's";
        long[] range = [Milliseconds(start), Milliseconds(end)];
        return panels.ToChart($"The line and the {whose} stock. Below 0, demand waits", "Date", range, "date");
    }

    private IEnumerable<ScheduledEvent> Shown(EventKind kind) =>
        schedule.Events.Take(MostEvents).Where(entry => entry.Kind == kind);

    /// <summary>A buyer's stock falls steadily with its demand, and jumps when a shipment arrives.</summary>
    private StockCurve CurveOf(ScheduledBuyer stock, Buyer buyer)
    {
        string? name = HasSeveralBuyers ? buyer.Name : null;
        var shipments = Shown(EventKind.Shipment).Where(shipment => shipment.End < end && shipment.Buyer == name);
        double supplied = stock.StockOnHand;
        List<object> times = [];
        List<double> levels = [];

        AddCorner(start);
        foreach (var shipment in shipments)
        {
            AddCorner(shipment.End);
            supplied += shipment.Quantity;
            AddCorner(shipment.End);
        }

        AddCorner(end);
        return new StockCurve(ChartText.AtBuyer(name), times, levels);

        void AddCorner(DateTime moment)
        {
            double demanded = buyer.Demand * (moment - start).TotalDays / scenario.TimeUnit.Days();
            times.Add(Milliseconds(moment));
            levels.Add(supplied - demanded);
        }
    }
}
