using Lotwise.Model;
using Lotwise.Numerics;

namespace Lotwise.Replay;

/// <summary>Gives a plan's decisions their times and quantities under a scenario.</summary>
internal static class Timeline
{
    private const int KindsOfBatch = 2;

    public static Plan LayOut(Scenario scenario, PlanOutline outline)
    {
        if (outline.RemanufacturedRate is null)
        {
            outline = outline with { RemanufacturedRate = scenario.RemanufacturedRate };
        }

        var runs = LayOutRuns(scenario, outline);
        return new(outline, runs, LayOutOrders(scenario, outline, runs));
    }

    private static Run[] LayOutRuns(Scenario scenario, PlanOutline outline)
    {
        // A buyer's batches of one kind share that buyer's units of the kind equally.
        Span<int> equalBatches = stackalloc int[KindsOfBatch * (scenario.Buyers?.Count ?? 1)];
        foreach (var part in outline.Runs)
        {
            equalBatches[BuyerAndKind(part)] += part.Batches;
        }

        var runs = new Run[outline.Runs.Length];
        RunningTotal time = default;
        for (int index = 0; index < runs.Length; index++)
        {
            var part = outline.Runs[index];
            bool hasSetup = index == 0 || part.Pause > 0 || part.Kind != runs[index - 1].Kind;
            if (hasSetup)
            {
                time.Add(Math.Max(part.Pause, scenario.SetupTimeOf(part.Kind)));
            }

            var buyer = scenario.Buyers?[part.BuyerIndex];
            double buyersShare = buyer?.Demand / scenario.Demand ?? 1;
            double unitsPerCycle = Output(scenario, outline, part.Kind) * buyersShare * outline.CycleTime;
            double batchSize = unitsPerCycle / equalBatches[BuyerAndKind(part)];
            runs[index] = new()
            {
                Kind = part.Kind,
                Start = time.Value,
                Batches = part.Batches,
                BatchSize = batchSize,
                BatchDuration = batchSize / scenario.SpeedOf(part.Kind),
                Buyer = buyer?.Name,
                BuyerIndex = part.BuyerIndex,
                HasSetup = hasSetup,
            };
            time.Add(part.Batches * runs[index].BatchDuration);
        }

        return runs;
    }

    private static int BuyerAndKind(RunOutline part) => (KindsOfBatch * part.BuyerIndex) + (int)part.Kind;

    /// <summary>The units of a kind that the plan makes per time.</summary>
    private static double Output(Scenario scenario, PlanOutline outline, BatchKind kind)
    {
        double remanufactured = outline.RemanufacturedRate ?? 0;
        return kind == BatchKind.New ? scenario.Demand - remanufactured : remanufactured;
    }

    private static MaterialOrder[] LayOutOrders(Scenario scenario, PlanOutline outline, Run[] runs)
    {
        // An order that lasts several cycles brings the material of each of them.
        double orderedPerUnit = (scenario.MaterialPerUnit ?? 1) * outline.CyclesPerMaterialOrder;
        if (outline.MaterialBefore.Length > 0)
        {
            return OrdersOfWholeBatches(runs, outline, orderedPerUnit);
        }

        double newUnits = Output(scenario, outline, BatchKind.New) * outline.CycleTime;
        return EqualOrders(runs, outline.MaterialOrders, newUnits * orderedPerUnit);
    }

    /// <summary>Orders of one size, evenly spaced over the time for which the line works.</summary>
    private static MaterialOrder[] EqualOrders(Run[] runs, int count, double material)
    {
        double start = runs[0].Start;
        double duration = runs[^1].End - start;
        var orders = new MaterialOrder[count];
        for (int order = 0; order < count; order++)
        {
            orders[order] = new() { Time = start + (duration * order / count), Quantity = material / count };
        }

        return orders;
    }

    /// <summary>
    /// Orders that arrive as given batches start. Each holds the material of the new batches from its own up to the
    /// next order's, so they are added up from the last batch backwards.
    /// </summary>
    private static MaterialOrder[] OrdersOfWholeBatches(Run[] runs, PlanOutline outline, double orderedPerUnit)
    {
        int[] arrivesBefore = outline.MaterialBefore;
        var orders = new MaterialOrder[arrivesBefore.Length];
        int order = orders.Length - 1;
        int batchNumber = outline.Batches(BatchKind.New) + outline.Batches(BatchKind.Remanufactured);
        RunningTotal units = default;
        for (int index = runs.Length - 1; index >= 0; index--)
        {
            var run = runs[index];
            double newUnitsPerBatch = run.Kind == BatchKind.New ? run.BatchSize : 0;
            for (int batch = run.Batches - 1; batch >= 0 && order >= 0; batch--)
            {
                units.Add(newUnitsPerBatch);
                if (batchNumber == arrivesBefore[order])
                {
                    orders[order] = new() { Time = run.StartOf(batch), Quantity = units.Value * orderedPerUnit };
                    order--;
                    units = default;
                }

                batchNumber--;
            }
        }

        return orders;
    }
}
