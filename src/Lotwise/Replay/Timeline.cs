using Lotwise.Model;
using Lotwise.Numerics;

namespace Lotwise.Replay;

/// <summary>Gives a plan's decisions their times and quantities under a scenario.</summary>
internal static class Timeline
{
    public static Plan LayOut(Scenario scenario, PlanOutline outline)
    {
        outline = outline.RemanufacturedRate is null
            ? outline with
            {
                RemanufacturedRate = scenario.RemanufacturedRate,
            }
            : outline;
        double returns = outline.RemanufacturedRate ?? 0;
        Span<int> counts = stackalloc int[2 * (scenario.Buyers?.Count ?? 1)];
        foreach (var run in outline.Runs)
        {
            counts[(2 * run.Buyer) + (int)run.Kind] += run.Batches;
        }

        var runs = new Run[outline.Runs.Length];
        RunningTotal time = default;
        for (int index = 0; index < runs.Length; index++)
        {
            var (kind, batches, pause, to) = outline.Runs[index];
            var buyer = scenario.Buyers?[to];
            bool isNew = kind == BatchKind.New,
                hasSetup = index == 0 || pause > 0 || kind != runs[index - 1].Kind;
            double size =
                (isNew ? scenario.Demand - returns : returns)
                * (buyer?.Demand / scenario.Demand ?? 1)
                * outline.CycleTime
                / counts[(2 * to) + (int)kind];
            time.Add(hasSetup ? Math.Max(pause, scenario.SetupTimeOf(kind)) : 0);
            runs[index] = new()
            {
                Kind = kind,
                Start = time.Value,
                Batches = batches,
                BatchSize = size,
                BatchDuration =
                    size / (isNew ? scenario.ProductionRate : scenario.RemanufacturingRate).GetValueOrDefault(),
                Buyer = buyer?.Name,
                BuyerIndex = to,
                HasSetup = hasSetup,
            };
            time.Add(batches * runs[index].BatchDuration);
        }

        double perUnit = (scenario.MaterialPerUnit ?? 1) * outline.CyclesPerMaterialOrder;
        var orders =
            outline.MaterialBefore.Length == 0
                ? Spread(runs, outline, (scenario.Demand - returns) * outline.CycleTime * perUnit)
                : WholeBatches(runs, outline, perUnit);
        return new(outline, runs, orders);
    }

    private static MaterialOrder[] Spread(Run[] runs, PlanOutline outline, double units)
    {
        var orders = new MaterialOrder[outline.MaterialOrders];
        for (int order = 0; order < orders.Length; order++)
        {
            orders[order] = new()
            {
                Time = runs[0].Start + ((runs[^1].End - runs[0].Start) * order / orders.Length),
                Quantity = units / orders.Length,
            };
        }

        return orders;
    }

    /// <summary>Each order holds the new batches from its own up to the next order's.</summary>
    private static MaterialOrder[] WholeBatches(Run[] runs, PlanOutline outline, double perUnit)
    {
        int[] before = outline.MaterialBefore;
        var orders = new MaterialOrder[before.Length];
        int order = before.Length - 1;
        RunningTotal covered = default;
        int number = outline.Batches(BatchKind.New) + outline.Batches(BatchKind.Remanufactured);
        for (int index = runs.Length - 1; index >= 0; index--)
        {
            var run = runs[index];
            for (int batch = run.Batches - 1; batch >= 0 && order >= 0; batch--, number--)
            {
                covered.Add(run.Kind == BatchKind.New ? run.BatchSize : 0);
                if (number == before[order])
                {
                    orders[order--] = new() { Time = run.StartOf(batch), Quantity = covered.Value * perUnit };
                    covered = default;
                }
            }
        }

        return orders;
    }
}
