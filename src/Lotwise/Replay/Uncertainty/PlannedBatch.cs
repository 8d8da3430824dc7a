namespace Lotwise.Replay;

/// <summary>What stays the same about a batch of a plan, while its size changes from cycle to cycle.</summary>
/// <param name="Kind">Whether it is new or remanufactured.</param>
/// <param name="Buyer">Its buyer's place in the list.</param>
/// <param name="Share">Its share of what that buyer gets of its kind in a cycle.</param>
/// <param name="Speed">The units per time while the line makes it.</param>
/// <param name="SetupTime">The time of the setup before it, or 0.</param>
/// <param name="Pause">The idle time that the plan has before that setup, or 0.</param>
internal sealed record PlannedBatch(
    BatchKind Kind,
    int Buyer,
    double Share,
    double Speed,
    double SetupTime,
    double Pause
)
{
    /// <summary>The batches of a plan, in order.</summary>
    public static PlannedBatch[] AllOf(Scenario scenario, Plan plan)
    {
        int kinds = Enum.GetValues<BatchKind>().Length;
        int[,] counts = new int[scenario.AllBuyers.Count, kinds];
        foreach (var run in plan.Runs)
        {
            counts[run.BuyerIndex, (int)run.Kind] += run.Batches;
        }

        List<PlannedBatch> batches = [];
        double previousEnd = 0;
        foreach (var run in plan.Runs)
        {
            double share = 1.0 / counts[run.BuyerIndex, (int)run.Kind];
            double speed = scenario.SpeedOf(run.Kind);
            var batch = new PlannedBatch(run.Kind, run.BuyerIndex, share, speed, SetupTime: 0, Pause: 0);
            batches.Add(run.HasSetup ? batch.AfterSetup(scenario, gap: run.Start - previousEnd) : batch);
            batches.AddRange(Enumerable.Repeat(batch, run.Batches - 1));
            previousEnd = run.End;
        }

        return [.. batches];
    }

    /// <summary>This batch as the first of a run. What the setup leaves of the gap before the run is a pause.</summary>
    private PlannedBatch AfterSetup(Scenario scenario, double gap)
    {
        double setupTime = scenario.SetupTimeOf(Kind);
        return this with { SetupTime = setupTime, Pause = Math.Max(0, gap - setupTime) };
    }
}
