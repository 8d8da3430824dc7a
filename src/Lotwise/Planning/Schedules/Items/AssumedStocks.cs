using Lotwise.Model;
using Lotwise.Searches.LineSchedule;

namespace Lotwise.Planning.Schedules;

/// <summary>Fills in the stocks that were left blank with what the start of a schedule needs.</summary>
internal static class AssumedStocks
{
    /// <summary>Lateness within a cycle, or within these days, is put down to too low an assumed stock.</summary>
    private const double DaysOfStart = 14;

    /// <summary>
    /// Gives all items their stocks. Those with a blank one are taken to have their turns on the line one after the
    /// other, the shortest cycle first, and each has enough until its first delivery.
    /// </summary>
    public static List<LineItem> Fill(IReadOnlyList<LineItem> items, LineFrame frame)
    {
        var filled = new Dictionary<int, LineItem>();
        long lineIsFree = items.SelectMany(item => item.Sources).Where(IsUnderWay).Sum(source => source.Run.Duration);
        foreach (var item in items.OrderBy(item => item.Cycle.Days))
        {
            long turn = Math.Max(lineIsFree, FirstMaterial(item, frame));
            var atBuyers = item.Buyers.Select(
                (buyer, index) => buyer.BuyerStockOnHand ?? Until(turn, item, index, frame)
            );
            var stocks = item.Stocks with
            {
                Buyers = [.. atBuyers],
                Returns = item.Scenario.ReturnsOnHand ?? Minutes.Up(item.Cycle.OpeningReturns),
                Material = item.Scenario.MaterialOnHand,
            };
            filled[item.Place] = item with { Stocks = stocks };
            if (HasBlankBuyerStock(item))
            {
                lineIsFree += MinutesOfFirstRun(item, frame);
            }
        }

        return [.. items.Select(item => filled[item.Place])];

        static bool IsUnderWay(FixedSource source) => source.Run.Start == 0;
    }

    public static bool HasBlankBuyerStock(LineItem item) => item.Buyers.Any(buyer => buyer.BuyerStockOnHand is null);

    /// <summary>The item with more of each assumed stock that runs short at the start, or null if none does.</summary>
    public static LineItem? Raise(LineItem item, ItemRuns runs, RunPricer pricer)
    {
        double startIsOver = Math.Max(item.Cycle.Days, DaysOfStart) * Minutes.PerDay;
        double[] stocks = [.. item.Stocks.Buyers];
        foreach (var run in runs.Current)
        {
            foreach (var batch in run.Batches)
            {
                var given = item.Buyers[batch.Buyer];
                long arrival = pricer.TripOf(run, batch).Arrival;
                if (given.BuyerStockOnHand is null && batch.Due < startIsOver && arrival > batch.Due)
                {
                    var buyer = runs.Problem.Buyers[batch.Buyer];
                    double needed = buyer.Requirement.PeakBy(Math.Min(arrival, (long)(2 * startIsOver)));
                    double lacking = needed + buyer.RequiredStock - (batch.PacksBefore * buyer.Pack);
                    double enough = Storable(item.Stocks.Buyers[batch.Buyer] + lacking, given);
                    stocks[batch.Buyer] = Math.Max(stocks[batch.Buyer], enough);
                }
            }
        }

        var raised = item.Stocks with { Buyers = stocks };
        return stocks.SequenceEqual(item.Stocks.Buyers) ? null : item with { Stocks = raised };
    }

    /// <summary>The worked time from which the item has material, if it is known to have none now.</summary>
    private static long FirstMaterial(LineItem item, LineFrame frame)
    {
        if (!item.UsesMaterial || item.Scenario.MaterialOnHand != 0)
        {
            return 0;
        }

        return frame.Timeline.FirstMaterialOf(item.Scenario);
    }

    /// <summary>The minutes of work in the item's first run.</summary>
    private static long MinutesOfFirstRun(LineItem item, LineFrame frame)
    {
        var run = item.Cycle.Runs[0];
        double making = run.Units.Sum() / frame.Timeline.SpeedOf(item.Scenario, run.Kind);
        return frame.Timeline.SetupMinutesOf(item.Scenario, run.Kind) + Minutes.Up(making);
    }

    /// <summary>The stock that lasts until a buyer's first delivery, if the item's turn is at a worked time.</summary>
    private static double Until(long turn, LineItem item, int index, LineFrame frame)
    {
        var scenario = item.Scenario;
        var buyer = item.Buyers[index];
        var timeline = frame.Timeline;

        // In the cycle, the opening stock lasts just until the first batch is finished.
        double required = item.Cycle.RequiredStocks[index];
        double timeToFirstBatch = Math.Max(0, item.Cycle.OpeningStocks[index] - required) / buyer.Demand;
        double work = timeToFirstBatch * Timeline.MinutesPer(scenario.TimeUnit) * timeline.Calendar.WorkingShare;
        long setup = timeline.SetupMinutesOf(scenario, item.Cycle.Runs[0].Kind);
        long finished = turn + setup + Math.Max(1, Minutes.Up(work));

        long arrival = Routes.To(buyer, scenario.TimeUnit, timeline).NextTrip(frame.Clock.EndOf(finished)).Arrival;
        long end = Math.Min(arrival, frame.Horizon.PlannedEnd);
        var demand = ExpectedFlows.Demand(buyer, scenario.TimeUnit, timeline, end);
        return Storable(required + demand[^1].Closing, buyer);
    }

    /// <summary>A stock rounded up to whole units, or to smaller packs, and no more than the store holds.</summary>
    private static double Storable(double units, Buyer buyer)
    {
        double step = Math.Min(1, buyer.PackSize ?? 1);
        return Math.Min(Words.Tidy(Math.Ceiling(units / step) * step), buyer.MaxBuyerStock ?? double.PositiveInfinity);
    }
}
