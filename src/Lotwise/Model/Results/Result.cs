using System.Diagnostics.CodeAnalysis;
using Lotwise.Model;

namespace Lotwise;

/// <summary>
/// A plan with its cost and what is proven about it, or the reason why there is none. Without a plan, costs and times
/// are NaN and counts are 0.
/// </summary>
public sealed record Result
{
    internal Result() { }

    /// <summary>The scenario's name for the item.</summary>
    public string? Item { get; internal init; }

    /// <summary>Whether there is a plan, and whether it is proven.</summary>
    public Status Status { get; internal init; }

    /// <summary>Why there is no plan, or no proof, and what would help.</summary>
    public string? Message => Worded(Diagnostics);

    /// <summary>What the <see cref="Message"/> says, as data.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; init; } = [];

    /// <summary>Which plans the bound covers, if that is less than the whole model.</summary>
    public string? ProofScope { get; internal init; }

    /// <summary>Whether the status is optimal or feasible.</summary>
    [MemberNotNullWhen(true, nameof(Plan), nameof(Costs), nameof(Stocks))]
    public bool HasPlan => Plan is not null;

    /// <summary>The timeline of one cycle.</summary>
    public Plan? Plan { get; internal init; }

    /// <summary>The cost by component and by party.</summary>
    public CostBreakdown? Costs { get; internal init; }

    /// <summary>Opening, average and extreme stocks.</summary>
    public StockLevels? Stocks { get; internal init; }

    /// <summary>Each buyer's part, if there are several.</summary>
    public IReadOnlyList<BuyerShare> Buyers => Array.AsReadOnly(Stocks?.Buyers ?? []);

    /// <summary>What the search did, if <see cref="SolveOptions.Explain"/> asked for it.</summary>
    public Explanation? Explanation { get; internal init; }

    /// <summary>Setups, orders and holding, per time.</summary>
    public double Cost => Costs?.Subtotal ?? double.NaN;

    /// <summary><see cref="Cost"/> plus unit, disposal and carbon costs: what is minimised.</summary>
    public double TotalCost => Cost + (Costs?.Charges ?? 0);

    /// <summary>No plan has a lower <see cref="TotalCost"/>, to one part in 10⁹.</summary>
    public double LowerBound => TotalCost - (Gap * Cost);

    /// <summary>The distance from the bound, as a fraction of <see cref="Cost"/>.</summary>
    public double Gap { get; internal init; } = double.NaN;

    /// <summary>T: the length of the cycle.</summary>
    public double CycleTime => Plan?.CycleTime ?? double.NaN;

    /// <summary>n1: the new batches in a cycle.</summary>
    public int NewBatches => Plan?.Outline.Batches(BatchKind.New) ?? 0;

    /// <summary>n2: the remanufactured batches in a cycle.</summary>
    public int RemanufacturedBatches => Plan?.Outline.Batches(BatchKind.Remanufactured) ?? 0;

    /// <summary>The units in each new batch, on average if there are several buyers; 0 if there are none.</summary>
    public double NewBatchSize => BatchSize(BatchKind.New);

    /// <summary>The units in each remanufactured batch, likewise.</summary>
    public double RemanufacturedBatchSize => BatchSize(BatchKind.Remanufactured);

    /// <summary>The batches in order: M for new, R for remanufactured.</summary>
    public string Sequence => Plan?.Outline.Sequence ?? "";

    /// <summary>The plan's material policy, or null if it orders no material.</summary>
    public MaterialPolicy? MaterialPolicy =>
        (MaterialOrdersPerCycle, CyclesPerMaterialOrder) switch
        {
            (0, _) => null,
            (1, 1) => Lotwise.MaterialPolicy.OneToOne,
            (1, _) => Lotwise.MaterialPolicy.OneToMany,
            _ => Lotwise.MaterialPolicy.ManyToOne,
        };

    /// <summary>u: the cycles that one material order lasts.</summary>
    public int CyclesPerMaterialOrder => Plan?.CyclesPerMaterialOrder ?? 0;

    /// <summary>m: the material orders in a cycle.</summary>
    public int MaterialOrdersPerCycle => Plan?.Outline.MaterialOrders ?? 0;

    /// <summary>
    /// The batches, numbered from 1, at whose start material arrives. Empty where a forward chain's orders do not line
    /// up with its batches: <see cref="Plan.MaterialOrders"/> always has their times.
    /// </summary>
    public IReadOnlyList<int> MaterialBefore => Array.AsReadOnly(Plan?.Outline.MaterialBefore ?? []);

    /// <summary>Units remanufactured per time.</summary>
    public double RemanufacturedRate { get; internal init; } = double.NaN;

    /// <summary>Returns disposed of per time, usable or not.</summary>
    public double DisposedRate { get; internal init; } = double.NaN;

    /// <summary>The emissions by source, or null if the scenario has no figures for them.</summary>
    public Emissions? Emissions => Costs?.Emissions;

    /// <summary>The share of time that the line works.</summary>
    public double LineUtilisation { get; internal init; } = double.NaN;

    /// <summary>The limits that the plan is at, or that keep a cheaper plan out.</summary>
    public IReadOnlyList<BindingLimit> BindingLimits { get; internal init; } = [];

    /// <summary>
    /// What the best plan found without any limit saves, per time. Null without limits, or if no plan would then be the
    /// cheapest.
    /// </summary>
    public double? LimitsCost { get; internal init; }

    /// <summary>
    /// Why the input looks like a mistake although it has a plan, such as a mix of time units; otherwise null.
    /// </summary>
    public string? Warning => Worded(Warnings);

    /// <summary>What the <see cref="Warning"/> says, as data.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; init; } = [];

    /// <summary>Whether more work may prove it. It never does where safety stock adds to the cost.</summary>
    public bool MayImprove => Status == Status.Feasible && Stocks is { HasSafetyAboveMinimum: false };

    internal PlanFigures Figures => new(Plan!, Stocks!, Costs!);

    /// <summary>A result without a plan, such as that of a row which could not be read.</summary>
    /// <param name="item">The item's name.</param>
    /// <param name="status"><see cref="Status.Invalid"/> or <see cref="Status.Infeasible"/>.</param>
    /// <param name="diagnostics">Why there is no plan.</param>
    /// <exception cref="ArgumentOutOfRangeException">The status is one that comes with a plan.</exception>
    public static Result Refused(string? item, Status status, params IReadOnlyList<Diagnostic> diagnostics)
    {
        if (status is not (Status.Invalid or Status.Infeasible))
        {
            throw new ArgumentOutOfRangeException(nameof(status), "A result without a plan is invalid or infeasible.");
        }

        return new()
        {
            Item = item,
            Status = status,
            Diagnostics = diagnostics,
        };
    }

    /// <summary>One buyer's safety stock, or 0 if there is no plan.</summary>
    /// <param name="buyer">The buyer's place among the scenario's buyers, from 0.</param>
    public double SafetyStockOf(int buyer) => Buyers.ElementAtOrDefault(buyer)?.SafetyStock ?? Stocks?.Safety ?? 0;

    /// <summary>How much less this result costs than another.</summary>
    /// <remarks>The charges are often large and alike. They cancel first, which keeps the digits of the rest.</remarks>
    internal double SavingOver(Result other)
    {
        double charges = Costs is null || other.Costs is null ? 0 : other.Costs.Charges - Costs.Charges;
        return other.Cost - Cost + charges;
    }

    private static string? Worded(IReadOnlyList<Diagnostic> diagnostics) =>
        diagnostics.Count == 0 ? null : Diagnostic.Join(diagnostics).ToString();

    private double BatchSize(BatchKind kind)
    {
        if (Plan is null)
        {
            return 0;
        }

        foreach (var run in Plan.RunSpan)
        {
            if (run.Kind == kind)
            {
                bool hasOneBuyer = run.Buyer is null;
                return hasOneBuyer ? run.BatchSize : AverageBatchSize(Plan, kind);
            }
        }

        return 0;
    }

    private static double AverageBatchSize(Plan plan, BatchKind kind) =>
        plan.Batches.Where(batch => batch.Kind == kind).Average(batch => batch.Quantity);
}
