namespace Lotwise.Tests.Support;

/// <summary>Counts the stocks that a schedule leads to, as a planner would before planning again.</summary>
internal static class Stocktaking
{
    /// <summary>A drawn scenario with the stocks at the start of a day, before anything arrives or leaves.</summary>
    public static Scenario On(DateOnly day, Scenario scenario, Schedule schedule)
    {
        var time = day.ToDateTime(TimeOnly.MinValue);
        var history = schedule.History!;
        var buyers = scenario.Buyers!.Select(
            (buyer, index) => buyer with { BuyerStockOnHand = LevelAt(time, history.Buyers[index]) }
        );
        return scenario with
        {
            Buyers = [.. buyers],
            VendorStockOnHand = LevelAt(time, history.Vendor),
            MaterialOnHand = LevelAt(time, history.Material),
            ReturnsOnHand = LevelAt(time, history.Returns),
        };
    }

    private static double? LevelAt(DateTime time, IReadOnlyList<DatedStock> corners)
    {
        if (corners.Count == 0)
        {
            return null;
        }

        var after = corners.First(corner => corner.Time >= time);
        if (after.Time == time)
        {
            return after.Level;
        }

        var before = corners.Last(corner => corner.Time < time);
        double share = (time - before.Time) / (after.Time - before.Time);
        return before.Level + (share * (after.Level - before.Level));
    }
}
