using Lotwise.Model;
using Lotwise.Searches.LineSchedule;

namespace Lotwise.Planning.Schedules;

/// <summary>What a schedule takes from an item's cycle: its policy, and a pattern of runs to start from.</summary>
internal sealed record IdealCycle
{
    /// <summary>An item that has too much demand for any cycle starts from runs this many days apart.</summary>
    private const double DaysWithoutPlan = 28;
    private const int BatchesWithoutPlan = 4;

    /// <summary>The cycle's figures, or why the item has none.</summary>
    public required Result Result { get; init; }

    public required IReadOnlyList<CycleRun> Runs { get; init; }

    /// <summary>Its length in calendar days.</summary>
    public required double Days { get; init; }

    public int CyclesPerMaterialOrder { get; init; } = 1;

    /// <summary>For each buyer, the larger of its agreed minimum and its safety stock.</summary>
    public required IReadOnlyList<double> RequiredStocks { get; init; }

    /// <summary>Each buyer's stock as the cycle starts, with its required stock.</summary>
    public required IReadOnlyList<double> OpeningStocks { get; init; }

    /// <summary>The stock of returns as the cycle starts.</summary>
    public double OpeningReturns { get; init; }

    /// <summary>The part of the returns that is kept. The rest is disposed of as it arrives.</summary>
    public required double KeptShareOfReturns { get; init; }

    /// <inheritdoc cref="ItemProblem.TypicalRunCost"/>
    public required double TypicalRunCost { get; init; }

    /// <summary>The cycle of a result, or null if the item cannot be scheduled.</summary>
    public static IdealCycle? Of(Scenario scenario, Result result)
    {
        if (result.HasPlan)
        {
            return OfPlan(scenario, result, result.Plan);
        }

        return Requirements.LacksOnlyCapacity(scenario) ? OfOverloaded(scenario, result) : null;
    }

    private static IdealCycle OfPlan(Scenario scenario, Result result, Plan plan)
    {
        var buyers = scenario.AllBuyers;
        var runs = RunsOf(plan, buyers.Count);
        var stocks = result.Stocks!;
        return new()
        {
            Result = result,
            Runs = runs,
            Days = plan.CycleTime * scenario.TimeUnit.Days(),
            CyclesPerMaterialOrder = Math.Max(1, plan.CyclesPerMaterialOrder),
            RequiredStocks = RequiredStocksOf(scenario, result),
            OpeningStocks = scenario.Buyers is null
                ? [stocks.BuyerOpening]
                : [.. result.Buyers.Select(buyer => buyer.OpeningStock)],
            OpeningReturns = stocks.ReturnsOpening,
            KeptShareOfReturns = KeptShareOf(scenario, result.RemanufacturedRate),
            TypicalRunCost = AboveZero(CostOfLots(scenario, result) * plan.CycleTime / runs.Count),
        };
    }

    private static IdealCycle OfOverloaded(Scenario scenario, Result result)
    {
        var buyers = scenario.AllBuyers;
        double time = DaysWithoutPlan / scenario.TimeUnit.Days();
        var kinds = Enum.GetValues<BatchKind>().Where(kind => scenario.OutputOf(kind) > 0).ToList();
        double setupCost = kinds.Average(scenario.SetupCostOf);
        double shipmentCost = BatchesWithoutPlan * buyers.Sum(buyer => buyer.ShipmentCost ?? 0);
        double[] minimums = [.. buyers.Select(buyer => buyer.MinBuyerStock ?? 0)];
        var openingStocks = buyers.Zip(minimums, (buyer, least) => least + (buyer.Demand * time / BatchesWithoutPlan));
        return new()
        {
            Result = result,
            Runs = kinds.ConvertAll(RunOf),
            Days = DaysWithoutPlan,
            RequiredStocks = minimums,
            OpeningStocks = [.. openingStocks],
            KeptShareOfReturns = KeptShareOf(scenario, scenario.RemanufacturedRate),
            TypicalRunCost = AboveZero(2 * (setupCost + shipmentCost)),
        };

        CycleRun RunOf(BatchKind kind)
        {
            double share = scenario.OutputOf(kind) / scenario.Demand;
            double[] units = [.. buyers.Select(buyer => share * buyer.Demand * time)];
            return new(kind, units, [.. buyers.Select(_ => BatchesWithoutPlan)], MaterialOrders: 1);
        }
    }

    /// <summary>The cycle's cost without that of the stock which buyers hold whatever the lots are.</summary>
    private static double CostOfLots(Scenario scenario, Result result)
    {
        double ofRequiredStocks = 0;
        foreach (var (buyer, required) in scenario.AllBuyers.Zip(RequiredStocksOf(scenario, result)))
        {
            ofRequiredStocks += required * (buyer.BuyerHoldingCost ?? 0);
        }

        return result.Cost - ofRequiredStocks;
    }

    private static double[] RequiredStocksOf(Scenario scenario, Result result)
    {
        return [.. scenario.AllBuyers.Select(RequiredStockOf)];

        double RequiredStockOf(Buyer buyer, int index) =>
            Math.Max(buyer.MinBuyerStock ?? 0, result.SafetyStockOf(index));
    }

    private static double AboveZero(double cost) => Math.Max(cost, SizeLimits.SmallestAmount);

    private static double KeptShareOf(Scenario scenario, double remanufacturedRate)
    {
        if (scenario.Returns is > 0 and { } returns)
        {
            return Math.Min(1, remanufacturedRate / returns);
        }

        double usableShare = scenario.UsableReturnsShare ?? 1;
        return scenario.FixRemanufacturedRate == 0 ? 0 : usableShare;
    }

    /// <summary>Joins the parts of each run, and gives it the orders that arrive before it ends.</summary>
    private static List<CycleRun> RunsOf(Plan plan, int buyers)
    {
        List<CycleRun> runs = [];
        int ordersTaken = 0;
        foreach (var part in plan.Runs)
        {
            if (part.HasSetup || runs.Count == 0)
            {
                runs.Add(new(part.Kind, new double[buyers], new int[buyers], MaterialOrders: 0));
            }

            var run = runs[^1];
            run.Units[part.BuyerIndex] += part.Batches * part.BatchSize;
            run.Batches[part.BuyerIndex] += part.Batches;
            if (part.Kind == BatchKind.New)
            {
                double lastBatchIsUnderWay = part.End - (part.BatchDuration / 2);
                int arrived = plan.MaterialOrders.Count(order => order.Time < lastBatchIsUnderWay);
                int orders = plan.MaterialOrders.Count == 0 ? 1 : run.MaterialOrders + arrived - ordersTaken;
                runs[^1] = run with { MaterialOrders = orders };
                ordersTaken = arrived;
            }
        }

        return runs;
    }
}
