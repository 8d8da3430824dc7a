using Lotwise.Files.Writing.Schedules;

namespace Lotwise.Web.Charts;

/// <summary>A schedule's runs above the buyer's stock, by date.</summary>
internal static class ScheduleChart
{
    private const int MostEvents = 3000;

    public static Chart Of(Scenario scenario, Schedule schedule)
    {
        DateTime start = schedule.Start.ToDateTime(default),
            end = schedule.Events.Count > MostEvents
                ? schedule.Events[MostEvents].Start
                : schedule.Until.AddDays(1).ToDateTime(default);
        var events = schedule.Events.Take(MostEvents).ToLookup(entry => entry.Kind);
        var panels = new Panels();
        panels.AddLine(
            events[EventKind.Run]
                .Select(run =>
                    (
                        run.BatchKind ?? default,
                        (object)Time(run.Start),
                        (double)(Time(run.End) - Time(run.Start)),
                        $"{run.Task()}<br>{EventWords.Moment(run.Start)}<br>{run.Ending()}"
                    )
                )
        );

        panels.AddBuyers([.. schedule.Stocks.Zip(scenario.AllBuyers, Curve)], 190, "%{x|%a %Y-%m-%d %H:%M}");
        return panels.ToChart(
            $"The line and the {(schedule.Buyers.Count > 0 ? "buyers'" : "buyer's")} stock. Below 0, demand waits",
            "Date",
            new[] { Time(start), Time(end) },
            "date"
        );

        (string?, string, IEnumerable<object>, IEnumerable<double>) Curve(ScheduledBuyer stock, Buyer buyer)
        {
            var (supplied, name) = (stock.StockOnHand, schedule.Buyers.Count > 0 ? buyer.Name : null);
            List<(long Time, double Level)> corners = [At(start)];
            foreach (
                var shipment in events[EventKind.Shipment]
                    .Where(shipment => shipment.End < end && shipment.Buyer == name)
            )
            {
                corners.Add(At(shipment.End));
                supplied += shipment.Quantity;
                corners.Add(At(shipment.End));
            }

            corners.Add(At(end));
            return (name, "", corners.Select(corner => (object)corner.Time), corners.Select(corner => corner.Level));

            (long, double) At(DateTime moment) =>
                (Time(moment), supplied - (buyer.Demand * (moment - start).TotalDays / scenario.TimeUnit.Days()));
        }
    }

    /// <summary>plotly.js shows milliseconds since 1970 without a time zone.</summary>
    private static long Time(DateTime moment) => (long)(moment - DateTime.UnixEpoch).TotalMilliseconds;
}
