using Lotwise.Model;

namespace Lotwise.Files.Writing;

/// <summary>The tables of an <see cref="Advice"/> that say what happens in a cycle.</summary>
internal static class CycleTables
{
    /// <summary>A table with more rows than this below its header is cut short.</summary>
    private const int MostRows = 30;

    /// <summary>A gap between runs that is below this share of the cycle is rounding, and not idle time.</summary>
    private const double ShortestIdleShare = 1e-9;

    /// <summary>A time in the scenario's unit, as a number of days.</summary>
    public static string Days(Scenario scenario, double time) => Words.Rounded(time * scenario.TimeUnit.Days());

    /// <summary>A row for each setup, run and idle time.</summary>
    public static List<string[]> Steps(Scenario scenario, Plan plan)
    {
        string[] header = ["From day", "To", ""];
        List<string[]> rows = [header];
        double idleFrom = 0;
        foreach (var run in plan.Runs)
        {
            double setupTime = run.HasSetup ? scenario.SetupTimeOf(run.Kind) : 0;
            double setupStart = run.Start - setupTime;
            AddIdleTime(idleFrom, setupStart);
            if (setupTime > 0)
            {
                AddStep(Math.Max(0, setupStart), run.Start, "Set up the line");
            }

            AddStep(run.Start, run.End, Describe(scenario, run));
            idleFrom = run.End;
        }

        AddIdleTime(idleFrom, plan.CycleTime);
        return Shortened(rows);

        void AddStep(double start, double end, string task) =>
            rows.Add([Days(scenario, start), Days(scenario, end), task]);

        void AddIdleTime(double start, double end)
        {
            if (end - start > ShortestIdleShare * plan.CycleTime)
            {
                AddStep(start, end, "Leave the line idle");
            }
        }
    }

    /// <summary>A row for each material order.</summary>
    /// <param name="scenario">The chain.</param>
    /// <param name="plan">Its plan.</param>
    /// <param name="materialBefore">The batch before which each order arrives. Empty if they do not line up.</param>
    public static List<string[]> Orders(Scenario scenario, Plan plan, IReadOnlyList<int> materialBefore)
    {
        string[] header = ["On day", "Units", ""];
        List<string[]> rows = [header];

        // There may be a million orders. One more than fits is enough to show that the table must be cut short.
        int count = Math.Min(plan.MaterialOrders.Count, MostRows + 1);
        for (int index = 0; index < count; index++)
        {
            var order = plan.MaterialOrders[index];
            string batch = materialBefore.Count > 0 ? $"before batch {materialBefore[index]}" : "";
            rows.Add([Days(scenario, order.Time), Words.Rounded(order.Quantity), batch]);
        }

        return Shortened(rows);
    }

    /// <summary>A row for each of several buyers.</summary>
    public static List<string[]> Buyers(IReadOnlyList<BuyerShare> buyers)
    {
        if (buyers.Count == 0)
        {
            return [];
        }

        string[] header = ["Buyer", "Deliveries", "Start with", "Minimum", "Maximum", "It pays"];
        return [header, .. buyers.Select(BuyerRow)];
    }

    private static string Describe(Scenario scenario, Run run)
    {
        string verb = run.Kind == BatchKind.New ? "Make" : "Remanufacture";
        string task = $"{verb} {Words.Count(run.Batches, "batch", "batches")} of {Words.Rounded(run.BatchSize)} units";
        if (run.Buyer is not null)
        {
            task += $" for {Display.Buyer(run.Buyer)}";
        }

        if (run.Batches > 1)
        {
            task += $", one every {Days(scenario, run.BatchDuration)} days";
        }

        return task;
    }

    private static string[] BuyerRow(BuyerShare buyer) =>
        [
            Display.Buyer(buyer.Name),
            Deliveries(buyer),
            Words.Rounded(buyer.OpeningStock),
            Words.Rounded(buyer.MinimumStock),
            Words.Rounded(buyer.MaximumStock),
            Words.Money(buyer.Cost),
        ];

    /// <summary>A buyer's new and remanufactured batches, such as "3 x 120 + 2 x 80".</summary>
    private static string Deliveries(BuyerShare buyer)
    {
        List<string> kinds = [];
        if (buyer.NewBatches > 0)
        {
            kinds.Add(Batches(buyer.NewBatches, buyer.NewBatchSize));
        }

        if (buyer.RemanufacturedBatches > 0)
        {
            kinds.Add(Batches(buyer.RemanufacturedBatches, buyer.RemanufacturedBatchSize));
        }

        return string.Join(" + ", kinds);
    }

    private static string Batches(int count, double size) => $"{Words.Count(count)} x {Words.Rounded(size)}";

    private static List<string[]> Shortened(List<string[]> rows)
    {
        int belowHeader = rows.Count - 1;
        if (belowHeader <= MostRows)
        {
            return rows;
        }

        return [.. rows.Take(MostRows), ["...", "", "The result as JSON has the rest"]];
    }
}
