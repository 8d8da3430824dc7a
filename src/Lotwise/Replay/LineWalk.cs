using Lotwise.Model;
using Lotwise.Numerics;

namespace Lotwise.Replay;

/// <summary>
/// The replay of the line: its setups, the finished stock at the vendor, and the stock of returns. Its events are the
/// ends of batches.
/// </summary>
/// <remarks>Levels come from totals so far, not from adding up changes, so that rounding does not build up.</remarks>
internal struct LineWalk
{
    private readonly Scenario scenario;
    private readonly double cycleTime;
    private readonly double remanufacturedRate;
    private readonly List<StockPoint>? vendorTrace;
    private StockCurve vendor;
    private StockCurve returns;
    private RunningTotal remanufactured;
    private RunningTotal busyTime;
    private BatchKind? setUpFor;

    private LineWalk(Scenario scenario, Plan plan, StockTraces? traces)
    {
        this.scenario = scenario;
        cycleTime = plan.CycleTime;
        remanufacturedRate = plan.Outline.RemanufacturedRate ?? 0;
        vendorTrace = traces?.Vendor;
        vendor = new(trace: null);
        returns = new(traces?.Returns);
    }

    /// <summary>The finished stock at the vendor, with the line's idle time moved to the end of the cycle.</summary>
    public readonly StockCurve Vendor => vendor;

    /// <summary>The returns that wait to be remanufactured.</summary>
    public readonly StockCurve Returns => returns;

    /// <summary>The time for which the line makes something.</summary>
    public readonly double BusyTime => busyTime.Value;

    /// <summary>When the last run ends.</summary>
    public double FreeFrom { get; private set; }

    /// <summary>The batches, each of which is shipped as it is finished.</summary>
    public int Shipments { get; private set; }

    public int Setups { get; private set; }

    /// <summary>What the setups of one cycle cost.</summary>
    public double SetupCost { get; private set; }

    /// <summary>The first way in which the line cannot follow the plan, or null.</summary>
    public Phrase? Fault { get; private set; }

    public static LineWalk Through(Scenario scenario, Plan plan, StockTraces? traces)
    {
        var walk = new LineWalk(scenario, plan, traces);
        foreach (ref readonly var run in plan.RunSpan)
        {
            walk.SetUp(run);
            walk.Make(run);
        }

        walk.EndCycle();
        return walk;
    }

    private void SetUp(in Run run)
    {
        Fault ??= FaultBefore(run);
        if (run.HasSetup)
        {
            Setups++;
            SetupCost += scenario.SetupCostOf(run.Kind);
        }

        setUpFor = run.Kind;
    }

    private readonly Phrase? FaultBefore(in Run run)
    {
        double pause = run.Start - FreeFrom;
        double tolerance = Replayer.Tolerance * cycleTime;
        if (pause < -tolerance)
        {
            return $"two of its runs overlap";
        }

        if (run.HasSetup && pause < scenario.SetupTimeOf(run.Kind) - tolerance)
        {
            return $"it leaves no time for a setup";
        }

        bool needsSetup = pause > tolerance || setUpFor != run.Kind;
        if (needsSetup && !run.HasSetup)
        {
            return $"it skips a setup";
        }

        return null;
    }

    private void Make(in Run run)
    {
        bool usesReturns = run.Kind == BatchKind.Remanufactured;
        double returnsPerBatch = usesReturns ? run.BatchSize : 0;
        double busyBefore = busyTime.Value;
        returns.MoveTo(run.Start, ReturnsLeftAt(run.Start));
        for (int batch = 1; batch <= run.Batches; batch++)
        {
            double end = run.StartOf(batch);
            returns.MoveTo(end, ReturnsLeftAt(end) - (batch * returnsPerBatch));

            // The vendor's curve runs on the time that the line has worked: it is empty whenever the line stands.
            vendor.MoveTo(busyBefore + (batch * run.BatchDuration), run.BatchSize);
            vendor.JumpTo(0);
            vendorTrace?.AddRange(new(run.StartOf(batch - 1), 0), new(end, run.BatchSize), new(end, 0));
        }

        if (usesReturns)
        {
            remanufactured.Add(run.Batches * run.BatchSize);
        }

        busyTime.Add(run.Batches * run.BatchDuration);
        Shipments += run.Batches;
        FreeFrom = run.End;
    }

    private void EndCycle()
    {
        vendor.MoveTo(cycleTime, 0);
        vendorTrace?.Add(new(cycleTime, 0));
        returns.MoveTo(cycleTime, ReturnsLeftAt(cycleTime));
    }

    /// <summary>The returns that have come in by a time, less those that the runs walked so far have used.</summary>
    private readonly double ReturnsLeftAt(double time) => (remanufacturedRate * time) - remanufactured.Value;
}
