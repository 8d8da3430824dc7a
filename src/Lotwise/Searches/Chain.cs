using Lotwise.Numerics;

namespace Lotwise.Searches;

/// <summary>What one kind of batch does over a cycle of length 1.</summary>
/// <param name="Output">d: the units made.</param>
/// <param name="Time">τ = d/rate: the time that takes.</param>
/// <param name="Surplus">σ = d − D·τ: how far output gets ahead of demand meanwhile. Negative on a line slower than demand.</param>
/// <param name="SetupCost">S: the cost per run.</param>
/// <param name="SetupTime">The time before each run, which does not stretch with the cycle.</param>
internal readonly record struct BatchProcess(
    double Output,
    double Time,
    double Surplus,
    double SetupCost,
    double SetupTime
)
{
    public static BatchProcess Of(double output, double? rate, double demand, double? setupCost, double? setupTime) =>
        output > 0 && rate is { } speed
            ? new(output, output / speed, output * ((speed - demand) / speed), setupCost ?? 0, setupTime ?? 0)
            : default;
}

/// <summary>
/// A scenario as the solvers see it. A plan with fixed costs A per cycle, and holding cost B at a cycle of length 1,
/// costs A/T + B·T at a cycle of length T. A carbon price is a part of each fixed cost.
/// </summary>
internal sealed class Chain
{
    public Chain(Scenario scenario)
    {
        Demand = scenario.Demand;
        double returns = scenario.RemanufacturedRate,
            price = scenario.CarbonPrice ?? 0,
            perSetup = price * (scenario.EmissionsPerSetup ?? 0);
        CarbonPerShipment = price * (scenario.EmissionsPerShipment ?? 0);
        New = BatchProcess.Of(
            Demand - returns,
            scenario.ProductionRate,
            Demand,
            scenario.SetupCost + perSetup,
            scenario.SetupTime
        );
        Remanufacturing = BatchProcess.Of(
            returns,
            scenario.RemanufacturingRate,
            Demand,
            scenario.RemanufacturingSetupCost + perSetup,
            scenario.RemanufacturingSetupTime
        );

        // A line that is full to within rounding has no idle time at all.
        if (New.Surplus + Remanufacturing.Surplus <= 1e-15 * Math.Abs(New.Surplus))
        {
            Remanufacturing = Remanufacturing with { Surplus = IsClosedLoop ? -New.Surplus : 0 };
            New = New with { Surplus = -Remanufacturing.Surplus };
        }

        Idle = (New.Surplus + Remanufacturing.Surplus) / Demand;
        ShipmentCost = scenario.ShipmentCost + CarbonPerShipment;
        OrderCost =
            New.Output > 0
                ? (scenario.MaterialOrderCost ?? 0) + (price * (scenario.EmissionsPerMaterialOrder ?? 0))
                : 0;
        VendorHolding = scenario.VendorHoldingCost;
        BuyerHolding = scenario.BuyerHoldingCost;
        MaterialHolding = (scenario.MaterialHoldingCost ?? 0) * (scenario.MaterialPerUnit ?? 1);
        ReturnsHolding = scenario.ReturnsHoldingCost ?? 0;
        FixedCycleTime = scenario.FixCycleTime;
        Scenario = scenario;
        Limits = scenario.HasLimits || HasSetupTimes ? new(scenario, this) : null;
    }

    public Scenario Scenario { get; }

    /// <summary>The buyers, or the one.</summary>
    public ChainBuyer[] Buyers =>
        field ??= [.. Scenario.AllBuyers.Select(buyer => new ChainBuyer(buyer, Demand, CarbonPerShipment))];

    /// <summary>What is taken off every plan's B, to make a bound for nearby chains.</summary>
    public double HoldingDiscount { get; init; }

    /// <summary>The share of its triangles that those chains are sure to have.</summary>
    public double TriangleShare { get; init; } = 1;

    public bool HasSetupTimes => New.SetupTime + Remanufacturing.SetupTime > 0;

    /// <summary>Whether there is idle time that may stand between runs.</summary>
    public bool MayPause => Scenario.MayPause && Idle > 0;

    /// <summary>The most runs in a plan with pauses.</summary>
    public int MostRuns => Scenario.MostRuns;

    public double Demand { get; }

    public BatchProcess New { get; }

    public BatchProcess Remanufacturing { get; }

    /// <summary>ρ: the share of time that the line stands.</summary>
    public double Idle { get; }

    public double ShipmentCost { get; }

    public double CarbonPerShipment { get; }

    public double OrderCost { get; }

    public double VendorHolding { get; }

    public double BuyerHolding { get; }

    /// <summary>hrm for the material of one unit of product.</summary>
    public double MaterialHolding { get; }

    public double ReturnsHolding { get; }

    public double? FixedCycleTime { get; }

    /// <summary>The cycle times that the fixed decisions allow.</summary>
    public TimeWindow Cycle => FixedCycleTime is { } time ? new(time, time) : TimeWindow.Any;

    public ChainLimits? Limits { get; }

    public bool IsClosedLoop => New.Output > 0 && Remanufacturing.Output > 0;

    /// <summary>hrm·d1·τ1/2: the holding of one order's material while it is being used. m equal orders hold 1/m of it.</summary>
    public double MaterialInUse => MaterialHolding * New.Output * New.Time / 2;

    /// <summary>hrm·d1/2: the holding added by each further cycle that an order lasts.</summary>
    public double MaterialPerCycle => MaterialHolding * New.Output / 2;

    /// <summary>The kinds that it makes.</summary>
    public BatchKind[] Kinds =>
        field ??= Array.FindAll([BatchKind.New, BatchKind.Remanufactured], kind => this[kind].Output > 0);

    /// <summary>What a kind adds to B in a single run, without what depends on the size of its batches.</summary>
    /// <param name="kind">The kind.</param>
    /// <param name="finished">The holding cost of finished stock.</param>
    public double Triangle(BatchKind kind, double finished) =>
        (finished * this[kind].Output * Math.Abs(this[kind].Surplus) / (2 * Demand))
        + (kind == BatchKind.New ? 0 : ReturnsHolding * this[kind].Output * (1 - this[kind].Time) / 2);

    public BatchProcess this[BatchKind kind] => kind == BatchKind.New ? New : Remanufacturing;
}
