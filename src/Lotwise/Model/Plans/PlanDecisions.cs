namespace Lotwise.Model;

/// <summary>
/// All that was decided in a plan, pauses included, as plain data. Save it in any form, such as JSON, and price it
/// later under any scenario. <see cref="Plan.ToDecisions"/> gives that of a plan.
/// </summary>
public sealed record PlanDecisions
{
    /// <summary>The length of the cycle.</summary>
    public required double CycleTime { get; init; }

    /// <summary>
    /// The runs in order. Neighbours with the same kind and buyer, and no pause between them, are joined.
    /// </summary>
    public required IReadOnlyList<RunOutline> Runs
    {
        get;
        init => field = Array.AsReadOnly(PlanOutline.Join(value));
    }

    /// <summary>The material orders in a cycle, or 0 without material.</summary>
    public int MaterialOrdersPerCycle { get; init; }

    /// <summary>The cycles that one material order lasts.</summary>
    public int CyclesPerMaterialOrder { get; init; } = 1;

    /// <summary>
    /// The batches, numbered from 1, at whose start material arrives. Empty if the orders are evenly spread over a
    /// single run of new batches.
    /// </summary>
    public IReadOnlyList<int> MaterialBefore { get; init; } = [];

    /// <summary>The names of the buyers, if there are several.</summary>
    public IReadOnlyList<string> Buyers { get; init; } = [];

    /// <summary>The unit of its times, if known. A scenario with another unit then refuses it.</summary>
    public TimeUnit? TimeUnit { get; init; }

    /// <summary>
    /// The units remanufactured per time, if known. It counts where a scenario leaves that to choose.
    /// </summary>
    public double? RemanufacturedRate { get; init; }

    /// <summary>The runs of a sequence of M and R, such as <c>RRRMMMM</c>. Any other text has none.</summary>
    public static IReadOnlyList<RunOutline> RunsOf(string sequence) =>
        SequenceField.IsSequence(sequence) ? PlanOutline.RunsOf(sequence) : [];

    /// <summary>The batches in order: M for new, R for remanufactured.</summary>
    public string Sequence() => PlanOutline.Spell([.. Runs]);

    /// <summary>How its parts contradict each other, or null if they do not.</summary>
    public Diagnostic? Check()
    {
        if ((PlanRules.CheckCycleTime(CycleTime) ?? CheckBatches()) is { } refusal)
        {
            return refusal;
        }

        var problem = ProblemOfRuns() ?? ProblemOfMaterial();
        return problem is null ? null : PlanRules.Inconsistent(problem);
    }

    internal static PlanDecisions Of(PlanOutline outline) =>
        new()
        {
            CycleTime = outline.CycleTime,
            Runs = outline.Runs,
            MaterialOrdersPerCycle = outline.MaterialOrders,
            CyclesPerMaterialOrder = outline.CyclesPerMaterialOrder,
            MaterialBefore = [.. outline.MaterialBefore],
            Buyers = [.. outline.Buyers],
            TimeUnit = outline.TimeUnit,
            RemanufacturedRate = outline.RemanufacturedRate,
        };

    internal PlanOutline ToOutline() =>
        new(CycleTime, [.. Runs], MaterialOrdersPerCycle, CyclesPerMaterialOrder, [.. MaterialBefore])
        {
            Buyers = [.. Buyers],
            TimeUnit = TimeUnit,
            RemanufacturedRate = RemanufacturedRate,
        };

    private static bool IsAmount(double value) => double.IsFinite(value) && value >= 0;

    private Diagnostic? CheckBatches()
    {
        if (Runs.Any(run => run.Batches < 1 || !Enum.IsDefined(run.Kind)))
        {
            return PlanRules.InvalidBatches();
        }

        return PlanRules.CheckBatches(Runs.Sum(run => (long)run.Batches));
    }

    private Phrase? ProblemOfRuns()
    {
        if (!Runs.All(run => IsAmount(run.Pause)) || !IsAmount(RemanufacturedRate ?? 0))
        {
            return $"its pauses and its remanufactured_rate must be numbers from 0 up.";
        }

        if (Runs.Any(run => run.BuyerIndex < 0 || run.BuyerIndex >= Math.Max(1, Buyers.Count)))
        {
            return $"each run must go to one of its buyers.";
        }

        return null;
    }

    private Phrase? ProblemOfMaterial()
    {
        if (MaterialOrdersPerCycle is < 0 or > SizeLimits.Count || CyclesPerMaterialOrder > SizeLimits.Count)
        {
            return $"its counts must be whole numbers up to {Words.Count(SizeLimits.Count)}.";
        }

        bool spansCycles = CyclesPerMaterialOrder > 1 && MaterialOrdering.MaySpanCycles(MaterialOrdersPerCycle);
        if (CyclesPerMaterialOrder != 1 && !spansCycles)
        {
            return $"cycles_per_material_order must be 1, or more with one order per cycle.";
        }

        if (MaterialBefore.Count == 0)
        {
            return ProblemOfSpreadOrders();
        }

        if (MaterialOrdersPerCycle != MaterialBefore.Count)
        {
            return $"material_orders_per_cycle and material_before disagree. Correct or remove one.";
        }

        bool areBatchNumbers = MaterialBefore[0] >= 1 && BatchNumbers.Rise(MaterialBefore);
        if (!areBatchNumbers || MaterialArrivals.Misfit(Sequence(), MaterialBefore) is not null)
        {
            return $"material_before must list new batches in rising order, starting with the first new batch.";
        }

        return null;
    }

    private Phrase? ProblemOfSpreadOrders()
    {
        bool isOneNewRun = Runs.All(run => run.Kind == BatchKind.New) && Runs.Skip(1).All(run => run.Pause == 0);
        if (MaterialOrdersPerCycle > 0 && !isOneNewRun)
        {
            return $"material_before is missing. List the batches at whose start material arrives.";
        }

        return null;
    }
}
