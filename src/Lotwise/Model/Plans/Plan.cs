using Lotwise.Model;
using Lotwise.Numerics;

namespace Lotwise;

/// <summary>
/// One cycle as a timeline, to be repeated for ever. It stores runs, and expands them to batches on demand.
/// </summary>
public sealed class Plan
{
    private readonly Run[] runs;
    private readonly MaterialOrder[] orders;

    internal Plan(PlanOutline outline, Run[] runs, MaterialOrder[] orders)
    {
        Outline = outline;
        this.runs = runs;
        this.orders = orders;
    }

    /// <summary>T: the length of the cycle.</summary>
    public double CycleTime => Outline.CycleTime;

    /// <summary>The runs in order.</summary>
    public IReadOnlyList<Run> Runs => new ReadOnlyArray<Run>(runs);

    /// <summary>The batches in order.</summary>
    public IEnumerable<Batch> Batches
    {
        get
        {
            foreach (var run in runs)
            {
                for (int batch = 0; batch < run.Batches; batch++)
                {
                    yield return new()
                    {
                        Kind = run.Kind,
                        Start = run.StartOf(batch),
                        End = run.StartOf(batch + 1),
                        Quantity = run.BatchSize,
                        Buyer = run.Buyer,
                    };
                }
            }
        }
    }

    /// <summary>The material orders in order of arrival.</summary>
    public IReadOnlyList<MaterialOrder> MaterialOrders => new ReadOnlyArray<MaterialOrder>(orders);

    /// <summary>u: the orders arrive in one cycle out of this many.</summary>
    public int CyclesPerMaterialOrder => Outline.CyclesPerMaterialOrder;

    /// <summary>Its sequence in a few characters, however many batches it has.</summary>
    public ShortSequence ShortSequence => Outline.ShortSequence;

    /// <summary>Its sequence and its material orders, in a few words.</summary>
    public Phrase Summary => Outline.Summary;

    internal PlanOutline Outline { get; }

    internal ReadOnlySpan<Run> RunSpan => runs;

    internal ReadOnlySpan<MaterialOrder> OrderSpan => orders;

    /// <summary>The batches in a cycle, of both kinds.</summary>
    internal int BatchCount => Outline.Batches(BatchKind.New) + Outline.Batches(BatchKind.Remanufactured);

    /// <summary>Its decisions, as plain data to save.</summary>
    public PlanDecisions ToDecisions() => PlanDecisions.Of(Outline);
}
