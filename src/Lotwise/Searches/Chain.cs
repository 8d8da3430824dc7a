using Lotwise.Numerics;

namespace Lotwise.Searches;

/// <summary>
/// A scenario as the searches see it: plain numbers, with 0 for what is absent and with any carbon price included in
/// the fixed costs.
/// </summary>
/// <remarks>
/// <para>All searches share one notation. A plan is a cycle that repeats, and these are its decisions:</para>
/// <code>
/// T    the cycle time
/// n1   the batches of new product in a cycle
/// n2   the batches of remanufactured product in a cycle
/// m    the material orders in a cycle
/// u    the cycles that one material order lasts; m or u is always 1
/// </code>
/// <para>
/// n1, n2, m and u are the plan's <i>counts</i>. A <i>run</i> is a stretch of batches of one kind, and pays one setup.
/// </para>
/// <para>
/// Stretching a cycle leaves its setups, shipments and orders as they are, and scales all its stocks. So a plan is laid
/// out once "at T = 1", that is, on a cycle of length 1, and two numbers then give its cost at every T:
/// </para>
/// <code>
/// A    the fixed costs of one cycle: setups, shipments and material orders
/// B    the holding cost per time at T = 1
///
/// cost per time = A/T + B·T, which is least at T = √(A/B), where it is 2√(A·B)
/// </code>
/// <para>In code, A is called the fixed cost and B the holding. Each property below gives its own symbol.</para>
/// </remarks>
internal sealed class Chain
{
    /// <summary>Two surpluses that cancel to within this share differ by rounding alone.</summary>
    private const double SurplusRounding = 1e-15;

    public Chain(Scenario scenario)
    {
        Scenario = scenario;
        Demand = scenario.Demand;
        FixedCycleTime = scenario.FixCycleTime;

        New = NewProcess(scenario);
        Remanufacturing = RemanufacturingProcess(scenario);
        bool lineIsFull = New.Surplus + Remanufacturing.Surplus <= SurplusRounding * Math.Abs(New.Surplus);
        if (lineIsFull)
        {
            // The surpluses are made to cancel exactly, so that rounding leaves no idle time at all.
            double remanufacturingSurplus = IsClosedLoop ? -New.Surplus : 0;
            Remanufacturing = Remanufacturing with { Surplus = remanufacturingSurplus };
            New = New with { Surplus = -remanufacturingSurplus };
        }

        Idle = (New.Surplus + Remanufacturing.Surplus) / Demand;

        CarbonPerShipment = CarbonCost(scenario, scenario.EmissionsPerShipment);
        ShipmentCost = scenario.ShipmentCost + CarbonPerShipment;
        if (New.Output > 0)
        {
            OrderCost = (scenario.MaterialOrderCost ?? 0) + CarbonCost(scenario, scenario.EmissionsPerMaterialOrder);
        }

        VendorHolding = scenario.VendorHoldingCost;
        BuyerHolding = scenario.BuyerHoldingCost;
        MaterialHolding = (scenario.MaterialHoldingCost ?? 0) * (scenario.MaterialPerUnit ?? 1);
        ReturnsHolding = scenario.ReturnsHoldingCost ?? 0;

        // The limits read the values above, so they come last.
        if (scenario.HasLimits || HasSetupTimes)
        {
            Limits = new ChainLimits(scenario, this);
        }
    }

    public Scenario Scenario { get; }

    /// <summary>D: the units that all buyers together use per time.</summary>
    public double Demand { get; }

    /// <summary>New production, with the output d1 and the time τ1.</summary>
    public BatchProcess New { get; }

    /// <summary>Remanufacturing, with the output d2 and the time τ2.</summary>
    public BatchProcess Remanufacturing { get; }

    /// <summary>The kinds of batch that the chain makes.</summary>
    public BatchKind[] Kinds =>
        field ??= Array.FindAll([BatchKind.New, BatchKind.Remanufactured], kind => this[kind].Output > 0);

    /// <summary>Whether the chain makes both kinds.</summary>
    public bool IsClosedLoop => New.Output > 0 && Remanufacturing.Output > 0;

    /// <summary>ρ: the share of time that the line stands idle.</summary>
    public double Idle { get; }

    public bool HasSetupTimes => New.SetupTime + Remanufacturing.SetupTime > 0;

    /// <summary>Whether there is idle time that may stand between runs.</summary>
    public bool MayPause => Scenario.MayPause && Idle > 0;

    /// <summary>The most runs in a plan with pauses.</summary>
    public int MostRuns => Scenario.MostRuns;

    /// <summary>The buyers. A scenario without a list of buyers has one.</summary>
    public ChainBuyer[] Buyers =>
        field ??= [.. Scenario.AllBuyers.Select(buyer => new ChainBuyer(buyer, Demand, CarbonPerShipment))];

    /// <summary>Ob: the cost of shipping one batch.</summary>
    public double ShipmentCost { get; }

    /// <summary>The part of <see cref="ShipmentCost"/> that is the price of its emissions.</summary>
    public double CarbonPerShipment { get; }

    /// <summary>Ov: the cost of one material order.</summary>
    public double OrderCost { get; }

    /// <summary>hv: the cost per time of holding a finished unit at the vendor.</summary>
    public double VendorHolding { get; }

    /// <summary>hb: the cost per time of holding a finished unit at the buyer.</summary>
    public double BuyerHolding { get; }

    /// <summary>hrm: the cost per time of holding the material for one unit of product.</summary>
    public double MaterialHolding { get; }

    /// <summary>hr: the cost per time of holding a returned unit.</summary>
    public double ReturnsHolding { get; }

    /// <summary>
    /// hrm·d1·τ1/2: what the material of a single order adds to B while it is being used. With m equal orders, it adds
    /// 1/m of that.
    /// </summary>
    public double MaterialInUse => MaterialHolding * New.Output * New.Time / 2;

    /// <summary>hrm·d1/2: what each further cycle that an order lasts adds to B.</summary>
    public double MaterialPerCycle => MaterialHolding * New.Output / 2;

    /// <summary>T, if the scenario fixes it.</summary>
    public double? FixedCycleTime { get; }

    /// <summary>The cycle times that the fixed decisions allow.</summary>
    public TimeWindow Cycle => FixedCycleTime is { } time ? new(time, time) : TimeWindow.Any;

    /// <summary>The limits and setup times, or null if there are none.</summary>
    public ChainLimits? Limits { get; }

    /// <summary>
    /// What is taken off every plan's B. With it, one search gives a lower bound for all the chains whose
    /// remanufactured rate is near that of this one.
    /// </summary>
    public double HoldingDiscount { get; init; }

    /// <summary>The share of each <see cref="Triangle"/> that those nearby chains are sure to have.</summary>
    public double TriangleShare { get; init; } = 1;

    public BatchProcess this[BatchKind kind] => kind == BatchKind.New ? New : Remanufacturing;

    /// <summary>
    /// What a kind adds to B if it is made in a single run, apart from what depends on the size of its batches. A stock
    /// that builds up and then runs down is a triangle when drawn over time.
    /// </summary>
    /// <param name="kind">The kind.</param>
    /// <param name="finished">The holding cost of finished stock.</param>
    public double Triangle(BatchKind kind, double finished)
    {
        var process = this[kind];
        double finishedStock = finished * process.Output * Math.Abs(process.Surplus) / (2 * Demand);
        if (kind == BatchKind.New)
        {
            return finishedStock;
        }

        double returnsStock = ReturnsHolding * process.Output * (1 - process.Time) / 2;
        return finishedStock + returnsStock;
    }

    private static BatchProcess NewProcess(Scenario scenario) =>
        BatchProcess.Of(
            output: scenario.Demand - scenario.RemanufacturedRate,
            scenario.ProductionRate,
            scenario.Demand,
            SetupCostWithCarbon(scenario, scenario.SetupCost),
            scenario.SetupTime ?? 0
        );

    private static BatchProcess RemanufacturingProcess(Scenario scenario) =>
        BatchProcess.Of(
            output: scenario.RemanufacturedRate,
            scenario.RemanufacturingRate,
            scenario.Demand,
            SetupCostWithCarbon(scenario, scenario.RemanufacturingSetupCost),
            scenario.RemanufacturingSetupTime ?? 0
        );

    private static double SetupCostWithCarbon(Scenario scenario, double? setupCost) =>
        setupCost is { } cost ? cost + CarbonCost(scenario, scenario.EmissionsPerSetup) : 0;

    private static double CarbonCost(Scenario scenario, double? emissions) =>
        (scenario.CarbonPrice ?? 0) * (emissions ?? 0);
}
