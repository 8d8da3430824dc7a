namespace Lotwise.Benchmarks;

/// <summary>
/// A family of generated closed loops, with the ranges in which the families differ. The defaults are those of the
/// family <c>everyday</c>. The table in cases/README.md lists them all.
/// </summary>
/// <param name="Name">Its name.</param>
/// <param name="Size">Its usual number of cases.</param>
internal sealed record CaseFamily(string Name, int Size)
{
    public const string Everyday = "everyday";
    public const string ManyBatches = "many-batches";
    public const string Busy = "busy";

    /// <summary>The families, in the order in which their cases are drawn.</summary>
    public static IReadOnlyList<CaseFamily> All { get; } =
    [
        new(Everyday, 100),
        new("slow-remanufacturing", 100) { RemanufacturesSlowerThanDemand = true },
        new("slow-manufacturing", 100) { ProductionRate = new(0.3, 0.99) },
        new("cheap-setups", 100) { SetupCost = new(0.02, 1), MaterialOrderCost = new(0.3, 100) },
        new("dear-returns", 100)
        {
            SetupCost = new(0.1, 3),
            MaterialOrderCost = new(1, 60),
            MaterialHoldingCost = new(0.1, 2),
            ReturnsHoldingCost = new(0.8, 3),
        },
        new(ManyBatches, 50) { SetupCost = new(50, 500) },
        new(Busy, 50) { Load = new(0.85, 0.97) },
    ];

    /// <summary>The share of the time in which the line works.</summary>
    public Interval Load { get; private init; } = new(0.15, 0.85);

    /// <summary>The rate of new production, as a multiple of the demand.</summary>
    public Interval ProductionRate { get; private init; } = new(1.05, 10);

    /// <summary>The cost of a setup of either kind, as a multiple of that of a shipment.</summary>
    public Interval SetupCost { get; private init; } = new(1, 20);

    /// <summary>The cost of a material order, as a multiple of that of a shipment.</summary>
    public Interval MaterialOrderCost { get; private init; } = new(0.3, 20);

    /// <summary>The holding cost of material, as a multiple of the buyer's.</summary>
    public Interval MaterialHoldingCost { get; private init; } = new(0.1, 0.7);

    /// <summary>The holding cost of returns, as a multiple of the buyer's.</summary>
    public Interval ReturnsHoldingCost { get; private init; } = new(0.05, 0.5);

    /// <summary>Whether it keeps only the chains whose remanufacturing rate is below the demand.</summary>
    public bool RemanufacturesSlowerThanDemand { get; private init; }

    public static CaseFamily Named(string name) => All.Single(family => family.Name == name);

    /// <summary>The range that a figure is drawn from.</summary>
    internal readonly record struct Interval(double Low, double High);
}
