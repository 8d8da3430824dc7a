using Lotwise.Searches.LineSchedule;

namespace Lotwise.Planning.Schedules;

/// <summary>Makes sure that each fixed run of an item can have its material or its returns in time.</summary>
internal static class FirmRunSupply
{
    /// <summary>The item, with more stock if it lacks only a rounding, or a stock that was left blank.</summary>
    /// <exception cref="RefusedItemException">A run lacks more than that.</exception>
    public static LineItem Ensure(LineItem item, LineFrame frame)
    {
        if (Unsupplied(item, frame) is not { } run)
        {
            return item;
        }

        var stocks = item.Stocks;
        double ofFirmRuns = item.Sources.Where(each => each.Run.Kind != BatchKind.New).Sum(each => each.Run.Units);
        double ifBlank = Math.Max(stocks.Returns, Math.Ceiling(ofFirmRuns));
        double returns = item.Scenario.ReturnsOnHand is null ? ifBlank : stocks.Returns + 1;
        var moreMaterial = stocks with { Material = stocks.Material + (item.Scenario.MaterialPerUnit ?? 1) };
        var moreReturns = stocks with { Returns = returns };
        var moreOfBoth = moreMaterial with { Returns = returns };
        StartingStocks[] attempts = [moreMaterial, moreReturns, moreOfBoth];
        var supplied = attempts.Select(attempt => item with { Stocks = attempt }).FirstOrDefault(IsSupplied);
        return supplied ?? throw new RefusedItemException(FirmDiagnostics.RunLacksInput(run));

        bool IsSupplied(LineItem attempt) => Unsupplied(attempt, frame) is null;
    }

    private static ScheduledEvent? Unsupplied(LineItem item, LineFrame frame)
    {
        if (item.Sources.Count == 0)
        {
            return null;
        }

        var problem = new ItemProblemBuilder(item, frame, new([item])).Build(index: 0);
        var run = FirstSchedule.UnsuppliedFirmRun(problem);
        return item.Sources.FirstOrDefault(source => source.Run == run)?.Event;
    }
}
