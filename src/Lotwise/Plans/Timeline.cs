namespace Lotwise.Plans;

/// <summary>Gives a plan's decisions their times and quantities under a scenario.</summary>
internal static class Timeline
{
    public static Plan Lay(Scenario scenario, Outline outline)
    {
        double returns = scenario.Returns ?? 0;
        double newSize = (scenario.Demand - returns) * outline.CycleTime / outline.Batches(BatchKind.New);
        double remanufacturedSize = returns * outline.CycleTime / outline.Batches(BatchKind.Remanufactured);
        double newTime = newSize > 0 ? newSize / scenario.ProductionRate.GetValueOrDefault() : 0;
        double remanufacturedTime = remanufacturedSize > 0 ? remanufacturedSize / scenario.RemanufacturingRate.GetValueOrDefault() : 0;

        // Starts come from counts, not from the previous run's end, so that rounding does not build up.
        var runs = new Run[outline.Runs.Length];
        double made = 0, remanufactured = 0, paused = 0;
        for (int index = 0; index < runs.Length; index++)
        {
            var (kind, batches, pause) = outline.Runs[index];
            bool isNew = kind == BatchKind.New;
            paused += pause;
            runs[index] = new()
            {
                Kind = kind,
                Start = (made * newTime) + (remanufactured * remanufacturedTime) + paused,
                Batches = batches,
                BatchSize = isNew ? newSize : remanufacturedSize,
                BatchDuration = isNew ? newTime : remanufacturedTime,
            };
            (made, remanufactured) = isNew ? (made + batches, remanufactured) : (made, remanufactured + batches);
        }

        double perUnit = (scenario.MaterialPerUnit ?? 1) * outline.CyclesPerMaterialOrder;
        var orders = outline.MaterialBefore.Length == 0 ? Spread(runs[0], outline, perUnit) : WholeBatches(runs, outline, perUnit);
        return new(outline, runs, orders);
    }

    private static MaterialOrder[] Spread(Run run, Outline outline, double perUnit)
    {
        var orders = new MaterialOrder[outline.MaterialOrders];
        for (int order = 0; order < orders.Length; order++)
        {
            orders[order] = new()
            {
                Time = run.Start + ((run.End - run.Start) * order / orders.Length),
                Quantity = run.BatchSize * run.Batches * perUnit / orders.Length,
            };
        }

        return orders;
    }

    /// <summary>Each order holds the new batches from its own up to the next order's.</summary>
    private static MaterialOrder[] WholeBatches(Run[] runs, Outline outline, double perUnit)
    {
        int[] before = outline.MaterialBefore;
        var orders = new MaterialOrder[before.Length];
        int order = before.Length - 1, covered = 0;
        int number = outline.Batches(BatchKind.New) + outline.Batches(BatchKind.Remanufactured);
        for (int index = runs.Length - 1; index >= 0; index--)
        {
            var run = runs[index];
            for (int batch = run.Batches - 1; batch >= 0 && order >= 0; batch--, number--)
            {
                covered += run.Kind == BatchKind.New ? 1 : 0;
                if (number == before[order])
                {
                    orders[order--] = new() { Time = run.StartOf(batch), Quantity = run.BatchSize * covered * perUnit };
                    covered = 0;
                }
            }
        }

        return orders;
    }
}
